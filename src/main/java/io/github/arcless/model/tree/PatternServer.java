package io.github.arcless.model.tree;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.Value;
import io.github.arcless.model.value.ViewBox;
import io.github.arcless.syntax.xml.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code pattern}.
 *
 * @param contentInBox whether its content is in the units of its user's bounding box
 * @param content the first template that has children
 */
public record PatternServer(
    List<Node> templates,
    Bounds tile,
    boolean inBox,
    boolean contentInBox,
    @Nullable ViewBox viewBox,
    Affine transform,
    Node content,
    boolean usesViewport,
    @Nullable String doubt)
    implements PaintServer {
  static PatternServer read(Value<List<Node>> chain) {
    List<Node> templates = chain.atRest();
    Units units = templates.get(0).units();
    units.doubt(chain.doubt());
    List<Element> all = templates.stream().map(Node::element).toList();
    boolean inBox = units.isInBox(all, "patternUnits", true);
    Bounds tile = units.rectangle(all, inBox, LengthList.ZERO, LengthList.ZERO);
    ViewBox viewBox = units.viewBox(all);
    boolean contentInBox = viewBox == null && units.isInBox(all, "patternContentUnits", false);
    Affine transform = PaintServer.transform(templates, units);
    Node content =
        templates.stream()
            .filter(template -> !template.children().isEmpty())
            .findFirst()
            .orElse(templates.get(0));
    return new PatternServer(
        templates,
        tile,
        inBox,
        contentInBox,
        viewBox,
        transform,
        content,
        units.usedViewport(),
        units.firstDoubt());
  }
}
