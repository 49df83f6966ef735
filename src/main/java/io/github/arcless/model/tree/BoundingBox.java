package io.github.arcless.model.tree;

import io.github.arcless.convert.parse.FloatRange;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.value.PathData;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.Value;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A box in a node's user space. A group's is made of its children's boxes under their transforms,
 * as browsers make it, which for a turned child is more than the child covers.
 *
 * @param bounds null if the node has no geometry
 * @param hasTurnedParts whether baking the transforms inside the node would change it
 * @param doubt why it may be another, if it may
 */
public record BoundingBox(@Nullable Bounds bounds, boolean hasTurnedParts, @Nullable String doubt) {
  private static final BoundingBox EMPTY = new BoundingBox(null, false, null);

  /** The object bounding box, which is without strokes. */
  public static BoundingBox of(Node node) {
    if (node.objectBox == null) {
      node.objectBox = measure(node, false);
    }
    return node.objectBox;
  }

  /** A box around all that a node paints, clipped or not. */
  public static BoundingBox painted(Node node) {
    if (node.paintedBox == null) {
      node.paintedBox = measure(node, true);
    }
    return node.paintedBox;
  }

  /** The bounds, for units of a bounding box, which need an area. */
  public Bounds known() throws Unknown {
    Unknown.check(doubt);
    if (bounds == null || bounds.width() == 0 || bounds.height() == 0) {
      throw new Unknown("its bounding box has no area");
    }
    return bounds;
  }

  /** Whether it is known to lie within an area. */
  public boolean isWithin(Bounds area) {
    return doubt == null && (bounds == null || Rectangles.holds(area, bounds));
  }

  private BoundingBox withDoubt(@Nullable String why) {
    return doubt != null || why == null ? this : new BoundingBox(bounds, hasTurnedParts, why);
  }

  private static BoundingBox measure(Node node, boolean painted) {
    BoundingBox box =
        EMPTY
            .withDoubt(node.style().unknown())
            .withDoubt(
                painted && !node.style().isInitial(Property.FILTER)
                    ? "a filter may paint anywhere"
                    : null)
            .withDoubt(
                node.analysis.references().isIncomplete(node.element())
                    ? "it has content from an XML entity"
                    : null);
    if (node instanceof Shape shape) {
      Value<PathData> outline = shape.outline(false);
      return box.including(
              painted ? stroked(shape) : new BoundingBox(shape.extent().bounds(), false, null))
          .withDoubt(outline.doubt())
          .withDoubt(shape.radiusDoubt())
          .withDoubt(
              !painted && shape.extent().bounds() == null && outline.atRest().size() > 0
                  ? "renderers disagree about the box of a path that draws nothing"
                  : null);
    }
    if (node instanceof Use use) {
      Node content = use.content();
      return content == null
          ? box.withDoubt(Objects.requireNonNull(use.gap()).reason())
          : box.including(placed(content, painted));
    }
    if (!node.role().holdsGraphics() || (node.element().is("switch") && !painted)) {
      box = box.withDoubt("the bounding box of " + node.element().localName() + " is not known");
    }
    for (Node child : node.role().holdsGraphics() ? node.children() : List.<Node>of()) {
      box = child.role().isGraphic() ? box.including(placed(child, painted)) : box;
    }
    return node instanceof Viewport viewport
        ? box.under(viewport.contentTransform().atRest()).withDoubt(viewport.area().doubt())
        : box;
  }

  private static BoundingBox stroked(Shape shape) {
    Bounds box = shape.extent().bounds();
    String markers = shape.style().hasMarkers() ? "markers may paint anywhere" : null;
    if (box == null || shape.style().isInitial(Property.STROKE)) {
      return new BoundingBox(box, false, markers);
    }
    Value<Stroke> stroke = Stroke.of(shape);

    return new BoundingBox(Rectangles.grown(box, stroke.atRest().reach()), false, markers)
        .withDoubt(stroke.atRest().nonScaling() ? "it has a non-scaling stroke" : stroke.doubt());
  }

  /** The box in the space around a node. */
  private static BoundingBox placed(Node node, boolean painted) {
    Value<Boolean> displayed = node.isDisplayed();
    if (!displayed.atRest() && (!painted || displayed.doubt() == null)) {
      return EMPTY.withDoubt(displayed.doubt());
    }
    BoundingBox box = painted ? painted(node) : of(node).withDoubt(displayed.doubt());
    if (node instanceof Use use) {
      box = box.under(use.shift().atRest()).withDoubt(use.shift().doubt());
    }
    return box.under(node.transform().matrix()).withDoubt(node.transform().doubt());
  }

  private BoundingBox under(Affine transform) {
    Bounds image =
        bounds == null || Transforms.isIdentity(transform)
            ? bounds
            : Rectangles.under(transform, bounds);
    boolean fits =
        image == null
            || Math.abs(image.minX()) + Math.abs(image.minY()) + image.width() + image.height()
                <= Float.MAX_VALUE;
    return new BoundingBox(
            fits ? image : null, hasTurnedParts || !Transforms.keepsAxes(transform), doubt)
        .withDoubt(fits ? null : FloatRange.EXCEEDED);
  }

  private BoundingBox including(BoundingBox other) {
    return new BoundingBox(
            Rectangles.unionOfAny(bounds, other.bounds),
            hasTurnedParts || other.hasTurnedParts,
            doubt)
        .withDoubt(other.doubt);
  }
}
