package io.github.arcless.model.tree;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.syntax.xml.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code mask}.
 *
 * @param region what it covers; all else is hidden
 * @param regionInBox whether that is in the units of its user's bounding box
 * @param contentInBox likewise, for its content
 */
public record Mask(
    Node node,
    Bounds region,
    boolean regionInBox,
    boolean contentInBox,
    boolean usesViewport,
    @Nullable String doubt)
    implements Resource {
  static Mask read(Node node) {
    Units units = node.units();
    List<Element> own = List.of(node.element());
    boolean inBox = units.isInBox(own, "maskUnits", true);
    Bounds region = units.rectangle(own, inBox, LengthList.percent(-10), LengthList.percent(120));
    boolean contentInBox = units.isInBox(own, "maskContentUnits", false);
    units.doubt(node.style().unknown());
    return new Mask(node, region, inBox, contentInBox, units.usedViewport(), units.firstDoubt());
  }
}
