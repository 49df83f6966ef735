package io.github.arcless.outline;

import io.github.arcless.curve.Bezier;
import io.github.arcless.curve.EllipticArc;
import io.github.arcless.curve.Line;
import io.github.arcless.curve.Primitive;
import io.github.arcless.curve.Vector;
import io.github.arcless.geometry.Arc;
import io.github.arcless.geometry.Point;
import io.github.arcless.parse.PathReader;
import io.github.arcless.parse.Segment;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.region.Subpath;
import io.github.arcless.text.Decimal;
import io.github.arcless.value.PathData;
import java.util.ArrayList;
import java.util.List;

/** Reads path data as curves, with each arc still an arc. */
final class Subpaths implements Segment.Handler {
  final List<Subpath> all = new ArrayList<>();
  int arcs;

  private final Decimal x = new Decimal();
  private final Decimal y = new Decimal();
  private List<Primitive> curves = new ArrayList<>();
  private Vector start = Vector.ZERO;
  private Vector current = Vector.ZERO;

  /** The control point that S or T would mirror. */
  private Vector control = Vector.ZERO;

  private char previous;

  /** Reads up to the first error, which the painting has reported. */
  Subpaths(PathData data) {
    try {
      new PathReader(data.text().text(), data.text().from(), data.text().to(), this).read();
    } catch (PathSyntaxException e) {
      // What came before is drawn.
    }
    end(false);
  }

  @Override
  public void accept(Segment segment) {
    switch (segment.kind()) {
      case 'M' -> {
        end(false);
        start = point(segment, 0, 1);
        current = start;
      }
      case 'L' -> add(new Line(current, point(segment, 0, 1)));
      case 'H' -> add(new Line(current, point(segment, 0, -1)));
      case 'V' -> add(new Line(current, point(segment, -1, 0)));
      case 'C' -> cubic(point(segment, 0, 1), segment, 2);
      case 'S' -> cubic(mirror("CS"), segment, 0);
      case 'Q' -> quadratic(point(segment, 0, 1), point(segment, 2, 3));
      case 'T' -> quadratic(mirror("QT"), point(segment, 0, 1));
      case 'A' -> arc(segment);
      default -> {
        if (previous != 'Z') {
          add(new Line(current, start));
          end(true);
        }
      }
    }
    previous = segment.kind();
  }

  private Vector point(Segment segment, int indexX, int indexY) {
    segment.absolute(0, indexX, x);
    segment.absolute(1, indexY, y);
    if (x.exceedsFloat() || y.exceedsFloat()) {
      throw segment.outOfRange();
    }
    return new Vector(x.doubleValue(), y.doubleValue());
  }

  private Vector mirror(String kinds) {
    return kinds.indexOf(previous) < 0 ? current : current.plus(current.minus(control));
  }

  private void cubic(Vector first, Segment segment, int rest) {
    control = point(segment, rest, rest + 1);
    add(new Bezier(current, first, control, point(segment, rest + 2, rest + 3)));
  }

  private void quadratic(Vector middle, Vector end) {
    control = middle;
    add(Bezier.ofQuadratic(current, middle, end));
  }

  private void arc(Segment segment) {
    Vector end = point(segment, 3, 4);
    segment.arcOffset(x, y);
    Point offset = new Point(x.doubleValue(), y.doubleValue());
    Arc arc = segment.hasEqualEnds(offset) ? null : segment.arcTo(offset).toArc().orElse(null);
    if (arc != null && arc.ellipse().majorRadius() > Float.MAX_VALUE) {
      throw segment.outOfRange();
    }
    arcs++;
    curves.add(arc == null ? new Line(current, end) : EllipticArc.of(current, arc));
    current = end;
  }

  private void add(Primitive curve) {
    curves.add(curve);
    current = curve.at(1);
  }

  private void end(boolean isClosed) {
    if (!curves.isEmpty()) {
      all.add(new Subpath(start, curves, isClosed));
      curves = new ArrayList<>();
    }
  }
}
