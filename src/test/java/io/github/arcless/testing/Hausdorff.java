package io.github.arcless.testing;

import io.github.arcless.geometry.Point;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The distance between two curves, both ways, by search alone. */
public final class Hausdorff {
  private Hausdorff() {}

  /** Between a curve over t from 0 to 1, and a run of segments. */
  public static double between(DoubleFunction<Point> curve, List<Recorder.Step> steps) {
    DoubleFunction<Point> chain =
        t -> {
          int index = Math.min(steps.size() - 1, (int) (t * steps.size()));
          return steps.get(index).at(t * steps.size() - index);
        };
    int samples = 6 * steps.size() + 30;
    return Math.max(reach(curve, chain, samples), reach(chain, curve, samples));
  }

  /** The farthest that a sample of one curve is from the other. */
  private static double reach(DoubleFunction<Point> from, DoubleFunction<Point> to, int samples) {
    Point[] points =
        IntStream.rangeClosed(0, samples)
            .mapToObj(i -> to.apply((double) i / samples))
            .toArray(Point[]::new);
    double worst = 0;
    for (int i = 0; i <= samples; i++) {
      Point point = from.apply((double) i / samples);
      double best = gap(point, points[i]);
      for (int j = 0; j < samples && best > worst; j++) {
        if (gap(point, points[j]) - 3 * gap(points[j], points[j + 1]) < best) {
          best = Math.min(best, nearest(point, to, (double) j / samples, 1.0 / samples));
        }
      }
      worst = Math.max(worst, best);
    }
    return worst;
  }

  private static double nearest(
      Point point, DoubleFunction<Point> curve, double from, double width) {
    double best = Double.POSITIVE_INFINITY;
    double where = from + width / 2;
    for (double step = width / 8; step > 1e-7 * width; step /= 4) {
      double around = where;
      for (int k = -4; k <= 4; k++) {
        double t = Math.max(0, Math.min(1, around + k * step));
        double distance = gap(point, curve.apply(t));
        where = distance < best ? t : where;
        best = Math.min(best, distance);
      }
    }
    return best;
  }

  private static double gap(Point a, Point b) {
    return Math.sqrt((a.x() - b.x()) * (a.x() - b.x()) + (a.y() - b.y()) * (a.y() - b.y()));
  }
}
