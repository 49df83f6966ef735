package io.github.arcless.model.font;

import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.plane.curve.Vector;
import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.LineMetrics;
import java.awt.font.TextAttribute;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.PathIterator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The glyphs of a face, through the JDK's FreeType and HarfBuzz. It is thread-safe. */
public final class Typeface {
  /**
   * At this size, a font's own units are whole numbers, or nearly so, and hinting changes nothing.
   */
  private static final float SIZE = 2048;

  /** How much wider than the regular stems those of a false bold are, in em. */
  private static final float EMBOLDENING = 1f / 28;

  /** The JDK has these codes for what a ligature has absorbed, and for invisible characters. */
  private static final int FIRST_INVISIBLE = 0xfffe;

  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  /** The font without features, with kerning, with ligatures, and with both. */
  private final Font[] fonts = new Font[4];

  private final FontMetrics metrics;

  /** The outline of each glyph, by its code; for a false bold, by its complement. */
  private final Map<Integer, PathGeometry> outlines = new ConcurrentHashMap<>();

  private Typeface(Font font) {
    for (int features = 0; features < fonts.length; features++) {
      fonts[features] =
          font.deriveFont(
              Map.of(
                  TextAttribute.SIZE,
                  SIZE,
                  TextAttribute.KERNING,
                  features & 1,
                  TextAttribute.LIGATURES,
                  features >> 1));
    }
    LineMetrics line = fonts[0].getLineMetrics("", UNHINTED);
    double xHeight =
        has('x')
            ? -fonts[0].createGlyphVector(UNHINTED, "x").getVisualBounds().getMinY()
            : 0.56 * line.getAscent();
    metrics =
        new FontMetrics(
            line.getAscent() / SIZE,
            line.getDescent() / SIZE,
            line.getLeading() / SIZE,
            xHeight / SIZE);
    if (!(metrics.ascent() + metrics.descent() > 0)) {
      throw new IllegalArgumentException("it has no height");
    }
  }

  /** Makes the JDK look for its fonts, which fails where it has none. */
  static void startUp() {
    new Font(Font.DIALOG, Font.PLAIN, 1).getFamily();
  }

  static Typeface read(Path file, int index) throws IOException {
    try {
      return new Typeface(Font.createFonts(file.toFile())[index]);
    } catch (FontFormatException e) {
      throw new IOException(e);
    }
  }

  static Typeface read(byte[] bytes, int index) throws IOException {
    try {
      return new Typeface(Font.createFonts(new ByteArrayInputStream(bytes))[index]);
    } catch (FontFormatException e) {
      throw new IOException(e);
    }
  }

  /** Its heights. */
  public FontMetrics metrics() {
    return metrics;
  }

  /** Whether it has a glyph for a character. */
  public boolean has(int codePoint) {
    return fonts[0].canDisplay(codePoint);
  }

  /**
   * The glyphs for a range of a text in one direction, from left to right. The rest is its context.
   */
  public List<Glyph> shape(
      char[] text, int from, int to, boolean isRightToLeft, boolean kerns, boolean hasLigatures) {
    GlyphVector run =
        fonts[(kerns ? 1 : 0) + (hasLigatures ? 2 : 0)].layoutGlyphVector(
            UNHINTED,
            text,
            from,
            to,
            isRightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT);
    float[] places = run.getGlyphPositions(0, run.getNumGlyphs() + 1, null);
    List<Glyph> glyphs = new ArrayList<>();
    for (int i = 0; i < run.getNumGlyphs(); i++) {
      Vector place = new Vector(places[2 * i] / SIZE, places[2 * i + 1] / SIZE);
      glyphs.add(
          new Glyph(
              run.getGlyphCode(i),
              from + run.getGlyphCharIndex(i),
              place,
              (places[2 * i + 2] - places[2 * i]) / SIZE));
    }
    return glyphs;
  }

  /** Whether a code is that of a glyph, and not the JDK's filler for a character without one. */
  public static boolean isGlyph(int code) {
    return code < FIRST_INVISIBLE;
  }

  /** The outline of a glyph in em, with lines and cubics. Each is made once. */
  public PathGeometry outline(int code, boolean isFalseBold) {
    return outlines.computeIfAbsent(
        isFalseBold ? ~code : code, key -> geometry(shape(code, isFalseBold)));
  }

  private Shape shape(int code, boolean isFalseBold) {
    Shape outline = fonts[0].createGlyphVector(UNHINTED, new int[] {code}).getGlyphOutline(0);
    if (!isFalseBold) {
      return outline;
    }
    Area bold =
        new Area(
            new BasicStroke(EMBOLDENING * SIZE, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 4)
                .createStrokedShape(outline));
    bold.add(new Area(outline));
    return bold;
  }

  private static PathGeometry geometry(Shape shape) {
    PathGeometry.Builder path = new PathGeometry.Builder();
    double[] n = new double[6];
    Vector current = Vector.ZERO;
    for (PathIterator walk =
            shape.getPathIterator(AffineTransform.getScaleInstance(1 / SIZE, 1 / SIZE));
        !walk.isDone();
        walk.next()) {
      int kind = walk.currentSegment(n);
      Vector first = new Vector(n[0], n[1]);
      Vector second = new Vector(n[2], n[3]);
      switch (kind) {
        case PathIterator.SEG_MOVETO -> path.moveTo(first);
        case PathIterator.SEG_LINETO -> path.lineTo(first);
        case PathIterator.SEG_QUADTO ->
            path.cubicTo(current.toward(first, 2.0 / 3), second.toward(first, 2.0 / 3), second);
        case PathIterator.SEG_CUBICTO -> path.cubicTo(first, second, new Vector(n[4], n[5]));
        default -> path.close();
      }
      // The kinds of a line, a quadratic and a cubic are their degrees.
      int end = 2 * Math.max(0, Math.min(kind, PathIterator.SEG_CUBICTO) - 1);
      current = new Vector(n[end], n[end + 1]);
    }
    return path.build();
  }
}
