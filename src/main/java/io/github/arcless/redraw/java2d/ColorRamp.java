package io.github.arcless.redraw.java2d;

import io.github.arcless.model.tree.GradientServer;
import io.github.arcless.model.tree.Stops;
import io.github.arcless.model.value.Color;
import io.github.arcless.redraw.list.Paint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The colours of a gradient at any offset, also past its ends. */
record ColorRamp(List<Stops.Stop> stops, GradientServer.Spread spread) {
  /** The most stops that a spread is written out as. */
  private static final int MOST_STOPS = 4096;

  static ColorRamp of(Paint.Shading shading) {
    return new ColorRamp(shading.stops(), shading.gradient().spread());
  }

  boolean isOpaque() {
    return stops.stream().allMatch(stop -> stop.color().alpha() == 1);
  }

  Color colorAt(double offset) {
    double within =
        switch (spread) {
          case PAD -> offset;
          case REPEAT -> offset - Math.floor(offset);
          case REFLECT -> Math.abs(Math.IEEEremainder(offset, 2));
        };
    int next = 0;
    while (next < stops.size() && stops.get(next).offset() <= within) {
      next++;
    }
    if (next == 0 || next == stops.size()) {
      return stops.get(Math.max(0, next - 1)).color();
    }
    Stops.Stop before = stops.get(next - 1);
    Stops.Stop after = stops.get(next);
    return blend(
        before.color(),
        after.color(),
        (within - before.offset()) / (after.offset() - before.offset()));
  }

  static Color blend(Color from, Color to, double share) {
    return Color.of(
        i -> from.channel(i) + share * (to.channel(i) - from.channel(i)),
        from.alpha() + share * (to.alpha() - from.alpha()));
  }

  /**
   * The stops from 0 to 1 that show what lies between two offsets, in either order; null if they
   * are too many.
   */
  @Nullable List<Stops.Stop> between(double from, double to) {
    double least = Math.min(from, to);
    double most = Math.max(from, to);
    boolean isPadded = spread == GradientServer.Spread.PAD;
    double first = isPadded ? 0 : Math.floor(least);
    double periods = isPadded ? 1 : Math.ceil(most) - first;
    if (!(periods * (stops.size() + 2) <= MOST_STOPS)) {
      return null;
    }
    double inward = 1e-9 * (most - least);
    List<Stops.Stop> all = new ArrayList<>(List.of(new Stops.Stop(least, colorAt(least + inward))));
    for (int i = 0; i < periods; i++) {
      period(first + i).stream()
          .filter(stop -> stop.offset() > least && stop.offset() < most)
          .forEach(all::add);
    }
    all.add(new Stops.Stop(most, colorAt(most - inward)));
    if (from > to) {
      Collections.reverse(all);
    }
    return all.stream()
        .map(stop -> new Stops.Stop((stop.offset() - from) / (to - from), stop.color()))
        .toList();
  }

  /** The stops from a whole number to the next. */
  private List<Stops.Stop> period(double start) {
    List<Stops.Stop> whole = new ArrayList<>(stops);
    if (stops.get(0).offset() > 0) {
      whole.add(0, new Stops.Stop(0, stops.get(0).color()));
    }
    if (stops.get(stops.size() - 1).offset() < 1) {
      whole.add(new Stops.Stop(1, stops.get(stops.size() - 1).color()));
    }
    boolean isMirrored = spread == GradientServer.Spread.REFLECT && start % 2 != 0;
    if (isMirrored) {
      Collections.reverse(whole);
    }
    return whole.stream()
        .map(
            stop ->
                new Stops.Stop(
                    start + (isMirrored ? 1 - stop.offset() : stop.offset()), stop.color()))
        .toList();
  }
}
