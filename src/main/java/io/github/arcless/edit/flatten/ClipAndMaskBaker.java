package io.github.arcless.edit.flatten;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.tree.BoundingBox;
import io.github.arcless.model.tree.ClipPath;
import io.github.arcless.model.tree.Mask;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.Resource;
import io.github.arcless.model.tree.Viewport;
import io.github.arcless.model.value.PathData;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.Url;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes clip paths and masks follow an element whose transform is baked. */
final class ClipAndMaskBaker {
  /** The most clips that may clip one another. */
  private static final int MAX_CHAIN = 8;

  private final Guards guards;
  private final ResourceCopies copies;
  private final Map<Node, Boolean> movableParts = new HashMap<>();

  ClipAndMaskBaker(Guards guards, ResourceCopies copies) {
    this.guards = guards;
    this.copies = copies;
  }

  /**
   * What a style's {@code clip-path} or {@code mask} names. Browsers ignore a reference to anything
   * else.
   */
  private <R> @Nullable R find(Style style, Property<Url> property, Class<R> kind) throws Unknown {
    Url url = style.get(property).known();
    if (url.isNone()) {
      return null;
    }
    if (!url.address().startsWith("#")) {
      throw new Unknown("its " + property.name() + " is in another document");
    }
    Resource resource = guards.analysis.tree().resource(url);
    return kind.isInstance(resource) ? kind.cast(resource) : null;
  }

  /** Whether a node's clip, mask, filter or transform may be measured by the box of its parts. */
  boolean mayUseBox(Node node) {
    try {
      Style style = node.style();
      ClipPath clip = find(style, Property.CLIP_PATH, ClipPath.class);
      Mask mask = find(style, Property.MASK, Mask.class);
      if (!style.isInitial(Property.FILTER) || !style.isInitial(Property.TRANSFORM_BOX)) {
        return true;
      }
      return (clip != null && mayUseBox(clip)) || (mask != null && mayUseBox(mask));
    } catch (Unknown e) {
      return true;
    }
  }

  private static boolean mayUseBox(ClipPath clip) {
    return clip.inBox() || clip.doubt() != null || isClipped(clip);
  }

  private static boolean mayUseBox(Mask mask) {
    return mask.regionInBox() || mask.contentInBox() || mask.doubt() != null;
  }

  private static boolean isClipped(ClipPath clip) {
    return !clip.node().style().isInitial(Property.CLIP_PATH);
  }

  /** Whether a clip's own transform can go to its parts. */
  boolean canBakeOwn(ClipPath clip) {
    Node node = clip.node();
    if (mayUseBox(clip) || node.transform().matrix().determinant() == 0) {
      return false;
    }
    return guards.whyKeepsTransform(node) == null && hasMovableParts(node);
  }

  /** A clip cannot hold a group, so each of its parts must take a transform itself. */
  private boolean hasMovableParts(Node clip) {
    return movableParts.computeIfAbsent(clip, this::arePartsMovable);
  }

  private boolean arePartsMovable(Node clip) {
    if (guards.analysis.references().isIncomplete(clip.element())) {
      return false;
    }
    return clip.children().stream()
        .filter(part -> part.role().isGraphic())
        .allMatch(this::isMovable);
  }

  private boolean isMovable(Node part) {
    return !(part instanceof Viewport) && guards.whyKeepsTransform(part) == null;
  }

  /**
   * Adds the steps that keep an element's clip and mask where they were, or refuses.
   *
   * @return whether one of them is still measured by a box that baking turned parts would change
   */
  boolean plan(Draft draft, UserSpace space, PendingSteps steps) throws Unknown {
    Follower follower = new Follower(draft.node, space);
    add(draft, Property.CLIP_PATH, follower.clip(draft.style(), 1), steps);
    add(draft, Property.MASK, follower.mask(draft.style()), steps);
    return follower.boxIsUnknown;
  }

  private void add(
      Draft draft, Property<Url> property, @Nullable Supplier<Draft> copy, PendingSteps steps)
      throws Unknown {
    if (copy != null) {
      guards.css().checkFree(draft.style(), property.name());
      steps.add(() -> draft.set(property.name(), new Draft.Link(copy.get(), null)));
    }
  }

  /**
   * Follows the resources of one user. Each answer is the way to a copy, or null if the original
   * will do.
   */
  private final class Follower {
    private final Node user;
    private final UserSpace space;
    private final Affine transform;
    boolean boxIsUnknown;

    Follower(Node user, UserSpace space) {
      this.user = user;
      this.space = space;
      this.transform = space.pending();
    }

