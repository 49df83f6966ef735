package io.github.arcless.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Drawing;
import io.github.arcless.Figure;
import io.github.arcless.Gradient;
import io.github.arcless.Result;
import io.github.arcless.path.PathDataSink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * The picture that every result for one document must show, as Batik draws it.
 *
 * <p>Verdicts are remembered by their texts. Mutation testing repeats each test hundreds of times
 * in one process, and most results are then the same as before.
 */
public final class ExpectedPicture {
  private static final int SIZE = 200;

  /** From this alpha on, a colour is ink in any silhouette, or in one that reports no loss. */
  private static final int OPAQUE = 250;

  private static final int MOSTLY_OPAQUE = 135;

  private static final Map<List<Object>, Optional<String>> VERDICTS = new HashMap<>();

  private final String name;
  private final String svg;
  private Rendering picture;

  /**
   * The name is that of the folder in {@code target/pictures} where a failure saves both pictures.
   */
  public ExpectedPicture(String name, String svg) {
    this.name = name;
    this.svg = svg;
  }

  /** Asserts that a document looks the same. */
  public void assertSame(String mode, String result) {
    verify(mode, result, () -> Rendering.of(result, SIZE), Rendering::differenceFrom);
  }

  /** Asserts that a drawing looks the same. */
  public void assertSame(String mode, Drawing drawing) {
    verify(mode, describe(drawing), () -> Painted.of(drawing, SIZE), Rendering::differenceFrom);
  }

  /** Asserts that a silhouette covers the ink. Translucent colours may be reported as lost. */
  public void assertSilhouette(Result<String> result) {
    int leastAlpha = result.report().omission().isPresent() ? OPAQUE : MOSTLY_OPAQUE;
    verify(
        "silhouette",
        result.output() + leastAlpha,
        () -> Rendering.of(result.output(), SIZE),
        (expected, actual) -> expected.differenceFromSilhouette(actual, leastAlpha));
  }

  private void verify(
      String mode,
      String text,
      Supplier<Rendering> draw,
      BiFunction<Rendering, Rendering, Optional<String>> compare) {
    Optional<String> verdict =
        VERDICTS.computeIfAbsent(
            List.of(svg, text),
            key -> {
              Rendering actual = draw.get();
              return compare
                  .apply(picture(), actual)
                  .map(difference -> difference + "; see " + save(mode, actual));
            });
    assertThat(verdict).as("%s of %s%n%s%n%s", mode, name, svg, text).isEmpty();
  }

  private Rendering picture() {
    if (picture == null) {
      picture = Rendering.of(svg, SIZE);
      assertThat(picture.isBlank()).as("%s is blank", name).isFalse();
    }
    return picture;
  }

  private Path save(String mode, Rendering actual) {
    Path folder = Path.of("target/pictures", name);
    try {
      picture().save(folder.resolve("expected.png"));
      actual.save(folder.resolve(mode + ".png"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return folder;
  }

  /** All that decides how a drawing looks. */
  private static String describe(Drawing drawing) {
    List<Object> facts = new ArrayList<>(List.of(drawing.width(), drawing.height()));
    Map<Figure.Layer, Integer> layers = new IdentityHashMap<>();
    for (Figure figure : drawing.figures()) {
      facts.add(
          List.of(
              describe(figure.outline()),
              figure.bounds(),
              figure.fill(),
              figure.fillGradient().map(ExpectedPicture::describe)));
      figure.stroke().ifPresent(stroke -> facts.add(describe(stroke)));
      figure
          .clips()
          .forEach(clip -> facts.add(clip.stream().map(ExpectedPicture::describe).toList()));
      for (Figure.Layer layer : figure.layers()) {
        layers.putIfAbsent(layer, layers.size());
        facts.add(List.of(layers.get(layer), layer.opacity()));
      }
    }
    return facts.toString();
  }

  private static String describe(Figure.Outline outline) {
    PathDataSink data = new PathDataSink(4);
    outline.draw(data);
    return data + " " + outline.evenOdd();
  }

  private static List<Object> describe(Figure.Stroke stroke) {
    return List.of(
        stroke.color(),
        stroke.gradient().map(ExpectedPicture::describe),
        stroke.width(),
        stroke.cap(),
        stroke.join(),
        stroke.miterLimit(),
        Arrays.toString(stroke.dashes()),
        stroke.dashOffset());
  }

  private static List<Object> describe(Gradient gradient) {
    List<String> stops =
        gradient.stops().stream().map(stop -> stop.offset() + " " + stop.color()).toList();
    return List.of(
        gradient.start(),
        gradient.end(),
        gradient.startRadius(),
        gradient.endRadius(),
        gradient.transform(),
        gradient.spread(),
        stops);
  }
}
