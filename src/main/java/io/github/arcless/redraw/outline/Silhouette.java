package io.github.arcless.redraw.outline;

import io.github.arcless.geometry.Affine;
import io.github.arcless.model.value.Color;
import io.github.arcless.plane.overlay.Patch;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Region.Effect;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Origin;
import io.github.arcless.redraw.list.Paint;
import io.github.arcless.redraw.paint.Omissions;
import io.github.arcless.redraw.paint.Painting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes one outline of all the ink in a picture. */
final class Silhouette {
  private final Painting painting;
  private final Outliner outliner;
  private final Omissions omissions;
  private final RegionBuilder regions;

  /** An outline, and what the picture shows in each of its patches. */
  private record Traced(
      Outliner.Outcome outline, Map<Patch, Appearance> appearances, boolean whiteIsInk) {}

  Silhouette(Painting painting, Outliner outliner) {
    this.painting = painting;
    this.outliner = outliner;
    this.omissions = painting.omissions();
    this.regions = new RegionBuilder(outliner);
  }

  /** The one black graphic for the painting's items, with their patterns drawn out; or none. */
  List<Item> of(List<Item> items) {
    List<Mark> marks = Mark.of(items);
    marks.removeIf(this::reportIfBitmap);
    Traced traced = trace(marks, marks.stream().allMatch(Mark::isWhite));
    if (!traced.whiteIsInk() && traced.outline().area() == null && showsOnlyWhite(traced)) {
      traced = trace(marks, true);
    }
    reportLosses(marks, traced);
    Area area = traced.outline().area();
    if (area == null) {
      reportEmpty();
      return List.of();
    }
    boolean isCrisp =
        marks.stream().allMatch(mark -> mark.isWhite() || mark.graphic.area().isCrisp())
            && marks.stream().anyMatch(mark -> mark.graphic.area().isCrisp());
    return List.of(Item.Graphic.filled(area.withCrispEdges(isCrisp), new Paint.Solid(Color.BLACK)));
  }

  private boolean reportIfBitmap(Mark mark) {
    if (mark.paint instanceof Paint.Image) {
      omissions.report(
          mark.origin(),
          "is left out of the silhouette, because a bitmap has no outline; trace it to paths in your editor");
    }
    return mark.paint instanceof Paint.Image;
  }

  private void reportLosses(List<Mark> marks, Traced traced) {
    Map<Patch, Appearance> appearances = traced.appearances();
    double detail = traced.outline().detail();
    reportPatterns(marks);
    new SilhouetteLosses(appearances, detail, traced.whiteIsInk(), omissions).report(root());
    if (!traced.whiteIsInk()) {
      new LostWhite(appearances, detail, outliner).report();
    }
    if (painting.root().hasPhysicalSize()) {
      Hairlines.report(appearances, outliner);
      List<Mark> inks = Mark.of(painting.items());
      inks.removeIf(mark -> mark.effect(traced.whiteIsInk()) != Effect.PAINT);
      PageOverflow.report(inks, outliner);
    }
  }

  private Origin root() {
    return painting.origin();
  }

  private Traced trace(List<Mark> marks, boolean whiteIsInk) {
    MarkStack stack = new MarkStack(regions, outliner, whiteIsInk);
    for (Mark mark : marks) {
      if (mark.effect(whiteIsInk) != Effect.NONE || outliner.attempt.allowsExtraWork()) {
        stack.add(mark);
      } else {
        SilhouetteLosses.reportFaint(mark, omissions);
      }
    }
    Area frame = Area.of(root(), outliner.frame, Affine.IDENTITY);
    Region all = stack.finish();
    boolean needsPatches = stack.hasGreyMasks() || mayLoseAnything(marks);
    Outliner.Outcome outline =
        outliner.outline(all, outliner.frame, frame, stack.thinnest(), needsPatches);
    Map<Patch, Appearance> appearances = new LinkedHashMap<>();
    for (Patch patch : outline.patches()) {
      appearances.put(patch, Appearance.of(patch, stack));
    }
    return new Traced(outline, appearances, whiteIsInk);
  }

  /** Most icons have one opaque colour, and need no look at what lies where. */
  private boolean mayLoseAnything(List<Mark> marks) {
    for (Mark mark : marks) {
      if (mark.alpha() < 1 || mark.color.rgb() != marks.get(0).color.rgb()) {
        return true;
      }
    }
    return painting.root().hasPhysicalSize();
  }

  /** Colours that are clipped away, or outside of the frame, are not painted. */
  private static boolean showsOnlyWhite(Traced traced) {
    List<Mark> painted =
        traced.appearances().values().stream()
            .flatMap(appearance -> appearance.marks().stream())
            .toList();
    return !painted.isEmpty() && painted.stream().allMatch(Mark::isWhite);
  }

  private void reportPatterns(List<Mark> marks) {
    for (Mark mark : marks) {
      if (mark.paint instanceof Paint.Tiling pattern && mark.alpha() >= Mark.INK) {
        omissions.report(
            mark.origin(),
            "has a pattern, which counts as solid ink in a silhouette, because "
                + pattern.whyKept());
      }
    }
  }

  private void reportEmpty() {
    if (painting.items().isEmpty()) {
      omissions.remark(
          root(),
          "has an empty silhouette, because it paints nothing; check that its shapes are visible");
    } else {
      omissions.report(
          root(),
          "has an empty silhouette, because all that it paints is erased by white, less than half opaque, off the page or too small; give the drawing an opaque colour, or use --redraw fills");
    }
  }
}
