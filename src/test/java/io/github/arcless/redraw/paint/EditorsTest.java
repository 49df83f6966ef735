package io.github.arcless.redraw.paint;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.Samples;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What drawing programs write, beyond SVG 1.1. Chromium gave the expected colours and boxes. */
class EditorsTest {
  private static final Arcless PATHS =
      Arcless.defaults().withAllowLoss(true).withRedraw(Redraw.PATHS);

  /** In the cases, @ is a small triangle. */
  private static Result<String> redraw(String root, String content) {
    return PATHS.convertDocument(
        "<svg "
            + Samples.XMLNS
            + " viewBox='0 0 20 20' "
            + root
            + ">"
            + content.replace(" @", " d='M0 0H2V1Z'")
            + "</svg>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <path @ style='fill:light-dark(#fff, var(--dark, #121212))'/> | fill='#ffffff'
      <path @ fill='none' stroke='LIGHT-DARK(rgb(1, 2, 3), red)'/> | stroke='#010203'
      <style>g{color:light-dark(red,blue)}</style><g><path @ fill='currentColor'/></g> | fill='#ff0000'
      <g color='lime'><path @ color='light-dark(currentColor,red)' fill='currentColor'/></g> | fill='#00ff00'
      <g style='--c:light-dark(red,blue)'><path @ fill='var(--c)'/></g> | fill='#ff0000'
      <path @ fill='url(#gone) light-dark(red,blue)'/> | fill='#ff0000'
      <path @ fill='lime' style='fill:light-dark(red)'/> | fill='#00ff00'
      <path @ fill='lime' style='fill:light-dark(red,blue,tan)'/> | fill='#00ff00'
      <g style='color-scheme:dark light'><path @ fill='light-dark(red,blue)'/></g> | fill='#ff0000'
      <g style='color-scheme:only dark'><path @ fill='light-dark(red,blue)'/></g> | fill='#0000ff'
      <g fill='light-dark(red,blue)'><path @ style='color-scheme:dark'/></g> | fill='#ff0000'
      <path @ style='fill:#000;fill:color(display-p3 0.74986 0.58848 0.518)'/> | fill='#c79481'
      <path @ fill='color(display-p3 100% 0 none / 25%)'/> | fill='#ff0000' fill-opacity='0.25'
      <path @ fill='color(srgb 0.2 0.4 2)'/> | fill='#3366ff'
      <path @ fill='color(srgb-linear 0.5 0.002 -1)'/> | fill='#bc0700'
      <path @ fill='lime' style='fill:color(srgb 1, 0, 0)'/> | fill='#00ff00'
      <linearGradient id='g'><stop stop-color='color(display-p3 0 1 0)'/><stop offset='1' style='stop-color:light-dark(red,blue)'/></linearGradient><path @ fill='url(#g)'/> | <stop offset='1' stop-color='#ff0000'
      <style>svg{background-color:light-dark(red,blue)}</style> | fill='#ff0000'
      <g shape-rendering='crispEdges'><path @/></g> | shape-rendering='crispEdges'
      <path @ style='shape-rendering:optimizespeed'/> | shape-rendering='crispEdges'
      <g shape-rendering='crispEdges'><path @ shape-rendering='geometricPrecision'/></g> | fill='#000000'/>
      <meshgradient id='m'/><path @ fill='url(#m) red'/> | fill='#ff0000'
      """)
  void isReadWithoutAWarning(String content, String written) {
    Result<String> result = redraw("", content);
    assertThat(Redrawn.body(result)).contains(written);
    assertThat(Redrawn.warnings(result)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"light-dark(red,blue)", "color(display-p3 1 0 0)"})
  void flatteningKeepsAColourThatDependsOnTheScreen(String color) {
    String document = Redrawn.svg("<path d='M0 0H2V1Z' style='fill:" + color + "'/>");
    assertThat(Arcless.defaults().withFlatten(true).convertDocument(document).output())
        .contains("style='fill:" + color + "'");
  }

  @Test
  void deeplyNestedColourIsUnknown() {
    String color = "light-dark(".repeat(20_000) + "red" + ",red)".repeat(20_000);
    assertThat(Redrawn.loss(redraw("", "<path @ fill='" + color + "'/>")))
        .contains("not supported");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <path @ fill='color(rec2020 1 0 0)'/> | not supported
      <style>@media print{g{color-scheme:dark}}</style><g><path @ fill='light-dark(red,blue)'/></g> | color-scheme
      <meshgradient id='m'/><path @ fill='url(#m)'/> | without its meshgradient
      <defs><hatch id='h'/></defs><path @ stroke='url(#h) none'/> | without its hatch
      """)
  void isALoss(String content, String reason) {
    assertThat(Redrawn.loss(redraw("", content))).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <feGaussianBlur/> | true
      <desc/><feDropShadow/><title/> | true
      <feOffset in='SourceAlpha' result='s'/><feMerge><feMergeNode in='s'/><feMergeNode in='SourceGraphic'/></feMerge> | true
      <feFlood result='f'/><feBlend in='f' in2='SourceGraphic'/><feOffset in='unnamed'/> | true
      <feOffset result='a'/><feFlood/><feComposite in2='a'/> | true
      <feFlood/><feComposite in2='SourceGraphic' operator='in'/> | true
      `` | false
      <feOffset in='SourceAlpha'/><feGaussianBlur/><feColorMatrix/> | false
      <feGaussianBlur/><feTurbulence/> | false
      <feOffset result='a'/><feOffset in='SourceAlpha' result='a'/><feMerge><feMergeNode in='a'/></feMerge> | false
      <feFlood/><feComposite in2='SourceGraphic' operator='in'/><feOffset/> | false
      <feFlood/><feComposite in2='SourceGraphic' operator='out'/> | false
      <feImage/><feDisplacementMap in2='SourceGraphic'/> | false
      """)
  void filteredElementStaysOnlyIfTheFilterShowsIt(String primitives, boolean stays) {
    Result<String> result =
        redraw("", "<filter id='f'>" + primitives + "</filter><g filter='url(#f)'><path @/></g>");
    assertThat(result.output().contains("<path")).isEqualTo(stays);
    assertThat(Redrawn.loss(result)).contains(stays ? "without its filter" : "is left out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      border-radius:50% | | round corners
      | svg{-webkit-border-top-left-radius:2px} | round corners
      border:1px solid red | | border
      border-left:rgb(0 0 0) dashed | | border
      border-style:solid;border-top-width:0 | | border
      border:solid 0;border-top-width:1px | | border
      border-image:url(a.png) 1 fill | | border
      padding:0 2px;margin-top:-1em | | padding and margin
      padding:0 | svg{padding:1px!important} | padding
      | svg{padding:1px}@media print{svg{padding:0}} | padding
      box-shadow:inset 0 0 2px red | | inner shadow
      position:relative;left:2px | | position
      border:0;padding:0px;margin:0 auto;border-radius:0 | |
      border:1px red;left:2px;box-shadow:0 0 2px red | |
      border:solid 0px red | |
      border:none | svg{border-top:1px solid} |
      position:absolute;top:0 | g{padding:1px}svg{padding:1} |
      """)
  void decoratedRootIsALoss(String inline, String sheet, String lost) {
    Result<String> result =
        redraw(
            "style='" + Objects.toString(inline, "") + "'",
            "<style>" + Objects.toString(sheet, "") + "</style><path @/>");
    if (lost == null) {
      assertThat(Redrawn.warnings(result)).isEmpty();
    } else {
      assertThat(Redrawn.loss(result)).contains("without the " + lost + " that CSS");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      width='100%' height='40' | none | true
      width='40' | xMinYMax slice | true
      width='30' height='40' | none | true
      width='30' height='40' | xMinYMin | false
      """)
  void aspectRatioStaysUnlessItIsBakedIn(String size, String ratio, boolean stays) {
    String output = redraw(size + " preserveAspectRatio='" + ratio + "'", "<path @/>").output();
    assertThat(Samples.attributes(output, "preserveAspectRatio"))
        .isEqualTo(stays ? List.of(ratio) : List.of());
  }

  @Test
  void nonScalingStrokeInAPictureThatStretchesIsWarnedOf() {
    String line = "<path @ stroke='red' vector-effect='non-scaling-stroke'/>";
    assertThat(Redrawn.warnings(redraw("width='100%' height='40'", line))).isEmpty();
    assertThat(
            Redrawn.warnings(redraw("width='100%' height='40' preserveAspectRatio='none'", line)))
        .contains("non-scaling stroke");
  }
}
