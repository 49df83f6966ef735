package io.github.arcless.scene;

import io.github.arcless.geometry.Affine;
import io.github.arcless.xml.Element;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An element's {@code viewBox} and {@code preserveAspectRatio}.
 *
 * @param alignX the share of spare room that goes before the box
 * @param fit "meet", "slice" or "none"
 * @param doubt why renderers may read it otherwise, if they may
 */
record ViewBox(
    double x,
    double y,
    double width,
    double height,
    double alignX,
    double alignY,
    String fit,
    @Nullable String doubt) {
  /** Null if the element has no box. */
  static @Nullable ViewBox of(Element element) {
    String typed = element.attribute("viewBox");
    if (typed == null || typed.isEmpty() || typed.equals("none")) {
      return null;
    }
    List<BigDecimal> box = Lengths.numbers(typed);
    if (box == null
        || box.size() != 4
        || box.get(2).floatValue() <= 0
        || box.get(3).floatValue() <= 0) {
      return new ViewBox(
          0, 0, Double.NaN, Double.NaN, 0, 0, "none", "a viewBox is malformed or empty");
    }
    String ratio = Objects.requireNonNullElse(element.attribute("preserveAspectRatio"), "");
    boolean valid =
        ratio.isEmpty() || ratio.matches("(none|xM(in|id|ax)YM(in|id|ax))(\\s+(meet|slice))?");
    return new ViewBox(
        box.get(0).doubleValue(),
        box.get(1).doubleValue(),
        box.get(2).doubleValue(),
        box.get(3).doubleValue(),
        align(ratio, "x"),
        align(ratio, "Y"),
        ratio.contains("none") ? "none" : ratio.contains("slice") ? "slice" : "meet",
        valid ? null : "a preserveAspectRatio is not understood");
  }

  private static double align(String ratio, String axis) {
    return ratio.contains(axis + "Min") ? 0 : ratio.contains(axis + "Max") ? 1 : 0.5;
  }

  /** The map into a viewport of a size. A side that is NaN follows the other, or else the box. */
  Affine into(double w, double h) {
    double scaleX = Double.isNaN(w) ? (Double.isNaN(h) ? 1 : h / height) : w / width;
    double scaleY = Double.isNaN(h) ? scaleX : h / height;
    double even = fit.equals("slice") ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
    double a = fit.equals("none") ? scaleX : even;
    double d = fit.equals("none") ? scaleY : even;
    return new Affine(
        a, 0, 0, d, alignX * (scaleX - a) * width - a * x, alignY * (scaleY - d) * height - d * y);
  }
}
