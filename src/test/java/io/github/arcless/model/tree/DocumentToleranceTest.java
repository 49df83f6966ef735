package io.github.arcless.model.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.arcless.Arcless;
import io.github.arcless.SvgException;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Point;
import io.github.arcless.testing.Outlines;
import io.github.arcless.testing.Recorder;
import io.github.arcless.testing.Samples;
import io.github.arcless.testing.TrueArc;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In a document, the tolerance is a distance in the rendered picture. */
class DocumentToleranceTest {
  private static final TrueArc ARC = new TrueArc(new Point(0, 0), 10, 10, 0, 0, 5);
  private static final String PATH = "<path id='p' d='" + ARC.pathData(false) + "'/>";
  private static final Arcless ARCLESS = Arcless.defaults().withTolerance(0.001);

  private static String convertedPath(Arcless arcless, String document) {
    return Samples.attributes(arcless.convertDocument(document).output(), "d").get(0);
  }

  @Test
  void holdsInMillimetresThroughAViewBoxASkewAndAScaledUse() {
    String document =
        "<svg width='200mm' height='200mm' viewBox='0 0 50 50'><defs>"
            + PATH
            + "</defs><g transform='skewX(60)'><use href='#p' transform='scale(7)'/><use href='#p'/></g></svg>";
    Affine toMillimetres =
        Affine.scaling(7, 7)
            .then(new Affine(1, 0, Math.sqrt(3), 1, 0, 0))
            .then(Affine.scaling(4, 4));
    Arcless arcless = Arcless.defaults().withTolerance("0.01mm");
    List<Recorder.Step> cubics =
        Outlines.read(convertedPath(arcless, document)).cubics().stream()
            .map(cubic -> cubic.transform(toMillimetres))
            .toList();
    assertThat(ARC.deviation(cubics, toMillimetres)).isBetween(0.003, 0.01);
    assertThat(arcless.convertDocument(document).report().errorBound())
        .isBetween(0.003 * 96 / 25.4, 0.01 * 96 / 25.4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <svg viewBox='0 0 9 9'>@</svg>                                                   | 1
      <svg><g transform='scale(2)' style='transform:rotate(.5turn) scaleX(900%)'>@</g></svg> | 9
      <svg style='--s:50'><style>g>*{transform:scale(var(--s))}</style><g>@</g></svg>  | 50
      <svg width='1' style='width:90px;max-width:99px' viewBox='-1-1 1 1'>@</svg>      | 90
      <svg height='10in' viewBox='0 0 1 1'>@</svg>                                     | 960
      <svg width='100' height='1000' viewBox='0,0,1,1'>@</svg>                         | 100
      <svg width='100' height='1000' viewBox='0 0 1 1' preserveAspectRatio='xMinYMin slice'>@</svg> | 1000
      <svg viewBox='0 0 200 200'><svg width='50%' viewBox='0 0 1 1'>@</svg></svg>      | 100
      <svg><g transform='scale(100 1)'><g transform='scale(1 100)'>@</g></g></svg>     | 100
      <svg><symbol id='s' viewBox='0 0 1 1'>@</symbol><use xlink:href='#s' width='500' height='500'/></svg> | 500
      <svg><defs>@</defs><use href='#p' transform='scale(.01)'/></svg>                 | 0.01
      <svg><clipPath id='c'>@</clipPath><g transform='scale(100)' clip-path='url(#c)'/></svg> | 100
      """)
  void followsTheScale(String template, double scale) {
    String document = template.replace("@", PATH);
    assertThat(convertedPath(ARCLESS, document))
        .isEqualTo(ARCLESS.withTolerance(0.001 / scale).convertPath(ARC.pathData(false)));
    assertThat(ARCLESS.convertDocument(document).report().diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<pattern>@</pattern>",
        "<marker>@</marker>",
        "<clipPath clipPathUnits='objectBoundingBox'>@</clipPath>",
        "<g style='scale:9'>@</g>",
        "<g style='transform:scale(calc(9))'>@</g>",
        "<g transform='scale(9.)'>@</g>",
        "<view viewBox='0 0 1 1'/>@",
        "<style>g:hover{transform:scale(9)}</style><g>@</g>",
        "<g>@<animateTransform attributeName='transform'/></g>",
        "<g id='a'>@<use href='#a'/></g>"
      })
  void unknownScaleKeepsTheStricterBoundAndWarnsOnce(String template) {
    String document = Samples.svg(template.replace("@", PATH + PATH));
    assertThat(convertedPath(ARCLESS.withTolerance(5), document))
        .isEqualTo(Arcless.defaults().convertPath(ARC.pathData(false)));
    assertThat(convertedPath(ARCLESS.withTolerance(1e-6), document))
        .isEqualTo(ARCLESS.withTolerance(1e-6).convertPath(ARC.pathData(false)));
    assertThat(ARCLESS.convertDocument(document).report().diagnostics()).hasSize(1);
  }

  @Test
  void longChainsWithExponentiallyManyUsesEnd() {
    StringBuilder document = new StringBuilder("<svg><defs>" + PATH.replace("'p'", "'g0'"));
    for (int i = 1; i <= 5000; i++) {
      document.append(
          "<g id='g"
              + i
              + "'><use href='#g"
              + (i - 1)
              + "'/><use href='#g"
              + (i - 1)
              + "' transform='scale("
              + (i % 1000 == 0 ? 4 : 1)
              + ")'/></g>");
    }
    assertThat(convertedPath(ARCLESS, document + "</defs><use href='#g5000'/></svg>"))
        .isEqualTo(ARCLESS.withTolerance(0.001 / 1024).convertPath(ARC.pathData(false)));
  }

  @Test
  void scalesBeyondDoublesGiveOurOwnOutcomes() {
    String huge =
        "<g transform='scale(1e38)'>".repeat(10) + "<path d='M0 0'/>@" + "</g>".repeat(10);
    assertThat(ARCLESS.convertDocument(Samples.svg(huge)).report().errorBound()).isZero();
    assertThatThrownBy(() -> ARCLESS.convertDocument(Samples.svg(huge.replace("@", PATH))))
        .isInstanceOf(SvgException.class);
    String nested =
        "<svg width='1e38%'>".repeat(10) + "<svg viewBox='0 0 1 1'>" + PATH + "</svg>".repeat(11);
    assertThat(ARCLESS.convertDocument(Samples.svg(nested)).report().diagnostics()).hasSize(1);
  }
}
