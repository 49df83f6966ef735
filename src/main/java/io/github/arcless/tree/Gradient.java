package io.github.arcless.tree;

import io.github.arcless.geometry.Affine;
import io.github.arcless.parse.Length;
import io.github.arcless.style.Property;
import io.github.arcless.tree.Units.Axis;
import io.github.arcless.value.Color;
import io.github.arcless.value.Lengths;
import io.github.arcless.value.Value;
import io.github.arcless.value.ValueReader;
import io.github.arcless.xml.Element;
import java.util.ArrayList;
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
 * @param stops those of the first template that has any, with offsets that never fall
 */
public record Gradient(
    List<Node> templates,
    Map<String, Double> coordinates,
    boolean inBox,
    Affine transform,
    Spread spread,
    Value<List<Stop>> stops,
    boolean usesViewport,
    @Nullable String doubt)
    implements PaintServer {
  /** What a gradient shows past its ends. */
  public enum Spread {
    PAD,
    REFLECT,
    REPEAT
  }

  /** A colour, with the stop's opacity, at an offset from 0 to 1. */
  public record Stop(double offset, Color color) {}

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
                name.matches("f[xy]")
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

  private static Value<List<Stop>> stops(List<Node> templates) {
    for (Node template : templates) {
      Value<List<Stop>> stops = template.analysis.tree().stops(template);
      if (!stops.atRest().isEmpty()) {
        return stops;
      }
    }
    return Value.of(List.of());
  }

  /** The stops among a node's own children. */
  static Value<List<Stop>> ownStops(Node node) {
    List<Stop> stops = new ArrayList<>();
    String doubt = null;
    double reached = 0;
    for (Node child : node.children()) {
      if (child.element().is("stop")) {
        Units units = child.units();
        reached =
            Math.max(
                reached,
                Math.min(
                    1,
                    units.attribute(
                        List.of(child.element()), "offset", ValueReader::fraction, 0.0)));
        Color color = units.take(Property.STOP_COLOR);
        stops.add(
            new Stop(
                reached,
                (color.isCurrent() ? units.take(Property.COLOR) : color)
                    .faded(units.take(Property.STOP_OPACITY))));
        doubt = units.result(color).withDoubt(doubt).doubt();
      }
    }
    return new Value<>(List.copyOf(stops), doubt);
  }

  /** The mean of its stops, each weighed by its alpha; null if it has none. */
  public @Nullable Color mean() {
    double[] sums = new double[4];
    for (Stop stop : stops.atRest()) {
      for (int channel = 0; channel < 4; channel++) {
        sums[channel] +=
            stop.color().alpha()
                * (channel == 3 ? 1 : (stop.color().rgb() >> (8 * channel)) & 0xff);
      }
    }
    int rgb = 0;
    for (int channel = 0; sums[3] > 0 && channel < 3; channel++) {
      rgb |= (int) Math.round(sums[channel] / sums[3]) << (8 * channel);
    }
    return stops.atRest().isEmpty() ? null : new Color(rgb, sums[3] / stops.atRest().size());
  }

  /** Whether it is radial. */
  public boolean isRadial() {
    return coordinates.containsKey("r");
  }
}
