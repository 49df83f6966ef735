package io.github.arcless.redraw.outline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.Arcless;
import io.github.arcless.Drawing;
import io.github.arcless.Figure;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.testing.Polylines;
import io.github.arcless.testing.Raster;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.Samples;
import io.github.arcless.testing.Trees;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FillsTest {
  private static final Arcless FILLS =
      Arcless.defaults().withAllowLoss(true).withRedraw(Redraw.FILLS);

  private static Result<String> fills(String content) {
    return FILLS.convertDocument(Redrawn.svg(content));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <path id='p' d='M2 2H8V8H2z' fill='red' stroke='blue' stroke-width='2' opacity='.5'/> \
      | <g opacity='0.5'><path id='p' d='M2 2L8 2L8 8L2 8Z' fill='#ff0000'/><path d='M3 3L3 7L7 7L7 3ZM1 1L9 1L9 9L1 9Z' fill='#0000ff'/></g>
      <path d='M2 2C4 1 6 1 8 2S9 9 5 8Q3 7 2 2'/> | <path d='M2 2C4 1 6 1 8 2C10 3 9 9 5 8C3.6667 7.3333 2.6667 5.3333 2 2Z' fill='#000000'/>
      <path d='M2 2C8 2 14 6 18 10C14 4 8 2 2 2z'/> | <path d='M2 2C8 2 14 4 18 10C14 6 8 2 2 2Z' fill='#000000'/>
      <path d='M2 2L8 8V2L2 8z'/> | <path d='M2 2L5 5L2 8ZM5 5L8 2L8 8Z' fill='#000000'/>
      <clipPath id='c'><path d='M0 0H4V4H0z'/></clipPath><g clip-path='url(#c)' opacity='.5'><path d='M2 2H8V8H2z'/><path d='M9 9h1v1z'/></g> \
      | <path d='M2 2L4 2L4 4L2 4Z' fill='#000000' fill-opacity='0.5'/>
      <path d='M-9 -9H99V5H-9z'/> | <path d='M0 5L0 0L20 0L20 5Z' fill='#000000'/>
      <path d='M1 5H9' stroke='red' transform='scale(2 1)' vector-effect='non-scaling-stroke' stroke-dasharray='10'/> | <path d='M2 5.5L2 4.5L12 4.5L12 5.5Z' fill='#ff0000'/>
      <path d='M1 5H19' stroke='red' stroke-width='.0002'/> | <path d='M1 5.0001L1 4.9999L19 4.9999L19 5.0001Z' fill='#ff0000'/>
      <path d='M5 5z' stroke='red'/> | ``
      """)
  void newFormIsExact(String content, String redrawn) {
    assertThat(Redrawn.body(fills(content))).isEqualTo(redrawn);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <mask id='m'><circle r='9' fill='#888' stroke='#fff'/></mask><path d='M0 0H9V9z' mask='url(#m)'/> | <mask | keeps its mask with greys
      <path d='M8 9a1 1 0 0 1 2 0a1 1 0 0 1-2 0z' fill='none' stroke='red' stroke-width='3'/> | <path | leave a hole
      <circle cx='9' cy='9' r='1' fill='none' stroke='red' stroke-width='3'/> | <path | leave a hole
      <ellipse cx='9' cy='9' rx='1' ry='.8' fill='blue' stroke='red' stroke-width='3'/> | <path | leave a hole
      <rect x='8' y='8' width='2' height='2' rx='1' fill='red' fill-opacity='.5' stroke='red' stroke-width='3'/> | <path | leave a hole
      <path d='M2 2H18M8 9a1 1 0 1 1 0 .1' fill='none' stroke='red' stroke-width='3'/> | <path | leave a hole
      <path d='M2 2L9 9' stroke='red' stroke-dasharray='0 3' stroke-linecap='square'/> | <path | renderers disagree
      """)
  void whatSomeReadersLackStaysWithAWarning(String content, String kept, String warning) {
    Result<String> result = fills(content);
    assertThat(result.output()).contains(kept).doesNotContain("stroke");
    assertThat(result.report().diagnostics())
        .singleElement()
        .matches(found -> found.message().contains(warning));
    assertThat(result.report().omission()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<path d='M2 2L9 9' stroke-dasharray='1 5' stroke-linecap='square'/>",
        "<path d='M2 2H18V18' fill='none' stroke-dasharray='0 5' stroke-linecap='square'/>",
        "<circle cx='9' cy='9' r='1.6' fill='none'/>",
        "<circle cx='9' cy='9' r='1' fill='red'/>",
        "<rect x='8' y='8' width='2' height='2' fill='none'/>",
        "<path d='M8 9a1 1 0 0 1 2 0' fill='none'/>",
        "<path d='M8 9a1 1 0 1 1 0 .1' fill='none' stroke-linecap='round'/>"
      })
  void strokeThatAllRenderersDrawAlikeHasNoWarning(String shape) {
    assertThat(Redrawn.warnings(fills("<g stroke='red' stroke-width='3'>" + shape + "</g>")))
        .isEmpty();
  }

  @Test
  void hookInAStraightCubicLeavesNoEar() {
    String data =
        Samples.attributes(
                fills(
                        "<path d='M4 10C4 10.01 16 9.99 16 10' fill='none' stroke='red' stroke-width='4'/>")
                    .output(),
                "d")
            .get(0);
    assertThat(Polylines.of(data).area()).isCloseTo(48, within(1e-6));
  }

  @Property(seed = "1", tries = 40)
  void randomTreesAreOnlyFillsAndLookTheSameToBatik(
      @ForAll Random random, @ForAll boolean viewports) {
    String document = Trees.valid(random, viewports);
    Result<String> result = FILLS.convertDocument(Raster.withRoundJoins(document));
    assertThat(result.output()).doesNotContain("stroke", "clip", "-rule", " transform");
    assertThat(result.report().diagnostics()).isEmpty();
    assertThat(Raster.differing(Raster.pixels(document), Raster.pixels(result.output())))
        .as(document)
        .isLessThan(20);
  }

  @Property(seed = "2", tries = 20)
  void drawingHasTheOutlinesOfTheDocument(@ForAll Random random, @ForAll boolean isSilhouette) {
    Arcless arcless = isSilhouette ? FILLS.withRedraw(Redraw.SILHOUETTE) : FILLS;
    String document = Trees.random(random, true);
    List<String> written = Samples.attributes(arcless.convertDocument(document).output(), "d");
    List<Figure> figures =
        arcless
            .withTransform("scale(2 -1)")
            .drawDocument(document.getBytes(UTF_8))
            .output()
            .figures();
    assertThat(figures).hasSameSizeAs(written);
    for (int i = 0; i < figures.size(); i++) {
      Polylines drawn = new Polylines();
      figures.get(i).outline().draw(drawn);
      assertThat(figures.get(i).stroke()).isEmpty();
      assertThat(figures.get(i).clips()).isEmpty();
      assertThat(drawn.area()).isCloseTo(-2 * Polylines.of(written.get(i)).area(), within(0.01));
    }
  }

  @Test
  void pileOfFiguresUnderAPileOfClipsIsRefused() {
    String square = "<path d='M0 0H9V9H0z'/>";
    assertThatThrownBy(
            () ->
                fills(
                    "<clipPath id='c'>"
                        + square.repeat(2000)
                        + "</clipPath><g clip-path='url(#c)'>"
                        + square.repeat(2000)
                        + "</g>"))
        .hasMessageContaining("more than 20,000,000 chords in all");
  }

  @Test
  void nonScalingStrokeIsOutlinedUnderAnUnevenView() {
    byte[] document =
        Redrawn.svg(
                "<path d='M1 3H5' fill='none' stroke='red' vector-effect='non-scaling-stroke'/>")
            .getBytes(UTF_8);
    Arcless paths = FILLS.withRedraw(Redraw.PATHS);
    assertThat(
            paths
                .withTransform("scale(3)")
                .drawDocument(document)
                .output()
                .figures()
                .get(0)
                .stroke())
        .isPresent();
    assertThat(
            paths
                .withTransform("scale(1 3)")
                .drawDocument(document)
                .output()
                .figures()
                .get(0)
                .bounds())
        .isEqualTo(new Bounds(1, 7.5, 5, 10.5));
  }

  @Test
  void drawingWithoutASizeIsNotCut() {
    Drawing drawing =
        FILLS.drawDocument("<svg><path d='M-5 0H900V9z'/></svg>".getBytes(UTF_8)).output();
    assertThat(drawing.figures().get(0).bounds()).isEqualTo(new Bounds(-5, 0, 900, 9));
  }

  @Test
  void drawingOfPathsOutlinesOnlyTheUnevenStrokes() {
    byte[] document =
        Redrawn.svg(
                "<g stroke='red' fill='none'><path d='M1 1H5'/><path d='M1 3H5' transform='scale(1 3)'/></g>")
            .getBytes(UTF_8);
    Result<Drawing> result = FILLS.withRedraw(Redraw.PATHS).drawDocument(document);
    assertThat(result.output().figures())
        .extracting(figure -> figure.stroke().isPresent())
        .containsExactly(true, false);
    assertThat(result.output().figures().get(1).bounds()).isEqualTo(new Bounds(1, 7.5, 5, 10.5));
    assertThat(result.report().diagnostics()).isEmpty();
  }
}
