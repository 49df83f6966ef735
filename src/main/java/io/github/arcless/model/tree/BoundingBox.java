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
import io.github.arcless.syntax.dom.Role;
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

  private BoundingBox withDoubtIf(boolean condition, String why) {
    return condition ? withDoubt(why) : this;
  }

  private static BoundingBox measure(Node node, boolean painted) {
    BoundingBox empty =
        EMPTY
            .withDoubt(node.style().unknown())
            .withDoubtIf(
                painted && !node.style().isInitial(Property.FILTER), "a filter may paint anywhere")
            .withDoubtIf(
                node.analysis.references().isIncomplete(node.element()),
                "it has content from an XML entity");
    return empty.including(ofContent(node, painted));
  }

  private static BoundingBox ofContent(Node node, boolean painted) {
    if (node instanceof Shape shape) {
      return ofShape(shape, painted);
    }
    Lettering lettering = node.analysis.lettering();
    if (node.role() == Role.TEXT && lettering != null) {
      return lettering.box(node, painted);
    }
    if (node.role() == Role.IMAGE || (node.element().is("foreignObject") && !painted)) {
      Value<Bounds> rectangle = node.rectangle(0, 0);
      if (lettering != null && Rectangles.hasArea(rectangle.atRest())) {
        return new BoundingBox(rectangle.atRest(), false, rectangle.doubt());
      }
    }
    if (node instanceof Use use) {
      Node content = use.content();
      return content == null
          ? EMPTY.withDoubt(Objects.requireNonNull(use.problem()).reason())
          : placed(content, painted);
    }
    BoundingBox box = ofChildren(node, painted);
    return node instanceof Viewport viewport
        ? box.under(viewport.contentTransform().atRest()).withDoubt(viewport.area().doubt())
        : box;
  }

  private static BoundingBox ofShape(Shape shape, boolean painted) {
    Value<PathData> outline = shape.outline(false);
    Bounds bounds = shape.extent().bounds();
    BoundingBox box = painted ? stroked(shape) : new BoundingBox(bounds, false, null);
    boolean hasDataThatDrawsNothing = bounds == null && outline.atRest().size() > 0;
    return box.withDoubt(outline.doubt())
        .withDoubt(shape.radiusDoubt())
        .withDoubtIf(
            !painted && hasDataThatDrawsNothing,
            "renderers disagree about the box of a path that draws nothing");
  }

  private static BoundingBox ofChildren(Node node, boolean painted) {
    if (!node.role().holdsGraphics()) {
      return notKnown(node);
    }
    // All the children of a switch hold what it paints, but its own box is that of only one.
    BoundingBox box = node.element().is("switch") && !painted ? notKnown(node) : EMPTY;
    for (Node child : node.children()) {
      if (child.role().isGraphic()) {
        box = box.including(placed(child, painted));
      }
    }
    return box;
  }

  private static BoundingBox notKnown(Node node) {
    return EMPTY.withDoubt("the bounding box of " + node.element().localName() + " is not known");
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
    boolean isTurned = hasTurnedParts || !Transforms.keepsAxes(transform);
    if (image != null && !fitsFloat(image)) {
      return new BoundingBox(null, isTurned, doubt).withDoubt(FloatRange.EXCEEDED);
    }
    return new BoundingBox(image, isTurned, doubt);
  }

  private static boolean fitsFloat(Bounds box) {
    return Math.abs(box.minX()) + Math.abs(box.minY()) + box.width() + box.height()
        <= Float.MAX_VALUE;
  }

  private BoundingBox including(BoundingBox other) {
    return new BoundingBox(
            Rectangles.unionOfAny(bounds, other.bounds),
            hasTurnedParts || other.hasTurnedParts,
            doubt)
        .withDoubt(other.doubt);
  }
}
