package io.github.arcless.redraw.java2d;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Paint;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.util.List;

/** Paints on a printer, or into a PDF or an SVG file, with vectors wherever that can be done. */
final class VectorPainter {
  private final ClipShapes clips;
  private final ImageFills images = new ImageFills();

  VectorPainter(ClipShapes clips) {
    this.clips = clips;
  }

  void paint(List<Item> items, Graphics2D graphics) {
    double pixels =
        Bitmap.PRINT_SCALE * Java2DValues.affine(graphics.getTransform()).largestScale();
    for (Item item : ClipShapes.merged(items)) {
      if (item instanceof Item.Graphic graphic) {
        Coat.of(graphic, pixels).forEach(coat -> paint(coat, graphics));
      } else if (item instanceof Item.Group group) {
        Graphics2D clipped = (Graphics2D) graphics.create();
        group.clips().forEach(clip -> clipped.clip(clips.of(clip)));
        paintContent(group, pixels, clipped);
        clipped.dispose();
      }
    }
  }

  private void paintContent(Item.Group group, double pixels, Graphics2D graphics) {
    Bounds box = Item.bounds(group.items());
    if (box == null || group.opacity() == 1) {
      paint(group.items(), graphics);
      return;
    }
    List<Coat> coats = new FadedCoats(clips, pixels).of(group.items(), group.opacity());
    if (coats != null) {
      coats.forEach(coat -> paint(coat, graphics));
      return;
    }
    Bitmap bitmap = Bitmap.of(Java2DValues.rectangle(box), graphics, true);
    if (bitmap != null) {
      new PixelPainter(clips).paint(group.items(), bitmap.graphics);
      bitmap.fade(group.opacity());
      bitmap.show(graphics, null);
    }
  }

  private void paint(Coat coat, Graphics2D graphics) {
    if (coat.paint() instanceof Paint.Image image) {
      images.fill(coat.shape(), image, graphics, false);
      return;
    }
    if (!(coat.paint() instanceof Paint.Shading shading)) {
      PixelPainter.paint(coat, graphics);
      return;
    }
    Shape outline = coat.outline();
    if (VectorGradients.fill(outline, shading, graphics)) {
      return;
    }
    // The edge stays a vector.
    Graphics2D clipped = (Graphics2D) graphics.create();
    Bitmap bitmap = Bitmap.of(outline.getBounds2D(), clipped, true);
    if (bitmap != null) {
      PixelPainter.paint(new Coat(bitmap.graphics.getClip(), null, shading), bitmap.graphics);
      clipped.clip(outline);
      bitmap.show(clipped, null);
    }
    clipped.dispose();
  }
}
