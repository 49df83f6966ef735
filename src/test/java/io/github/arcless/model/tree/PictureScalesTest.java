package io.github.arcless.model.tree;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.Curves;
import io.github.arcless.testing.Outlines;
import io.github.arcless.testing.Samples;
import io.github.arcless.testing.TrueArc;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a document, the default bound is at most 0.05 % of the picture. */
class PictureScalesTest {
  private static final Arcless ARCLESS = Arcless.defaults();

  /** How far the path of a result is from a quarter circle about the origin. */
  private static double deviation(String output, double radius) {
    String data =
        Samples.attributes(output, "d").stream()
            .filter(d -> d.contains("C"))
            .findFirst()
            .orElseThrow();
    return new TrueArc(new Point(0, 0), radius, radius, 0, 0, Math.PI / 2)
        .deviation(Outlines.read(data).cubics());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      viewBox='0 0 100 50'                    ¦ <path @/> ¦ 0.05
      width='1in' height='9'                  ¦ <path @/> ¦ 0.048
          viewBox='0 0 100 50' ¦ <g transform='scale(2)'><g transform='scale(5)'><path @/></g></g> ¦ 0.005
          viewBox='0 0 100 50' ¦ <defs><g id='a'><path @/></g></defs><use href='#a' transform='scale(10)'/> ¦ 0.005
      viewBox='0 0 10 9000' width='9' height='9' preserveAspectRatio='xMinYMin slice' ¦ <path @/> ¦ 0.005
      viewBox='0 0 9000 9000'                 ¦ <g transform='scale(90)'><path @/></g> ¦ 0.05
      viewBox='0 0 9000 9000'                 ¦ <path style='transform:scale(90)' @/> ¦ 0.05
      viewBox='0 0 9000 9000'                 ¦ <style>path{transform:scale(90)}</style><path @/> ¦ 0.05
      viewBox='0 0 9000 9000'                 ¦ <svg viewBox='0 0 100 100'><path @/></svg> ¦ 0.05
      viewBox='0 0 9000 9000'                 ¦ <symbol id='s' viewBox='0 0 100 100'><path @/></symbol><use href='#s'/> ¦ 0.05
      viewBox='0 0 100 100' ¦ <defs><g id='a' transform='scale(.1)'><path @/></g></defs><use href='#a' transform='scale(10)'/><use href='#a'/> ¦ 0.05
      viewBox='0 0 1 1' ¦ <defs><path id='a' @/></defs><use href='#a' transform='scale(.01)'/> ¦ 0.05
      viewBox='0 0 9000 9000' ¦ <clipPath id='c'><path @/></clipPath><g transform='scale(90)' clip-path='url(#c)'/> ¦ 0.05
      viewBox='0 0 100 100' ¦ <g id='a' transform='scale(1)'><path @/><use href='#a'/></g> ¦ 0.05
      viewBox='0 0 100 100' ¦ <path transform='scale(.1' @/> ¦ 0.05
      viewBox='0 0 100 100' onload='go()'     ¦ <path @/> ¦ 0.05
      """)
  void hugeArcIsWithinTheBoundOfItsPicture(String root, String content, double bound) {
    String document =
        "<svg "
            + root
            + ">"
            + content.replace("@", "d='M9000 0A9000 9000 0 0 1 0 9000'")
            + "</svg>";
    for (String text : List.of(document, "<!doctype html><p>" + document)) {
      Result<String> result = ARCLESS.convertDocument(text);
      assertThat(deviation(result.output(), 9000)).isBetween(bound / 20, bound);
      assertThat(result.report().errorBound()).isLessThanOrEqualTo(bound);
    }
  }

  @Test
  void everyWayOfWritingKeepsIt() {
    for (String shape :
        List.of(
            "<circle r='9000'/>",
            "<circle r='900' transform='scale(10)'/>",
            "<path style='d:path(\"M0 0A9e3 9e3 0 1 1 0 1\")'/>")) {
      String document = "<svg viewBox='0 0 100 100'>" + shape + "</svg>";
      for (Arcless arcless :
          List.of(
              ARCLESS.withShapes(true),
              ARCLESS.withFlatten(true),
              ARCLESS.withRedraw(Redraw.PATHS))) {
        for (Curves curves : Curves.values()) {
          assertThat(arcless.withCurves(curves).convertDocument(document).report().errorBound())
              .isStrictlyBetween(0.0, 0.05);
        }
      }
      assertThat(ARCLESS.drawDocument(document).report().errorBound()).isStrictlyBetween(0.0, 0.05);
    }
  }

  @Test
  void piecesGlyphsMorphsAndPicturesWithoutASizeAreExempt() {
    String data = "'M9000 0A9000 9000 0 0 1 0 9000'";
    String path = "<path d=" + data + "/>";
    assertThat(
            ARCLESS
                .withPieces(4)
                .convertDocument("<svg viewBox='0 0 1 1'>" + path + "</svg>")
                .report()
                .cubics())
        .isEqualTo(4);
    assertThat(ARCLESS.convertDocument("<svg>" + path + "</svg>").report().cubics()).isEqualTo(1);
    assertThat(
            ARCLESS
                .convertDocument(
                    "<svg viewBox='0 0 1 1'><font><glyph d=" + data + "/></font></svg>")
                .report()
                .cubics())
        .isEqualTo(1);
    for (String size : List.of("24dp", "@dimen/a")) {
      String vector =
          "<vector android:width='"
              + size
              + "' android:height='24dp' android:viewportWidth='1' android:viewportHeight='1'><path android:pathData="
              + data
              + "/></vector>";
      assertThat(ARCLESS.convertDocument(vector).report().errorBound()).isBetween(1e-5, 5e-4);
      assertThat(
              ARCLESS
                  .convertDocument(vector.replace("<path", "<path android:name='a'"))
                  .report()
                  .cubics())
          .isEqualTo(4);
    }
  }

  @Test
  void arcBeyondThePrecisionOfDoublesIsStillConverted() {
    assertThat(
            ARCLESS
                .convertDocument(Samples.svg("<path d='M0 0A1e30 1e30 0 1 1 1e29 0'/>"))
                .report()
                .cubics())
        .isBetween(40L, 100L);
  }
}
