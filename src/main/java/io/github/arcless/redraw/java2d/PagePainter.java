package io.github.arcless.redraw.java2d;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.redraw.list.Item;
import java.awt.Graphics2D;
import java.awt.GraphicsDevice;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.NoninvertibleTransformException;
import java.util.List;

/** Sets a device up for a drawing, and chooses how to paint on it. */
public final class PagePainter {
  private PagePainter() {}

  /**
   * Paints some items within their page.
   *
   * @param transform from the page to the items
   */
  public static void paint(List<Item> items, Bounds page, Affine transform, Graphics2D graphics) {
    Graphics2D own = (Graphics2D) graphics.create();
    try {
      own.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      own.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      Shape edge =
          Java2DValues.transform(transform).createTransformedShape(Java2DValues.rectangle(page));
      AffineTransform toUser = own.getTransform().createInverse();
      if (hasPixels(own)) {
        own.clip(inWholePixels(edge, own.getTransform(), toUser));
        new PixelPainter(new ClipShapes()).paint(items, own);
      } else {
        own.clip(edge);
        new VectorPainter(new ClipShapes()).paint(items, own);
      }
    } catch (NoninvertibleTransformException e) {
      // Such a transform flattens everything to a line, so there is nothing to paint.
    } finally {
      own.dispose();
    }
  }

  /**
   * Writers of PDF may name an image as their device, so only the JDK's own graphics are believed.
   */
  private static boolean hasPixels(Graphics2D graphics) {
    return graphics.getClass().getModule().equals(Graphics2D.class.getModule())
        && graphics.getDeviceConfiguration().getDevice().getType() != GraphicsDevice.TYPE_PRINTER;
  }

  /** The hard edge of a clip would remove the smoothing of what lies along an upright page. */
  private static Shape inWholePixels(Shape page, AffineTransform toDevice, AffineTransform toUser) {
    Area onDevice = new Area(toDevice.createTransformedShape(page));
    return onDevice.isRectangular() ? toUser.createTransformedShape(onDevice.getBounds()) : page;
  }
}
