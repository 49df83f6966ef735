package io.github.arcless.edit.flatten;

import io.github.arcless.syntax.Warnings;
import io.github.arcless.syntax.dom.Role;
import org.jspecify.annotations.Nullable;

/** Warns of the elements that flattening leaves as they are, or with a transform. */
final class KeptElements {
  private final Warnings warnings;

  KeptElements(Warnings warnings) {
    this.warnings = warnings;
  }

  /** Warns of an element once, however many copies it has. Without a reason, it says nothing. */
  void report(Draft draft, String outcome, @Nullable String reason) {
    if (reason != null && warnings.isFirst("not flattened", draft.element)) {
      String what = "this " + draft.element.localName() + " " + outcome;
      warnings.add(draft.element.start(), what + ", because " + reason + "; " + remedy(draft));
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
