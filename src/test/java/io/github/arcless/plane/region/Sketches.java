package io.github.arcless.plane.region;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.curve.Bezier;
import io.github.arcless.plane.curve.Cutter;
import io.github.arcless.plane.curve.EllipticArc;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Piece;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.fitting.Boundary;
import io.github.arcless.testing.Polylines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Random geometry on a coarse lattice, where edges often coincide, touch and double back. */
public final class Sketches {
  public static final Bounds WINDOW = new Bounds(0, 0, 20, 20);
  public static final double BOUND = 0.004;

  private static final int STEPS = 500;

  private Sketches() {}

  private static Vector point(Random random) {
    Vector point = new Vector(3 * random.nextInt(8) - 1, 3 * random.nextInt(8) - 1);
    // Now and then it misses the lattice by about the bound, or by far less.
    return random.nextInt(6) > 0
        ? point
        : point.plus(
            new Vector(random.nextGaussian(), random.nextGaussian()),
            Math.pow(10, -1 - 6 * random.nextDouble()));
  }

  public static Subpath subpath(Random random, boolean isClosed) {
    Vector start = point(random);
    List<Primitive> curves = new ArrayList<>();
    Vector at = start;
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      Vector end = point(random);
      Vector p =
          random.nextBoolean() ? new Vector(1.5 * (1 + random.nextInt(3)), 0) : new Vector(0, -3);
      Primitive curve =
          switch (random.nextInt(6)) {
            case 0 -> new Bezier(at, point(random), point(random), end);
            case 1 -> new Bezier(at, at, point(random), end);
            case 2 ->
                new EllipticArc(
                    at,
                    p,
                    p.normal().times(random.nextBoolean() ? 1 : -1),
                    Math.PI / 2 * (1 + random.nextInt(4)));
            case 3 ->
                new EllipticArc(
                    at,
                    p,
                    new Vector(0.5 + random.nextInt(3), 0.5 + random.nextInt(3)),
                    0.1 + 6 * random.nextDouble());
            default -> new Line(at, end);
          };
      curves.add(curve);
      at = curve.at(1);
    }
    if (isClosed) {
      curves.add(new Line(at, start));
    }
    return new Subpath(start, curves, isClosed);
  }

  public static void trace(Subpath path, Polylines lines) {
    lines.moveTo(path.start().x(), path.start().y());
    for (Primitive curve : path.curves()) {
      int steps = curve instanceof Line ? 1 : STEPS;
      for (int i = 1; i <= steps; i++) {
        Vector point = curve.at((double) i / steps);
        lines.lineTo(point.x(), point.y());
      }
    }
  }

  public static Polylines outline(Region region, Curves curves, double bound) {
    Polylines lines = new Polylines();
    for (List<Piece> contour :
        Boundary.of(
                region,
                WINDOW,
                new Tolerance(bound, Math.min(bound, BOUND), curves, Math.PI),
                new WorkLimit(1))
            .contours()) {
      Vector at = contour.get(0).start();
      lines.moveTo(at.x(), at.y());
      for (Piece piece : contour) {
        assertThat(piece.start()).isEqualTo(at);
        assertThat(piece.degree()).isIn(1, Cutter.degree(curves));
        Vector a = piece.point(1);
        at = piece.end();
        switch (piece.degree()) {
          case 1 -> lines.lineTo(at.x(), at.y());
          case 2 -> lines.quadTo(a.x(), a.y(), at.x(), at.y());
          default ->
              lines.cubicTo(a.x(), a.y(), piece.point(2).x(), piece.point(2).y(), at.x(), at.y());
        }
      }
      assertThat(at).isEqualTo(contour.get(0).start());
      lines.close();
    }
    return lines;
  }

  /** Just beside any edge, the winding is 0 or 1, so both fill rules agree. */
  public static void assertSimple(Polylines outline, Random random) {
    for (int i = 0; i < 100 && !outline.chords.isEmpty(); i++) {
      double[] point = outline.beside(random, (i % 2 == 0 ? 0.1 : -0.1) * BOUND);
      assertThat(outline.winding(point[0], point[1]))
          .as("winding at %s", Arrays.toString(point))
          .isBetween(0, 1);
    }
  }

  public static boolean isInWindow(double[] point, double margin) {
    return Math.min(point[0], point[1]) > margin && Math.max(point[0], point[1]) < 20 - margin;
  }
}
