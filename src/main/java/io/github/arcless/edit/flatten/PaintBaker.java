package io.github.arcless.edit.flatten;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.BoundingBox;
import io.github.arcless.model.tree.GradientServer;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.PaintServer;
import io.github.arcless.model.tree.PatternServer;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.PaintValue;
import io.github.arcless.model.value.TransformList;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.Value;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import io.github.arcless.syntax.dom.ElementKinds;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes gradients and patterns follow an element whose transform is baked. */
final class PaintBaker {
  private final Guards guards;
  private final ResourceCopies copies;
  private final boolean hasServers;

  PaintBaker(Guards guards, ResourceCopies copies) {
    this.guards = guards;
    this.copies = copies;
    this.hasServers = keepsAnyServer(guards);
  }

  /**
   * Whether the result has a gradient or a pattern, so that a paint which is in doubt may name one.
   */
  private static boolean keepsAnyServer(Guards guards) {
    return guards.analysis.document().elements().stream()
        .filter(ElementKinds::isPaintServer)
        .map(guards.analysis.tree()::node)
        .anyMatch(guards.reachability()::has);
  }

  /** Adds the steps that keep an element's paints where they were, or refuses. */
  void plan(Draft draft, UserSpace space, PendingSteps steps) throws Unknown {
    if (space.inClip()) {
      return;
    }
    for (Property<PaintValue> property : Property.PAINTS) {
      Value<PaintValue> value = draft.style().get(property);
      PaintValue paint = hasServers ? value.known() : value.atRest();
      if (paint instanceof PaintValue.Server named) {
        plan(draft, property, named, space.pending(), steps);
      }
    }
  }

  private void plan(
      Draft draft,
      Property<PaintValue> property,
      PaintValue.Server paint,
      Affine transform,
      PendingSteps steps)
      throws Unknown {
    Unknown.when(
        !paint.url().address().startsWith("#"),
        "its " + property.name() + " is in another document");
    PaintServer server = guards.analysis.tree().server(paint);
    AttributeChanges changes = server == null ? null : changes(server, draft.node, transform);
    if (server == null || changes == null) {
      return;
    }
    guards.css().checkFree(draft.style(), property.name());
    UserSpace content = UserSpace.of(guards.analysis.instances().ctm(server.node()), false);
    steps.add(
        () -> {
          Draft copy = copies.of(server, changes, content, null);
          draft.set(property.name(), new Draft.Link(copy, paint.fallback()));
        });
  }

  /** How a copy of a server must differ; null if the original will do. */
  private @Nullable AttributeChanges changes(PaintServer server, Node user, Affine transform)
      throws Unknown {
    Unknown.check(server.doubt());
    if (server instanceof GradientServer && server.inBox() && Transforms.keepsCorners(transform)) {
      return null;
    }
    guards.checkResource(server);
    AttributeChanges changes = new AttributeChanges();
    Affine own = server.transform();
    if (server instanceof PatternServer pattern) {
      if (pattern.inBox() || pattern.contentInBox()) {
        resolveTile(pattern, BoundingBox.of(user).known(), changes);
      }
    } else if (server.inBox()) {
      own = own.then(Rectangles.units(BoundingBox.of(user).known()));
      changes.set("gradientUnits", "userSpaceOnUse");
      changes.setLengths(server);
    }
    String attribute =
        Objects.requireNonNull(Property.TRANSFORM.attribute(server.node().element()));
    changes.set(attribute, TransformList.text(Transforms.tidy(own.then(transform))));
    changes.remove("transform");
    return changes;
  }

  private static void resolveTile(PatternServer pattern, Bounds box, AttributeChanges changes)
      throws Unknown {
    Bounds tile =
        pattern.inBox() ? Rectangles.under(Rectangles.units(box), pattern.tile()) : pattern.tile();
    changes.setSides(tile);
    changes.set("patternUnits", "userSpaceOnUse");
    if (pattern.contentInBox()) {
      Unknown.when(!Rectangles.hasArea(tile), "its pattern has no area");
      changes.set("patternContentUnits", "userSpaceOnUse");
      String width = Numbers.text(tile.width() / box.width());
      String height = Numbers.text(tile.height() / box.height());
      changes.set("viewBox", "0 0 " + width + " " + height);
      changes.set("preserveAspectRatio", "none");
    }
  }
}
