package io.github.arcless.redraw.paint;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.BoundingBox;
import io.github.arcless.model.tree.Filter;
import io.github.arcless.model.tree.Mask;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.value.Keywords.ColorInterpolation;
import io.github.arcless.model.value.Keywords.MaskType;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Clip;
import io.github.arcless.redraw.list.Item;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves the filter and the mask of a node. */
record Effects(Painter painter, Omissions omissions) {
  /** A node's filter, if it has one. */
  @Nullable Filter filter(Node node) {
    return omissions.resource(node, omissions.atRest(node, Property.FILTER))
            instanceof Filter filter
        ? filter
        : null;
  }

  /**
   * Whether a node itself shows through a filter that is not understood, which is reported as lost.
   */
  boolean showsThrough(Filter filter, Node node) {
    omissions.report(
        node.element(),
        filter.showsSource()
            ? "is drawn without its filter; remove that in your editor, or use --flatten, which keeps it"
            : "is left out, because its filter shows only an effect, such as a shadow, and not the element itself; use --flatten, which keeps the filter");
    return filter.showsSource();
  }

  /** A node's mask, if it has one. A turned region is no rectangle, and so joins the clips. */
  Item.@Nullable Masking mask(Node node, Affine transform, List<Clip> ownClips) {
    if (!(omissions.resource(node, omissions.atRest(node, Property.MASK)) instanceof Mask mask)) {
      return null;
    }
    omissions.doubt(node.element(), mask.doubt());
    Affine box =
        mask.regionInBox() || mask.contentInBox() ? omissions.boxUnits(node) : Affine.IDENTITY;
    if (box == null || !Rectangles.hasArea(mask.region())) {
      return new Item.Masking(mask.region(), true, List.of(), false);
    }
    boolean isAlphaOnly = omissions.atRest(mask.node(), Property.MASK_TYPE) == MaskType.ALPHA;
    Affine ofContent = mask.contentInBox() ? box.then(transform) : transform;
    List<Item> items = painter.content(node, mask.node(), Scope.of(ofContent, isAlphaOnly));
    if (items == null) {
      return null;
    }
    Bounds region = mask.regionInBox() ? Rectangles.under(box, mask.region()) : mask.region();
    boolean cuts = !BoundingBox.painted(node).isWithin(region);
    boolean isTurned = !Transforms.keepsAxes(transform);
    if (cuts && isTurned) {
      ownClips.add(Clip.of(Area.of(omissions.origin(node.element()), region, transform)));
    }
    boolean isLinear =
        !isAlphaOnly
            && omissions.atRest(mask.node(), Property.COLOR_INTERPOLATION)
                == ColorInterpolation.LINEARRGB;
    return new Item.Masking(
        Rectangles.under(transform, region), cuts && !isTurned, items, isLinear);
  }
}
