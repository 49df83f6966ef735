package io.github.arcless;

import io.github.arcless.redraw.Drawer;
import io.github.arcless.redraw.java2d.PagePainter;
import java.awt.Graphics2D;

/**
 * Paints a {@link Drawing} with Java 2D. This example paints an icon in red, 64 pixels wide:
 *
 * <pre>{@code
 * Drawing icon = Arcless.defaults().withColor("red").drawDocument(svg).output();
 * graphics.scale(64 / icon.width(), 64 / icon.width());
 * Java2DPainter.paint(icon, graphics);
 * }</pre>
 *
 * <p>A printer, or a {@code Graphics2D} that writes PDF or SVG, gets vectors. It gets a bitmap,
 * with five pixels for each unit of the device, only for the few things that Java 2D has no vectors
 * for.
 *
 * <p>This class needs the {@code java.desktop} module.
 */
public final class Java2DPainter {
  private Java2DPainter() {}

  /**
   * Paints a drawing with antialiasing, and clips it to its page, as a browser does.
   *
   * @param drawing what to paint; one px of it is one unit of the graphics' user space
   * @param graphics where to paint; its transform, clip and composite apply, and are not changed
   * @throws java.io.UncheckedIOException if the pixels of an image in it are damaged
   */
  public static void paint(Drawing drawing, Graphics2D graphics) {
    Drawer.Drawn drawn = drawing.drawn();
    PagePainter.paint(drawn.items(), drawn.page(), drawn.transform(), graphics);
  }
}
