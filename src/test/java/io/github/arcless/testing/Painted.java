package io.github.arcless.testing;

import io.github.arcless.Drawing;
import io.github.arcless.Java2DPainter;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;

/** Paints a drawing with the library's own painter. */
final class Painted {
  private Painted() {}

  /**
   * Paints a square drawing at twice the size and halves that, since Java 2D's clips have hard
   * edges.
   */
  static Rendering of(Drawing drawing, int size) {
    BufferedImage large = new BufferedImage(2 * size, 2 * size, BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D graphics = large.createGraphics();
    graphics.scale(2 * size / drawing.width(), 2 * size / drawing.height());
    Java2DPainter.paint(drawing, graphics);
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D halving = image.createGraphics();
    halving.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    halving.drawImage(large, 0, 0, size, size, null);
    return new Rendering(image);
  }
}
