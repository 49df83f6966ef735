package io.github.arcless.edit.flatten;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.tree.ClipPath;
import io.github.arcless.model.tree.CopyLimit;
import io.github.arcless.model.tree.GradientServer;
import io.github.arcless.model.tree.Mask;
import io.github.arcless.model.tree.PaintServer;
import io.github.arcless.model.tree.PatternServer;
import io.github.arcless.model.tree.Resource;
import io.github.arcless.model.value.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the copies of resources that their users need, one for each way of changing one. */
final class ResourceCopies {
  /** A copy whose content is still to be flattened, in some space. */
  record Copy(Draft draft, UserSpace content) {}

  private final DraftTree drafts;
  private final PresentationAttributes styles;
  private final CopyLimit limit;
  private final Map<List<@Nullable Object>, Draft> copies = new HashMap<>();
  private final Deque<Copy> due = new ArrayDeque<>();

  ResourceCopies(DraftTree drafts, PresentationAttributes styles, CopyLimit limit) {
    this.drafts = drafts;
    this.styles = styles;
    this.limit = limit;
  }

  /**
   * Whether a resource's shares of a viewport can be written as numbers, and nothing else changes.
   */
  static boolean canResolve(Resource resource, Guards guards) {
    return (resource instanceof Mask || resource instanceof PaintServer)
        && resource.doubt() == null
        && guards.analysis.references().referrers(resource.node().element()).isEmpty();
  }

  /** The lengths of a mask or a paint server, as numbers in its own units. */
  static Map<String, Draft.@Nullable NewValue> lengths(Resource resource) {
    if (!(resource instanceof GradientServer gradient)) {
      return sides(
          resource instanceof Mask mask ? mask.region() : ((PatternServer) resource).tile());
    }
    Map<String, Draft.@Nullable NewValue> lengths = new LinkedHashMap<>();
    gradient
        .lengthAttributes()
        .forEach((name, value) -> lengths.put(name, new Draft.Text(Numbers.text(value))));
    return lengths;
  }

  /** The attributes of a rectangle. */
  static Map<String, Draft.@Nullable NewValue> sides(Bounds box) {
    Map<String, Draft.@Nullable NewValue> sides = new LinkedHashMap<>();
    sides.put("x", new Draft.Text(Numbers.text(box.minX())));
    sides.put("y", new Draft.Text(Numbers.text(box.minY())));
    sides.put("width", new Draft.Text(Numbers.text(box.width())));
    sides.put("height", new Draft.Text(Numbers.text(box.height())));
    return sides;
  }

  /**
   * A copy, which is made when it is first asked for.
   *
   * @param changes its new values; null for one that goes
   * @param content the space of its children
   * @param cut the outline that they are clipped to, if any
   */
  Draft of(
      Resource resource,
      Map<String, Draft.@Nullable NewValue> changes,
      UserSpace content,
      @Nullable String cut) {
    Draft original = drafts.of(resource.node().element());
    // The parts stand in for their records, whose own comparison the JDK is slow to generate.
    List<@Nullable Object> key =
        new ArrayList<>(
            Arrays.asList(
                original,
                content.pending(),
                content.scale(),
                content.doubt(),
                cut,
                changes.keySet()));
    changes.values().forEach(value -> key.add(identity(value)));
    // The user gets an attribute that names the copy, even if it only inherited the original.
    limit.spend(String.valueOf(original.text("id")).length(), original.element);
    Draft copy = copies.get(key);
    if (copy == null) {
      limit.spend(original.node.expandedBytes(), original.element);
      copy = new Draft(original.node, true, original.parent);
      copies.put(key, copy);

      original.copies.add(copy);
      styles.apply(copy);
      if (resource.usesViewport()
          && !(resource instanceof ClipPath)
          && original.node.isInInnerViewport()) {
        lengths(resource).forEach(copy::set);
      }
      changes.forEach(copy::set);
      copy.clip = cut == null ? null : new Draft.Clip(drafts.newId("region"), cut);
      due.add(new Copy(copy, content));
    }
    return copy;
  }

  private static @Nullable Object identity(Draft.@Nullable NewValue value) {
    if (value instanceof Draft.Text text) {
      return text.text();
    }
    return value instanceof Draft.Link link ? link.target() : null;
  }

  /** The next copy that is not yet flat; null if there is none. */
  @Nullable Copy next() {
    return due.poll();
  }
}
