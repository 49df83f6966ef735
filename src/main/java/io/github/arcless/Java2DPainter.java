package io.github.arcless;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/**
 * Paints a {@link Drawing} with Java 2D. This example paints an icon in red, 64 pixels wide:
 *
 * <pre>{@code
 * Drawing icon = Arcless.defaults().withColor("red").drawDocument(svg).output();
 * graphics.scale(64 / icon.width(), 64 / icon.width());
 * Java2DPainter.paint(icon, graphics);
 * }</pre>
 *
 * <p>Java 2D does not smooth the edges of clips, and a plain drawing has no masks or patterns. To
 * get smooth clips, patterns and black-and-white masks, make the drawing with {@link Redraw#FILLS}.
 *
 * <p>This class needs the {@code java.desktop} module.
 */
public final class Java2DPainter {
  private Java2DPainter() {}

  /**
   * Paints a drawing with antialiasing, and clips it to its page, as a browser does. A translucent
   * group of several figures is painted into an image first, at the resolution of the device.
   *
   * @param drawing what to paint; one px of it is one unit of the graphics' user space
   * @param graphics where to paint; its transform, clip and composite apply, and are not changed
   */
  public static void paint(Drawing drawing, Graphics2D graphics) {
    Graphics2D page = (Graphics2D) graphics.create();
    try {
      page.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      page.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      page.clip(pixelsOfPage(drawing, page));
      paint(drawing.figures(), 0, page);
    } catch (NoninvertibleTransformException e) {
      // Such a transform flattens everything to a line, so there is nothing to paint.
    } finally {
      page.dispose();
    }
  }

  /** Paints figures that are all in the same first {@code depth} layers. */
  private static void paint(List<Figure> figures, int depth, Graphics2D graphics) {
    int from = 0;
    while (from < figures.size()) {
      List<Figure.Layer> layers = figures.get(from).layers();
      int to = from + 1;
      if (layers.size() == depth) {
        paintFigure(figures.get(from), graphics);
      } else {
        while (to < figures.size() && isIn(figures.get(to), layers.get(depth), depth)) {
          to++;
        }
        paintLayer(figures.subList(from, to), depth, graphics);
      }
      from = to;
    }
  }

  /**
   * The page in user space. An upright page is widened to whole pixels, because the hard edge of a
   * clip would otherwise remove the smoothing of what lies along it.
   */
  private static Shape pixelsOfPage(Drawing drawing, Graphics2D graphics)
      throws NoninvertibleTransformException {
    Shape page =
        Java2DValues.transform(drawing.transform())
            .createTransformedShape(Java2DValues.rectangle(drawing.page()));
    AffineTransform toDevice = graphics.getTransform();
    AffineTransform toUser = toDevice.createInverse();
    Area onDevice = new Area(toDevice.createTransformedShape(page));
    return onDevice.isRectangular() ? toUser.createTransformedShape(onDevice.getBounds()) : page;
  }

  private static boolean isIn(Figure figure, Figure.Layer layer, int depth) {
    return figure.layers().size() > depth && figure.layers().get(depth).equals(layer);
  }

  private static void paintLayer(List<Figure> figures, int depth, Graphics2D graphics) {
    Rectangle pixels = visiblePixels(figures, graphics);
    if (pixels.isEmpty()) {
      return;
    }
    BufferedImage image =
        new BufferedImage(pixels.width, pixels.height, BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D layer = image.createGraphics();
    layer.setRenderingHints(graphics.getRenderingHints());
    layer.clipRect(0, 0, pixels.width, pixels.height);
    layer.translate(-pixels.x, -pixels.y);
    layer.transform(graphics.getTransform());
    paint(figures, depth + 1, layer);
    // Fading the image itself leaves the caller's composite in force.
    layer.setTransform(new AffineTransform());
    layer.setComposite(
        AlphaComposite.DstIn.derive((float) figures.get(0).layers().get(depth).opacity()));
    layer.fillRect(0, 0, pixels.width, pixels.height);
    layer.dispose();

    Graphics2D device = (Graphics2D) graphics.create();
    device.setTransform(new AffineTransform());
    device.drawImage(image, pixels.x, pixels.y, null);
    device.dispose();
  }

  private static Rectangle visiblePixels(List<Figure> figures, Graphics2D graphics) {
    Bounds all = figures.stream().map(Figure::bounds).reduce(Rectangles::union).orElseThrow();
    AffineTransform toDevice = graphics.getTransform();
    Rectangle2D pixels =
        toDevice
            .createTransformedShape(Java2DValues.rectangle(all))
            .getBounds2D()
            .createIntersection(toDevice.createTransformedShape(graphics.getClip()).getBounds2D());
    return pixels.getBounds();
  }

  private static void paintFigure(Figure figure, Graphics2D graphics) {
    Graphics2D clipped = (Graphics2D) graphics.create();
    for (List<Figure.Outline> clip : figure.clips()) {
      clipped.clip(Java2DValues.union(clip));
    }
    Shape shape = Java2DValues.shape(figure.outline());
    figure
        .fill()
        .ifPresent(
            color -> {
              clipped.setPaint(Java2DValues.paint(color, figure.fillGradient()));
              clipped.fill(shape);
            });
    figure
        .stroke()
        .ifPresent(
            stroke -> {
              clipped.setPaint(Java2DValues.paint(stroke.color(), stroke.gradient()));
              clipped.setStroke(Java2DValues.stroke(stroke));
              clipped.draw(shape);
            });
    clipped.dispose();
  }
}
