package io.github.arcless.inspect;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Arc;
import io.github.arcless.geometry.Ellipse;
import io.github.arcless.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/** One arc where it is drawn, the pieces that were written for it, and how far they stray. */
final class Fit {
  private static final int SAMPLES = 38; // 8/38 and 30/38 lie next to the peaks at (3 ± √3) / 6.

  /** Past this many pieces, none is large enough in the picture to show more than its middle. */
  private static final int MOST_IN_DETAIL = 400;

  private static final int NEWTON_STEPS = 4;

  final int number;
  final String id;

  /** Where the arc was written. */
  final int offset;

  final Arc arc;

  /** The start, and then {@link #degree} points for each piece. */
  final List<Point> controls;

  final double deviation;
  private final Trace written;
  private final Affine place;

  /** Points along the cubics, and the nearest point of the arc to each. */
  private final List<Point> samples = new ArrayList<>();

  private final List<Point> nearest = new ArrayList<>();

  Fit(int number, String id, int offset, Arc arc, Trace written, Affine place) {
    this.written = written;
    this.place = place;
    this.number = number;
    this.id = id;
    this.offset = offset;
    this.arc = arc;
    this.controls = written.points(place);
    double worst = 0;
    int each = pieces() > MOST_IN_DETAIL ? 2 : SAMPLES;
    for (int i = 0; i <= each * pieces(); i++) {
      int piece = Math.min(i / each, pieces() - 1);
      Point sample = onPiece(piece, (double) i / each - piece);
      Point foot = foot(sample, arc.sweepAngle() * i / (each * pieces()));
      samples.add(sample);
      nearest.add(foot);
      worst = Math.max(worst, distance(sample, foot));
    }
    this.deviation = worst;
  }

  static double distance(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  /** The point whose offset from one point is a multiple of the offset of another. */
  static Point toward(Point from, Point to, double share) {
    return new Point(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }

  /** The cubics as path data, under a further transform. */
  String pathData(Affine transform) {
    return written.pathData(place.then(transform), Canvas.DECIMALS);
  }

  int pieces() {
    return written.size() - 1;
  }

  int degree() {
    return (controls.size() - 1) / pieces();
  }

  private Point onPiece(int piece, double t) {
    Point[] points =
        controls.subList(degree() * piece, degree() * (piece + 1) + 1).toArray(new Point[0]);
    for (int level = degree(); level > 0; level--) {
      for (int i = 0; i < level; i++) {
        points[i] = toward(points[i], points[i + 1], t);
      }
    }
    return points[0];
  }

  /** Slides along the tangent, Q − C, from a first guess at the angle. */
  private Point foot(Point sample, double guess) {
    double angle = guess;
    Point best = arc.ellipse().pointAt(angle);
    for (int step = 0; step < NEWTON_STEPS; step++) {
      Ellipse here = arc.ellipse().turn(angle);
      double tx = here.q().x() - here.center().x();
      double ty = here.q().y() - here.center().y();
      double slide =
          ((sample.x() - here.p().x()) * tx + (sample.y() - here.p().y()) * ty)
              / (tx * tx + ty * ty);
      angle =
          Double.isFinite(slide) ? Math.max(0, Math.min(arc.sweepAngle(), angle + slide)) : angle;
      Point candidate = arc.ellipse().pointAt(angle);
      best = distance(sample, candidate) < distance(sample, best) ? candidate : best;
    }
    return best;
  }

  /** The polygon between the arc and its cubics, with the gap magnified. */
  List<Point> errorBand(double factor) {
    List<Point> band = new ArrayList<>(nearest);
    for (int i = samples.size() - 1; i >= 0; i--) {
      band.add(toward(nearest.get(i), samples.get(i), factor));
    }
    return band;
  }

  /** The vertices of the parallelogram that touches the ellipse at P, Q and their opposites. */
  List<Point> parallelogram() {
    Point center = arc.ellipse().center();
    Point first = toward(center, toward(arc.ellipse().p(), arc.ellipse().q(), 0.5), 2);
    Point second = toward(first, arc.ellipse().q(), 2);
    return List.of(first, second, toward(first, center, 2), toward(second, center, 2));
  }
}
