package io.github.arcless.plane.stroke;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.geometry.Affine;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.curve.Bezier;
import io.github.arcless.plane.curve.EllipticArc;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Sketches;
import io.github.arcless.plane.region.WorkLimit;
import io.github.arcless.testing.Polylines;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StrokerTest {
  private static final double BOUND = Sketches.BOUND;

  private static Polylines outline(Subpath path, Pen pen, Affine transform, Curves curves) {
    return Sketches.outline(
        Stroker.stroke(
            List.of(path),
            pen,
            transform,
            Sketches.WINDOW,
            BOUND,
            Region.Effect.PAINT,
            new WorkLimit(1)),
        curves,
        BOUND);
  }

  @Property(seed = "1", tries = 100)
  void roundPenCoversAllWithinHalfItsWidthUnderAnyMap(@ForAll long seed, @ForAll Curves curves) {
    Random random = new Random(seed);
    Subpath path = Sketches.subpath(random, random.nextBoolean());
    double radius = 0.1 + 4 * random.nextDouble();
    Affine transform =
        random.nextBoolean()
            ? Affine.IDENTITY
            : new Affine(
                -0.9, 0.3 * random.nextDouble(), 0.2, 0.4 + 0.5 * random.nextDouble(), 16, 1);
    Affine back = transform.inverse().orElseThrow();
    Polylines outline =
        outline(
            path,
            new Pen(2 * radius, LineCap.ROUND, LineJoin.ROUND, 4, new double[0], 0),
            transform,
            curves);
    Polylines center = new Polylines();
    Sketches.trace(path, center);
    for (int i = 0; i < 150 && !outline.chords.isEmpty(); i++) {
      double[] point =
          switch (i % 3) {
            case 0 -> new double[] {20 * random.nextDouble(), 20 * random.nextDouble()};
            case 1 -> outline.beside(random, 0);
            default -> outline.beside(random, 3 * BOUND * random.nextGaussian());
          };
      Vector own = new Vector(point[0], point[1]).under(back);
      double past = (center.distance(own.x(), own.y()) - radius) / back.largestScale();
      if (Sketches.isInWindow(point, BOUND) && i % 3 == 1) {
        assertThat(past).as("the edge at %s", Arrays.toString(point)).isBetween(-BOUND, BOUND);
      } else if (Sketches.isInWindow(point, BOUND) && Math.abs(past) > BOUND) {
        assertThat(outline.winding(point[0], point[1]))
            .as("at %s", Arrays.toString(point))
            .isEqualTo(past < 0 ? 1 : 0);
      }
    }
    Sketches.assertSimple(outline, random);
  }

  @Test
  void nearlyStraightCubicWithoutAHandleIsOutlined() {
    Vector start = new Vector(7.333332069828639, 11.999997703477815);
    Bezier curve =
        new Bezier(
            start,
            start,
            new Vector(8.99999810474305, 10.999994264249219),
            new Vector(13.999995735672265, 7.999992249240189));
    Pen pen = new Pen(4, LineCap.ROUND, LineJoin.ROUND, 4, new double[0], 0);
    assertThat(
            outline(new Subpath(start, List.of(curve), false), pen, Affine.IDENTITY, Curves.CUBICS)
                .area())
        .isCloseTo(4 * start.distance(curve.p3()) + 4 * Math.PI, within(0.01));
  }

  /** Whether the pen, held square to a curve, passes over a point. */
  private static boolean isSwept(Primitive curve, double radius, Vector point) {
    double before = point.minus(curve.at(0)).dot(curve.direction(0));
    for (int i = 1; i <= 2000; i++) {
      double t = i / 2000.0;
      double ahead = point.minus(curve.at(t)).dot(curve.direction(t));
      if (before * ahead <= 0
          && point.distance(curve.at(t - ahead / (ahead - before) / 2000)) <= radius) {
        return true;
      }
      before = ahead;
    }
    return false;
  }

  @Property(seed = "2", tries = 60)
  void buttPenCoversWhatItSweepsEvenWhereItIsWiderThanTheCurve(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Vector> any =
        () -> new Vector(6 + 8 * random.nextDouble(), 6 + 8 * random.nextDouble());
    Primitive curve =
        switch (random.nextInt(3)) {
          case 0 ->
              new EllipticArc(
                  any.get(), new Vector(1, 0), new Vector(0, -1), 6 * random.nextDouble() + 0.1);
          case 1 ->
              new EllipticArc(
                  any.get(), new Vector(2, 1), new Vector(0, 1), 6 * random.nextDouble() + 0.1);
          default -> new Bezier(any.get(), any.get(), any.get(), any.get());
        };
    double radius = 0.5 + 3 * random.nextDouble();
    Polylines outline =
        outline(
            new Subpath(curve.at(0), List.of(curve), false),
            new Pen(2 * radius, LineCap.BUTT, LineJoin.ROUND, 4, new double[0], 0),
            Affine.IDENTITY,
            Curves.CUBICS);
    for (int i = 0; i < 60; i++) {
      double[] point = outline.beside(random, (i % 2 == 0 ? 1 : 4 * BOUND) * random.nextGaussian());
      if (Sketches.isInWindow(point, BOUND) && outline.distance(point[0], point[1]) > BOUND) {
        assertThat(outline.winding(point[0], point[1]))
            .as("at %s", Arrays.toString(point))
            .isEqualTo(isSwept(curve, radius, new Vector(point[0], point[1])) ? 1 : 0);
      }
    }
    Sketches.assertSimple(outline, random);
  }

  @Property(seed = "3", tries = 100)
  void capsJoinsAndDashesOfLinesAreThoseOfJava2d(
      @ForAll long seed, @ForAll LineCap cap, @ForAll LineJoin join) {
    Random random = new Random(seed);
    Path2D shape = new Path2D.Double();
    List<Primitive> lines = new ArrayList<>();
    Vector at = new Vector(10, 10);
    shape.moveTo(at.x(), at.y());
    for (int i = 0; i < 3; i++) {
      Vector next = new Vector(20 * random.nextDouble(), 20 * random.nextDouble());
      lines.add(new Line(at, next));
      shape.lineTo(next.x(), next.y());
      at = next;
    }
    boolean isClosed = random.nextBoolean();
    if (isClosed) {
      lines.add(new Line(at, new Vector(10, 10)));
      shape.closePath();
    }
    float[] dashes =
        random.nextBoolean()
            ? null
            : new float[] {3 + 4 * random.nextFloat(), 3 * random.nextFloat() + 0.1f};
    BasicStroke java =
        new BasicStroke(
            0.2f + 2 * random.nextFloat(),
            cap.ordinal(),
            join.ordinal(),
            1 + 5 * random.nextFloat(),
            dashes,
            9 * random.nextFloat());
    Pen pen =
        new Pen(
            java.getLineWidth(),
            cap,
            join,
            java.getMiterLimit(),
            dashes == null ? new double[0] : new double[] {dashes[0], dashes[1]},
            java.getDashPhase());
    Polylines outline =
        outline(
            new Subpath(new Vector(10, 10), lines, isClosed), pen, Affine.IDENTITY, Curves.CUBICS);
    Shape expected = java.createStrokedShape(shape);
    for (int i = 0; i < 200; i++) {
      double[] point = outline.beside(random, (i % 2 == 0 ? 1 : 4 * BOUND) * random.nextGaussian());
      if (Sketches.isInWindow(point, BOUND) && outline.distance(point[0], point[1]) > BOUND) {
        assertThat(outline.winding(point[0], point[1]))
            .as("at %s", Arrays.toString(point))
            .isEqualTo(expected.contains(point[0], point[1]) ? 1 : 0);
      }
    }
  }
}
