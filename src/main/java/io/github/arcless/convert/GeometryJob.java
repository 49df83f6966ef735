package io.github.arcless.convert;

import io.github.arcless.convert.parse.Segment;
import io.github.arcless.geometry.Affine;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.curve.Bezier;
import io.github.arcless.plane.curve.Cutter;
import io.github.arcless.plane.curve.EllipticArc;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.PointRounding;
import org.jspecify.annotations.Nullable;

/**
 * The conversion of a path that is geometry, and no text: it maps the path, and replaces its curves
 * with pieces of one kind. It chooses the pieces and their digits as a {@link PathJob} does.
 */
public final class GeometryJob implements PathGeometry.Visitor {
  /** The most decimals that are looked for in the points of a quadratic. */
  private static final int MOST_DECIMALS = 12;

  private final PathGeometry.Builder out = new PathGeometry.Builder();
  private final Accuracy accuracy;
  private final Curves curves;
  private final SizeLimit limit;
  private final Tally tally;
  private final @Nullable PointMapper mapper;
  private final TangentLegs legs;
  private final ArcFitter arcs;
  private final BezierFitter beziers;

  /** How far the transform may move a point from its exact image. */
  private final double mapError;

  /**
   * The start of the subpath and the current point, mapped but not rounded to a fixed precision.
   */
  private Vector start = Vector.ZERO;

  private Vector current = Vector.ZERO;

  /** Whether the move to the start is yet to be made. A subpath that is only a move has none. */
  private boolean needsMove = true;

  private boolean isJustClosed;

  /** A piece without length that is all of its subpath so far, and may be needed for the caps. */
  private Vector @Nullable [] dot;

  private GeometryJob(
      PathGeometry path, Settings settings, double[] mostTurns, SizeLimit limit, Tally tally) {
    Affine transform = settings.transform();
    this.mapper = transform == null ? null : new PointMapper(transform, settings.mapDecimals());
    this.mapError =
        mapper == null ? 0 : PointMapper.RESOLUTION * mapper.reach(path.extent().reach());
    this.accuracy = settings.accuracy();
    this.curves = settings.curves();
    this.limit = limit;
    this.tally = tally;
    this.legs = new TangentLegs(mostTurns);
    PieceCounts counts = new PieceCounts(accuracy, null, legs, tally);
    this.arcs = new ArcFitter(settings, mapper, counts, tally);
    this.beziers = new BezierFitter(settings, counts, tally);
  }

  /**
   * Converts a path, and counts its pieces.
   *
   * @param mostTurns as for {@link PathJob#keepDirections}
   * @throws AccuracyException if the tolerance cannot be kept
   * @throws PathSyntaxException if an arc leaves the range of floats
   */
  public static PathGeometry run(
      PathGeometry path, Settings settings, double[] mostTurns, SizeLimit limit, Tally tally) {
    settings.accuracy().checkPrecision(0);
    GeometryJob job = new GeometryJob(path, settings, mostTurns, limit, tally);
    tally.bound(job.mapError);
    path.accept(job);
    job.endSubpath();
    return job.out.build();
  }

  @Override
  public void moveTo(Vector point) {
    endSubpath();
    start = map(point);
    current = start;
    legs.advance();
  }

  @Override
  public void curveTo(Primitive curve, Vector end) {
    Vector to = map(end);
    if (curve instanceof EllipticArc arc) {
      addPieces(arcs.fit(arc, arc.start(), end), to);
    } else if (curve instanceof Bezier cubic && curves == Curves.CUBICS) {
      add(map(cubic.p1()), map(cubic.p2()), to);
    } else if (curve instanceof Bezier cubic) {
      cut(map(cubic.p1()), map(cubic.p2()), to);
    } else {
      add(to);
    }
    advanceTo(to);
  }

  @Override
  public void quadTo(Vector from, Vector control, Vector end) {
    Vector middle = map(control);
    Vector to = map(end);
    switch (curves) {
      case CUBICS -> add(raised(current, middle), raised(to, middle), to);
      case QUADRATICS -> add(middle, to);
      case POLYLINES -> cut(middle, to);
    }
    advanceTo(to);
  }

  @Override
  public void flatArcTo(Line line) {
    Vector to = map(line.end());
    FittedPieces pieces = arcs.fit(null, line.start(), line.end());
    if (pieces.count() == 0) {
      add(to);
    } else {
      addPieces(pieces, to);
    }
    advanceTo(to);
  }

