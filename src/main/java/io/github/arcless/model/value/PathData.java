package io.github.arcless.model.value;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.parse.FloatRange;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.Extent;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.syntax.Excerpt;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value of {@code d}, or the outline of a shape, both as text and as a {@link PathGeometry}. Each
 * form is made once, when it is first needed.
 */
public final class PathData {
  /** No path. */
  public static final PathData NONE = of("");

  private final @Nullable ShapeData shape;

  private @Nullable Excerpt text;
  private PathDataParser.@Nullable Outcome parsed;

  /** Path data as it was written, which is drawn up to its first error. */
  public PathData(Excerpt text) {
    this(null, text);
  }

  PathData(ShapeData shape) {
    this(shape, null);
  }

  private PathData(@Nullable ShapeData shape, @Nullable Excerpt text) {
    this.shape = shape;
    this.text = text;
  }

  /** Path data that was not written in the document as it stands. */
  public static PathData of(String text) {
    return new PathData(Excerpt.of(text));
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

  private PathDataParser.Outcome parsed() {
    if (parsed == null) {
      PathGeometry direct = shape == null ? null : shape.path();
      parsed =
          direct == null
              ? PathDataParser.parse(text(), Double.POSITIVE_INFINITY)
              : PathDataParser.Outcome.whole(direct);
    }
    return parsed;
  }

  /** Its segments, up to the first error. */
  public PathGeometry path() {
    return parsed().path();
  }

  /** Its segments, with each arc placed to within an allowance. */
  public PathGeometry path(double allowance) {
    return parsed().uncertainty() <= allowance
        ? path()
        : PathDataParser.parse(text(), allowance).path();
  }

  /** Whether a number in it ends in a point. */
  public boolean hasBarePoint() {
    return parsed().hasBarePoint();
  }

  /** The measures of its path. */
  public Extent extent() {
    return path().extent();
  }

  /** What is malformed in it, if anything. */
  public @Nullable String error() {
    return parsed().error();
  }

  private boolean leavesFloatRange() {
    return parsed().leavesFloatRange();
  }

  /** Refuses a transform under which no renderer could hold it. */
  public void checkRange(Affine transform) throws Unknown {
    Unknown.when(leavesFloatRange() || !extent().fitsFloatUnder(transform), FloatRange.EXCEEDED);
  }

  /** Its conversion. */
  public PathJob job(Settings settings) {
    return new PathJob(text().text(), text().from(), text().to(), settings);
  }
}
