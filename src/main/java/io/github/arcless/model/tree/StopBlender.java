package io.github.arcless.model.tree;

import io.github.arcless.model.tree.Stops.Stop;
import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.LinearRgb;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds stops to a gradient that has a stop in {@code color()}. Browsers blend such a gradient in
 * Oklab, and clip it to sRGB only afterwards, which a gradient of plain colours can only follow in
 * steps.
 */
final class StopBlender {
  /**
   * How far a channel may be off between two stops, from 0 to 1. Half a level of it is rounding.
   */
  private static final double LARGEST_ERROR = 1.5 / 255;

  /** A span between two stops is halved at most this many times. */
  private static final int DEEPEST = 9;

  /** The parts in which a step is compared with the true blend. */
  private static final int SAMPLES = 8;

  private final Stop start;
  private final Stop end;
  private final boolean isLinearRgb;

  /** Whether the new stops will be blended in linear light. */
  private final boolean staysLinear;

  private StopBlender(Stop start, Stop end, boolean isLinearRgb, boolean staysLinear) {
    this.staysLinear = staysLinear;
    this.start = start;
    this.end = end;
    this.isLinearRgb = isLinearRgb;
  }

  /**
   * The stops that show the same in plain colours.
   *
   * @param isLinearRgb whether {@code color-interpolation} asks for linear light, which then holds
   *     both for the browser's blend and between the new stops
   */
  static List<Stop> refine(List<Stop> stops, boolean isLinearRgb) {
    if (stops.stream().allMatch(stop -> stop.color().unclipped() == null)) {
      return stops;
    }
    return refine(stops, isLinearRgb, isLinearRgb);
  }

  /** The stops that show in sRGB what some show in linear light. */
  static List<Stop> fromLinearRgb(List<Stop> stops) {
    return refine(stops, true, false);
  }

  private static List<Stop> refine(List<Stop> stops, boolean isLinearRgb, boolean staysLinear) {
    List<Stop> refined = new ArrayList<>(List.of(stops.get(0)));
    for (int i = 1; i < stops.size(); i++) {
      if (stops.get(i - 1).offset() < stops.get(i).offset()) {
        new StopBlender(stops.get(i - 1), stops.get(i), isLinearRgb, staysLinear)
            .addBetween(0, 1, 0, refined);
      }
      refined.add(stops.get(i));
    }
    return refined;
  }

  private void addBetween(double from, double to, int depth, List<Stop> out) {
    if (depth == DEEPEST || isOneStep(from, to)) {
      return;
    }
    double middle = (from + to) / 2;
    addBetween(from, middle, depth + 1, out);
    out.add(new Stop(start.offset() + middle * (end.offset() - start.offset()), colorAt(middle)));
    addBetween(middle, to, depth + 1, out);
  }

  private boolean isOneStep(double from, double to) {
    Color first = colorAt(from);
    Color last = colorAt(to);
    for (int sample = 1; sample < SAMPLES; sample++) {
      double share = (double) sample / SAMPLES;
      Color wanted = colorAt(from + share * (to - from));
      Color plain = plainBlend(first, last, share);
      for (int channel = 0; channel < 3; channel++) {
        if (Math.abs(plain.channel(channel) - wanted.channel(channel)) > LARGEST_ERROR) {
          return false;
        }
      }
    }
    return true;
  }

  private Color plainBlend(Color first, Color last, double share) {
    return staysLinear
        ? LinearRgb.of(first).toward(LinearRgb.of(last), share).clipped(1)
        : Color.of(i -> first.channel(i) + share * (last.channel(i) - first.channel(i)), 1);
  }

  /** The browser's colour. In SVG, the alpha is blended apart from it. */
  private Color colorAt(double share) {
    LinearRgb from = LinearRgb.of(start.color());
    LinearRgb to = LinearRgb.of(end.color());
    double alpha = start.color().alpha() + share * (end.color().alpha() - start.color().alpha());
    return (isLinearRgb ? from.toward(to, share) : from.towardInOklab(to, share)).clipped(alpha);
  }
}
