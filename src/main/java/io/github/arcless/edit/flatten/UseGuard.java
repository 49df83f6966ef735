package io.github.arcless.edit.flatten;

import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Vocabulary;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.Shape;
import io.github.arcless.model.tree.Use;
import io.github.arcless.model.tree.Viewport;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.plane.Transforms;
import io.github.arcless.syntax.dom.References;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import java.util.Objects;

/** Decides whether a {@code use} can be replaced by a copy of what it draws. */
final class UseGuard {
  private final Guards guards;

  UseGuard(Guards guards) {
    this.guards = guards;
  }

  /** Refuses a {@code use} that must stay. */
  void check(Use use) throws Unknown {
    Node content = use.content();
    if (content == null) {
      throw new Unknown(Objects.requireNonNull(use.problem()).reason());
    }
    Unknown.check(guards.whyUncopied(content));
    guards.checkUnderstood(use);
    guards.checkIndependent(use);
    Unknown.when(
        guards.analysis.references().rebindsPrefix(use.element()),
        "a namespace prefix may mean something else in the copy");
    checkHref(use);
    Unknown.when(
        use.children().stream().anyMatch(child -> child.role().isGraphic()),
        "a group in its place would draw its children");
    Unknown.when(
        !guards.css().allowsNewElements("use", "g"),
        "a CSS rule that cannot become attributes would match differently if it became a group");
    if (!Transforms.isIdentity(use.shift().known())) {
      Unknown.check(guards.whyKeepsTransform(use));
    }
    if (content instanceof Viewport) {
      Unknown.check(guards.whyKeepsTransform(content));
    }
    Element parent = use.element().parent();
    boolean isInClip = parent != null && parent.is("clipPath");
    Unknown.when(
        isInClip && !canStandAlone(content, use),
        "it would become a group, which a clipPath cannot contain");
  }

  private static void checkHref(Use use) throws Unknown {
    for (String name : use.element().attributeNames()) {
      if (References.isHref(name)
          && !String.valueOf(use.element().exactAttribute(name)).startsWith("#")) {
        throw new Unknown("renderers disagree about its " + name);
      }
    }
    Unknown.when(use.isRetargeted(), "its href is animated");
  }

  /** Whether a copy of its content can take the place of a {@code use}, with no group around it. */
  private boolean canStandAlone(Node content, Use use) {
    boolean isPlainUse =
        use.children().isEmpty()
            && use.isDisplayed().is(true)
            && use.style().isInitial(Property.CLIP_PATH);
    if (!isPlainUse || !guards.css().rules().isEmpty()) {
      return false;
    }
    if (guards.whyKeepsTransform(use) != null || guards.whyKeepsTransform(content) != null) {
      return false;
    }
    if (content instanceof Shape shape) {
      return !guards.staysBasicShape(shape);
    }
    return content.role() == Role.TEXT && passesNothingOn(use);
  }

  private static boolean passesNothingOn(Use use) {
    return use.style().matches().list().isEmpty()
        && use.element().attributeNames().stream()
            .noneMatch(name -> Vocabulary.isPresentation(name) || name.equals("style"));
  }
}
