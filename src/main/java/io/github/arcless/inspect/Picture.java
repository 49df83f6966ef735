package io.github.arcless.inspect;

import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.text.LineCounter;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Lays out the picture: the whole drawing, a legend and the figures. A few arcs show their
 * construction in place; more would hide each other, so each of those gets a card below.
 */
public final class Picture {
  private static final int WIDTH = 960;
  private static final int TOP_HEIGHT = 520;
  private static final Bounds MAIN = new Bounds(12, 12, 688, TOP_HEIGHT - 12);
  private static final int PANEL = 708;
  private static final int MOST_IN_PLACE = 4;
  private static final int COLUMNS = 6;
  private static final int CARD_WIDTH = 157;
  private static final int CARD_HEIGHT = 200;

  private final Survey survey;
  private final List<Fit> fits;
  private final Canvas canvas;
  private final boolean cards;
  private final byte[] text;
  private final Curves curves;

  private Picture(Survey survey, byte[] text, Curves curves) {
    this.text = text;
    this.curves = curves;
    this.survey = survey;
    this.fits = survey.fits();
    this.cards = fits.size() > MOST_IN_PLACE;
    int rows = cards ? (fits.size() + COLUMNS - 1) / COLUMNS : 0;
    this.canvas = new Canvas(WIDTH, TOP_HEIGHT + rows * CARD_HEIGHT, headline());
  }

  /** The picture for path data. */
  public static String ofPath(String data, Settings settings) {
    Subject figure =
        new Subject(Excerpt.of(data), settings, List.of(Affine.IDENTITY), "", -1, true);
    return new Picture(new Survey(List.of(figure)), figure.data().text(), settings.curves())
        .draw("user units", data);
  }

  /** The picture for a document. */
  public static String ofDocument(Document document, Settings settings) {
    return new Picture(
            new Survey(Subject.in(document, settings)), document.source().text(), settings.curves())
        .draw("px", "");
  }

  private String headline() {
    return survey.arcs == 0
        ? "No curved arcs"
        : count(survey.arcs, "arc") + " as " + count(survey.pieces, piece());
  }

  private String piece() {
    return switch (curves) {
      case CUBICS -> "cubic";
      case QUADRATICS -> "quadratic";
      case POLYLINES -> "line";
    };
  }

  /**
   * Bézier curves are cut too in the other forms, so the whole outline is shown with its joints.
   */
  private void drawCut(Survey.Placed placed, Affine view) {
    canvas.path(
        Canvas.Pen.CUT, placed.outline().pathData(placed.transform().then(view), Canvas.DECIMALS));
    List<Point> vertices = placed.outline().vertices(placed.transform().then(view));
    if (vertices.size() * survey.outlines.size() <= View.MOST_DOTS) {
      vertices.forEach(vertex -> canvas.dot(Canvas.Pen.JOINT, vertex, 1.8));
    }
  }

  private String draw(String unit, String caption) {
    double factor = drawWhole();
    canvas.text(PANEL, 36, 20, Canvas.INK, headline());
    canvas.text(PANEL, 56, 11, Canvas.MUTED, Canvas.shorten(caption, 38));
    if (survey.arcs > 0) {
      canvas.text(PANEL, 92, 13, Canvas.MUTED, "Largest deviation");
      canvas.text(PANEL, 114, 17, Canvas.INK, Canvas.figure(survey.deviation) + " " + unit);
      canvas.text(PANEL, 144, 13, Canvas.MUTED, "Error magnified");
      canvas.text(PANEL, 166, 17, Canvas.INK, "× " + Canvas.figure(factor));
    }
    if (survey.roundShapes > 0) {
      int top = survey.arcs > 0 ? 420 : 92;
      canvas.text(
          PANEL,
          top,
          12,
          Canvas.INK,
          "Not converted: " + count(survey.roundShapes, "round shape") + ".");
      canvas.text(PANEL, top + 17, 12, Canvas.INK, "Add --shapes to see them.");
    }
    drawLegend(214);
    if (cards) {
      canvas.text(
          PANEL,
          474,
          12,
          Canvas.MUTED,
          fits.size() < survey.arcs
              ? "The " + fits.size() + " worst of " + survey.arcs + " arcs are below,"
              : "Each arc is below, the worst first,");
      canvas.text(PANEL, 491, 12, Canvas.MUTED, "at its own scale and magnification.");
      for (int i = 0; i < fits.size(); i++) {
        drawCard(
            fits.get(i),
            MAIN.minX() + i % COLUMNS * CARD_WIDTH,
            TOP_HEIGHT + Math.floorDiv(i, COLUMNS) * CARD_HEIGHT);
      }
    }
    return canvas.finish();
  }

