package io.github.arcless.inspect;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Ellipse;
import io.github.arcless.geometry.Point;
import io.github.arcless.plane.Rectangles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Draws fits into one frame of the picture, at one scale and one magnification of the error. */
final class View {

  /** An ellipse with a larger radius, in px, is a line in any frame, and can stall a renderer. */
  private static final double LARGEST_RADIUS = 20_000;

  /** An error below this many px is round-off of doubles, and magnifying it would show noise. */
  private static final double SMALLEST_ERROR = 1e-10;

  /** More dots than this would be one smear. */
  static final int MOST_DOTS = 1200;

  final Affine transform;
  final double factor;
  private final Canvas canvas;
  private final Bounds frame;
  private final double dot;
  private final int fontSize;
  private final List<Point> labels = new ArrayList<>();

  /** Fits some content into a frame, and picks a round factor that makes a deviation visible. */
  View(Canvas canvas, Bounds frame, Bounds content, double deviation, double bandWidth) {
    boolean small = frame.height() < 200;
    this.canvas = canvas;
    this.frame = frame;
    this.transform = centered(content, frame, small ? 18 : 34);
    this.dot = small ? 1.8 : 3;
    this.fontSize = small ? 10 : 14;
    double wanted =
        Math.max(1, bandWidth / Math.max(SMALLEST_ERROR, deviation * transform.largestScale()));
    double power = Math.pow(10, Math.floor(Math.log10(wanted)));
    this.factor = power * roundStep(wanted, power);
  }

  /** The largest of 1, 2 and 5 whose product with a power of ten is not above a number. */
  private static int roundStep(double wanted, double power) {
    if (wanted >= 5 * power) {
      return 5;
    }
    return wanted >= 2 * power ? 2 : 1;
  }

  /** The transform that centres a box in a frame, as large as a margin allows. */
  private static Affine centered(Bounds box, Bounds frame, double margin) {
    double fitting =
        Math.min(
            (frame.width() - 2 * margin) / box.width(),
            (frame.height() - 2 * margin) / box.height());
    double scale = fitting > 0 && Double.isFinite(fitting) ? fitting : 1;
    return Affine.translation(-(box.minX() + box.maxX()) / 2, -(box.minY() + box.maxY()) / 2)
        .then(Affine.scaling(scale, scale))
        .then(
            Affine.translation(
                (frame.minX() + frame.maxX()) / 2, (frame.minY() + frame.maxY()) / 2));
  }

  /** Grows a box by a fit's parallelogram, unless its size would then pass a limit. */
  static Bounds withParallelogram(Bounds box, Fit fit, double limit) {
    Bounds grown = Objects.requireNonNull(Rectangles.including(box, fit.parallelogram()));
    return Rectangles.size(grown) <= limit ? grown : box;
  }

  private List<Point> place(List<Point> points) {
    return points.stream().map(transform::apply).toList();
  }

  private boolean isDrawable(Fit fit) {
    return fit.arc.ellipse().majorRadius() * transform.largestScale() < LARGEST_RADIUS;
  }

  void ellipse(Fit fit, Canvas.Pen pen) {
    if (isDrawable(fit)) {
      canvas.ellipse(pen, fit.arc.ellipse().transform(transform), 8);
    }
  }

  void construction(Fit fit) {
    ellipse(fit, Canvas.Pen.ELLIPSE);
    if (isDrawable(fit)) {
      Ellipse ellipse = fit.arc.ellipse();
      canvas.polygon(Canvas.Pen.PARALLELOGRAM, place(fit.parallelogram()), true);
      canvas.polygon(
          Canvas.Pen.RADIUS, place(List.of(ellipse.p(), ellipse.center(), ellipse.q())), false);
    }
  }

  void curve(Fit fit) {
    canvas.polygon(Canvas.Pen.ERROR, place(fit.errorBand(factor)), true);
    canvas.path(Canvas.Pen.CUBIC, fit.pathData(transform));
  }

  void controls(Fit fit) {
    List<Point> points = place(fit.controls);
    if (fit.degree() > 1) {
      canvas.polygon(Canvas.Pen.POLYGON, points, false);
    }
    double radius = fit.pieces() > 12 ? dot / 2 : dot;
    for (int i = 0; i < points.size() && points.size() <= MOST_DOTS; i++) {
      canvas.dot(
          i % fit.degree() == 0 ? Canvas.Pen.JOINT : Canvas.Pen.CONTROL, points.get(i), radius);
    }
  }

  /** Marks C, P and Q. The labels stand inside the ellipse, where the error band is not. */
  void conjugates(Fit fit, String suffix) {
    Ellipse ellipse = fit.arc.ellipse().transform(transform);
    Point between = Fit.toward(ellipse.p(), ellipse.q(), 0.5);
    mark(ellipse.center(), Fit.toward(between, ellipse.center(), 2), "C" + suffix);
    mark(ellipse.p(), Fit.toward(ellipse.q(), ellipse.center(), 2), "P" + suffix);
    mark(ellipse.q(), Fit.toward(ellipse.p(), ellipse.center(), 2), "Q" + suffix);
  }

  private void mark(Point point, Point side, String name) {
    if (Rectangles.holds(frame, Rectangles.at(point))) {
      canvas.dot(Canvas.Pen.CONJUGATE, point, 1.3 * dot);
      label(point, side, Canvas.VIOLET, name);
    }
  }

  /** Puts a fit's number beside the middle of its arc, if that is clear of the numbers so far. */
  void number(Fit fit) {
    Point middle = transform.apply(fit.arc.ellipse().pointAt(fit.arc.sweepAngle() / 2));
    if (Rectangles.holds(frame, Rectangles.at(middle))
        && labels.stream().allMatch(other -> Fit.distance(other, middle) > 3 * fontSize)) {
      label(
          middle,
          Fit.toward(transform.apply(fit.arc.ellipse().center()), middle, 2),
          Canvas.INK,
          String.valueOf(fit.number));
    }
  }

  /** Writes near a point, toward a side if there is room, or else wherever there is. */
  private void label(Point point, Point side, String colour, String text) {
    double wanted = Math.atan2(side.y() - point.y(), side.x() - point.x());
    Point spot = point;
    for (int attempt = 0; attempt < 24; attempt++) {
      double angle = wanted + attempt * Math.PI / 4;
      int ring = attempt / 8 + 1;
      Point next =
          new Point(
              point.x() + 1.15 * ring * fontSize * Math.cos(angle),
              point.y() + 1.15 * ring * fontSize * Math.sin(angle));
      spot = next;
      if (labels.stream().allMatch(other -> Fit.distance(other, next) > 1.3 * fontSize)) {
        break;
      }
    }
    if (Fit.distance(point, spot) > 1.5 * fontSize) {
      canvas.polygon(Canvas.Pen.LEADER, List.of(point, spot), false);
    }
    labels.add(spot);
    canvas.label(spot, fontSize, colour, text);
  }
}
