package io.github.arcless.convert;

import io.github.arcless.convert.parse.Segment;
import io.github.arcless.geometry.Affine;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.curve.Cutter;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.PointRounding;
import org.jspecify.annotations.Nullable;

/** Turns every segment into absolute moves, lines, closes, and curves of one kind. */
final class Normalizer implements Rewriter {
  /** What doubles lose of two thirds of an offset, as a share of it. */
  private static final double THIRDS_ROUND_OFF = 0x1p-50;

  private final SegmentOutput outline;
  private final ArcFitter arcs;
  private final BezierFitter beziers;
  private final TangentLegs legs;
  private final Curves curves;
  private final SizeLimit limit;
  private final Accuracy accuracy;
  private final @Nullable PointMapper mapper;
  private final Tally tally;
  private final OffsetRounder rounderX = new OffsetRounder();
  private final OffsetRounder rounderY = new OffsetRounder();

  /** The x and y of up to three points. */
  private final Decimal[] out = Decimal.array(6);

  /** The segment's start, after the transform. */
  private final Decimal[] start = Decimal.array(2);

  /** A cut curve's end, after the transform. */
  private final Decimal[] end = Decimal.array(2);

  /** The control point that S or T would mirror, before the transform. */
  private final Decimal[] control = Decimal.array(2);

  /** An original curve's other points, as offsets from its start. */
  private final double[] offsets = new double[6];

  private final Decimal difference = new Decimal();

  private char previous;
  private boolean subpathIsEmpty;

  /** The bytes and the joints that the segment in hand has added. */
  private long written;

  private int joints;

  /** The most that the transform has moved any point from its exact image. */
  private double mapError;

  Normalizer(
      SegmentOutput outline, Settings settings, PieceCounts counts, SizeLimit limit, Tally tally) {
    Affine transform = settings.transform();
    this.mapper = transform == null ? null : new PointMapper(transform, settings.mapDecimals());
    this.outline = outline;
    this.legs = counts.legs();
    this.arcs = new ArcFitter(settings, mapper, counts, tally);
    this.beziers = new BezierFitter(settings, counts, tally);
    this.accuracy = settings.accuracy();
    this.curves = settings.curves();
    this.limit = limit;
    this.tally = tally;
  }

  @Override
  public boolean replacedLast() {
    return previous != 0;
  }

  /**
   * Goes on after segments that were drawn elsewhere. A cubic's last control point is in fixed
   * point, or NaN if it was drawn here.
   */
  void resume(char kind, double controlX, double controlY) {
    previous = kind;
    subpathIsEmpty = kind == 'M';
    if (!Double.isNaN(controlX)) {
      control[0].setFixedPoint(controlX, Decimal.FIXED_POINT_DECIMALS);
      control[1].setFixedPoint(controlY, Decimal.FIXED_POINT_DECIMALS);
    }
  }

  @Override
  public void accept(Segment segment) {
    char kind = segment.kind();
    switch (kind) {
      case 'M', 'L' -> straight(segment, kind, 0, 1);
      case 'H' -> straight(segment, 'L', 0, -1);
      case 'V' -> straight(segment, 'L', -1, 0);
      case 'C', 'S' -> cubic(segment);
      case 'Q', 'T' -> quadratic(segment);
      case 'A' -> arc(segment);
      default -> {
        begin(segment, 0);
        emit('Z', 0);
      }
    }
    previous = kind;
    legs.advance();
    if (curves != Curves.CUBICS) {
      limit.add(written - (segment.end() - segment.previousEnd()), joints, segment.offset());
      written = 0;
      joints = 0;
    }
  }

  /** Draws to the original numbers at these indexes; −1 keeps a coordinate. */
  private void straight(Segment segment, char command, int x, int y) {
    segment.absolute(0, x, out[0]);
    segment.absolute(1, y, out[1]);
    begin(segment, 2);
    emit(command, 2);
  }

  private void cubic(Segment segment) {
    int next = firstControl(segment, segment.kind() == 'C', previous == 'C' || previous == 'S');
    point(segment, next, 2);
    point(segment, next + 2, 4);
    control[0].set(out[2]);
    control[1].set(out[3]);
    begin(segment, 6);
    if (curves == Curves.CUBICS) {
      emit('C', 6);
    } else {
      cut(segment, 3);
    }
  }

  private void quadratic(Segment segment) {
    int next = firstControl(segment, segment.kind() == 'Q', previous == 'Q' || previous == 'T');
    control[0].set(out[0]);
    control[1].set(out[1]);
    if (curves != Curves.CUBICS) {
      point(segment, next, 2);
      begin(segment, 4);
      if (curves == Curves.QUADRATICS) {
        emit('Q', 4);
      } else {
        cut(segment, 2);
      }
      return;
    }
    out[2].set(out[0]);
    out[3].set(out[1]);
    point(segment, next, 4);
    begin(segment, 6);
    findStart(segment);
    for (int axis = 0; axis < 2; axis++) {
      raise(start[axis], out[axis], segment);
      raise(out[4 + axis], out[2 + axis], segment);
    }
    emit('C', 6);
  }

