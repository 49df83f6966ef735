package io.github.arcless.edit.flatten;

import io.github.arcless.edit.RoundShapes;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.Shape;
import io.github.arcless.syntax.Warnings;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import org.jspecify.annotations.Nullable;

/** Warns of the elements that flattening leaves as they are, or with a transform. */
final class KeptElements {
  private final Analysis analysis;
  private final Warnings warnings;

  KeptElements(Analysis analysis, Warnings warnings) {
    this.analysis = analysis;
    this.warnings = warnings;
  }

  /** Warns of an element once, however many copies it has. Without a reason, it says nothing. */
  void report(Draft draft, String outcome, @Nullable String reason) {
    if (reason != null && warnings.isFirst("not flattened", draft.element)) {
      String what = "this " + draft.element.localName() + " " + outcome;
      warnings.add(draft.element.start(), what + ", because " + reason + "; " + remedy(draft));
    }
  }

  /** Warns of a basic shape that does not become a path. A round one is left to convert. */
  void reportShape(Draft draft, String reason) {
    Element shape = draft.element;
    if (!RoundShapes.mayBeRound(analysis, shape)) {
      report(draft, "stays", reason);
    } else if (warnings.isFirst("round shape", shape)) {
      if (reason.equals(RoundShapes.AUTO_RADIUS.cause())) {
        RoundShapes.AUTO_RADIUS.report(warnings, shape.start(), shape.name(), 1);
      } else {
        warnings.addLeftover(
            shape.start(),
            "this " + shape.localName() + " stays, because " + reason + "; " + remedy(draft));
      }
    }
  }

  /** Warns of a shape that has become a path although it has a radius of {@code auto}. */
  void reportAutoRadius(Draft draft) {
    boolean hasChanged =
        draft.node instanceof Shape shape
            && draft.name.equals("path")
            && RoundShapes.hasAutoRadius(shape);
    if (hasChanged && warnings.isFirst("round shape", draft.element)) {
      RoundShapes.AUTO_RADIUS.report(warnings, draft.element.start(), draft.element.name(), 0);
    }
  }

  /** Redrawing would leave text and images out. */
  private static String remedy(Draft draft) {
    Role role = Role.of(draft.element);
    return role == Role.TEXT || role == Role.IMAGE
        ? "if your reader ignores transforms, convert it to paths in your editor"
        : "if your reader cannot draw it, use --redraw paths";
  }
}
