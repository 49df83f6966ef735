package io.github.arcless.redraw.paint;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.html.Label;
import io.github.arcless.model.style.AppliedDeclarations;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.text.OutlinedText;
import io.github.arcless.model.text.Typesetter;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.Viewport;
import io.github.arcless.model.value.Keywords;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.Url;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Clip;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Origin;
import io.github.arcless.redraw.list.Paint;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Paints text as the outlines of its glyphs. */
final class TextPainter {
  private final Painter painter;
  private final Omissions omissions;
  private final Analysis analysis;
  private final AppliedDeclarations allDeclarations;
  private final Map<Node, Label> labels = new HashMap<>();

  TextPainter(Painter painter, Analysis analysis) {
    this.painter = painter;
    this.omissions = painter.omissions;
    this.analysis = analysis;
    this.allDeclarations = new AppliedDeclarations(analysis.cascade(), name -> true);
  }

  Typesetter typesetter() {
    return (Typesetter) Objects.requireNonNull(analysis.lettering());
  }

  void add(Node text, Scope scope, List<Item> out) {
    for (OutlinedText.Run run : visibleRuns(text)) {
      double opacity = 1;
      for (Node span : run.spans().subList(0, run.spans().size() - 1)) {
        opacity *= omissions.atRest(span, Property.OPACITY);
        checkEffects(span);
      }
      List<Item> items = new ArrayList<>();
      new ShapePainter(painter, run.painter(), text, scope)
          .add(area(text, run.path(), scope.transform()), items);
      new Item.Group(
              omissions.origin(text.element()), items, Numbers.opacity(opacity), List.of(), null)
          .addTo(out);
    }
  }

  /** Paints the HTML in a {@code foreignObject}. */
  void addLabel(Node node, Scope scope, List<Item> out) {
    Element element = node.element();
    Bounds area = omissions.atRest(node, node.rectangle(0, 0));
    if (!Rectangles.hasArea(area) && omissions.atRest(node, Viewport.clips(node.style()))) {
      return;
    }
    Label label =
        labels.computeIfAbsent(
            node,
            key ->
                Typesetter.withFonts(
                    element, () -> Label.of(node, area, typesetter(), allDeclarations)));
    label.losses().forEach(loss -> omissions.report(element, loss));
    Origin origin = omissions.origin(element);
    for (Label.Ink ink : label.inks()) {
      Paint paint = PaintResolver.solid(ink.color(), scope.isAlphaOnly());
      List<Clip> clips =
          ink.clips().stream()
              .map(box -> Clip.of(Area.of(origin, box, scope.transform())))
              .toList();
      new Item.Group(
              origin,
              List.of(Item.Graphic.filled(area(node, ink.path(), scope.transform()), paint)),
              1,
              clips,
              null)
          .addTo(out);
    }
  }

  /** The glyphs of a text, as parts of a clip. */
  List<Area> clipAreas(Node text, Affine transform) {
    return visibleRuns(text).stream().map(run -> area(text, run.path(), transform)).toList();
  }

  private List<OutlinedText.Run> visibleRuns(Node text) {
    if (!LeftOut.mayShow(text)) {
      return List.of();
    }
    OutlinedText outlined = typesetter().outline(text);
    outlined.losses().forEach(loss -> omissions.report(text.element(), loss));
    for (Node child : text.children()) {
      if (child.element().is("tref")) {
        omissions.remark(
            child.element(), "draws nothing, as in browsers; write its text into the document");
      }
    }
    return outlined.runs().stream()
        .filter(
            run ->
                omissions.atRest(run.spans().get(0), Property.VISIBILITY)
                    == Keywords.Visibility.VISIBLE)
        .toList();
  }

  private Area area(Node text, PathGeometry glyphs, Affine transform) {
    painter.limit.spendOnGlyphs(glyphs.size(), text.element());
    return Area.of(omissions.origin(text.element()), glyphs, transform, false, false);
  }

  private void checkEffects(Node span) {
    for (Property<Url> effect : List.of(Property.CLIP_PATH, Property.MASK, Property.FILTER)) {
      if (!omissions.atRest(span, effect).isNone()) {
        omissions.report(
            span.element(),
            "is drawn without its " + effect.name() + "; give that to the whole text");
      }
    }
  }
}
