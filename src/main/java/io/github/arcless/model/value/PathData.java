package io.github.arcless.model.value;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.parse.FloatRange;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.syntax.Excerpt;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value of {@code d}, or the outline of a shape, both as text and as a {@link ParsedPath}. Each
 * form is made once, when it is first needed.
 */
public final class PathData {
  /** No path. */
  public static final PathData NONE = normalized("", new ParsedPath.Builder().build());

  private final @Nullable ShapeData shape;
  private final boolean isNormalized;
  private @Nullable Excerpt text;
  private PathDataParser.@Nullable Outcome parsed;
  private @Nullable Extent extent;

  /** Path data as it was written, which is drawn up to its first error. */
  public PathData(Excerpt text) {
    this(null, text, false);
  }

  PathData(ShapeData shape) {
    this(shape, null, false);
  }

  private PathData(@Nullable ShapeData shape, @Nullable Excerpt text, boolean isNormalized) {
    this.shape = shape;
    this.text = text;
    this.isNormalized = isNormalized;
  }

  /** Path data that was not written in the document as it stands. */
  public static PathData of(String text) {
    return new PathData(Excerpt.of(text));
  }

  /** The contours or lines that a result was written as, in both forms. */
  public static PathData normalized(String text, ParsedPath path) {
    PathData data = new PathData(null, Excerpt.of(text), true);
    data.parsed = PathDataParser.Outcome.whole(path);
    return data;
  }

  /** The image of a box. */
  public static PathData of(Bounds box, Affine transform) {
    ShapeData outline = new ShapeData();
    for (Point corner : Rectangles.corners(box)) {
      Point image = transform.apply(corner);
      outline.to(Numbers.decimal(image.x()), Numbers.decimal(image.y()));
    }
    return outline.closed();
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
    PathData data = of(string);
    return data.error() == null || data.leavesFloatRange() ? data : null;
  }

  /** Its text. */
  public Excerpt text() {
    if (text == null) {
      text = Excerpt.of(Objects.requireNonNull(shape).text());
    }
    return text;
  }

  /** The length of its text in bytes. */
  public int size() {
    return text().to() - text().from();
  }

  /** Whether its text is already that of a result, in the curves that were asked for. */
  public boolean isNormalized() {
    return isNormalized;
  }

  private PathDataParser.Outcome parsed() {
    if (parsed == null) {
      ParsedPath direct = shape == null ? null : shape.path();
      parsed = direct == null ? PathDataParser.parse(text()) : PathDataParser.Outcome.whole(direct);
    }
    return parsed;
  }

  /** Its segments, up to the first error. */
  public ParsedPath path() {
    return parsed().path();
  }

  /** The measures of its path. */
  public Extent extent() {
    if (extent == null) {
      extent = Extent.of(path(), Affine.IDENTITY);
    }
    return extent;
  }

  /** What is malformed in it, if anything. */
  public @Nullable String error() {
    return parsed().error();
  }

  private boolean leavesFloatRange() {
    return parsed().leavesFloatRange();
  }

  /** The part before its first error. */
  public PathData wellFormed() {
    if (error() == null) {
      return this;
    }
    PathData valid = new PathData(text().slice(text().from(), parsed().validEnd()));
    valid.parsed = PathDataParser.Outcome.whole(path());
    return valid;
  }

  /** Refuses a transform under which no renderer could hold it. */
  public void checkRange(Affine transform) throws Unknown {
    double reach =
        2 * transform.largestScale() * extent().reach()
            + Math.max(Math.abs(transform.e()), Math.abs(transform.f()));
    Unknown.when(leavesFloatRange() || reach > Float.MAX_VALUE / 16, FloatRange.EXCEEDED);
  }

  /** Its conversion. */
  public PathJob job(Settings settings) {
    return new PathJob(text().text(), text().from(), text().to(), settings);
  }
}
