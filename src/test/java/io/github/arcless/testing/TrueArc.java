package io.github.arcless.testing;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Arc;
import io.github.arcless.geometry.Ellipse;
import io.github.arcless.geometry.EndpointArc;
import io.github.arcless.geometry.Point;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/**
 * An arc by the textbook's centre form, and distances to it by search. It shares no formula with
 * the product, so it can judge it.
 */
public record TrueArc(
    Point center, double rx, double ry, double degrees, double start, double sweep) {
  /** Arcs from 1e-6 to 1e6 in size, up to a hundred times as long as wide. */
  public static Arbitrary<TrueArc> any() {
    return Arbitraries.randomValue(TrueArc::random);
  }

  private static TrueArc random(Random random) {
    double rx = Math.pow(10, random.nextDouble(-6, 6));
    double ry = random.nextBoolean() ? rx : rx * Math.pow(10, random.nextDouble(-2, 2));
    double sweep =
        random.nextInt(4) == 0
            ? Math.pow(10, random.nextDouble(-3, 0))
            : random.nextDouble(0.01, 6.27);
    Point center = new Point(rx * random.nextDouble(-50, 50), ry * random.nextDouble(-50, 50));
    return new TrueArc(
        center,
        rx,
        ry,
        random.nextDouble(-400, 400),
        random.nextDouble(-7, 7),
        random.nextBoolean() ? sweep : -sweep);
  }

  public static double distance(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  public double radius() {
    return Math.max(rx, ry);
  }

  public double defaultBound() {
    return 3e-4 * radius() * Math.min(1, Math.abs(sweep));
  }

  /** The point at a share of the sweep, from 0 to 1. */
  public Point at(double share) {
    double x = rx * Math.cos(start + share * sweep);
    double y = ry * Math.sin(start + share * sweep);
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return new Point(center.x() + cos * x - sin * y, center.y() + sin * x + cos * y);
  }

  public Arc arc() {
    return Ellipse.fromRadii(center, rx, ry, Math.toRadians(degrees)).arc(start, sweep);
  }

  public EndpointArc endpointForm() {
    return new EndpointArc(at(0), rx, ry, degrees, Math.abs(sweep) > Math.PI, sweep > 0, at(1));
  }

  public String pathData(boolean relative) {
    Point from = at(0);
    Point to = relative ? new Point(at(1).x() - from.x(), at(1).y() - from.y()) : at(1);
    return String.format(
        Locale.ROOT,
        "M%s %s%s%s %s %s %d %d %s %s",
        from.x(),
        from.y(),
        relative ? "a" : "A",
        rx,
        ry,
        degrees,
        Math.abs(sweep) > Math.PI ? 1 : 0,
        sweep > 0 ? 1 : 0,
        to.x(),
        to.y());
  }

  public double deviation(List<Recorder.Step> cubics) {
    return deviation(cubics, Affine.IDENTITY);
  }

  /** How far equal cubics stray from their own stretches of the arc's image. */
  public double deviation(List<Recorder.Step> cubics, Affine transform) {
    double worst = 0;
    int count = cubics.size();
    for (int i = 0; i < count; i++) {
      for (double t :
          new double[] {
            0, 0.1, (3 - Math.sqrt(3)) / 6, 0.35, 0.5, 0.65, (3 + Math.sqrt(3)) / 6, 0.9, 1
          }) {
        double low = Math.max(0, (i + t - 0.1) / count);
        double high = Math.min(1, (i + t + 0.1) / count);
        worst = Math.max(worst, nearest(cubics.get(i).at(t), transform, low, high));
      }
    }
    return worst;
  }

  private double nearest(Point point, Affine transform, double low, double high) {
    double best = Double.POSITIVE_INFINITY;
    double where = low;
    for (double step = (high - low) / 8; step > 1e-15; step /= 4) {
      double around = best == Double.POSITIVE_INFINITY ? (low + high) / 2 : where;
      for (int k = -4; k <= 4; k++) {
        double share = Math.max(low, Math.min(high, around + k * step));
        double distance = distance(point, transform.apply(at(share)));
        if (distance < best) {
          best = distance;
          where = share;
        }
      }
    }
    return best;
  }
}
