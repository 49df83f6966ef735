package io.github.arcless.convert;

import io.github.arcless.geometry.Affine;
import io.github.arcless.path.Curves;
import io.github.arcless.text.Decimal;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Every option of a conversion.
 *
 * @param accuracy how near the pieces stay
 * @param curves what the pieces are
 * @param transform what path data is mapped by first, if anything
 * @param mapDecimals the most decimals of a mapped point; whoever sets it answers for that rounding
 * @param switches those that are on
 * @param maxSize the most bytes in a document, or in a line of path data
 */
public record Settings(
    Accuracy accuracy,
    Curves curves,
    @Nullable Affine transform,
    int mapDecimals,
    Set<Switch> switches,
    int maxSize) {
  /** The options that are on or off. */
  public enum Switch {
    /** All of a path is rewritten, and not only its arcs. */
    NORMALIZE,
    /** Circles, ellipses and rounded rectangles become paths. */
    SHAPES,
    /** Transforms, {@code use} and style sheets are resolved first. */
    FLATTEN,
    /** Nothing outside the document matters. */
    STANDALONE,
    /** A warning is an error. */
    STRICT,
    /** A result is written even if it looks different. */
    ALLOW_LOSS
  }

  /** What holds unless the caller says otherwise. */
  public static final Settings DEFAULT =
      new Settings(Accuracy.DEFAULT, Curves.CUBICS, null, Decimal.MAX_SCALE, Set.of(), 256 << 20);

  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

  /** A copy with another accuracy. */
  public Settings withAccuracy(Accuracy value) {
    return new Settings(value, curves, transform, mapDecimals, switches, maxSize);
  }

  /** A copy for a picture whose larger side is given; see {@link Accuracy#inPicture}. */
  public Settings inPicture(double side) {
    return withAccuracy(accuracy.inPicture(side));
  }

  /** A copy with another kind of piece. */
  public Settings withCurves(Curves value) {
    return new Settings(accuracy, value, transform, mapDecimals, switches, maxSize);
  }

  /** A copy with another transform, and the most decimals that its points may have. */
  public Settings withTransform(@Nullable Affine value, int decimals) {
    return new Settings(accuracy, curves, value, decimals, switches, maxSize);
  }

  /** A copy with a switch on or off. */
  public Settings with(Switch option, boolean on) {
    Set<Switch> changed = EnumSet.noneOf(Switch.class);
    changed.addAll(switches);
    if (on) {
      changed.add(option);
    } else {
      changed.remove(option);
    }
    return new Settings(accuracy, curves, transform, mapDecimals, changed, maxSize);
  }

  /** A copy with another size limit. */
  public Settings withMaxSize(long bytes) {
    require(bytes > 0, "the size limit must be above 0");
    return new Settings(
        accuracy, curves, transform, mapDecimals, switches, (int) Math.min(bytes, LARGEST_ARRAY));
  }

  /** Refuses an option that is out of range. */
  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  /** Whether a switch is on. */
  public boolean has(Switch option) {
    return switches.contains(option);
  }

  /** Whether paths must keep matching commands, so that they morph. */
  public boolean morphs() {
    return accuracy.pieces() > 0;
  }

  /** Whether all of a path is rewritten, by request or because another option needs it. */
  public boolean rewritesAll() {
    return has(Switch.NORMALIZE)
        || has(Switch.FLATTEN)
        || transform != null
        || curves != Curves.CUBICS;
  }

  /** The size limit, for a message. */
  public String describeMaxSize() {
    String size = maxSize % (1 << 20) == 0 ? (maxSize >> 20) + " MiB" : maxSize + " bytes";
    return "the size limit of " + size + " (--max-size raises it)";
  }
}
