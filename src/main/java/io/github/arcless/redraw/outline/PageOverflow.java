package io.github.arcless.redraw.outline;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.tree.Stroke;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.region.Contour;
import io.github.arcless.plane.region.Crops;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Region.Effect;
import io.github.arcless.redraw.list.Clip;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Origin;
import io.github.arcless.redraw.paint.Omissions;
import io.github.arcless.syntax.Refusal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Warns of ink beyond the edge of a page, which is cut off. */
final class PageOverflow {
  private final Outliner outliner;
  private final RegionBuilder regions;

  /** All that lies beyond the page. */
  private final Region beyond;

  private final IdentityHashMap<Region, Crops> crops = new IdentityHashMap<>();

  private PageOverflow(Outliner outliner, Bounds page) {
    this.outliner = outliner;
    this.regions = new RegionBuilder(outliner);
    this.beyond =
        new Region.Filled(
            List.of(Contour.of(outliner.frame, Affine.IDENTITY), Contour.of(page, Affine.IDENTITY)),
            true,
            false,
            Effect.PAINT);
  }

  /**
   * Reports the first of some marks that has ink beyond the frame, by more than an outline's
   * detail.
   */
  static void report(List<Mark> marks, Outliner picture) {
    Bounds page = Rectangles.grown(picture.frame, ErrorBudget.usual(picture.frame).detail());
    List<Mark> suspects = new ArrayList<>();
    Bounds all = page;
    for (Mark mark : marks) {
      Bounds box = roughBox(mark, picture);
      if (!Rectangles.holds(page, box)) {
        suspects.add(mark);
        all = Rectangles.union(all, box);
      }
    }
    PageOverflow overflow =
        new PageOverflow(picture.aside(Rectangles.grown(all, Rectangles.size(all))), page);
    suspects.stream()
        .filter(overflow::hasInkBeyond)
        .findFirst()
        .ifPresent(mark -> report(mark.origin(), picture.attempt.omissions));
  }

  /** Reports an element that the edge of the page cuts. */
  static void report(Origin origin, Omissions omissions) {
    omissions.report(
        origin,
        "reaches beyond the edge of the page, where it is cut off; move it, or make the page larger");
  }

  /** A box that holds a mark, in the frame's units. */
  private static Bounds roughBox(Mark mark, Outliner picture) {
    Bounds box = picture.box(mark.graphic.area());
    Stroke pen = mark.isStroke ? mark.graphic.pen() : null;
    return pen == null
        ? box
        : Rectangles.grown(box, pen.reach() * picture.penToFrame(mark.graphic).largestScale());
  }

  /** What is too complex to tell counts as ink. */
  private boolean hasInkBeyond(Mark mark) {
    try {
      // A line may have any number of dashes out there, and the solid line stands for them.
      Region.Filled figure =
          mark.isStroke
              ? regions.stroke(mark.graphic.withoutDashes(), Effect.PAINT)
              : regions.fill(mark.graphic.area(), Effect.PAINT);
      Bounds box = figure.box();
      if (box == null || !Rectangles.hasArea(box)) {
        return false;
      }
      double thinnest =
          mark.isStroke ? outliner.leastWidth(mark.graphic) : Math.min(box.width(), box.height());
      return outliner.hasInside(
          new Region.Within(figure, limits(mark, box)), box, mark.origin(), thinnest);
    } catch (Refusal pastALimit) {
      return true;
    }
  }

  /** What a mark must lie within to show beyond the page: that, its clips and its masks. */
  private List<Region> limits(Mark mark, Bounds window) {
    List<Region> limits = new ArrayList<>(List.of(beyond));
    for (Mark.Ancestor ancestor = mark.parent; ancestor != null; ancestor = ancestor.outer) {
      for (Clip clip : ancestor.group.clips()) {
        limits.add(near(regions.clip(clip), window));
      }
      Item.Masking mask = ancestor.group.mask();
      if (mask != null) {
        limits.add(near(regions.maskContent(mask, Mark.INK / mark.alpha()), window));
        limits.add(regions.maskFrame(mask));
      }
    }
    return limits;
  }

  private Region near(Region clip, Bounds window) {
    return crops.computeIfAbsent(clip, key -> Crops.of(key, outliner.frame)).near(window);
  }
}