    /**
     * The units of the user's box, or null if those will mean the same after baking.
     *
     * @param isNeeded whether they must be resolved even so
     */
    private @Nullable Affine changingBox(boolean isNeeded) throws Unknown {
      BoundingBox box = BoundingBox.of(user);
      boolean keepsCorners = !isNeeded && Transforms.keepsCorners(transform);
      if (keepsCorners && Objections.of(box::known) != null) {
        boxIsUnknown = true;
        return null;
      }
      return keepsCorners && !box.hasTurnedParts() ? null : Rectangles.units(box.known());
    }

    /** The space of a copy's children: under a transform, or else as they are in the original. */
    private UserSpace content(Resource resource, @Nullable Affine pending) {
      boolean inClip = resource instanceof ClipPath;
      return pending == null
          ? UserSpace.of(guards.analysis.instances().ctm(resource.node()), inClip)
          : new UserSpace(Transforms.tidy(pending), space.scale(), space.doubt(), inClip, false);
    }

    @Nullable Supplier<Draft> clip(Style owner, int chain) throws Unknown {
      ClipPath clip = find(owner, Property.CLIP_PATH, ClipPath.class);
      if (clip == null) {
        return null;
      }
      Unknown.check(clip.doubt());
      Unknown.when(
          chain > MAX_CHAIN, "its clips form a cycle, or a chain of more than " + MAX_CHAIN);
      Affine own = clip.node().transform().matrix();
      Affine box = clip.inBox() ? changingBox(!Transforms.isIdentity(own)) : null;
      Supplier<Draft> outer = clip(clip.node().style(), chain + 1);
      boolean stillFits = clip.inBox() ? box == null : !space.moves();
      if (outer == null && stillFits) {
        return null;
      }
      guards.checkResource(clip);
      Unknown.when(
          !Transforms.isIdentity(own) && !clip.node().style().isInitial(Property.CLIP_PATH),
          "renderers disagree about the clip of a transformed clip");
      Unknown.when(!hasMovableParts(clip.node()), "its clip has a part that cannot be moved");
      AttributeChanges changes = new AttributeChanges();
      changes.remove("transform", "transform-origin", "transform-box");
      if (box != null) {
        changes.remove("clipPathUnits");
      }
      Affine toUser = box == null ? own : box.then(own);
      boolean staysInBox = clip.inBox() && box == null;
      UserSpace content = content(clip, staysInBox ? null : toUser.then(transform));
      return () -> {
        if (outer != null) {
          changes.link("clip-path", outer.get());
        }
        return copies.of(clip, changes, content, null);
      };
    }

    @Nullable Supplier<Draft> mask(Style owner) throws Unknown {
      Mask mask = find(owner, Property.MASK, Mask.class);
      if (mask == null) {
        return null;
      }
      Unknown.check(mask.doubt());
      Affine box = mask.contentInBox() || mask.regionInBox() ? changingBox(false) : null;
      Style style = mask.node().style();
      Unknown.when(
          !style.isInitial(Property.MASK) || !style.isInitial(Property.CLIP_PATH),
          "renderers disagree about a mask that is itself masked or clipped");
      boolean isAllInBox = mask.contentInBox() && mask.regionInBox();
      if (box == null && (!space.moves() || isAllInBox)) {
        return null;
      }
      guards.checkResource(mask);
      Unknown.check(guards.whyKeepsTransform(mask.node()));
      Unknown.when(
          !guards.css().allowsNewElements("g"),
          "a CSS rule that cannot become attributes would match a group in its mask");
      AttributeChanges changes = new AttributeChanges();
      if (mask.contentInBox() && box != null) {
        changes.remove("maskContentUnits");
      }
      Affine fromBox = box == null ? null : box.then(transform);
      UserSpace content = content(mask, mask.contentInBox() ? fromBox : transform);
      if (mask.regionInBox() && box == null) {
        return () -> copies.of(mask, changes, content, null);
      }
      Bounds region =
          mask.regionInBox() && box != null ? Rectangles.under(box, mask.region()) : mask.region();
      Unknown.when(!Rectangles.hasArea(region), "its mask has no area");
      changes.set("maskUnits", "userSpaceOnUse");
      changes.setSides(Rectangles.under(transform, region));
      PathData cut = clipFor(region);
      return () -> copies.of(mask, changes, content, cut);
    }

    /**
     * A turned region is no rectangle. If it cuts anything off, this clip in the mask does that.
     */
    private @Nullable PathData clipFor(Bounds region) throws Unknown {
      if (Transforms.keepsAxes(transform) || BoundingBox.painted(user).isWithin(region)) {
        return null;
      }
      Unknown.when(
          !guards.css().allowsNewElements("path", "clippath"),
          "a CSS rule that cannot become attributes would match a clip for its mask");
      return PathData.of(region, transform);
    }
  }
}
