package io.github.arcless.convert;

import io.github.arcless.geometry.Arc;
import io.github.arcless.geometry.PathSink;
import io.github.arcless.geometry.Point;
import io.github.arcless.parse.Segment;
import io.github.arcless.text.Decimal;
import org.jspecify.annotations.Nullable;

/**
 * Takes the arcs of one path through C, P and Q to cubics.
 *
 * <p>Points come out as offsets from the arc's start, so they keep their digits wherever the arc
 * lies.
 */
final class ArcFitter implements PathSink {

  /** Ends within this share of their coordinates, a few last bits of a double, are equal. */
  private static final double ROUND_OFF = 0x1p-50;

  /** An ellipse more than this many times as long as wide takes its digits from its width. */
  private static final double THIN = 4;

  /** The exact offset from the arc's start to its end. */
  final Decimal offsetX = new Decimal();

  final Decimal offsetY = new Decimal();

  /** The x and y of three points for each cubic. */
  double[] points = new double[24];

  /** The decimals to write the points with. */
  int decimals;

  private final Accuracy accuracy;
  private final @Nullable PointMapper mapper;
  private final int[] leastPieces;
  private final Tally tally;
  private int filled;

  ArcFitter(Accuracy accuracy, @Nullable PointMapper mapper, int[] leastPieces, Tally tally) {
    this.mapper = mapper;
    this.leastPieces = leastPieces;
    this.accuracy = accuracy;
    this.tally = tally;
  }

  /**
   * Fits an arc segment and counts it.
   *
   * @return the number of cubics, or 0 for a line
   */
  int fit(Segment segment) {
    segment.arcOffset(offsetX, offsetY);
    Point to = new Point(offsetX.doubleValue(), offsetY.doubleValue());
    double x = segment.magnitude(0);
    double y = segment.magnitude(1);
    double reach = Math.max(x, y) + Math.abs(to.x()) + Math.abs(to.y());
    double position = mapper == null ? reach : mapper.reach(reach);
    if (position > Float.MAX_VALUE) {
      throw segment.outOfRange();
    }
    boolean equalEnds = Math.abs(to.x()) <= ROUND_OFF * x && Math.abs(to.y()) <= ROUND_OFF * y;
    Arc arc = equalEnds ? null : segment.arcTo(to).toArc().orElse(null);
    int least = tally.arcs < leastPieces.length ? leastPieces[(int) tally.arcs] : 0;
    int pieces =
        arc == null
            ? straighten(to, least, segment)
            : split(place(arc, segment), least, position, segment);
    tally.arcs++;
    tally.cubics += pieces;
    tally.joints += Math.max(0, pieces - 1);
    return pieces;
  }

  /** The arc after the map, found again in more digits if doubles leave it too uncertain. */
  private Arc place(Arc arc, Segment segment) {
    Arc placed = mapper == null ? arc : arc.transform(mapper.linear);
    double size = placed.ellipse().majorRadius() * Math.min(arc.sweepAngle(), 1);
    if (PreciseArc.uncertainty(segment, arc) * size <= accuracy.allowance(size)) {
      return placed;
    }
    Arc precise = PreciseArc.of(segment, offsetX, offsetY);
    return mapper == null ? precise : precise.transform(mapper.linear);
  }

  /** Draws a line as so many cubics, for an animation whose other frames have an arc there. */
  private int straighten(Point to, int pieces, Segment segment) {
    if (pieces > 0) {
      double size = Math.abs(to.x()) + Math.abs(to.y());
      accuracy.checkPrecision(segment.offset());
      decimals =
          size == 0
              ? Math.max(segment.x().scale(), segment.y().scale())
              : accuracy.decimals(size, size, 0);
      tally.bound(size == 0 ? 0 : Accuracy.roundingError(decimals) + accuracy.allowance(size));
      reserve(pieces);
      for (int i = 0; i < 6 * pieces; i++) {
        int thirds = i / 2 + 1;
        points[i] = (i % 2 == 0 ? to.x() : to.y()) * thirds / (3.0 * pieces);
      }
    }
    return pieces;
  }

  private void reserve(int pieces) {
    if (points.length < 6 * pieces) {
      points = new double[6 * pieces];
    }
    filled = 0;
  }

  private int split(Arc arc, int least, double position, Segment segment) {
    double major = arc.ellipse().majorRadius();
    double share = Math.min(arc.sweepAngle(), 1);
    double mapError = mapper == null ? 0 : PointMapper.RESOLUTION * position;
    accuracy.checkPrecision(segment.offset());
    accuracy.checkResolution(
        major * share, ROUND_OFF * position + 100 * mapError, segment.offset());
    int pieces = Math.max(least, accuracy.pieces(arc));
    reserve(pieces);
    arc.appendTo(this, pieces);
    if (position + 8 * major > Float.MAX_VALUE) {
      checkRange(position, segment);
    }
    double width = THIN * arc.ellipse().minorRadius() + 1e-9 * major;
    double curveError = arc.errorBound(pieces);
    decimals = accuracy.decimals(major * share, Math.min(width, major) * share, curveError);
    tally.bound(
        curveError
            + Accuracy.roundingError(decimals)
            + accuracy.allowance(major * share)
            + mapError);
    return pieces;
  }

  /** Refuses points that would be out of range as absolute numbers, or measured from a joint. */
  private void checkRange(double position, Segment segment) {
    for (int i = 0; i < filled; i++) {
      if (position + 2 * Math.abs(points[i]) > Float.MAX_VALUE) {
        throw segment.outOfRange();
      }
    }
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    points[filled] = x1;
    points[filled + 1] = y1;
    points[filled + 2] = x2;
    points[filled + 3] = y2;
    points[filled + 4] = x;
    points[filled + 5] = y;
    filled += 6;
  }

  @Override
  public void moveTo(double x, double y) {
    throw onlyCubics();
  }

  @Override
  public void lineTo(double x, double y) {
    throw onlyCubics();
  }

  @Override
  public void close() {
    throw onlyCubics();
  }

  private static IllegalStateException onlyCubics() {
    return new IllegalStateException("an arc appends only cubics");
  }
}
