package io.github.arcless.model.value;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A {@code viewBox} with its {@code preserveAspectRatio}.
 *
 * @param alignX the share of spare room that goes before the box
 */
public record ViewBox(Bounds box, double alignX, double alignY, Fit fit) {
  /** How a box fills a viewport of another shape. */
  public enum Fit {
    MEET,
    SLICE,
    NONE
  }

  /** Reads the two attributes; empty if there is no valid box. */
  public static Value<Optional<ViewBox>> of(
      @Nullable String viewBox, @Nullable String aspectRatio) {
    Value<List<BigDecimal>> list = Numbers.list(Objects.requireNonNullElse(viewBox, ""));
    double[] n = new double[list.atRest().size()];
    for (int i = 0; i < n.length; i++) {
      n[i] = list.atRest().get(i).doubleValue();
    }
    if (list.doubt() != null
        || n.length != 4
        || n[2] < 0
        || n[3] < 0
        || viewBox == null
        || viewBox.endsWith(",")) {
      return new Value<>(
          Optional.empty(), n.length < 4 ? null : "renderers disagree about its malformed viewBox");
    }
    Bounds box = new Bounds(n[0], n[1], n[0] + n[2], n[1] + n[3]);
    if ((float) box.width() == 0 || (float) box.height() == 0) {
      return new Value<>(Optional.empty(), "renderers disagree about its empty viewBox");
    }
    boolean isValid = aspectRatio != null && isAspectRatio(aspectRatio);
    String ratio = isValid ? String.valueOf(aspectRatio) : "";
    boolean isUnderstood = isValid || aspectRatio == null || aspectRatio.isEmpty();
    return new Value<>(
        Optional.of(new ViewBox(box, align(ratio, "x"), align(ratio, "Y"), fit(ratio))),
        isUnderstood ? null : "its preserveAspectRatio is not supported");
  }

  private static Fit fit(String ratio) {
    if (ratio.contains("none")) {
      return Fit.NONE;
    }
    return ratio.contains("slice") ? Fit.SLICE : Fit.MEET;
  }

  /** Whether a text is a valid {@code preserveAspectRatio}. */
  public static boolean isAspectRatio(String text) {
    return text.matches("(none|xM(in|id|ax)YM(in|id|ax))(\\s+(meet|slice))?");
  }

  private static double align(String ratio, String axis) {
    if (ratio.contains(axis + "Min")) {
      return 0;
    }
    return ratio.contains(axis + "Max") ? 1 : 0.5;
  }

  /** The transform into a viewport of a size, whose corner is the origin. */
  public Affine into(double width, double height) {
    double scaleX = width / box.width();
    double scaleY = height / box.height();
    double even = fit == Fit.SLICE ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
    double a = fit == Fit.NONE ? scaleX : even;
    double d = fit == Fit.NONE ? scaleY : even;
    return new Affine(
        a,
        0,
        0,
        d,
        alignX * (scaleX - a) * box.width() - a * box.minX(),
        alignY * (scaleY - d) * box.height() - d * box.minY());
  }
}
