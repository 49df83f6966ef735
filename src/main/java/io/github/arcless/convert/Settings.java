package io.github.arcless.convert;

import io.github.arcless.geometry.Affine;
import io.github.arcless.path.Curves;
import io.github.arcless.text.Decimal;
import org.jspecify.annotations.Nullable;

/**
 * Every option of a conversion.
 *
 * @param accuracy how near the pieces stay
 * @param curves what the pieces are
 * @param normalize whether all of the path is rewritten, and not only its arcs
 * @param transform what path data is mapped by first, if anything
 * @param mapDecimals the most decimals of a mapped point; whoever sets it answers for that rounding
 * @param shapes whether circles, ellipses and rounded rectangles become paths
 * @param flatten whether transforms, {@code use} and style sheets are resolved first
 * @param strict whether a warning is an error
 * @param maxSize the most bytes in a document, or in a line of path data
 */
public record Settings(
    Accuracy accuracy,
    Curves curves,
    boolean normalize,
    @Nullable Affine transform,
    int mapDecimals,
    boolean shapes,
    boolean flatten,
    boolean strict,
    int maxSize) {
  /** What holds unless the caller says otherwise. */
  public static final Settings DEFAULT =
      new Settings(
          Accuracy.DEFAULT,
          Curves.CUBICS,
          false,
          null,
          Decimal.MAX_SCALE,
          false,
          false,
          false,
          256 << 20);

  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

  /** The same, with another accuracy. */
  public Settings withAccuracy(Accuracy value) {
    return new Settings(
        value, curves, normalize, transform, mapDecimals, shapes, flatten, strict, maxSize);
  }

  /** The same, with other pieces. */
  public Settings withCurves(Curves value) {
    return new Settings(
        accuracy, value, normalize, transform, mapDecimals, shapes, flatten, strict, maxSize);
  }

  /** The same, normalising or not. */
  public Settings withNormalize(boolean value) {
    return new Settings(
        accuracy, curves, value, transform, mapDecimals, shapes, flatten, strict, maxSize);
  }

  /** The same, with another map, whose points have at most so many decimals. */
  public Settings withTransform(@Nullable Affine value, int decimals) {
    return new Settings(
        accuracy, curves, normalize, value, decimals, shapes, flatten, strict, maxSize);
  }

  /** The same, with or without shapes. */
  public Settings withShapes(boolean value) {
    return new Settings(
        accuracy, curves, normalize, transform, mapDecimals, value, flatten, strict, maxSize);
  }

  /** The same, flattening or not. */
  public Settings withFlatten(boolean value) {
    return new Settings(
        accuracy, curves, normalize, transform, mapDecimals, shapes, value, strict, maxSize);
  }

  /** The same, strict or not. */
  public Settings withStrict(boolean value) {
    return new Settings(
        accuracy, curves, normalize, transform, mapDecimals, shapes, flatten, value, maxSize);
  }

  /** The same, with another size limit. */
  public Settings withMaxSize(long bytes) {
    return new Settings(
        accuracy,
        curves,
        normalize,
        transform,
        mapDecimals,
        shapes,
        flatten,
        strict,
        (int) Math.min(bytes, LARGEST_ARRAY));
  }

  /** Whether all of a path is rewritten, by request or because another option needs it. */
  public boolean rewritesAll() {
    return normalize || flatten || transform != null || curves != Curves.CUBICS;
  }

  /** The size limit, for a message. */
  public String describeMaxSize() {
    String size = maxSize % (1 << 20) == 0 ? (maxSize >> 20) + " MiB" : maxSize + " bytes";
    return "the size limit of " + size + " (max-size moves it)";
  }
}
