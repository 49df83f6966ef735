package io.github.arcless.edit.flatten;

import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Units;
import io.github.arcless.model.tree.Units.Axis;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.plane.Transforms;
import io.github.arcless.syntax.dom.Role;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Bakes a translation into the positions of text. */
final class TextBaker {
  private TextBaker() {}

  /** Adds the steps that shift a {@code text} and all in it, or refuses. */
  static void plan(
      Draft text, UserSpace space, PaintBaker paints, Guards guards, PendingSteps steps)
      throws Unknown {
    Unknown.when(!space.moves() || !Transforms.isShift(space.pending()), "it is text");
    Unknown.when(
        guards.analysis.cascade().maySet(text.element, "shape-inside", "none"),
        "its text flows into a shape");
    planSpan(text, space, paints, guards, steps);
  }

  private static void planSpan(
      Draft span, UserSpace space, PaintBaker paints, Guards guards, PendingSteps steps)
      throws Unknown {
    boolean isText = span.element.is("text");
    Unknown.check(span.style().unknown());
    Unknown.check(guards.whyShared(span.node));
    Unknown.when(
        guards.analysis.references().isIncomplete(span.element),
        "it has content from an XML entity");
    boolean hasEffect =
        !Stream.of(Property.CLIP_PATH, Property.MASK, Property.FILTER)
            .allMatch(span.style()::isInitial);
    Unknown.when(!isText && hasEffect, "a part of its text has its own clip, mask or filter");
    if (!span.element.is("a")) {
      planAxis(span, "x", Axis.X, space.pending().e(), steps);
      planAxis(span, "y", Axis.Y, space.pending().f(), steps);
    }
    paints.plan(span, space, steps);
    for (Draft child : span.children) {
      if (child.element.is("tspan") || child.element.is("a")) {
        planSpan(child, space, paints, guards, steps);
      } else if (mayBeDrawn(child)) {
        throw new Unknown("it is text with a " + child.element.name());
      }
    }
  }

  private static boolean mayBeDrawn(Draft child) {
    boolean isDescriptive = Set.of("title", "desc", "metadata").contains(child.element.name());
    return child.element.isSvg() && child.node.role() != Role.ANIMATION && !isDescriptive;
  }

  private static void planAxis(Draft span, String name, Axis axis, double shift, PendingSteps steps)
      throws Unknown {
    if (shift == 0) {
      return;
    }
    Units units = span.node.units();
    List<BigDecimal> asWritten = units.result(units.positions(name, axis)).known();
    Unknown.when(
        units.usedViewport() && span.node.isInInnerViewport(),
        "its position is a percentage of a nested viewport");
    List<BigDecimal> positions =
        asWritten.isEmpty() && span.element.is("text") ? List.of(BigDecimal.ZERO) : asWritten;
    if (!positions.isEmpty()) {
      BigDecimal exact = new BigDecimal(Numbers.text(shift));
      String moved =
          positions.stream()
              .map(position -> Numbers.text(position.add(exact)))
              .collect(Collectors.joining(" "));
      steps.add(() -> span.setText(name, moved));
    }
  }
}
