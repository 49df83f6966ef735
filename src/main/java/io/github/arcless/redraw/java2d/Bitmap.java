package io.github.arcless.redraw.java2d;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/** An image that stands for a part of a device. */
final class Bitmap {
  /** A device without pixels is taken to have 72 units to the inch, so this gives 360 dpi. */
  static final double PRINT_SCALE = 5;

  /** The most pixels for such a device. They are 300 dpi on a sheet of A3. */
  private static final double MOST_PRINT_PIXELS = 18e6;

  final BufferedImage image;

  /** What it covers, in the units of the device. */
  final Rectangle2D place;

  /** Paints into the image, in the user space of the device. */
  final Graphics2D graphics;

  private Bitmap(Rectangle pixels, double scale, Graphics2D device) {
    image = new BufferedImage(pixels.width, pixels.height, BufferedImage.TYPE_INT_ARGB_PRE);
    place =
        new Rectangle2D.Double(
            pixels.x / scale, pixels.y / scale, pixels.width / scale, pixels.height / scale);
    graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.clipRect(0, 0, pixels.width, pixels.height);
    graphics.translate(-pixels.x, -pixels.y);
    graphics.scale(scale, scale);
    graphics.transform(device.getTransform());
  }

  /**
   * One for the part of a box that a device shows; null if it shows none.
   *
   * @param isForPrint whether the device has no pixels of its own
   */
  static @Nullable Bitmap of(Rectangle2D box, Graphics2D device, boolean isForPrint) {
    AffineTransform toDevice = device.getTransform();
    Rectangle2D shown = toDevice.createTransformedShape(box).getBounds2D();
    if (device.getClip() != null) {
      shown =
          shown.createIntersection(toDevice.createTransformedShape(device.getClip()).getBounds2D());
    }
    if (shown.isEmpty()) {
      return null;
    }
    double affordable =
        Math.sqrt(MOST_PRINT_PIXELS / (shown.getWidth() + 1) / (shown.getHeight() + 1));
    double scale = isForPrint ? Math.min(PRINT_SCALE, affordable) : 1;
    return new Bitmap(
        AffineTransform.getScaleInstance(scale, scale).createTransformedShape(shown).getBounds(),
        scale,
        device);
  }

  /** Multiplies its alpha. Fading the image itself leaves the caller's composite in force. */
  void fade(double opacity) {
    graphics.setTransform(new AffineTransform());
    graphics.setColor(java.awt.Color.BLACK);
    graphics.setComposite(AlphaComposite.DstIn.derive((float) opacity));
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
  }

  /** Puts it on its device. On one with pixels, a shape in user space can give it a smooth edge. */
  void show(Graphics2D device, @Nullable Shape edge) {
    graphics.dispose();
    Graphics2D plain = (Graphics2D) device.create();
    plain.setTransform(new AffineTransform());
    if (edge == null) {
      double scale = place.getWidth() / image.getWidth();
      plain.drawImage(
          image, new AffineTransform(scale, 0, 0, scale, place.getX(), place.getY()), null);
    } else {
      plain.clip(place);
      plain.setPaint(new TexturePaint(image, place));
      plain.fill(device.getTransform().createTransformedShape(edge));
    }
    plain.dispose();
  }
}
