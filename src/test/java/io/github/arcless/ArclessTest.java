package io.github.arcless;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.arcless.geometry.Affine;
import io.github.arcless.path.Curves;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The colour that a document inherits, and what the front door's types say of themselves. */
class ArclessTest {
  private static final Arcless TEAL = Arcless.defaults().withColor("teal");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ""                     | ""                     | #008080
      color='inherit'        | ""                     | #008080
      color='currentColor'   | style='color:unset'    | #008080
      color='red'            | ""                     | #ff0000
      ""                     | color='blue'           | #0000ff
      ""                     | style='color:initial'  | #000000
      """)
  void theRootInheritsTheColour(String root, String path, String expected) {
    String svg =
        "<svg viewBox='0 0 9 9' "
            + root
            + "><path d='M0 0h9v9z' fill='currentColor' "
            + path
            + "/></svg>";
    for (Redraw level : List.of(Redraw.PATHS, Redraw.FILLS, Redraw.LINES)) {
      assertThat(Samples.attributes(TEAL.withRedraw(level).convertDocument(svg).output(), "fill"))
          .containsExactly(expected);
    }
    assertThat(TEAL.drawDocument(svg).output().figures().get(0).fill())
        .hasValue(0xff000000 | Integer.decode(expected));
    assertThat(TEAL.withFlatten(true).convertDocument(svg).output())
        .doesNotContain("008080", "teal");
  }

  @Test
  void theColourReachesStrokesAndStopsButNotTheDefaultFill() {
    String svg =
        Redrawn.svg(
            "<linearGradient id='g'><stop stop-color='currentColor'/><stop offset='1'/></linearGradient>"
                + "<path d='M0 0h9v9z' stroke='currentColor'/><path d='M0 0h9v9z' fill='url(#g)'/>");
    List<Figure> figures =
        TEAL.withColor(" RGB(1 2 3 / 20%) ").drawDocument(svg).output().figures();
    assertThat(figures.get(0).fill()).hasValue(0xff000000);
    assertThat(figures.get(0).stroke().orElseThrow().color()).isEqualTo(0x33010203);
    assertThat(figures.get(1).fillGradient().orElseThrow().stops().get(0).color())
        .isEqualTo(0x33010203);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "none",
        "f00",
        "#12",
        "currentColor",
        "inherit",
        "initial",
        "var(--a)",
        "oklch(1 0 0)",
        "Canvas",
        "red blue",
        "red;"
      })
  void whatIsNoKnownColourIsRefused(String color) {
    assertThatThrownBy(() -> TEAL.withColor(color))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("CSS colour");
  }

  @Test
  void textIsDrawnWhateverEncodingItDeclares() {
    String svg =
        "<?xml version='1.0' encoding='ISO-8859-1'?><svg><path id='π' d='M0 0h9v9z'/></svg>";
    assertThat(TEAL.drawDocument(svg).output().figures().get(0).id()).isEqualTo("π");
    assertThatThrownBy(() -> TEAL.withMaxSize(9).drawDocument(svg))
        .isInstanceOf(SvgException.class);
  }

  @Test
  void aConverterNamesTheOptionsThatAreSet() {
    assertThat(Arcless.defaults()).hasToString("Arcless[]");
    assertThat(
            TEAL.withRedraw(Redraw.FILLS)
                .withFormat(Format.SVG)
                .withStrict(true)
                .withCurves(Curves.POLYLINES)
                .withTolerance(0.5)
                .withMaxAngle(30)
                .withPieces(4)
                .withPrecision(2)
                .withMaxSize(99))
        .hasToString(
            "Arcless[redraw=FILLS, color=#008080, format=SVG, strict=true, curves=POLYLINES,"
                + " tolerance=0.5, maxAngle=30.0, pieces=4, precision=2, maxSize=99]");
    assertThat(TEAL.withTransform("scale(2)").toString())
        .contains("transform=" + Affine.scaling(2, 2));
  }

  @Test
  void aDrawingAndItsFiguresDescribeThemselves() {
    Drawing drawing =
        TEAL.drawDocument(
                Redrawn.svg(
                    "<linearGradient id='g'><stop stop-color='red'/><stop offset='1'/></linearGradient><clipPath id='c'><circle r='5'/></clipPath>"
                        + "<circle id='a' cx='5' cy='5' r='2' fill='#f008' stroke='blue' stroke-linejoin='round' opacity='.5'/>"
                        + "<path d='M0 0h9v9z' fill='url(#g)' clip-path='url(#c)'/>"))
            .output();
    assertThat(drawing).hasToString("Drawing[20 x 20 px, 2 figures]");
    assertThat(drawing.figures())
        .map(Figure::toString)
        .containsExactly(
            "Figure[circle #a, fill rgba(255,0,0,0.53), stroke #0000ff of width 1, opacity 0.5, from (2.5, 2.5) to (7.5, 7.5)]",
            "Figure[path, fill gradient, clipped, from (0, 0) to (9, 9)]");
  }
}
