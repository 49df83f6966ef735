package io.github.arcless.tree;

import io.github.arcless.geometry.Affine;
import io.github.arcless.parse.Length;
import io.github.arcless.style.Property;
import io.github.arcless.tree.Units.Axis;
import io.github.arcless.value.Keywords;
import io.github.arcless.value.Lengths;
import io.github.arcless.value.Value;
import io.github.arcless.xml.Element;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A linear or a radial gradient.
 *
 * @param coordinates its {@code x1} to {@code y2}, or its {@code cx} to {@code fr}, by their names
 * @param stops those of the first template that has any
 */
public record Gradient(
    List<Node> templates,
    Map<String, Double> coordinates,
    boolean inBox,
    Affine transform,
    Spread spread,
    Value<Stops> stops,
    boolean usesViewport,
    @Nullable String doubt)
    implements PaintServer {
  /** What a gradient shows past its ends. */
  public enum Spread {
    PAD,
    REFLECT,
    REPEAT
  }

  static Gradient read(Value<List<Node>> chain) {
    List<Node> templates = chain.atRest();
    Node node = templates.get(0);
    Units units = node.units();
    units.doubt(chain.doubt());
    List<Element> all = templates.stream().map(Node::element).toList();
    List<Element> alike =
        all.stream().filter(template -> template.is(node.element().name())).toList();
    boolean inBox = units.isInBox(all, "gradientUnits", true);
    Map<String, Length> lengths = new LinkedHashMap<>();
    Map<String, Double> coordinates = new LinkedHashMap<>();
    for (String name :
        node.element().is("linearGradient")
            ? List.of("x1", "y1", "x2", "y2")
            : List.of("cx", "cy", "r", "fx", "fy", "fr")) {
      Length missing =
          switch (name) {
            case "x2" -> Lengths.percent(100);
            case "cx", "cy", "r" -> Lengths.percent(50);
            default ->
                name.equals("fx") || name.equals("fy")
                    ? Objects.requireNonNull(lengths.get("c" + name.charAt(1)))
                    : Lengths.ZERO;
          };
      Length length = units.length(alike, name, missing);
      lengths.put(name, length);
      coordinates.put(
          name,
          units.of(
              length,
              name.contains("x") ? Axis.X : name.contains("y") ? Axis.Y : Axis.DIAGONAL,
              inBox));
    }
    Affine transform = PaintServer.transform(templates, units);
    String spread = units.text(all, "spreadMethod");
    return new Gradient(
        templates,
        Collections.unmodifiableMap(coordinates),
        inBox,
        transform,
        "reflect".equals(spread)
            ? Spread.REFLECT
            : "repeat".equals(spread) ? Spread.REPEAT : Spread.PAD,
        stops(templates),
        units.usedViewport(),
        units.result(transform).doubt());
  }

  private static Value<Stops> stops(List<Node> templates) {
    for (Node template : templates) {
      Value<Stops> stops = template.analysis.tree().stops(template);
      if (!stops.atRest().list().isEmpty()) {
        return stops;
      }
    }
    return templates.get(0).analysis.tree().stops(templates.get(0));
  }

  /** Whether it is radial. */
  public boolean isRadial() {
    return coordinates.containsKey("r");
  }

  /** One of its coordinates. */
  public double get(String name) {
    return Objects.requireNonNull(coordinates.get(name));
  }

  /** Whether its colours are mixed in linear light. */
  public boolean isLinearRgb() {
    return node().style().get(Property.COLOR_INTERPOLATION).atRest()
        == Keywords.ColorInterpolation.LINEARRGB;
  }

  /** Whether its focus lies outside its circle, so that it paints only a cone. */
  public boolean isCone() {
    return isRadial()
        && Math.hypot(get("fx") - get("cx"), get("fy") - get("cy"))
            > Math.abs(get("r") - get("fr"));
  }
}
