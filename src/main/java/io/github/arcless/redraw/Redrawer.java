package io.github.arcless.redraw;

import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.JobRunner;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.Viewport;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.redraw.outline.Level;
import io.github.arcless.redraw.paint.Editor;
import io.github.arcless.redraw.paint.Frames;
import io.github.arcless.redraw.paint.LayerMarkup;
import io.github.arcless.redraw.paint.Painting;
import io.github.arcless.redraw.paint.Surroundings;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.TextBuffer;

/** Writes the root of the new document, and puts its parts together. */
public final class Redrawer {
  private Redrawer() {}

  /**
   * Gives the bytes of the new document.
   *
   * @throws Refusal if it is no picture, or would pass a limit
   */
  public static byte[] redraw(
      Document document, Level level, Surroundings surroundings, Settings given, JobRunner runner) {
    if (!document.elements().get(0).is("svg")) {
      throw new Refusal(
          "only an SVG document can be redrawn, and the root of this one is "
              + document.elements().get(0).localName());
    }
    Settings settings = given.with(Switch.STANDALONE, true).with(Switch.NORMALIZE, true);
    Editor editor = level == Level.LINES ? Editor.of(document, Painting.root(document)) : null;
    return Painting.read(
        document,
        surroundings,
        editor,
        settings,
        analysis -> redraw(analysis, level, Editor.toPx(editor), settings, runner));
  }

  private static byte[] redraw(
      Analysis analysis, Level level, Affine toPx, Settings settings, JobRunner runner) {
    Viewport root = (Viewport) analysis.tree().root();
    Bounds frame = Rectangles.under(toPx, Frames.of(analysis, root, settings));
    Affine toOrigin = toPx.then(Affine.translation(-frame.minX(), -frame.minY()));
    Settings inFrame = settings.withTransform(toOrigin, Decimal.MAX_SCALE);
    Painting painting =
        Painting.of(analysis, inFrame, level == Level.LINES, runner.report().warnings());
    if (!root.isSized()) {
      painting
          .omissions()
          .remark(
              painting.origin(),
              "has neither a size nor a viewBox, so the result is as large as its drawing; add a viewBox to choose the size");
    }
    Bounds window = new Bounds(0, 0, frame.width(), frame.height());
    Painting outlined = level.apply(painting, window, Affine.IDENTITY, settings, runner);
    outlined.checkNotEmpty(analysis.document());
    ItemWriter writer = new ItemWriter(outlined, level, Rectangles.size(window), settings, runner);
    return write(
        outlined, RootSize.of(root, frame, level == Level.LINES && painting.hasTrueSize()), writer);
  }

  private static byte[] write(Painting painting, RootSize size, ItemWriter writer) {
    TextBuffer body = new TextBuffer(1024);
    writer.write(painting.items(), body);
    Element root = painting.root().element();
    TextBuffer head = new TextBuffer(writer.definitions().length() + 256);
    new Tag(head, "svg")
        .set("xmlns", Element.SVG)
        .set("xmlns:inkscape", writer.usesInkscape() ? LayerMarkup.INKSCAPE : null)
        .set("id", writer.rootId())
        .set("width", size.width())
        .set("height", size.height())
        .set("viewBox", size.viewBox())
        .set("preserveAspectRatio", size.aspectRatio())
        .open();
    writeTitlesAndDefinitions(root, writer.definitions(), head);
    // The body may be as large as the size limit, so it is copied only once.
    return head.followedBy(body.append("</svg>\n"));
  }

  private static void writeTitlesAndDefinitions(
      Element root, TextBuffer definitions, TextBuffer out) {
    for (Element child = root.firstChild(); child != null; child = child.next()) {
      if (child.is("title") || child.is("desc")) {
        new Tag(out, child.name()).end(child.content().toString());
      }
    }
    if (definitions.length() > 0) {
      new Tag(out, "defs").end(() -> out.append(definitions));
    }
  }
}
