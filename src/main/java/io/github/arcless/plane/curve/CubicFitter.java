package io.github.arcless.plane.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Fits few cubics to curves that join smoothly, keeping the direction at each end and joint.
 *
 * <p>The curves are sampled far more finely than the budget. Handles come from least squares over
 * the samples, whose parameters then move to their nearest points, as in Schneider's method
 * (Graphics Gems, 1990). No Java library offers that with fixed tangents and a bound.
 */
public final class CubicFitter {
  /** The share of the budget by which a curve may stray from the chords between its samples. */
  private static final double SAMPLING = 0.1;

  private static final int LEAST_SPANS = 8;

  /** Least squares need no more samples than this. The check uses all. */
  private static final int MOST_FITTED = 12;

  private static final int ROUNDS = 6;

  /** A fit that strays by this many budgets will not be saved by more rounds. */
  private static final double HOPELESS = 40;

  private final double budget;
  private final List<Vector> points = new ArrayList<>();
  private final List<Vector> directions = new ArrayList<>();
  private double[] along = new double[0];

  /** Starts with no curves. */
  public CubicFitter(double budget) {
    this.budget = budget;
  }

  /** Appends a part of a curve, which runs backward if the second parameter is the smaller. */
  public void add(ParametricCurve curve, double from, double to) {
    Chords.Sink sink =
        (t, point) -> {
          points.add(point);
          directions.add(to < from ? curve.direction(t).times(-1) : curve.direction(t));
        };
    if (points.isEmpty()) {
      sink.add(from, curve.at(from));
    }
    new Chords(SAMPLING * budget, null, sink).add(curve, from, to, LEAST_SPANS);
  }

  /** The cubics for all that was added; null as soon as it is clear that they would be too many. */
  @Nullable List<Bezier> cubics(int most) {
    int last = points.size() - 1;
    along = new double[last + 1];
    for (int i = 1; i <= last; i++) {
      along[i] = along[i - 1] + points.get(i).distance(points.get(i - 1));
    }
    List<Bezier> whole = equal(1);
    if (whole != null || most == 1) {
      return whole;
    }
    List<Bezier> halves = equal(2);
    if (halves != null) {
      return halves;
    }
    List<Bezier> longest = longest(most);
    if (longest == null || longest.size() == 2) {
      return longest;
    }
    // Cubics of equal length look better, if no more of them are needed.
    return Objects.requireNonNullElse(equal(longest.size()), longest);
  }

  /** A given number of cubics with equal shares of the samples; null if they stray. */
  private @Nullable List<Bezier> equal(int count) {
    List<Bezier> cubics = new ArrayList<>();
    long last = points.size() - 1L;
    for (int i = 0; i < count; i++) {
      Bezier cubic = fit((int) (last * i / count), (int) (last * (i + 1) / count));
      if (cubic == null) {
        return null;
      }
      cubics.add(cubic);
    }
    return cubics;
  }

  /** Makes each cubic in turn as long as it can be; null if that takes too many. */
  private @Nullable List<Bezier> longest(int most) {
    List<Bezier> cubics = new ArrayList<>();
    for (int first = 0, last = points.size() - 1; first < last; ) {
      if (cubics.size() == most) {
        return null;
      }
      int good = first + 1;
      Bezier best = Objects.requireNonNull(fit(first, good));
      for (int bad = last + 1, tried = last; bad - good > 1; tried = (good + bad) / 2) {
        Bezier cubic = fit(first, tried);
        if (cubic == null) {
          bad = tried;
        } else {
          good = tried;
          best = cubic;
        }
      }
      cubics.add(best);
      first = good;
    }
    return cubics;
  }

  /** One cubic from one sample to another; null if it strays. */
  private @Nullable Bezier fit(int first, int last) {
    double length = along[last] - along[first];
    Bezier cubic = withHandles(first, last, length / 3, length / 3);
    if (last - first == 1 || length == 0) {
      // Between two samples only a corner can make the directions mislead.
      boolean strays =
          Math.max(
                  cubic.p1().distance(cubic.p0(), cubic.p3()),
                  cubic.p2().distance(cubic.p0(), cubic.p3()))
              > budget / 2;
      return strays ? new Bezier(cubic.p0(), cubic.p0(), cubic.p3(), cubic.p3()) : cubic;
    }
    double[] t = new double[last - first + 1];
    for (int i = first; i <= last; i++) {
      t[i - first] = (along[i] - along[first]) / length;
    }
    int stride = 1 + (last - first) / MOST_FITTED;
    double allowed = (1 - SAMPLING) * budget;
    for (int round = 0; round < ROUNDS; round++) {
      cubic = leastSquares(cubic, first, t, stride, round == 0 ? 1 : 1e-3);
      double error = project(cubic, first, t, stride);
      if (error <= allowed && holds(cubic, first, t, allowed)) {
        return cubic;
      }
      if (error > HOPELESS * budget && round > 1) {
        break;
      }
    }
    return null;
  }

