package io.github.arcless.redraw.paint;

import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.convert.parse.Length;
import io.github.arcless.model.html.HtmlDefaults;
import io.github.arcless.model.style.BoxDecorations;
import io.github.arcless.model.style.Viewer;
import io.github.arcless.model.text.Typesetter;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.CopyLimit;
import io.github.arcless.model.tree.Stacks;
import io.github.arcless.model.tree.Viewport;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Origin;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.Warnings;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a document paints at rest.
 *
 * @param items in the order of painting
 * @param omissions where to tell of what a reader cannot take over
 * @param hasTrueSize whether its size on paper is known
 */
public record Painting(
    Viewport root, List<Item> items, Omissions omissions, CopyLimit limit, boolean hasTrueSize) {
  /** A copy with other items. */
  public Painting withItems(List<Item> other) {
    return new Painting(root, other, omissions, limit, hasTrueSize);
  }

  /** The origin of the picture as a whole. */
  public Origin origin() {
    return Origin.of(root.element());
  }

  /** The refusal for copies that are too many. */
  public Refusal tooManyCopies(Origin cause) {
    return limit.refusal(cause.start(), cause.localName());
  }

  /**
   * Reports the loss of all shapes and glyphs, as in a sprite sheet or a font, if nothing is
   * painted.
   */
  public void checkNotEmpty(Document document) {
    if (omissions.hasLoss() || paintsAnything(items)) {
      return;
    }
    boolean hasShapes =
        document.elements().stream()
            .anyMatch(
                element ->
                    Role.of(element) == Role.SHAPE
                        || element.is("glyph")
                        || element.is("missing-glyph"));
    if (hasShapes) {
      omissions.report(
          root.element(),
          "has shapes or glyphs but paints none of them, so the result is empty; make them visible, or convert a sprite sheet or a font without --redraw");
    }
  }

  private static boolean paintsAnything(List<Item> items) {
    for (Item item : items) {
      if (!(item instanceof Item.Group group) || paintsAnything(group.items())) {
        return true;
      }
    }
    return false;
  }

  /** Analyses a document for painting, and runs a job on a stack that is deep enough for that. */
  public static <T> T read(
      Document document,
      Surroundings surroundings,
      @Nullable Editor editor,
      Settings settings,
      Function<Analysis, T> job) {
    Analysis analysis = analyse(document, surroundings, editor, settings);
    return Stacks.run(analysis.depth(), () -> job.apply(analysis));
  }

  static Analysis analyse(
      Document document, Surroundings surroundings, @Nullable Editor editor, Settings settings) {
    int unitsPerInch = editor == null ? Length.PX_PER_INCH : editor.unitsPerInch();
    Analysis analysis =
        new Analysis(
            document,
            settings,
            new Viewer(settings.has(Switch.STANDALONE), true, surroundings.color(), unitsPerInch));
    if (mayHaveText(document)) {
      analysis.use(new Typesetter(analysis, surroundings.fonts(), HtmlDefaults::of));
    }
    return analysis;
  }

  private static boolean mayHaveText(Document document) {
    for (Element element : document.elements()) {
      if (element.is("text") || element.is("foreignObject") || element.is("image")) {
        return true;
      }
    }
    return false;
  }

  /**
   * Paints the first picture in a document, under the settings' transform.
   *
   * @param isForMachine whether {@linkplain LayerMarkup layers} stay as groups, and the background
   *     is left out
   * @throws Refusal if it would pass a limit
   */
  public static Painting of(
      Analysis analysis, Settings settings, boolean isForMachine, Warnings warnings) {
    Document document = analysis.document();
    Element svg = root(document);
    Viewport root = (Viewport) analysis.tree().node(svg);
    analysis.tree().checkExpansion(new CopyLimit(document, settings));
    Omissions omissions = new Omissions(analysis, warnings);
    reportLossesOfDocument(analysis, svg, omissions);
    CopyLimit limit = new CopyLimit(document, settings);
    Painter painter = new Painter(analysis, root, settings, isForMachine, omissions, limit);
    boolean hasEditorsUnits = analysis.viewer().unitsPerInch() != Length.PX_PER_INCH;
    if (hasEditorsUnits) {
      Objects.requireNonNull(Editor.of(document, svg)).remarkOn(svg, omissions);
    }
    return new Painting(
        root, painter.paint(false), omissions, limit, hasEditorsUnits || root.hasPhysicalSize());
  }

  /** The {@code svg} element of the first picture in a document. */
  public static Element root(Document document) {
    for (Element element : document.elements()) {
      if (element.is("svg")) {
        return element;
      }
    }
    throw new Refusal("not a picture: the document has no svg element");
  }

  static void reportLossesOfDocument(Analysis analysis, Element svg, Omissions omissions) {
    for (Document.Insertion insertion : analysis.document().insertions()) {
      omissions.report(
          insertion.parent(),
          "has markup from an entity, which is left out; write it into the document");
    }
    List<String> decorations = BoxDecorations.of(analysis.cascade(), svg);
    if (!decorations.isEmpty()) {
      omissions.report(
          svg,
          "is drawn without the "
              + String.join(" and ", decorations)
              + " that CSS gives it; make that part of the drawing, or use --flatten, which keeps it");
    }
  }
}
