package io.github.arcless.redraw.paint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Drawing;
import io.github.arcless.Figure;
import io.github.arcless.Result;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.Curves;
import io.github.arcless.path.PathDataSink;
import io.github.arcless.testing.ExpectedPicture;
import io.github.arcless.testing.Outlines;
import io.github.arcless.testing.Samples;
import io.github.arcless.testing.Trees;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingTest {
  private static final Arcless ARCLESS = Arcless.defaults().withAllowLoss(true);

  private static Result<Drawing> draw(Arcless arcless, String content) {
    return arcless.drawDocument(
        Samples.svg(content.replace(" @", " d='M0 0H2V1Z'")).getBytes(UTF_8));
  }

  private static String data(Figure.Outline outline) {
    PathDataSink sink = new PathDataSink(4);
    outline.draw(sink);
    return sink.toString();
  }

  @Test
  void figureHasItsOutlinePaintAndClipsInPx() {
    Result<Drawing> result =
        ARCLESS
            .withTransform("translate(0 1)")
            .drawDocument(
                """
        <svg width='40' viewBox='0 0 20 10' color='hsl(120 100% 25%)'><clipPath id='c'><rect width='1' height='2'/></clipPath>
        <defs><path id='p' d='M2 10A8 8 0 0 1 10 2' fill-rule='evenodd'/></defs><g opacity='.5' clip-path='url(#c)'>
        <use href='#p' fill='currentColor' fill-opacity='50%' stroke='#f008' stroke-linecap='round' stroke-dasharray='3' stroke-dashoffset='-1'/></g>
        <path d='M0 0h1' fill='none'/><path d='M0 0h1' display='none'/></svg>"""
                    .getBytes(UTF_8));
    assertThat(result.report().diagnostics()).isEmpty();
    assertThat(List.of(result.output().width(), result.output().height()))
        .containsExactly(40.0, 20.0);
    assertThat(result.output().figures()).hasSize(1);
    Figure figure = result.output().figures().get(0);
    assertThat(data(figure.outline())).isEqualTo("M4 21C4 12.1634 11.1634 5 20 5");
    assertThat(
            List.<Object>of(
                figure.id(),
                figure.outline().evenOdd(),
                figure.fill().orElseThrow(),
                figure.opacity()))
        .containsExactly("p", true, 0x80008000, 0.5);
    Figure.Stroke stroke = figure.stroke().orElseThrow();
    assertThat(
            List.<Object>of(
                stroke.color(), stroke.width(), stroke.cap(), stroke.join(), stroke.dashOffset()))
        .containsExactly(0x88ff0000, 2.0, Figure.Cap.ROUND, Figure.Join.MITER, 10.0);
    assertThat(stroke.dashes()).containsExactly(6, 6);
    assertThat(data(figure.clips().get(0).get(0))).isEqualTo("M0 1L2 1L2 5L0 5Z");
  }

  @Test
  void rootTurnsAboutItsCentreAndOnlyAnInvalidValueIsIgnored() {
    Drawing turned =
        ARCLESS
            .withStrict(true)
            .drawDocument(Samples.testdata("model-other/draw-root-origin.svg").getBytes(UTF_8))
            .output();
    assertThat(data(turned.figures().get(0).outline())).isEqualTo("M90 90L60 90L60 60L90 60Z");
    List<Figure> figures =
        ARCLESS
            .withStrict(true)
            .drawDocument(Samples.testdata("model-other/draw-unknown-value.svg").getBytes(UTF_8))
            .output()
            .figures();
    assertThat(figures)
        .allMatch(figure -> figure.fill().orElseThrow() == 0xffff0000 && figure.opacity() == 1)
        .extracting(figure -> figure.stroke().map(Figure.Stroke::width).orElse(0.0))
        .containsExactly(0.0, 0.0, 1.0);
  }

  @Test
  void gradientsLayersMarkersAndBoundsAreHandedOver() {
    Result<Drawing> result =
        draw(
            ARCLESS,
            "<radialGradient id='r' fx='0' spreadMethod='repeat'><stop stop-color='red'/><stop offset='1' stop-color='blue'/></radialGradient>"
                + "<marker id='m'><path @/></marker><g opacity='.5'><path @ fill='url(#r)' fill-opacity='.2' stroke='red' stroke-linejoin='round' marker-end='url(#m)'/></g><path @/>");
    assertThat(result.report().diagnostics()).isEmpty();
    List<Figure> figures = result.output().figures();
    assertThat(figures).extracting(Figure::opacity).containsExactly(0.5, 0.5, 1.0);
    assertThat(figures.get(1).layers()).singleElement().isSameAs(figures.get(0).layers().get(0));
    assertThat(figures.get(2).layers()).isEmpty();
    assertThat(figures.get(0).bounds()).isEqualTo(new Bounds(-0.5, -0.5, 2.5, 1.5));
    assertThat(figures.get(0).fill()).hasValue(0x33800080);
    io.github.arcless.Gradient gradient = figures.get(0).fillGradient().orElseThrow();
    assertThat(
            List.of(
                gradient.start(),
                gradient.end(),
                gradient.endRadius(),
                gradient.transform(),
                gradient.spread().name(),
                gradient.stops().get(1).color()))
        .isEqualTo(
            List.of(
                new Point(0, 0.5),
                new Point(0.5, 0.5),
                0.5,
                Affine.scaling(2, 1),
                "REPEAT",
                0x330000ff));
  }

  @Test
  void outlinesFollowTheAccuracyOptions() {
    Result<Drawing> result =
        draw(
            ARCLESS.withCurves(Curves.POLYLINES).withTolerance(2),
            "<path transform='scale(2)' d='" + Samples.QUARTER + "'/>");
    assertThat(Outlines.commands(data(result.output().figures().get(0).outline())))
        .isEqualTo("MLL");
    assertThat(result.report().errorBound()).isBetween(1.21, 1.22);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <image href='a.png'/>                                             | 0 | image is left out
      <filter id='f'><feOffset/></filter><path @ filter='url(#f)'/>                        | 1 | without its filter
      <mask id='m'><path @ fill='gray'/></mask><path @ mask='url(#m)'/> | 1 | without its mask
      <pattern id='p' width='1e-5' height='1e-5'><circle r='1e-5'/></pattern><path @ fill='url(#p)'/> | 0 | would exceed
      <path @ fill='lab(1 2 3)'/>                                       | 1 | is not supported
      <path @><set attributeName='fill' to='red'/></path>               | 1 | animated
      <script>go()</script><path @/><circle r='1'/>                     | 2 | script
      <path @ clip-path='circle(1px)'/>                                 | 1 | is not supported
      <use href='#nowhere'/>                                            | 0 | not in this document
      <path d='M0 0h1x'/>                                               | 1 | malformed
      """)
  void whatCannotBeShownIsReported(String content, int figures, String warning) {
    Result<Drawing> result = draw(ARCLESS, content);
    assertThat(result.output().figures()).hasSize(figures);
    assertThat(result.report().diagnostics())
        .singleElement()
        .extracting("message")
        .asString()
        .contains(warning);
  }

  @Property(seed = "1", tries = 25)
  void recipePaintsWhatBatikDoes(@ForAll Random random) {
    String document =
        Trees.random(random, true)
            .replace(" skewX(20)", "")
            .replace(" scale(1 .6)", "")
            .replaceAll("'(skewX\\(20|scale\\(1 \\.6)\\)'", "'scale(1)'");
    Result<Drawing> result = ARCLESS.drawDocument(document.getBytes(UTF_8));
    assertThat(result.report().diagnostics()).isEmpty();
    new ExpectedPicture("recipe", document).assertSame("drawing", result.output());
  }

  @Test
  void aDrawingHoldsNothingOfItsDocument() throws IllegalAccessException, IOException {
    Set<String> held = new HashSet<>();
    for (String name : List.of("mask", "nested-opacity", "two-circle")) {
      collectTypes(
          Arcless.defaults()
              .drawDocument(Files.readAllBytes(Path.of("testdata/drawing", name + ".svg")))
              .output(),
          held);
    }
    assertThat(held)
        .contains("PathGeometry", "Stops", "Clip")
        .doesNotContain("Element", "Excerpt", "byte[]");
  }

  private static void collectTypes(Object value, Set<String> types) throws IllegalAccessException {
    if (value instanceof List<?> list) {
      for (Object element : list) {
        collectTypes(element, types);
      }
    } else if (value != null) {
      types.add(value.getClass().getSimpleName());
      boolean isOurs =
          value.getClass().getName().startsWith("io.github") && !types.contains("Element");
      for (Field field : isOurs ? value.getClass().getDeclaredFields() : new Field[0]) {
        if (!Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          collectTypes(field.get(value), types);
        }
      }
    }
  }

  @Test
  void onlyWhatAFigureCannotHaveBecomesAnOutline() {
    String content =
        "<mask id='m'><path @ fill='#fff'/></mask><g fill='none' stroke='red'><path @ transform='scale(2)'/>"
            + "<path @ transform='scale(1 2)'/><path @ mask='url(#m)'/></g>";
    Result<Drawing> result = draw(Arcless.defaults(), content);
    assertThat(result.output().figures())
        .extracting(figure -> figure.stroke().isPresent())
        .containsExactly(true, false, false);
    assertThat(result.report().diagnostics()).isEmpty();
  }
}
