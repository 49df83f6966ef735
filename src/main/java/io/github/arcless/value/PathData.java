package io.github.arcless.value;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import io.github.arcless.parse.PathReader;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.source.Excerpt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value of {@code d}.
 *
 * @param text path data, which in an attribute is drawn up to its first error
 */
public record PathData(Excerpt text) {
  /** No path. */
  public static final PathData NONE = of("");

  /** Path data that was not typed in the document as it stands. */
  public static PathData of(String text) {
    return new PathData(Excerpt.of(text));
  }

  /** The text for the image of a box. */
  public static String outline(Bounds box, Affine map) {
    return Stream.of(
            new Point(box.minX(), box.minY()),
            new Point(box.maxX(), box.minY()),
            new Point(box.maxX(), box.maxY()),
            new Point(box.minX(), box.maxY()))
        .map(map::apply)
        .map(point -> Numbers.text(point.x()) + " " + Numbers.text(point.y()))
        .collect(Collectors.joining("L", "M", "Z"));
  }

  /** Reads the CSS form, in which malformed data makes the whole value invalid. */
  public static @Nullable PathData read(ValueReader outer) throws Unknown {
    if (outer.function().equals("shape")) {
      throw outer.notUnderstood();
    }
    if (!outer.function().equals("path")) {
      return outer.keyword("none") ? NONE : null;
    }
    ValueReader in = outer.arguments();
    String string = in.string();
    if (string == null || !in.atEnd()) {
      return null;
    }
    Excerpt text = Excerpt.of(string);
    try {
      new PathReader(text.text(), text.from(), text.to(), segment -> {}).read();
      return new PathData(text);
    } catch (PathSyntaxException e) {
      return null;
    }
  }

  /** Its length in bytes. */
  public int size() {
    return text.to() - text.from();
  }

  /** Its conversion. */
  public PathJob job(Settings settings) {
    return new PathJob(text.text(), text.from(), text.to(), settings);
  }
}
