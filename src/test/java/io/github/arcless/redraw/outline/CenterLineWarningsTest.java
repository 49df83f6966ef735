package io.github.arcless.redraw.outline;

import static io.github.arcless.redraw.outline.CenterLineSamples.BOX;
import static io.github.arcless.redraw.outline.CenterLineSamples.LINES;
import static io.github.arcless.redraw.outline.CenterLineSamples.icon;
import static io.github.arcless.redraw.outline.CenterLineSamples.page;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.SvgException;
import io.github.arcless.testing.Cuts;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code --redraw lines} warns of, and what it refuses. */
class CenterLineWarningsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <path d='M5 5H45'/>                                              | true
      <path d='M5 40.07H35'/>                                          | true
          <path d='M5 40.04H35'/>                                          | false
          <path d='M-.04 5h9v9h-9z' fill='blue'/>                          | false
          <path d='M35 5h9v9z' stroke='none' fill='url(#p)'/>              | true
          <path d='M35 5h9' stroke='url(#p)' stroke-width='4'/>            | true
      <path d='M500 5H545' stroke='#fff'/>                             | true
      <path d='M35 5H1e9' stroke-dasharray='1'/>                       | true
      <path d='M35 5h9v9z' stroke='none' fill='blue' opacity='.3'/>    | true
      <path d='M5 5H45' clip-path='url(#c)'/>                          | false
      <path d='M0 0H40V40' stroke-width='3'/>                          | false
      <path d='M-1-1h42v42H-1z' stroke='none' fill='#fff'/>            | false
      """)
  void whatTheEdgeOfAPageCutsOffIsALoss(String content, boolean isLost) {
    Result<String> result =
        page(
            BOX
                + "<pattern id='p' width='4' height='4' patternUnits='userSpaceOnUse'><path d='M0 1h4'/></pattern><path d='M1 39h1'/>"
                + content);
    assertThat(Redrawn.loss(result).contains("beyond the edge of the page")).isEqualTo(isLost);
    assertThat(result.report().diagnostics()).hasSize(isLost ? 1 : 0);
  }

  @Test
  void aFillBeyondThePageThatIsTooComplexToOutlineIsALoss() {
    // 1,600 lines cross 1,600 others, which is past the limit on crossings.
    String mesh =
        "M50 50" + "h900v1h-900v.1".repeat(800) + "zM50 49" + "v900h1v-900h.1".repeat(800);
    assertThat(Redrawn.loss(page("<path d='" + mesh + "' fill='blue' stroke='none'/>")))
        .contains("beyond the edge");
  }

  @Test
  void aClipThatReachesBeyondThePageDoesNotHideTheLoss() {
    assertThat(
            Redrawn.loss(
                page(
                    "<clipPath id='c'><path d='M0 0h900v900H0z'/></clipPath><path d='M500 5h9' clip-path='url(#c)'/>")))
        .contains("beyond the edge");
  }

  @Test
  void aPageInPxLosesWhatIsBeyondItToo() {
    Result<String> result = icon("<path d='M5 5H45' stroke='red' stroke-width='.2'/>");
    assertThat(Samples.attributes(result.output(), "d")).containsExactly("M5 5L20 5");
    assertThat(Redrawn.loss(result)).contains("beyond the edge of the page");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <path d='M2 5h5v5' transform='scale(2 1)' stroke-width='1'/>                     | uneven scale
      <path d='M2 5h5v5' transform='scale(1.5 1)' stroke-width='.5'/>                  | uneven scale
      <path d='M2 5h5v5' transform='scale(2 1)' stroke-width='.2'/>                    | ""
      <path d='M2 5h5v5' transform='scale(1.01 1)' stroke-width='3'/>                  | ""
      <path d='M0 0L40 40' clip-path='url(#c)' stroke-width='2'/>                      | only its centre line
      <path d='M12 9.5h9' clip-path='url(#c)' stroke-width='2'/>                       | only its centre line
      <path d='M12 11h9' clip-path='url(#c)' stroke-width='2'/>                        | ""
      <path d='M0 0L40 40' clip-path='url(#c)' stroke-width='.38'/>                     | ""
      <svg><path d='M0 0L40 40' stroke-width='2'/></svg>                               | ""
      <g stroke-width='2' fill='#fff'><path d='M5 5h9v9H5z'/><path d='M14 5h9v9h-9z'/></g> | ""
          <g stroke-width='2' fill='#fff'><path d='M5 5h9v9H5z'/><path d='M9 9h9v9h-9z'/></g> | now shows
          <g fill='#fff'><path d='M5 5h9v9H5z'/><path d='M9 9h9v9h-9z'/></g>               | ""
      <g stroke-width='2'><path d='M5 5h9v9H5z'/><path d='M14 5h9v9h-9z'/></g>         | ""
      <g fill='#fff'><path d='M5 5h9v9H5z'/><path d='M14 5h9v9h-9z'/></g>              | ""
          <g stroke-width='.38'><path d='M5 5h9'/><path d='M1 1h20v9z' fill='blue'/><path d='M5 5h9'/></g> | written once
          <g stroke-width='.38'><path d='M5 5h9'/><path d='M1 1h20v9z' fill='red'/><path d='M5 5h9'/></g> | ""
          <g stroke-width='.38'><path d='M5 5h9'/><path d='M9 1v9' stroke='blue'/><path d='M5 5h9'/></g> | ""
          <g stroke-width='2'><path d='M5 5h9'/><path d='M9 1v9' stroke='blue'/><path d='M5 5h9'/></g> | written once
      """)
  void onlyAWideStrokeThatLooksDifferentGetsAWarning(String content, String warning) {
    Result<String> result = page(BOX + "<path d='M1 39h1'/>" + content);
    assertThat(result.report().diagnostics()).hasSize(warning.isEmpty() ? 0 : 1);
    assertThat(Redrawn.warnings(result)).contains(warning);
    assertThat(Redrawn.loss(result)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.015, 1", "0.005, 0"})
  void aThinLineThatAFillNowHidesGetsAWarningUnlessItIsTooThinToSee(double width, int warnings) {
    Result<String> result =
        icon(
            "<g stroke='red' stroke-width='%s'><path d='M5 5h9'/>".formatted(width)
                + "<path d='M2 2h16v16H2z' fill='blue' stroke='none'/><path d='M5 5h9'/></g>");
    assertThat(result.report().diagnostics()).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource({
    "M-.4 5h9v9h-9z, M-0.4 5L8.6 5L8.6 14L-0.4 14Z",
    "M-.4 5v9h30, M-0.4 5L-0.4 14L20 14",
    "M9 5H-9V-.4H9, M9 5L0 5M-0.5 -0.4L9 -0.4"
  })
  void aLineWhoseStrokeShowsAlongTheEdgeStays(String path, String expected) {
    Result<String> result = icon("<path d='" + path + "' stroke='red' fill='none'/>");
    assertThat(Samples.attributes(result.output(), "d")).containsExactly(expected);
  }

  @Test
  void aToleranceTooFineForThePageIsRefused() {
    assertThatThrownBy(
            () ->
                LINES.withTolerance("0.000001mm").convertDocument(Cuts.page("<path d='M1 1h9'/>")))
        .hasMessageContaining("too fine");
  }

  @Test
  void aSheetTooLargeForTheBoundGetsAWarning() {
    assertThat(
            Redrawn.warnings(
                LINES.convertDocument(Cuts.page("<path d='M1 1h9'/>").replace("40", "200000"))))
        .contains("100 m");
  }

  @Test
  void tooManyDashesAreRefused() {
    assertThatThrownBy(() -> page("<path d='M0 5h40' stroke-dasharray='.00001'/>"))
        .isInstanceOf(SvgException.class)
        .hasMessageContaining("250,000 dashes");
  }

  @Test
  void theWarningAboutHairlinesInASilhouetteNamesThisLevel() {
    Result<String> result =
        LINES.withRedraw(Redraw.SILHOUETTE).convertDocument(Cuts.page("<path d='M5 5h20'/>"));
    assertThat(Redrawn.loss(result)).contains("--redraw lines");
  }

  @Test
  void dashesThatRenderersDisagreeAboutGetAWarning() {
    assertThat(
            Redrawn.warnings(
                page("<path d='M5 5l20 20' stroke-dasharray='0 5' stroke-linecap='square'/>")))
        .contains("renderers disagree");
  }
}
