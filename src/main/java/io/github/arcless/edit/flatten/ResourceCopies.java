package io.github.arcless.edit.flatten;

import io.github.arcless.model.tree.ClipPath;
import io.github.arcless.model.tree.CopyLimit;
import io.github.arcless.model.tree.Mask;
import io.github.arcless.model.tree.PaintServer;
import io.github.arcless.model.tree.Resource;
import io.github.arcless.model.value.PathData;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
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

  /** Whether a resource has percentages of a viewport that may become a group. */
  static boolean measuresInnerViewport(Resource resource) {
    return resource.usesViewport() && resource.node().isInInnerViewport();
  }

  /** Writes the lengths of a mask or a paint server on its draft, as numbers. */
  static void resolveLengths(Resource resource, Draft draft) {
    AttributeChanges lengths = new AttributeChanges();
    lengths.setLengths(resource);
    lengths.applyTo(draft);
  }

  /**
   * A copy, which is made when it is first asked for.
   *
   * @param content the space of its children
   * @param cut the outline that they are clipped to, if any
   */
  Draft of(Resource resource, AttributeChanges changes, UserSpace content, @Nullable PathData cut) {
    Draft original = drafts.of(resource.node().element());
    // The user gets an attribute that names the copy, even if it only inherited the original.
    limit.spend(String.valueOf(original.text("id")).length(), original.element);
    List<@Nullable Object> identity = changes.identity();
    Collections.addAll(identity, original, content.pending(), content.scale(), content.doubt());
    identity.add(cut == null ? null : cut.text().toString());
    Draft copy = copies.get(identity);
    if (copy == null) {
      copy = copy(original, resource, changes);
      copy.clip = cut == null ? null : new Draft.NewClip(drafts.newId("region"), cut);
      copies.put(identity, copy);
      due.add(new Copy(copy, content));
    }
    return copy;
  }

  private Draft copy(Draft original, Resource resource, AttributeChanges changes) {
    limit.spend(original.node.expandedBytes(), original.element);
    Draft copy = Draft.copyOf(original.node, original.parent);
    original.copies.add(copy);
    styles.apply(copy);
    if (measuresInnerViewport(resource) && !(resource instanceof ClipPath)) {
      resolveLengths(resource, copy);
    }
    changes.applyTo(copy);
    return copy;
  }

  /** The next copy that is not yet flat; null if there is none. */
  @Nullable Copy next() {
    return due.poll();
  }
}