  @Override
  public void close(Line line) {
    addDot();
    if (!isJustClosed) {
      makeMove();
    }
    out.close();
    needsMove = true;
    isJustClosed = true;
    advanceTo(start);
  }

  private void advanceTo(Vector end) {
    current = end;
    legs.advance();
  }

  private void endSubpath() {
    addDot();
    isJustClosed = false;
    needsMove = true;
  }

  private void addDot() {
    if (dot != null && needsMove) {
      tally.addPieces(curves, 1);
      add(dot);
    }
    dot = null;
  }

  private Vector map(Vector point) {
    return mapper == null ? point : mapper.apply(point);
  }

  /**
   * The control point of a cubic that lies two thirds of the way from an end to that of a
   * quadratic.
   */
  private Vector raised(Vector end, Vector control) {
    return new Vector(raised(end.x(), control.x()), raised(end.y(), control.y()));
  }

  private double raised(double end, double control) {
    double size = Math.abs(control - end);
    if (size == 0) {
      return end;
    }
    accuracy.checkResolution(size, 0, 0, 0);
    int decimals = accuracy.decimals(size, size, 0);
    // It gets no fewer digits than the points that it is made of.
    while (accuracy.precision() == Accuracy.AUTOMATIC
        && decimals < MOST_DECIMALS
        && Math.abs(PointRounding.round(size, decimals) - size) > Decimal.step(MOST_DECIMALS)) {
      decimals++;
    }
    tally.bound(
        PointRounding.roundingError(decimals)
            + Segment.ROUND_OFF * (size + Math.abs(end))
            + mapError);
    return PointRounding.round(end + (control - end) * 2 / 3, decimals);
  }

  /** Cuts the Bézier curve from the current point through some others. */
  private void cut(Vector... points) {
    double[] offsets = new double[6];
    for (int i = 0; i < points.length; i++) {
      offsets[2 * i] = points[i].x() - current.x();
      offsets[2 * i + 1] = points[i].y() - current.y();
    }
    addPieces(beziers.fit(offsets, points.length, mapError, 0), points[points.length - 1]);
  }

  /** Adds the pieces of a curve, without those that rounding leaves no length. */
  private void addPieces(FittedPieces pieces, Vector end) {
    int degree = Cutter.degree(curves);
    if (curves != Curves.CUBICS) {
      long growth = 2L * PathGeometry.NUMBER_BYTES * degree * (pieces.count() - 1);
      limit.add(growth, pieces.count() - 1, 0);
    }
    Vector from = round(current);
    for (int piece = 0; piece < pieces.count(); piece++) {
      Vector[] points = new Vector[degree];
      boolean hasLength = false;
      for (int i = 0; i < degree; i++) {
        int at = 2 * (degree * piece + i);
        boolean isEnd = piece == pieces.count() - 1 && i == degree - 1;
        Vector offset = new Vector(pieces.points()[at], pieces.points()[at + 1]);
        points[i] = isEnd ? round(end) : current.plus(offset).toDecimals(pieces.decimals());
        hasLength |= points[i].x() != from.x() || points[i].y() != from.y();
      }
      if (hasLength || pieces.keepsAll()) {
        add(points);
        from = points[degree - 1];
      } else {
        tally.dropPiece(curves);
        dot = points;
      }
    }
  }

  /** Adds a line, a quadratic or a cubic. */
  private void add(Vector... points) {
    makeMove();
    switch (points.length) {
      case 1 -> out.lineTo(round(points[0]));
      case 2 -> out.quadTo(round(points[0]), round(points[1]));
      default -> out.cubicTo(round(points[0]), round(points[1]), round(points[2]));
    }
  }

  private void makeMove() {
    if (needsMove) {
      out.moveTo(round(start));
      needsMove = false;
      isJustClosed = false;
    }
  }

  /** A point with the fixed precision, if there is one. */
  private Vector round(Vector point) {
    if (accuracy.precision() == Accuracy.AUTOMATIC) {
      return point;
    }
    Vector rounded = point.toDecimals(accuracy.precision());
    if (rounded.distance(point) > 0) {
      tally.bound(PointRounding.roundingError(accuracy.precision()) + mapError);
    }
    return rounded;
  }
}
