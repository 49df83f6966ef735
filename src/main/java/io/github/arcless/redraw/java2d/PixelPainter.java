package io.github.arcless.redraw.java2d;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Paint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Paints on an image or a screen. A group is painted into an image of its own first. */
final class PixelPainter {
  /** Clips get smooth edges only within this many images, which are all in memory together. */
  private static final int MOST_OPEN_IMAGES = 8;

  private final ClipShapes clips;
  private final ImageFills images = new ImageFills();
  private int openImages;

  PixelPainter(ClipShapes clips) {
    this.clips = clips;
  }

  void paint(List<Item> items, Graphics2D graphics) {
    double pixels = Java2DValues.affine(graphics.getTransform()).largestScale();
    for (Item item : ClipShapes.merged(items)) {
      if (item instanceof Item.Graphic graphic) {
        Object smoothing =
            graphic.area().isCrisp()
                ? RenderingHints.VALUE_ANTIALIAS_OFF
                : RenderingHints.VALUE_ANTIALIAS_ON;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, smoothing);
        Coat.of(graphic, pixels).forEach(coat -> paintAny(coat, graphics));
        graphics.setRenderingHint(
            RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      } else if (item instanceof Item.Group group) {
        paint(group, 0, graphics);
      }
    }
  }

  private void paintAny(Coat coat, Graphics2D graphics) {
    if (coat.paint() instanceof Paint.Image image) {
      images.fill(coat.shape(), image, graphics, true);
    } else {
      paint(coat, graphics);
    }
  }

  /** Paints a coat with a colour or a gradient. */
  static void paint(Coat coat, Graphics2D graphics) {
    graphics.setPaint(
        coat.paint() instanceof Paint.Shading shading
            ? GradientPaints.forPixels(shading)
            : Java2DValues.color(Objects.requireNonNull(coat.paint().mean())));
    coat.apply(graphics);
  }

  /** Paints a group, from one of its clips on. */
  private void paint(Item.Group group, int clip, Graphics2D graphics) {
    Bounds bounds = Item.bounds(group.items());
    boolean isClipped = clip < group.clips().size();
    if (bounds == null || (!isClipped && group.opacity() == 1)) {
      paint(group.items(), graphics);
      return;
    }
    Rectangle2D box = Java2DValues.rectangle(bounds);
    Shape edge = isClipped ? clips.of(group.clips().get(clip)) : null;
    if (edge != null && edge.contains(box)) {
      paint(group, clip + 1, graphics);
    } else if (edge != null && openImages >= MOST_OPEN_IMAGES) {
      Graphics2D clipped = (Graphics2D) graphics.create();
      clipped.clip(edge);
      paint(group, clip + 1, clipped);
      clipped.dispose();
    } else {
      paintThroughImage(
          group,
          clip,
          edge == null ? box : box.createIntersection(edge.getBounds2D()),
          edge,
          graphics);
    }
  }

  /** Applies a group's next clip, or else its opacity. */
  private void paintThroughImage(
      Item.Group group, int clip, Rectangle2D box, @Nullable Shape edge, Graphics2D graphics) {
    Bitmap bitmap = Bitmap.of(box, graphics, false);
    if (bitmap == null) {
      return;
    }
    openImages++;
    if (edge == null) {
      paint(group.items(), bitmap.graphics);
      bitmap.fade(group.opacity());
    } else {
      paint(group, clip + 1, bitmap.graphics);
    }
    openImages--;
    bitmap.show(graphics, edge);
  }
}
