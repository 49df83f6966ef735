package io.github.arcless.model.tree;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.parse.FloatRange;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.Vertices;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import io.github.arcless.plane.curve.Dots;
import io.github.arcless.plane.curve.Extent;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.plane.stroke.LineCap;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.PointRounding;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** How a transform is baked into one outline and its stroke, within a bound. */
public final class BakedOutline {
  /** The share of a tolerance that rounding the mapped points may take. */
  private static final double ROUNDING_SHARE = 0.03;

  /** Rounding may turn a stroke's shortest leg, and its cap or join, by this many radians. */
  private static final double TURN = 0.002;

  /** The line that keeps a polyline's direction is about this share of the curve's handle. */
  private static final double LEG_OF_HANDLE = 0.1;

  /** The decimals of a product of two multiples of a quarter. */
  private static final int EXACT_DECIMALS = 4;

  /** A figure more than this many times as long as wide takes its digits from its width. */
  private static final double THIN = 100;

  /** A figure counts as at most this many times as large as the picture. */
  private static final double BEYOND_PICTURE = 2;

  /** How far the line that stands for a dot reaches, as a share of the largest figure. */
  private static final double DOT = 5e-5;

  /** The least such share at which 32-bit floats still give the line a direction. */
  private static final double LEAST_DOT = 5e-6;

  /**
   * The digits of a width or a dash, whose error does not grow with the distance from the origin.
   */
  private static final MathContext LENGTH_DIGITS = new MathContext(7);

  private final Affine transform;
  private final Accuracy accuracy;

  /**
   * The most that the figure counts as, so that what reaches far past the picture does not coarsen
   * what shows.
   */
  private final double largest;

  private PathGeometry path;
  private Extent extent;
  private Bounds box;
  private double spent;

  private double dotReach;

  /** How far a point may be rounded without moving a dash past a corner. */
  private double dashRounding = Double.POSITIVE_INFINITY;

  /**
   * Starts with an outline.
   *
   * @param accuracy in the units after the transform
   * @param picture the larger side of the picture, in those units
   */
  public BakedOutline(PathGeometry path, Affine transform, Accuracy accuracy, double picture)
      throws Unknown {
    Unknown.when(!path.extent().fitsFloatUnder(transform), FloatRange.EXCEEDED);
    this.path = path;
    this.extent = path.extent();
    this.box = box(extent, transform);
    this.transform = transform;
    this.accuracy = accuracy.inPicture(picture);
    this.largest = picture > 0 ? BEYOND_PICTURE * picture : Double.MAX_VALUE;
  }

  /** A width or a dash, as an attribute has it. */
  public static String length(double value) {
    return Numbers.text(new BigDecimal(value, LENGTH_DIGITS));
  }

  private static Bounds box(Extent extent, Affine transform) {
    return Rectangles.under(
        transform, Objects.requireNonNullElse(extent.bounds(), new Bounds(0, 0, 0, 0)));
  }

  private double size() {
    return Math.min(
        Math.min(Math.max(box.width(), box.height()), extent.size() * transform.largestScale()),
        largest);
  }

  /** Takes in a stroke that is scaled by the transform's mean scale, or refuses. */
  public void scale(Stroke stroke) throws Unknown {
    double error = stroke.errorUnder(transform, extent.length());
    // A fixed precision may need all the rest of a tolerance.
    double share = accuracy.precision() == Accuracy.AUTOMATIC ? 0.5 : 1e-3;
    Unknown.when(
        error
            > Math.min(
                accuracy.bound(size()),
                Math.min(share * accuracy.tolerance(), accuracy.ceiling() / 2)),
        "it has a stroke under an uneven scale");
    spent += error;
    Unknown.when(
        stroke.hasSquareDots() && !Transforms.keepsAxes(transform),
        "renderers disagree about the square cap of a dash without length");
    boolean turnsSquareDot =
        extent.hasDot() && stroke.cap() == LineCap.SQUARE && !Transforms.keepsAxes(transform);
    if (turnsSquareDot) {
      widenDots(stroke);
    }
    if (!stroke.dashes().isEmpty()) {
      keepDashEnds(stroke);
    }
  }

