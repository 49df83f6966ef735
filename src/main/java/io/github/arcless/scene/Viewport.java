package io.github.arcless.scene;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The box that percentages refer to, in user units.
 *
 * @param width the largest that it may be, or NaN if that is not known
 * @param height likewise
 * @param varies whether the content is drawn in boxes of different sizes
 */
public record Viewport(double width, double height, boolean varies) {
  /** What surrounds the root. */
  public static final Viewport UNKNOWN = new Viewport(Double.NaN, Double.NaN, false);

  Viewport varying() {
    return new Viewport(width, height, true);
  }

  /** One of the sizes that it may have. */
  public Viewport largest() {
    return new Viewport(width, height, false);
  }

  Viewport merge(Viewport other) {
    return equals(other)
        ? this
        : new Viewport(Math.max(width, other.width), Math.max(height, other.height), true);
  }

  /** What 100 % is for an attribute or property of this name; NaN if that is not fixed. */
  public double whole(String name) {
    if (varies) {
      return Double.NaN;
    }
    if (name.equals("width") || name.contains("x")) {
      return width;
    }
    return name.equals("height") || (name.length() <= 2 && name.contains("y"))
        ? height
        : Math.hypot(width, height) / Math.sqrt(2);
  }

  // By hand, because the JDK takes tens of milliseconds to generate a record's own.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Viewport that
        && Double.compare(width, that.width) == 0
        && Double.compare(height, that.height) == 0
        && varies == that.varies;
  }

  @Override
  public int hashCode() {
    return Objects.hash(width, height, varies);
  }
}
