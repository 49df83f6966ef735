package io.github.arcless.model.tree;

import io.github.arcless.model.style.Property;
import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.Value;
import io.github.arcless.model.value.ValueReader;
import java.util.ArrayList;
import java.util.List;

/**
 * The stops of a gradient, with offsets that never fall.
 *
 * @param isOneColor whether there are some, and all are alike
 */
public record Stops(List<Stop> list, Color mean, boolean isOneColor) {
  /** A colour, with the stop's opacity, at an offset from 0 to 1. */
  public record Stop(double offset, Color color) {}

  /**
   * The stops among a node's own children, for a gradient that is or is not blended in linear
   * light.
   */
  static Value<Stops> read(Node node, boolean isLinearRgb) {
    List<Stop> stops = new ArrayList<>();
    String doubt = null;
    double reached = 0;
    for (Node child : node.children()) {
      if (!child.element().is("stop")) {
        continue;
      }
      Units units = child.units();
      double offset =
          units.attribute(List.of(child.element()), "offset", ValueReader::fraction, 0.0);
      reached = Math.max(reached, Math.min(1, offset));
      stops.add(new Stop(reached, color(units)));
      doubt = units.firstDoubt() != null ? units.firstDoubt() : doubt;
    }
    stops = StopBlender.refine(stops, isLinearRgb);
    boolean isOneColor = stops.stream().map(stop -> stop.color().argb()).distinct().count() == 1;
    return new Value<>(new Stops(List.copyOf(stops), mean(stops), isOneColor), doubt);
  }

  /** The stops that show in sRGB what these show in linear light. */
  public Stops fromLinearRgb() {
    return new Stops(List.copyOf(StopBlender.fromLinearRgb(list)), mean, isOneColor);
  }

  private static Color color(Units stop) {
    Color asWritten = stop.take(Property.STOP_COLOR);
    Color color = asWritten.isCurrent() ? stop.take(Property.COLOR) : asWritten;
    return color.faded(stop.take(Property.STOP_OPACITY));
  }

  /**
   * The mean colour from offset 0 to 1. A stop counts for half of the way to each neighbour, and
   * for all of the way to an end that has no stop. Its colour also counts by its alpha.
   */
  private static Color mean(List<Stop> stops) {
    double[] channels = new double[3];
    double alpha = 0;
    double from = 0;
    for (int i = 0; i < stops.size(); i++) {
      Stop stop = stops.get(i);
      double to = i + 1 == stops.size() ? 1 : (stop.offset() + stops.get(i + 1).offset()) / 2;
      double weight = (to - from) * stop.color().alpha();
      for (int channel = 0; channel < 3; channel++) {
        channels[channel] += weight * stop.color().channel(channel);
      }
      alpha += weight;
      from = to;
    }
    double total = alpha;
    return total == 0 ? new Color(0, 0) : Color.of(channel -> channels[channel] / total, total);
  }
}
