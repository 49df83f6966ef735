package io.github.arcless.redraw.outline;

import static io.github.arcless.testing.Redrawn.loss;
import static io.github.arcless.testing.Redrawn.outline;
import static io.github.arcless.testing.Redrawn.svg;
import static io.github.arcless.testing.Redrawn.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What counts as ink in a silhouette, and what is reported. */
class SilhouetteRulesTest {
  private static final Arcless SILHOUETTE =
      Arcless.defaults().withAllowLoss(true).withRedraw(Redraw.SILHOUETTE);

  /** In the cases, @ is a square of 100, % one of 4 within it, and $ one of 4 beside it. */
  private static String expand(String content) {
    return content
        .replace(" @", " d='M5 5h10v10H5z'")
        .replace(" %", " d='M6 6h2v2H6z'")
        .replace(" $", " d='M1 1h2v2H1z'");
  }

  private static Result<String> silhouette(String content) {
    return SILHOUETTE.convertDocument(svg(expand(content)));
  }

  /** The silhouette of some content on a page of 20 mm. */
  private static Result<String> onPage(String content) {
    return SILHOUETTE.convertDocument(
        svg(expand(content)).replace("viewBox", "width='20mm' height='20mm' viewBox"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <g opacity='.9'><g opacity='.7'><path @/><path %/></g><path $/></g> | 104
      <path % fill='red' opacity='.5'/><path % fill='red' opacity='.6'/><path d='M8 6h2v2H8z' fill='red' opacity='.8'/> | 8
      <path @ fill='#fff'/><path d='M9 9h2v2H9z'/><path % fill='#f4f4f4' opacity='.3'/> | 4
      <path %/><path d='M7.5 7.5h9v9h-9z' fill='#fff'/>                   | 3.75
      <path %/><path d='M8 7.98h2v2H8z' fill='red'/>                      | 8
      <path d='M5 5h10' stroke='red' stroke-width='.0002'/>               | 0.002
      <path d='M0 500H1000' stroke='red' stroke-width='.02' transform='scale(.01)'/> | 0.002
      <path @ opacity='.5'/>                                              | 100
      <path @/><path % fill='#fafafa'/>                                   | 96
      <path % fill='#fff'/><path @/>                                      | 100
      <path @ fill='#fff'/>                                               | 100
      <path @ fill='#fff'/><path d='M30 0h9v9z'/>                         | 100
      <path @ fill='#fff'/><path $ opacity='.01'/>                        | 100
      <path @ fill='#fff' stroke='#000' stroke-width='2'/>                | 80
      <path @ fill='#fff'/><path %/>                                      | 4
      <circle cx='9' cy='9' r='8' fill='#fff'/><path %/>                  | 4
      <path d='M0 0H20V20H0z' fill='#fff'/><path %/>                      | 4
      <path @/><path d='M13 5h6v2h-6z' fill='#fff'/>                      | 96
      <path % fill='red'/><path $ fill='blue'/>                           | 8
      <path % fill='red'/><path @ fill='blue'/>                           | 100
      <path % opacity='.3'/><path @/>                                     | 100
      <path @/><path % opacity='.3'/>                                     | 100
      <path @/><path d='M30 0h9v9z' opacity='.3'/>                        | 100
      <path d='M-5 5h15v10H-5z'/>                                         | 100
      <path d='M5 5h10' stroke='red' stroke-width='.1'/>                  | 1
      <g opacity='.6'><path @/><path %/></g>                              | 100
      <g opacity='.6'><path @/><path % fill='#fff'/></g>                  | 96
      <clipPath id='c'><path %/></clipPath><path @/><path @ fill='#fff' clip-path='url(#c)'/> | 96
      <mask id='m' x='0' y='0' width='.5' height='1'><path @ fill='#fff'/></mask><path @ mask='url(#m)'/> | 50
      <mask id='m' mask-type='alpha'><path %/></mask><path @ mask='url(#m)'/> | 4
      <linearGradient id='g'><stop offset='.8'/><stop offset='.9' stop-opacity='0'/><stop offset='1' stop-opacity='0'/></linearGradient><path @ fill='url(#g)'/> | 100
      <linearGradient id='g'><stop stop-color='#fff'/><stop offset='1' stop-color='#fbfbfb'/></linearGradient><path @/><path % fill='url(#g)'/> | 96
      """)
  void inkIsWhatTheRulesSay(String content, double area) {
    Result<String> result = silhouette(content);
    assertThat(outline(result).area()).isCloseTo(area, within(1e-9));
    assertThat(warnings(result)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <g opacity='.9'><g opacity='.7'><path @/><path @/></g><path %/></g> | 100 | edges between its colours
      <mask id='m'><path @ fill='#fff'/><path % opacity='.3'/></mask><path @ mask='url(#m)'/> | 100 | mask with greys
      <mask id='m'><path @ fill='#fff'/><path % fill='#888' opacity='.7'/></mask><path @ mask='url(#m)'/> | 100 | mask with greys
      <mask id='n'><path @ fill='#ccc'/></mask><mask id='m'><path @ fill='#fff' mask='url(#n)'/></mask><path @ mask='url(#m)'/> | 100 | mask with greys
      <path @/><path % fill='#f9fafa'/>                                   | 100 | edges between its colours
      <path @ opacity='.5'/><path %/>                                     | 100 | edges between its colours
      <path @ opacity='.6'/><path % opacity='.6'/>                        | 100 | edges between its colours
      <path @/><path % fill='#fff' opacity='.4'/>                         | 100 | edges between its colours
      <path @/><path % fill='#fff' opacity='.9'/>                         | 100 | edges between its colours
      <path @/><g opacity='.9'><path % fill='#fff'/><path % fill='#fff'/></g> | 100 | edges between its colours
      <linearGradient id='g'><stop offset='.9' stop-color='#fff'/><stop offset='1' stop-color='#fff' stop-opacity='0'/></linearGradient><path @/><path % fill='url(#g)'/> | 100 | edges between its colours
      <mask id='m'><path @ fill='#888'/></mask><path @/><path % fill='#fff' mask='url(#m)'/> | 100 | mask with greys
      <mask id='m'><path @ fill='#ccc'/></mask><path @ mask='url(#m)'/>   | 100 | mask with greys
      <g/>                                                                | 0   | paints nothing
      """)
  void losingColoursIsNoReasonToKeepAFile(String content, double area, String warning) {
    Result<String> result = silhouette(content);
    assertThat(outline(result).area()).isCloseTo(area, within(1e-9));
    assertThat(warnings(result)).contains(warning);
    assertThat(loss(result)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <path %/><path d='M1 1h.1v.1H1z' opacity='.3'/>                     | 4   | too faint
      <mask id='m'><path @ fill='#fff'/><path % opacity='.7'/></mask><path @ mask='url(#m)'/> | 96 | too faint
      <mask id='m'><g opacity='.4'><path @ fill='#fff'/><path @ fill='#fff'/></g><path % fill='#fff'/></mask><path @ mask='url(#m)'/> | 4 | too faint
      <path %/><path @ fill-opacity='.49'/>                               | 4   | too faint
      <path %/><g opacity='.7'><path @ opacity='.7'/><path @ opacity='.7'/></g> | 4 | too faint
      <path $/><g opacity='.7'><g opacity='.7'><path @/><path %/></g><path $/></g> | 4 | too faint
      <path @ fill='#fff'/><path % opacity='.3'/>                         | 0   | too faint
      <path @ opacity='.2'/>                                              | 0   | too faint
      <path @ fill='#fff'/><path $ fill='#fff' opacity='.3'/>             | 100 | too faint
      <path @/><path $ fill='none' stroke='red' stroke-opacity='.3'/>     | 100 | too faint
      <linearGradient id='g'><stop/><stop offset='.1'/><stop offset='.2' stop-opacity='0'/></linearGradient><path %/><path @ fill='url(#g)'/> | 4 | too faint
      <mask id='m'><path @ fill='#ccc'/><path % fill='#333'/></mask><path @ mask='url(#m)'/> | 96 | too faint
      <mask id='m'><path @ fill='#aaa'/></mask><path %/><path @ mask='url(#m)' opacity='.7'/> | 4 | too faint
      <path @ fill='#fff'/><path $ fill='red'/>                           | 4   | white and erases nothing
      <path d='M1 12h18' stroke='#fff'/><path $ fill='red'/>              | 4   | white and erases nothing
      <path d='M0 0h4v16h16v4H0z' fill='#fff'/><path $ fill='red'/>       | 4   | white and erases nothing
      <path %/><path @ fill='#fff'/>                                      | 0   | empty silhouette
      """)
  void figureThatIsGoneIsALoss(String content, double area, String loss) {
    Result<String> result = silhouette(content);
    assertThat(outline(result).area()).isCloseTo(area, within(1e-9));
    assertThat(warnings(result)).contains(loss);
    assertThat(loss(result)).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <path @ fill='none' stroke='red' stroke-width='.1'/>                | hairline
      <path @ fill='#fff' stroke='red' stroke-width='.35'/>               | hairline
      <path d='M1 1H9' stroke='red' transform='scale(1 .2)'/>             | hairline
      <path $/><path d='M5 9H19' stroke='red' stroke-width='.01'/>        | hairline
      <path @/><path d='M6 6h8v8H6z' fill='#fff'/><path d='M7 9h6' stroke='#000' stroke-width='.1'/> | hairline
      <path d='M-1 5h15v10H-1z'/>                                         | beyond the edge
      <path @/><path d='M900 900h9v9z'/>                                  | beyond the edge
      <path d='M5 19.5h9' stroke='red' stroke-width='2'/>                 | beyond the edge
      <clipPath id='c'><path d='M9 0H30V9H9z'/></clipPath><circle r='40' clip-path='url(#c)'/> | beyond the edge
      """)
  void pageWithAPhysicalSizeHasLossesOfItsOwn(String content, String loss) {
    assertThat(loss(onPage(content))).contains(loss);
    assertThat(warnings(silhouette(content))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<path @ fill='none' stroke='red' stroke-width='.4'/>",
        "<path @ stroke='#000' stroke-width='.1'/>",
        "<path @/><path d='M6 9h8' stroke='#fff' stroke-width='.1'/>",
        "<path d='M0 0H20V20H0z'/>",
        "<path %/><path d='M5 5H50'/>",
        "<path d='M5 19h9' stroke='red' stroke-width='2'/>",
        "<path d='M-9 -9H40V40H-9z' fill='#fff'/><path %/>",
        "<path %/><path d='M30 0h9v9z' opacity='.2'/>",
        "<clipPath id='c'><path @/></clipPath><circle r='40' clip-path='url(#c)'/>",
        "<mask id='m'><path @ fill='#fff'/></mask><circle r='40' mask='url(#m)'/>"
      })
  void pageLosesNothingOf(String content) {
    assertThat(warnings(onPage(content))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.6, false", "0.9, true"})
  void whatAGreyMaskLeavesBeyondThePageCountsOnlyIfItIsInk(double opacity, boolean isLost) {
    // The mask lets two thirds through.
    String content =
        "<mask id='m'><path d='M0 0H50V20H0z' fill='#aaa'/></mask><path @/>"
            + "<path d='M30 5h9v9z' mask='url(#m)' fill-opacity='"
            + opacity
            + "'/>";
    assertThat(warnings(onPage(content)).contains("beyond the edge")).isEqualTo(isLost);
  }

  @Test
  void edgesStayCrispOnlyIfAllTheInkHadThem() {
    String crisp = "<path @ shape-rendering='crispEdges'/>";
    assertThat(silhouette(crisp + "<path % fill='#fff'/>").output()).contains("crispEdges");
    assertThat(silhouette(crisp + "<path $/>").output()).doesNotContain("crispEdges");
    assertThat(silhouette("<path @ fill='#fff'/>").output()).doesNotContain("crispEdges");
  }

  @Test
  void secondAttemptSaysThatItMayLoseTheSmallestContours() {
    String tooManyDashes = "<path d='M0 2H20' stroke='red' stroke-dasharray='1e-6' opacity='.3'/>";
    assertThat(warnings(silhouette("<path @/><path d='M1 1h.0001v.0001H1z'/>" + tooManyDashes)))
        .contains("smallest contours");
    assertThat(warnings(silhouette("<path @/>" + tooManyDashes)))
        .doesNotContain("smallest contours");
  }

  @Test
  void faintFigureThatIsTooMuchToOutlineIsStillALoss() {
    Result<String> result =
        silhouette(
            "<path @/><path d='M0 2H20' stroke='red' stroke-dasharray='1e-6' opacity='.3'/>");
    assertThat(outline(result).area()).isCloseTo(100, within(1e-9));
    assertThat(loss(result)).contains("too faint");
  }
}
