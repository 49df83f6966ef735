package io.github.arcless.convert;

import static io.github.arcless.text.Decimal.FIXED_POINT_ONE;

import io.github.arcless.convert.parse.Segment;
import io.github.arcless.path.Curves;
import org.jspecify.annotations.Nullable;

/**
 * Gives a sink what {@link Normalizer} would, without a decimal for each point. It serves where
 * there is no transform and no fixed precision.
 *
 * <p>Doubles sum {@linkplain Decimal#fixedPoint fixed-point numbers} exactly, and one division
 * gives the double that is nearest to the exact point. A segment with longer numbers, or of a rare
 * kind, is left to the normaliser.
 */
final class Tracer implements Segment.Handler {
  private final SegmentOutput.ToSink out;
  private final Settings settings;
  private final PieceCounts counts;
  private final SizeLimit limit;
  private final Tally tally;
  private final ArcFitter arcs;
  private @Nullable BezierFitter beziers;
  private @Nullable Normalizer normalizer;
  private char previous;
  private boolean normalizerIsBehind;

  /** The control point that S would mirror; NaN while the normaliser holds it. */
  private double controlX = Double.NaN;

  private double controlY = Double.NaN;

  Tracer(
      SegmentOutput.ToSink out,
      Settings settings,
      PieceCounts counts,
      SizeLimit limit,
      Tally tally) {
    this.out = out;
    this.settings = settings;
    this.counts = counts;
    this.limit = limit;
    this.tally = tally;
    this.arcs = new ArcFitter(settings, null, counts, tally);
  }

  /**
   * Whether these settings leave original points as they are, and let every curve have its pieces.
   */
  static boolean serves(Settings settings) {
    return settings.transform() == null
        && settings.accuracy().precision() == Accuracy.AUTOMATIC
        && settings.accuracy().pieces() == 0;
  }

  @Override
  public void accept(Segment segment) {
    boolean traced = traces(segment);
    if (!traced) {
      normalize(segment);
    }
    normalizerIsBehind = traced;
    previous = segment.kind();
  }

  private void normalize(Segment segment) {
    if (normalizer == null) {
      normalizer = new Normalizer(out, settings, counts, limit, tally);
    }
    if (normalizerIsBehind) {
      normalizer.resume(previous, controlX, controlY);
    }
    normalizer.accept(segment);
    controlX = Double.NaN;
    controlY = Double.NaN;
  }

  private boolean traces(Segment segment) {
    char kind = segment.kind();
    if (previous == 'Z' && kind != 'M') {
      return false;
    }
    return switch (kind) {
      case 'M', 'L' -> straight(segment, segment.fixedPoint(0, 0), segment.fixedPoint(1, 1));
      case 'H' -> straight(segment, segment.fixedPoint(0, 0), segment.startInFixedPoint(1));
      case 'V' -> straight(segment, segment.startInFixedPoint(0), segment.fixedPoint(1, 0));
      case 'C', 'S' -> cubic(segment);
      case 'A' -> arc(segment);
      case 'Z' -> {
        out.sink.close();
        yield count(segment, 0, 0);
      }
      default -> false;
    };
  }

  private boolean straight(Segment segment, double x, double y) {
    if (Double.isNaN(x + y)) {
      return false;
    }
    if (segment.kind() == 'M') {
      out.sink.moveTo(x / FIXED_POINT_ONE, y / FIXED_POINT_ONE);
    } else {
      out.sink.lineTo(x / FIXED_POINT_ONE, y / FIXED_POINT_ONE);
    }
    return count(segment, 2, 0);
  }

  private boolean cubic(Segment segment) {
    int rest = segment.kind() == 'C' ? 2 : 0;
    double x1 =
        rest > 0 ? segment.fixedPoint(0, 0) : mirror(segment.startInFixedPoint(0), controlX);
    double y1 =
        rest > 0 ? segment.fixedPoint(1, 1) : mirror(segment.startInFixedPoint(1), controlY);
    double x2 = segment.fixedPoint(0, rest);
    double y2 = segment.fixedPoint(1, rest + 1);
    double x = segment.fixedPoint(0, rest + 2);
    double y = segment.fixedPoint(1, rest + 3);
    double x0 = segment.startInFixedPoint(0);
    double y0 = segment.startInFixedPoint(1);
    // A curve that returns to its start may become a line of no length.
    if (Double.isNaN(x0 + y0 + x1 + y1 + x2 + y2 + x + y) || (x == x0 && y == y0)) {
      return false;
    }
    controlX = x2;
    controlY = y2;
    if (settings.curves() == Curves.CUBICS) {
      out.sink.cubicTo(
          x1 / FIXED_POINT_ONE,
          y1 / FIXED_POINT_ONE,
          x2 / FIXED_POINT_ONE,
          y2 / FIXED_POINT_ONE,
          x / FIXED_POINT_ONE,
          y / FIXED_POINT_ONE);
      return true;
    }
    double[] offsets = {
      (x1 - x0) / FIXED_POINT_ONE,
      (y1 - y0) / FIXED_POINT_ONE,
      (x2 - x0) / FIXED_POINT_ONE,
      (y2 - y0) / FIXED_POINT_ONE,
      (x - x0) / FIXED_POINT_ONE,
      (y - y0) / FIXED_POINT_ONE
    };
    if (beziers == null) {
      beziers = new BezierFitter(settings, counts, tally);
    }
    return pieces(segment, beziers.fit(offsets, 3, 0, segment.offset()), x, y);
  }

  private double mirror(double start, double control) {
    return previous == 'C' || previous == 'S' ? 2 * start - control : start;
  }

  private boolean arc(Segment segment) {
    double x = segment.fixedPoint(0, 3);
    double y = segment.fixedPoint(1, 4);
    if (Double.isNaN(x + y)) {
      return false;
    }
    FittedPieces pieces = arcs.fit(segment);
    return pieces.count() == 0 ? straight(segment, x, y) : pieces(segment, pieces, x, y);
  }

  private boolean pieces(Segment segment, FittedPieces pieces, double x, double y) {
    int numbers =
        out.addAll(pieces, segment.x(), segment.y(), x / FIXED_POINT_ONE, y / FIXED_POINT_ONE);
    return count(segment, numbers, pieces.count() - 1);
  }

  private boolean count(Segment segment, int numbers, int joints) {
    if (settings.curves() != Curves.CUBICS) {
      limit.add(
          SegmentOutput.ToSink.NUMBER_BYTES * (long) numbers
              - (segment.end() - segment.previousEnd()),
          joints,
          segment.offset());
    }
    return true;
  }
}
