package io.github.arcless.svg;

import io.github.arcless.geometry.Affine;
import io.github.arcless.parse.Length;
import io.github.arcless.xml.Element;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The box that percentages refer to, in user units.
 *
 * @param width the largest that it may be, or NaN if that is not known
 * @param height likewise
 * @param varies whether the content is drawn in boxes of different sizes
 */
record Viewport(double width, double height, boolean varies) {
  static final Viewport UNKNOWN = new Viewport(Double.NaN, Double.NaN, false);

  /**
   * What an {@code svg} or a {@code symbol} sets up for its content.
   *
   * @param map from the content's units to those outside
   * @param certain whether the map's scale is known
   */
  record Opened(Viewport viewport, Affine map, boolean certain) {}

  Viewport varying() {
    return new Viewport(width, height, true);
  }

  Viewport merge(Viewport other) {
    return equals(other)
        ? this
        : new Viewport(Math.max(width, other.width), Math.max(height, other.height), true);
  }

  /** Opens an element's viewport inside this one. A {@code use} may override its size. */
  Opened open(Element element, @Nullable Element use, boolean outermost) {
    double w = size(element, use, "width", width);
    double h = size(element, use, "height", height);
    Affine shift = outermost ? Affine.IDENTITY : shift(element);
    double[] box = viewBox(element.attribute("viewBox"));
    if (box.length == 0) {
      return new Opened(new Viewport(w, h, varies), shift, true);
    }
    boolean certain =
        outermost
            ? !isRelativeToFont(element, "width") && !isRelativeToFont(element, "height")
            : !Double.isNaN(w + h);
    // A missing side follows the other; with neither, a unit of the viewBox is a px.
    double scaleX = Double.isNaN(w) ? (Double.isNaN(h) ? 1 : h / box[3]) : w / box[2];
    double scaleY = Double.isNaN(h) ? scaleX : h / box[3];
    String fit = Objects.requireNonNullElse(element.attribute("preserveAspectRatio"), "");
    double scale = fit.contains("slice") ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
    double x = fit.contains("none") ? scaleX : scale;
    double y = fit.contains("none") ? scaleY : scale;
    Affine map =
        new Affine(
            x,
            0,
            0,
            y,
            align(fit, "x") * (scaleX - x) * box[2] - x * box[0],
            align(fit, "Y") * (scaleY - y) * box[3] - y * box[1]);
    return new Opened(new Viewport(box[2], box[3], false), map.then(shift), certain);
  }

  /** The shift by an element's {@code x} and {@code y}, as far as they are known. */
  Affine shift(Element element) {
    double x = resolve(element.attribute("x"), width, 0);
    double y = resolve(element.attribute("y"), height, 0);
    return Affine.translation(Double.isNaN(x) ? 0 : x, Double.isNaN(y) ? 0 : y);
  }

  private static double align(String fit, String axis) {
    return fit.contains(axis + "Min") ? 0 : fit.contains(axis + "Max") ? 1 : 0.5;
  }

  private static double size(Element element, @Nullable Element use, String side, double whole) {
    return resolve(
        use == null ? null : use.attribute(side),
        whole,
        resolve(element.attribute(side), whole, whole));
  }

  private static double resolve(@Nullable String text, double whole, double absent) {
    if (text == null || text.isEmpty() || text.equals("auto")) {
      return absent;
    }
    Length length = Length.parse(text);
    BigDecimal value = length == null ? null : length.resolve(whole);
    return value == null || Float.isInfinite(value.floatValue()) ? Double.NaN : value.doubleValue();
  }

  private static boolean isRelativeToFont(Element element, String side) {
    return Double.isNaN(resolve(element.attribute(side), 1, 1));
  }

  /** The four numbers of a valid {@code viewBox}, or none. */
  private static double[] viewBox(@Nullable String text) {
    String[] parts = text == null ? new String[0] : text.split("[\\s,]+", -1);
    double[] box = new double[parts.length];
    for (int i = 0; i < parts.length; i++) {
      box[i] = resolve(parts[i], Double.NaN, Double.NaN);
    }
    return box.length == 4 && !Double.isNaN(box[0] + box[1]) && box[2] > 0 && box[3] > 0
        ? box
        : new double[0];
  }
}
