package io.github.arcless.redraw.outline;

import static io.github.arcless.testing.Redrawn.outline;
import static io.github.arcless.testing.Redrawn.svg;
import static io.github.arcless.testing.Redrawn.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.testing.Intersections;
import io.github.arcless.testing.Polylines;
import io.github.arcless.testing.Samples;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Outlines of what is very small, or very far away, beside the picture. */
class FineDetailTest {
  private static final Arcless FILLS = Arcless.defaults().withRedraw(Redraw.FILLS);

  /** The default bound is 0.004 here. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <path d='M2 2H18V18H2zM19 19h.003v.003h-.003z'/>                    | 2
      <path d='M2 2H18V18H2zM19 19h.0001v.0001h-.0001z'/>                 | 2
      <path d='M2 2H18V18H2zM9 9v.001h.001V9z'/>                          | 2
      <path d='M2 2H18V18H2zM2 19H18v.0002H2z'/>                          | 2
      <path d='M1 1h.001v.001H1zM19 19h.001v.001H19zM1 19h.001v.001H1z'/> | 3
      <path d='M2 2H9V9z'/><circle cx='15' cy='15' r='.001'/>             | 2
      <clipPath id='c'><path d='M2 2H9V9zM15 15h.001v.001H15z'/></clipPath><path d='M0 0H20V20H0z' clip-path='url(#c)'/> | 2
      """)
  void typedContourIsNeverASpeck(String content, int contours) {
    for (Redraw level : List.of(Redraw.FILLS, Redraw.SILHOUETTE)) {
      Result<String> result = FILLS.withRedraw(level).convertDocument(svg(content));
      assertThat(outline(result).contours).isEqualTo(contours);
      assertThat(warnings(result)).isEmpty();
    }
  }

  /** The first path runs far beyond the frame, and the second is its part that shows. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      M-3000000 9H3000000                   | M0 9H21
      M-3000001 9H3000000                   | M-1 9H21
      M0 5H3000000v6H0                      | M0 5H21M21 11H0
      M0 -.2H3000000                        | M0 -.2H21
      M6 6H3000006V3000006H6z               | M6 21V6H21
      """)
  void dashesOutsideTheFrameDoNotCount(String far, String near) {
    String dashed = "<path d='%s' fill='none' stroke='red' stroke-dasharray='2 1'/>";
    Polylines outline = outline(FILLS.convertDocument(svg(dashed.formatted(far))));
    Polylines expected = outline(FILLS.convertDocument(svg(dashed.formatted(near))));
    assertThat(expected.contours).isGreaterThan(6);
    assertThat(outline.contours).isEqualTo(expected.contours);
    for (double[] chord : outline.chords) {
      assertThat(expected.distance(chord[0], chord[1])).isLessThan(1e-3);
    }
  }

  @Test
  void miterOfACornerBeyondTheFrameShows() {
    String path =
        "<path d='M-90 0L-4 10L-90 20' fill='none' stroke='red' stroke-width='2' stroke-miterlimit='20' stroke-dasharray='%s'/>";
    assertThat(outline(FILLS.convertDocument(svg(path.formatted("9 1")))).area())
        .isPositive()
        .isCloseTo(
            outline(FILLS.convertDocument(svg(path.formatted("none")))).area(), within(1e-3));
  }

  @ParameterizedTest
  @EnumSource(value = Redraw.class, names = "NONE", mode = EnumSource.Mode.EXCLUDE)
  void finestToleranceWorksAtEveryLevel(Redraw level) {
    String stretched =
        svg("<path d='M1 5Q5 0 9 5' fill='none' stroke='red' transform='scale(2 1)'/>");
    assertThat(
            FILLS
                .withRedraw(level)
                .withTolerance(4e-6)
                .convertDocument(stretched)
                .report()
                .errorBound())
        .isBetween(1e-7, 4e-6);
  }

  @Test
  void shallowCrossingIsNoTouch() {
    assertNoCrossings(Samples.testdata("silhouette/shallow-crossing.svg"));
  }

  @Property(seed = "1", tries = 150)
  void circlesThatNearlyTouchDoNotCross(@ForAll Random random) {
    double angle = 7 * random.nextDouble();
    double radius = 3 + 4 * random.nextDouble();
    double apart = 8 - radius + 0.002 * (random.nextDouble() - 0.7);
    double x = 10 + apart * Math.cos(angle);
    double y = 10 + apart * Math.sin(angle);
    assertNoCrossings(
        svg(
            "<circle cx='10' cy='10' r='8'/><circle cx='%s' cy='%s' r='%s' fill='#fff'/>"
                .formatted(x, y, radius)));
  }

  private static void assertNoCrossings(String document) {
    for (Redraw level : List.of(Redraw.FILLS, Redraw.SILHOUETTE)) {
      assertThat(
              Samples.attributes(FILLS.withRedraw(level).convertDocument(document).output(), "d"))
          .as(document)
          .isNotEmpty()
          .allSatisfy(data -> assertThat(Intersections.of(data, 1e-8)).isEmpty());
    }
  }
}
