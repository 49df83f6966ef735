package io.github.arcless.tree;

import io.github.arcless.style.Property;
import io.github.arcless.value.Color;
import io.github.arcless.value.Value;
import io.github.arcless.value.ValueReader;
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

  /** The stops among a node's own children. */
  static Value<Stops> read(Node node) {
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
    return new Value<>(
        new Stops(
            List.copyOf(stops),
            mean(stops),
            stops.stream().map(stop -> stop.color().argb()).distinct().count() == 1),
        doubt);
  }

  /** The mean of some stops, each weighed by its alpha. */
  private static Color mean(List<Stop> stops) {
    double[] sums = new double[4];
    for (Stop stop : stops) {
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
    return new Color(rgb, sums[3] / Math.max(1, stops.size()));
  }
}