  /** Keeps the end of each dash on its side of each corner, or refuses. */
  private void keepDashEnds(Stroke stroke) throws Unknown {
    double scale = transform.largestScale();
    double drift = 1 - Transforms.smallestScale(transform) / scale;
    DashEnds ends = DashEnds.of(path, stroke, accuracy.bound(size()) / scale, drift);
    if (ends.touchesCorner()) {
      Unknown.when(
          !isExact(stroke),
          "a dash ends exactly on a corner, where rounding would decide whether it has a join");
      dashRounding = PointRounding.roundingError(EXACT_DECIMALS);
    } else {
      // Each segment before a corner can grow by the rounding of both its ends.
      dashRounding = scale * ends.gap() / (4.0 * path.segments());
    }
  }

  /**
   * Whether the path and its dashes are all multiples of a quarter, which floats map without error.
   */
  private boolean isExact(Stroke stroke) {
    DoubleStream matrix =
        DoubleStream.of(
            transform.a(),
            transform.b(),
            transform.c(),
            transform.d(),
            transform.e(),
            transform.f(),
            stroke.dashOffset());
    DoubleStream points =
        Vertices.of(path).stream()
            .flatMapToDouble(vertex -> DoubleStream.of(vertex.point().x(), vertex.point().y()));
    DoubleStream lengths = DoubleStream.concat(points, Arrays.stream(stroke.dashes(1)));
    return Transforms.keepsAxes(transform)
        && stroke.pathLength() == 0
        && DoubleStream.concat(matrix, lengths)
            .allMatch(number -> 4 * number == Math.rint(4 * number));
  }

  /**
   * Replaces each subpath without length by a very short line, whose cap turns with it, or refuses.
   */
  private void widenDots(Stroke stroke) throws Unknown {
    double unseen = Math.min(DOT * largest, stroke.width() * transform.largestScale() / 100);
    double reach = Math.min(unseen, accuracy.tolerance() / 4);
    boolean keepsDirection =
        !(reach < LEAST_DOT * largest) && accuracy.precision() == Accuracy.AUTOMATIC;
    Unknown.when(
        !keepsDirection || !stroke.dashes().isEmpty(),
        "the square cap of a subpath without length rotates with its transform");
    dotReach =
        new BigDecimal(reach / transform.largestScale(), new MathContext(1, RoundingMode.DOWN))
            .doubleValue();
    path = Dots.widen(path, dotReach);
    extent = path.extent();
    box = box(extent, transform);
    spent += reach;
  }

  /** The path, in which {@link #scale} may have replaced the dots by short lines. */
  public PathGeometry path() {
    return path;
  }

  /** How far those lines reach to each side, before the transform; 0 if the dots stay. */
  public double dotReach() {
    return dotReach;
  }

  /**
   * The conversion that bakes the transform. A stroke needs more digits, for the direction of its
   * caps.
   */
  public Conversion finish(Settings settings, boolean stroked) {
    double size = size();
    double breadth =
        Math.min(Math.min(box.width(), box.height()), extent.breadth() * transform.largestScale());
    double rulingSize = Math.min(size, Math.max(THIN * breadth, size / THIN));
    double allowed =
        Math.min(Accuracy.COARSEST_ROUNDING * rulingSize, ROUNDING_SHARE * accuracy.tolerance());
    if (stroked) {
      allowed =
          Math.min(allowed, TURN * extent.shortestLeg() * Transforms.smallestScale(transform));
      allowed *= settings.curves() == Curves.POLYLINES ? LEG_OF_HANDLE : 1;
    }
    int decimals =
        accuracy.precision() == Accuracy.AUTOMATIC
            ? PointRounding.decimalsWithin(Math.min(allowed, dashRounding))
            : Decimal.MAX_SCALE;
    double all = spent + PointRounding.roundingError(decimals);
    return new Conversion(
        settings.withAccuracy(accuracy.less(all)).withTransform(transform, decimals), all);
  }

  /**
   * How a path is converted.
   *
   * @param settings with its transform, and what is left of the accuracy
   * @param spent what the transform's rounding and the stroke took of that
   */
  public record Conversion(Settings settings, double spent) {}
}