  /** Moves a quadratic's control coordinate a third of the way to one of its ends. */
  private void raise(Decimal end, Decimal coordinate, Segment segment) {
    coordinate.setDifference(coordinate, end);
    double offset = coordinate.doubleValue();
    double size = Math.abs(offset);
    accuracy.checkResolution(size, 0, 0, segment.offset());
    int decimals = accuracy.decimals(size, size, 0);
    if (accuracy.precision() == Accuracy.AUTOMATIC) {
      decimals = Math.max(size == 0 ? 0 : decimals, coordinate.scale());
    }
    rounderX.place(end, decimals);
    rounderX.plus(offset * 2 / 3, coordinate);
    tally.bound(
        size == 0 && end.scale() <= decimals
            ? 0
            : PointRounding.roundingError(decimals) + THIRDS_ROUND_OFF * size + mapError);
  }

  private void arc(Segment segment) {
    FittedPieces pieces = arcs.fit(segment);
    if (pieces.count() == 0) {
      straight(segment, 'L', 3, 4);
      return;
    }
    begin(segment, 0);
    findStart(segment);
    point(segment, 3, 0);
    map(out, 0);
    end[0].set(out[0]);
    end[1].set(out[1]);
    emit(pieces, segment);
  }

  /** Cuts the original curve whose mapped points are in {@link #out}. */
  private void cut(Segment segment, int degree) {
    findStart(segment);
    end[0].set(out[2 * degree - 2]);
    end[1].set(out[2 * degree - 1]);
    for (int i = 0; i < 2 * degree; i++) {
      out[i].setDifference(out[i], start[i & 1]);
      offsets[i] = out[i].doubleValue();
    }
    emit(beziers.fit(offsets, degree, mapError, segment.offset()), segment);
  }

  /**
   * Draws pieces from {@link #start} to {@link #end}. One that rounding leaves no length is left
   * out, unless it is all that a subpath has to put its caps on.
   */
  private void emit(FittedPieces pieces, Segment segment) {
    int count = 2 * Cutter.degree(curves);
    char command = "LQC".charAt(count / 2 - 1);
    double[] points = pieces.points();
    rounderX.place(start[0], pieces.decimals());
    rounderY.place(start[1], pieces.decimals());
    round(start, 2);
    joints += pieces.count() - 1;
    for (int piece = 0; piece < pieces.count(); piece++) {
      boolean last = piece == pieces.count() - 1;
      for (int i = 0; i < (last ? count - 2 : count); i += 2) {
        rounderX.plus(points[count * piece + i], out[i]);
        rounderY.plus(points[count * piece + i + 1], out[i + 1]);
      }
      if (last) {
        out[count - 2].set(end[0]);
        out[count - 1].set(end[1]);
      }
      round(out, count);
      if (pieces.keepsAll()
          || leavesStart(count)
          || (last && subpathIsEmpty && !segment.isContinued())) {
        write(command, out, count);
        start[0].set(out[count - 2]);
        start[1].set(out[count - 1]);
      } else {
        tally.dropPiece(curves);
      }
    }
  }

  private boolean leavesStart(int count) {
    for (int i = count - 1; i >= 0; i--) {
      difference.setDifference(out[i], start[i & 1]);
      if (!difference.isZero()) {
        return true;
      }
    }
    return false;
  }

  /** Finds a curve's first control point, and gives the index of the original numbers after it. */
  private int firstControl(Segment segment, boolean isWritten, boolean mirrored) {
    if (isWritten) {
      point(segment, 0, 0);
      return 2;
    }
    for (int axis = 0; axis < 2; axis++) {
      Decimal current = axis == 0 ? segment.x() : segment.y();
      out[axis].setDifference(current, mirrored ? control[axis] : current);
      out[axis].setSum(out[axis], current);
    }
    return 0;
  }

  private void point(Segment segment, int next, int into) {
    segment.absolute(0, next, out[into]);
    segment.absolute(1, next + 1, out[into + 1]);
  }

  private void findStart(Segment segment) {
    start[0].set(segment.x());
    start[1].set(segment.y());
    map(start, 0);
  }

  private void map(Decimal[] points, int index) {
    if (mapper != null) {
      mapError = Math.max(mapError, mapper.apply(points[index], points[index + 1]));
      tally.bound(mapError);
    }
  }

  /** Maps and checks the first {@code count} numbers. Nothing is written before they pass. */
  private void begin(Segment segment, int count) {
    if (previous == 0) {
      accuracy.checkPrecision(segment.offset());
    }
    for (int i = 0; i < count; i += 2) {
      map(out, i);
      if (out[i].exceedsFloat() || out[i + 1].exceedsFloat()) {
        throw segment.outOfRange();
      }
    }
    outline.begin(segment);
    if (previous == 'Z' && segment.kind() != 'M' && segment.kind() != 'Z') {
      findStart(segment);
      emit('M', start, 2);
      tally.addJoint();
    }
  }

  private void emit(char command, int count) {
    emit(command, out, count);
  }

  private void emit(char command, Decimal[] numbers, int count) {
    round(numbers, count);
    write(command, numbers, count);
  }

  private void round(Decimal[] numbers, int count) {
    if (accuracy.precision() != Accuracy.AUTOMATIC) {
      for (int i = 0; i < count; i++) {
        if (numbers[i].hasDigitsPast(accuracy.precision())) {
          tally.bound(PointRounding.roundingError(accuracy.precision()) + mapError);
        }
        numbers[i].setRounded(numbers[i], accuracy.precision());
      }
    }
  }

  private void write(char command, Decimal[] numbers, int count) {
    subpathIsEmpty = command == 'M';
    // After a curve that lacks pieces, the rest is read only to learn how many would do.
    if (tally.piecesNeeded() == 0) {
      written += outline.add(command, numbers, count);
    }
  }
}
