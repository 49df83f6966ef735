package io.github.arcless.redraw;

import io.github.arcless.geometry.Affine;
import io.github.arcless.model.tree.BakedOutline;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.TransformList;
import io.github.arcless.plane.Transforms;
import io.github.arcless.redraw.list.Paint;
import io.github.arcless.text.TextBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a bitmap as an {@code image} with a plain position, and a transform only if it is turned
 * or mirrored.
 */
final class ImageWriter {
  private ImageWriter() {}

  /** Writes one, within the clip that a reference names, if there is one. */
  static void write(Paint.Image image, @Nullable String clip, TextBuffer out) {
    if (clip != null) {
      new Tag(out, "g").set("clip-path", clip).end(() -> write(image, null, out));
      return;
    }
    Affine whole = image.transform();
    boolean isUpright = Transforms.keepsCorners(whole);
    double width = Math.hypot(whole.a(), whole.b());
    double height = Math.hypot(whole.c(), whole.d());
    Affine turn = ItemWriter.onGrid(Affine.scaling(1 / width, 1 / height).then(whole));
    // Old readers know only XLink's href.
    new Tag(out, "image")
        .set("x", isUpright ? whole.e() : 0)
        .set("y", isUpright ? whole.f() : 0)
        .set("width", BakedOutline.length(width))
        .set("height", BakedOutline.length(height))
        .set("transform", isUpright ? null : TransformList.text(turn))
        .set("preserveAspectRatio", "none")
        .set("opacity", Numbers.text(image.opacity()), "1")
        .set("image-rendering", image.isPixelated() ? "pixelated" : null)
        .set("xmlns:xlink", "http://www.w3.org/1999/xlink")
        .set("xlink:href", image.file().address())
        .end();
  }
}