  private double drawWhole() {
    Bounds drawn = null;
    for (Survey.Placed placed : survey.outlines) {
      drawn = Rectangles.including(drawn, placed.outline().points(placed.transform()));
    }
    Bounds content = Objects.requireNonNullElse(drawn, MAIN);
    double limit = 3 * Rectangles.size(content);
    for (Fit fit : cards ? List.<Fit>of() : fits) {
      content = View.withParallelogram(content, fit, limit);
    }
    canvas.openFrame(MAIN);
    View view = new View(canvas, MAIN, content, survey.deviation, cards ? 12 : 24);
    survey.outlines.forEach(
        placed ->
            canvas.path(
                Canvas.Pen.OUTLINE,
                placed
                    .outline()
                    .pathData(placed.transform().then(view.transform), Canvas.DECIMALS)));
    if (curves != Curves.CUBICS) {
      survey.outlines.forEach(placed -> drawCut(placed, view.transform));
    }
    if (cards) {
      fits.forEach(fit -> view.ellipse(fit, Canvas.Pen.FAINT_ELLIPSE));
      fits.forEach(view::curve);
      fits.forEach(view::number);
    } else {
      fits.forEach(view::construction);
      fits.forEach(view::curve);
      fits.forEach(view::controls);
      fits.forEach(fit -> view.conjugates(fit, fits.size() == 1 ? "" : String.valueOf(fit.number)));
    }
    canvas.closeFrame();
    return view.factor;
  }

  private void drawCard(Fit fit, double left, double top) {
    Bounds frame = new Bounds(left, top, left + CARD_WIDTH - 6, top + CARD_HEIGHT - 56);
    Bounds content = Objects.requireNonNull(Rectangles.including(null, fit.controls));
    canvas.openFrame(frame);
    View view =
        new View(
            canvas,
            frame,
            View.withParallelogram(content, fit, 8 * Rectangles.size(content)),
            fit.deviation,
            12);
    view.construction(fit);
    view.curve(fit);
    view.controls(fit);
    view.conjugates(fit, "");
    canvas.closeFrame();
    canvas.label(new Point(left + 11, top + 10), 11, Canvas.INK, String.valueOf(fit.number));
    String sweep =
        Canvas.figure(Math.toDegrees(fit.arc.sweepAngle())) + "°, " + count(fit.pieces(), piece());
    canvas.text(
        left + 1,
        frame.maxY() + 14,
        11,
        Canvas.INK,
        Canvas.shorten(sweep + (fit.id.isEmpty() ? "" : ", #" + fit.id), 25));
    canvas.text(
        left + 1,
        frame.maxY() + 28,
        10,
        Canvas.MUTED,
        "off by " + Canvas.figure(fit.deviation) + ", × " + Canvas.figure(view.factor));
    LineCounter place = new LineCounter(text).moveTo(fit.offset);
    canvas.text(
        left + 1,
        frame.maxY() + 41,
        10,
        Canvas.MUTED,
        "line " + place.line() + ", column " + place.column());
  }

  private void drawLegend(int top) {
    List<Map.Entry<Canvas.Pen, String>> rows =
        List.of(
            Map.entry(Canvas.Pen.OUTLINE, "outline"),
            Map.entry(Canvas.Pen.ELLIPSE, "the arc's ellipse"),
            Map.entry(Canvas.Pen.PARALLELOGRAM, "its bounding parallelogram"),
            Map.entry(Canvas.Pen.RADIUS, "centre C, conjugate ends P, Q"),
            Map.entry(Canvas.Pen.CUBIC, piece() + "s and their joints"),
            Map.entry(Canvas.Pen.POLYGON, "control polygons"),
            Map.entry(Canvas.Pen.ERROR, "error, magnified"));
    int y = top;
    for (Map.Entry<Canvas.Pen, String> row : rows) {
      if (row.getKey() == Canvas.Pen.POLYGON && curves == Curves.POLYLINES) {
        continue;
      }
      Point middle = new Point(PANEL + 15, y);
      if (row.getKey() == Canvas.Pen.ERROR) {
        canvas.path(row.getKey(), "M" + PANEL + " " + (y + 4) + "c8-12 22-12 30 0z");
      } else {
        canvas.path(row.getKey(), "M" + PANEL + " " + y + "h30");
      }
      switch (row.getKey()) {
        case RADIUS -> canvas.dot(Canvas.Pen.CONJUGATE, middle, 3.9);
        case CUBIC -> canvas.dot(Canvas.Pen.JOINT, middle, 3);
        case POLYGON -> canvas.dot(Canvas.Pen.CONTROL, middle, 3);
        default -> {}
      }
      canvas.text(PANEL + 42, y + 4.5, 13, Canvas.INK, row.getValue());
      y += 28;
    }
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
