package io.github.arcless.inspect;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Ellipse;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.PathDataSink;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.text.XmlEscapes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes the SVG of the picture, which has no arcs itself. */
final class Canvas {
  static final int DECIMALS = 2;
  static final String INK = "#1f2933";
  static final String VIOLET = "#5b3a99";
  static final String MUTED = "#616e7c";

  private static final String ELLIPSIS = "…";

  /** The look of each kind of line or dot. The colours also differ in lightness. */
  enum Pen {
    OUTLINE("fill='none' stroke='#d3dae1' stroke-width='4'"),
    LEADER("fill='none' stroke='#9aa5b1' stroke-width='.7'"),
    PARALLELOGRAM("fill='none' stroke='#9f86c9' stroke-width='.8' stroke-dasharray='5 4'"),
    ELLIPSE("fill='none' stroke='#9f86c9'"),
    FAINT_ELLIPSE("fill='none' stroke='#9f86c9' stroke-opacity='.3' stroke-width='.7'"),
    RADIUS("fill='none' stroke='" + VIOLET + "' stroke-width='.9'"),
    CONJUGATE("fill='" + VIOLET + "'"),
    ERROR("fill='#e8384f' fill-opacity='.35' stroke='#e8384f' stroke-width='.6'"),
    CUBIC("fill='none' stroke='#0b6e75' stroke-width='2.2'"),
    CUT("fill='none' stroke='#0b6e75'"),
    JOINT("fill='#0b6e75'"),
    POLYGON("fill='none' stroke='#d98a00' stroke-width='.9'"),
    CONTROL("fill='#fff' stroke='#d98a00'"),
    FRAME("fill='none' stroke='#e4e7eb'");

    private final String attributes;

    Pen(String attributes) {
      this.attributes = attributes.replace('\'', '"');
    }
  }

  private final StringBuilder svg = new StringBuilder();

  Canvas(int width, int height, String title) {
    svg.append(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
            + width
            + "\" height=\""
            + height
            + "\" viewBox=\"0 0 "
            + width
            + " "
            + height
            + "\"");
    svg.append(
        " font-family=\"Helvetica,Arial,sans-serif\" stroke-linejoin=\"round\" stroke-linecap=\"round\">\n");
    svg.append(
        "<title>"
            + escape(title)
            + "</title>\n<path fill=\"#fff\" d=\"M0 0H"
            + width
            + "V"
            + height
            + "H0Z\"/>\n");
  }

  /** Draws a frame, and clips to it until {@link #closeFrame}. */
  void openFrame(Bounds box) {
    polygon(Pen.FRAME, Rectangles.corners(box), true);
    String size = plain(box.width()) + " " + plain(box.height());
    svg.append(
        "<svg x=\""
            + plain(box.minX())
            + "\" y=\""
            + plain(box.minY())
            + "\" width=\""
            + plain(box.width())
            + "\" height=\""
            + plain(box.height()));
    svg.append(
        "\" viewBox=\"" + plain(box.minX()) + " " + plain(box.minY()) + " " + size + "\">\n");
  }

  void closeFrame() {
    svg.append("</svg>\n");
  }

  void path(Pen pen, String data) {
    svg.append("<path " + pen.attributes + " d=\"" + data + "\"/>\n");
  }

  void polygon(Pen pen, List<Point> points, boolean closed) {
    StringJoiner data = new StringJoiner("L", "M", closed ? "Z" : "");
    points.forEach(point -> data.add(plain(point.x()) + " " + plain(point.y())));
    path(pen, data.toString());
  }

  void ellipse(Pen pen, Ellipse ellipse, int pieces) {
    PathDataSink data = new PathDataSink(DECIMALS);
    ellipse.draw(data, pieces);
    path(pen, data.toString());
  }

  void dot(Pen pen, Point center, double radius) {
    ellipse(pen, Ellipse.fromRadii(center, radius, radius, 0), 3);
  }

  void text(double x, double y, int size, String colour, String text) {
    svg.append(
        "<text x=\""
            + plain(x)
            + "\" y=\""
            + plain(y)
            + "\" font-size=\""
            + size
            + "\" fill=\""
            + colour
            + "\">"
            + escape(text)
            + "</text>\n");
  }

  /** Centres a short label on a point, over a halo that keeps lines from crossing it. */
  void label(Point at, int size, String colour, String text) {
    svg.append("<g font-size=\"" + size + "\" font-weight=\"bold\" text-anchor=\"middle\">");
    for (String paint :
        List.of("fill=\"#fff\" stroke=\"#fff\" stroke-width=\"3\"", "fill=\"" + colour + "\"")) {
      svg.append(
          "<text x=\""
              + plain(at.x())
              + "\" y=\""
              + plain(at.y() + 0.35 * size)
              + "\" "
              + paint
              + ">"
              + escape(text)
              + "</text>");
    }
    svg.append("</g>\n");
  }

  String finish() {
    return svg + "</svg>\n";
  }

  /** The start of a user's text, on one line. */
  static String shorten(String text, int length) {
    String line = text.strip().replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) <= length
        ? line
        : line.substring(0, line.offsetByCodePoints(0, length - 1)) + ELLIPSIS;
  }

  /** A number to three digits, with an exponent only when it is far from 1. */
  static String figure(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(3)).stripTrailingZeros();
    return value < 1e7 && value >= 1e-5
        ? rounded.toPlainString()
        : rounded.toString().toLowerCase(Locale.ROOT);
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value)
        .setScale(DECIMALS, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String escape(String text) {
    return XmlEscapes.content(text).replaceAll("[\\p{Cntrl}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "\uFFFD");
  }
}