  private Bezier withHandles(int first, int last, double leaving, double arriving) {
    Vector start = points.get(first);
    Vector end = points.get(last);
    return new Bezier(
        start,
        start.plus(directions.get(first), leaving),
        end.plus(directions.get(last), -arriving),
        end);
  }

  /** Changes the handles' lengths. What a sample is off along the curve counts only by a weight. */
  private Bezier leastSquares(Bezier cubic, int first, double[] t, int stride, double weight) {
    int last = first + t.length - 1;
    Vector u = directions.get(first);
    Vector v = directions.get(last);
    double uu = 0;
    double uv = 0;
    double vv = 0;
    double ue = 0;
    double ve = 0;
    for (int i = stride; i < t.length - 1; i += stride) {
      Vector ahead = directions.get(first + i);
      Vector error = points.get(first + i).minus(cubic.at(t[i]));
      double b1 = 3 * t[i] * (1 - t[i]) * (1 - t[i]);
      double b2 = -3 * t[i] * t[i] * (1 - t[i]);
      double uAcross = b1 * ahead.cross(u);
      double vAcross = b2 * ahead.cross(v);
      double uAlong = b1 * ahead.dot(u);
      double vAlong = b2 * ahead.dot(v);
      uu += uAcross * uAcross + weight * uAlong * uAlong;
      uv += uAcross * vAcross + weight * uAlong * vAlong;
      vv += vAcross * vAcross + weight * vAlong * vAlong;
      ue += uAcross * ahead.cross(error) + weight * uAlong * ahead.dot(error);
      ve += vAcross * ahead.cross(error) + weight * vAlong * ahead.dot(error);
    }
    double determinant = uu * vv - uv * uv;
    if (!(determinant > 1e-9 * uu * vv)) {
      return cubic;
    }
    double length = along[last] - along[first];
    return withHandles(
        first,
        last,
        handle(cubic.p1().distance(cubic.p0()) + (ue * vv - ve * uv) / determinant, length),
        handle(cubic.p2().distance(cubic.p3()) + (ve * uu - ue * uv) / determinant, length));
  }

  /** A handle must be long enough to show its direction, and too short to make a loop. */
  private static double handle(double wanted, double length) {
    return Math.max(0.05 * length, Math.min(0.75 * length, wanted));
  }

  /**
   * Moves the parameters of some samples toward their nearest points, and gives the largest
   * distance.
   */
  private double project(Bezier cubic, int first, double[] t, int stride) {
    double worst = 0;
    for (int i = stride; i < t.length - 1; i += stride) {
      t[i] = nearer(cubic, points.get(first + i), t[i]);
      worst = Math.max(worst, cubic.at(t[i]).distance(points.get(first + i)));
    }
    return worst;
  }

  private static double nearer(Bezier cubic, Vector point, double t) {
    Vector velocity = cubic.velocity(t);
    double step = point.minus(cubic.at(t)).dot(velocity) / velocity.dot(velocity);
    return Double.isNaN(step) ? t : Math.max(0, Math.min(1, t + step));
  }

  /** Whether the cubic passes every sample in order, and stays by their chords in between. */
  private boolean holds(Bezier cubic, int first, double[] guesses, double allowed) {
    double before = 0;
    for (int i = 1; i < guesses.length; i++) {
      Vector point = points.get(first + i);
      double t =
          i == guesses.length - 1
              ? 1
              : Math.max(before, nearer(cubic, point, nearer(cubic, point, guesses[i])));
      if (cubic.at(t).distance(point) > allowed
          || cubic.at((before + t) / 2).distance(points.get(first + i - 1), point) > allowed) {
        return false;
      }
      before = t;
    }
    return true;
  }
}
