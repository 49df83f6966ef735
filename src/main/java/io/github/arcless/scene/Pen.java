package io.github.arcless.scene;

import io.github.arcless.geometry.Affine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The geometry of a stroke, in the user units of its element.
 *
 * @param dashes none for a solid line
 */
public record Pen(
    double width,
    String cap,
    String join,
    double miterLimit,
    List<Double> dashes,
    double dashOffset) {
  /** Reads an element's stroke, whatever its paint. */
  public static Pen of(Style style, Viewport viewport) throws Unknown {
    double whole = viewport.whole("stroke");
    double width = length(style, "stroke-width", whole, 1);
    List<Double> dashes = new ArrayList<>();
    Value array = style.get("stroke-dasharray");
    String list = array.known();
    for (String dash :
        list == null || array.is("none") ? new String[0] : list.split(" *, *| +", -1)) {
      dashes.add(
          Lengths.exact(dash, "stroke-dasharray", whole, ownFont(style, "stroke-dasharray"))
              .doubleValue());
    }
    Unknown.when(
        width < 0 || dashes.stream().anyMatch(dash -> dash < 0),
        "its stroke has a negative length");
    boolean solid = dashes.stream().allMatch(dash -> dash == 0);
    return new Pen(
        width,
        keyword(style, "stroke-linecap", "butt"),
        keyword(style, "stroke-linejoin", "miter"),
        length(style, "stroke-miterlimit", Double.NaN, 4),
        solid ? List.of() : List.copyOf(dashes),
        solid ? 0 : length(style, "stroke-dashoffset", whole, 0));
  }

  private static double length(Style style, String property, double whole, double initial)
      throws Unknown {
    return Lengths.of(
        style.get(property).known(), property, whole, ownFont(style, property), initial);
  }

  /** An em that is inherited was measured in another element's font. */
  private static @Nullable Style ownFont(Style style, String property) {
    Value own = style.declared(property);
    return own.text() == null || own.is("inherit") || own.is("unset") ? null : style;
  }

  private static String keyword(Style style, String property, String initial) throws Unknown {
    return Objects.requireNonNullElse(style.get(property).known(), initial)
        .toLowerCase(Locale.ROOT);
  }

  /** The farthest that the stroke reaches from its outline. */
  public double reach() {
    boolean blunt = join.equals("round") || join.equals("bevel");
    return width / 2 * Math.max(blunt ? 1 : miterLimit, cap.equals("square") ? Math.sqrt(2) : 1);
  }

  /** Whether an element's stroke keeps its width in px under any transform. */
  public static boolean isNonScaling(Style style) throws Unknown {
    Value effect = style.get("vector-effect");
    Unknown.when(
        effect.known() != null && !effect.is("none") && !effect.is("non-scaling-stroke"),
        "its vector-effect is not understood");
    return effect.is("non-scaling-stroke");
  }

  /** The least that a map stretches any distance. */
  public static double smallestScale(Affine map) {
    return map.largestScale() == 0
        ? 0
        : Math.min(map.largestScale(), Math.abs(map.determinant()) / map.largestScale());
  }

  /** The one factor that stands for a map's scale. */
  public static double meanScale(Affine map) {
    return (map.largestScale() + smallestScale(map)) / 2;
  }

  /** How far the stroke, scaled by that factor, may be from its true image along some length. */
  public double errorUnder(Affine map, double length) {
    double spread = map.largestScale() - smallestScale(map);
    return spread <= 1e-12 * map.largestScale()
        ? 0
        : spread / 2 * (reach() + (dashes.isEmpty() ? 0 : length / smallestScale(map)));
  }
}
