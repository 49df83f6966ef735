package io.github.arcless.redraw;

import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.convert.parse.Length;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.Progress;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Viewport;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.ViewBox;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.redraw.outline.Level;
import io.github.arcless.redraw.paint.Frames;
import io.github.arcless.redraw.paint.Painting;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.TextBuffer;
import org.jspecify.annotations.Nullable;

/** Writes the root of the new document, and puts its parts together. */
public final class Redrawer {
  private Redrawer() {}

  /**
   * Gives the bytes of the new document.
   *
   * @throws Refusal if it is no picture, or would pass a limit
   */
  public static byte[] redraw(Document document, Level level, Settings given, Progress progress) {
    if (!document.elements().get(0).is("svg")) {
      throw new Refusal(
          "only an SVG document can be redrawn, and the root of this one is "
              + document.elements().get(0).localName());
    }
    Settings settings = given.with(Switch.STANDALONE, true).with(Switch.NORMALIZE, true);
    return Painting.read(
        document,
        settings,
        analysis -> {
          Viewport root = (Viewport) analysis.tree().root();
          Bounds frame = Frames.of(analysis, root, settings);
          Painting painting =
              Painting.of(
                  analysis,
                  settings.withTransform(
                      Affine.translation(-frame.minX(), -frame.minY()), Decimal.MAX_SCALE),
                  progress.warnings());
          if (!root.isSized()) {
            painting
                .omissions()
                .remark(
                    root.element(),
                    "has neither a size nor a viewBox, so it takes the bounds of its drawing");
          }
          Bounds window = new Bounds(0, 0, frame.width(), frame.height());
          Painting outlined = level.apply(painting, window, Affine.IDENTITY, settings, progress);
          return write(
              outlined,
              frame,
              new ItemWriter(outlined, level, Rectangles.size(window), settings, progress));
        });
  }

  /**
   * A side of the root as it is written, with a physical unit if it had one; null if it has no
   * fixed one.
   */
  private static @Nullable String side(Viewport root, Property<Length> property) {
    return root.isFixed(property) ? LengthList.text(root.style().get(property).atRest()) : null;
  }

  /**
   * How the picture fills a box of another shape; null for the usual way. Where both sides are
   * fixed, an alignment is baked in, but whoever shows the picture can still stretch it.
   */
  private static @Nullable String aspectRatio(Viewport root) {
    String typed = root.element().attribute("preserveAspectRatio");
    if (typed == null || !root.isSized() || !ViewBox.isAspectRatio(typed)) {
      return null;
    }
    boolean isBaked = root.isFixed(Property.WIDTH) && root.isFixed(Property.HEIGHT);
    return isBaked && !typed.startsWith("none") ? null : typed;
  }

  private static byte[] write(Painting painting, Bounds frame, ItemWriter writer) {
    TextBuffer body = new TextBuffer(1024);
    writer.write(painting.items(), body);
    Element root = painting.root().element();
    String width = side(painting.root(), Property.WIDTH);
    String height = side(painting.root(), Property.HEIGHT);

    TextBuffer out = new TextBuffer(body.length() + writer.definitions().length() + 256);
    new Tag(out, "svg")
        .set("xmlns", Element.SVG)
        .set("id", writer.rootId())
        .set(
            "width",
            width != null || painting.root().isSized() ? width : Numbers.text(frame.width()))
        .set(
            "height",
            height != null || painting.root().isSized() ? height : Numbers.text(frame.height()))
        .set("viewBox", "0 0 " + Numbers.text(frame.width()) + " " + Numbers.text(frame.height()))
        .set("preserveAspectRatio", aspectRatio(painting.root()))
        .end(
            () -> {
              for (Element child = root.firstChild(); child != null; child = child.next()) {
                if (child.is("title") || child.is("desc")) {
                  new Tag(out, child.name()).end(child.content().toString());
                }
              }
              if (writer.definitions().length() > 0) {
                new Tag(out, "defs").end(() -> out.append(writer.definitions()));
              }
              out.append(body);
            });
    return out.toByteArray();
  }
}
