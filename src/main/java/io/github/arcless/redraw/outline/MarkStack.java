package io.github.arcless.redraw.outline;

import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Region.Effect;
import io.github.arcless.redraw.list.Item;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stacks the marks of a picture into one region, with the clips and masks of their groups. */
final class MarkStack {
  private static final Region NOWHERE = new Region.Stack(List.of());

  private final RegionBuilder regions;
  private final Outliner outliner;
  private final boolean whiteIsInk;
  private final IdentityHashMap<Region.Filled, Mark> marks = new IdentityHashMap<>();

  /** The groups that are open, from the outermost on. The first stands for the picture. */
  private final List<OpenGroup> open = new ArrayList<>();

  private double thinnest = Double.POSITIVE_INFINITY;
  private boolean hasGreyMasks;

  /**
   * A group that still takes layers.
   *
   * @param greyMasks its own and those around it. What they leave depends on each mark's alpha.
   */
  private record OpenGroup(
      Mark.@Nullable Ancestor ancestor, List<Region> layers, List<Item.Masking> greyMasks) {}

  MarkStack(RegionBuilder regions, Outliner outliner, boolean whiteIsInk) {
    this.regions = regions;
    this.outliner = outliner;
    this.whiteIsInk = whiteIsInk;
    open.add(new OpenGroup(null, new ArrayList<>(), List.of()));
  }

  /** The mark that a layer of the region stands for. */
  Mark mark(Region.Filled layer) {
    return Objects.requireNonNull(marks.get(layer));
  }

  /** The width of the thinnest stroke that is ink, or that erases. */
  double thinnest() {
    return thinnest;
  }

  boolean hasGreyMasks() {
    return hasGreyMasks;
  }

  /** Adds the next mark, on top of the others. */
  void add(Mark mark) {
    enter(mark.parent);
    Effect effect = mark.effect(whiteIsInk);
    if (mark.isStroke && effect != Effect.NONE) {
      thinnest = Math.min(thinnest, outliner.leastWidth(mark.graphic));
    }
    Region.Filled figure =
        mark.isStroke
            ? regions.stroke(mark.graphic, effect)
            : regions.fill(mark.graphic.area(), effect);
    if (effect != Effect.PAINT) {
      addLayer(mark, figure, Mark.UNSEEN);
      return;
    }
    if (!innermost().greyMasks().isEmpty()) {
      // Where a mask lets too little of it through for ink, it still shows, as a faint figure.
      addLayer(mark, figure.withEffect(Effect.NONE), Mark.UNSEEN);
    }
    addLayer(mark, figure, Mark.INK);
  }

  /** Adds a figure where the masks with greys leave it at least some alpha. */
  private void addLayer(Mark mark, Region.Filled figure, double leastAlpha) {
    marks.put(figure, mark);
    Region layer = figure;
    for (Item.Masking mask : innermost().greyMasks()) {
      layer = regions.masked(layer, mask, leastAlpha / mark.alpha());
    }
    innermost().layers().add(layer);
  }

  /** The region of all the marks. */
  Region finish() {
    enter(null);
    return new Region.Stack(innermost().layers());
  }

  private OpenGroup innermost() {
    return open.get(open.size() - 1);
  }

  /** Closes and opens groups, until this is the innermost. */
  private void enter(Mark.@Nullable Ancestor ancestor) {
    Deque<Mark.Ancestor> unopened = new ArrayDeque<>();
    Mark.Ancestor common = ancestor;
    while (common != null && !isOpen(common)) {
      unopened.push(common);
      common = common.outer;
    }
    while (open.size() > (common == null ? 1 : common.depth + 1)) {
      close();
    }
    unopened.forEach(this::open);
  }

  private boolean isOpen(Mark.Ancestor ancestor) {
    return ancestor.depth < open.size() && ancestor.equals(open.get(ancestor.depth).ancestor());
  }

  private void open(Mark.Ancestor ancestor) {
    List<Item.Masking> greyMasks = innermost().greyMasks();
    Item.Masking mask = ancestor.group.mask();
    if (mask != null && !regions.isBlackAndWhite(mask.items())) {
      outliner.attempt.omissions.remark(
          ancestor.group.origin(),
          "has a mask with greys, which a silhouette reduces to black and white; check the result");
      greyMasks = new ArrayList<>(greyMasks);
      greyMasks.add(mask);
      hasGreyMasks = true;
    }
    open.add(new OpenGroup(ancestor, new ArrayList<>(), greyMasks));
  }

  private void close() {
    OpenGroup closed = open.remove(open.size() - 1);
    Item.Group group = Objects.requireNonNull(closed.ancestor()).group;
    Region content = regions.clipped(new Region.Stack(closed.layers()), group.clips());
    Item.Masking mask = group.mask();
    if (mask != null) {
      content =
          regions.isBlackAndWhite(mask.items())
              ? regions.masked(content, mask, 1)
              : new Region.Isolated(content, regions.maskContent(mask, Mark.FULL));
    }
    innermost()
        .layers()
        .add(group.opacity() < Mark.FULL ? new Region.Isolated(content, NOWHERE) : content);
  }
}
