package io.github.arcless.redraw.outline;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.region.Capsule;
import io.github.arcless.plane.region.CapsuleTree;
import io.github.arcless.plane.region.Crops;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Region.Effect;
import io.github.arcless.plane.region.Tolerance;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Paint;
import io.github.arcless.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Leaves out the white fills that cover no other fill, because the paper is white already. */
final class WhiteFills {
  /** A graphic, with the clips and masks around it, and a box that holds its path. */
  private record Placed(Item.Graphic graphic, List<Region> limits, Bounds box) {}

  private final Outliner outliner;
  private final RegionBuilder regions;
  private final LineClips clips;
  private final WideStrokes wideStrokes;

  /** All graphics, in the order of painting. */
  private final List<Placed> placed = new ArrayList<>();

  private final Set<Item> paper = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Object, Crops> crops = new IdentityHashMap<>();
  private boolean hasRemarked;

  WhiteFills(Outliner outliner, RegionBuilder regions, LineClips clips, WideStrokes wideStrokes) {
    this.outliner = outliner;
    this.regions = regions;
    this.clips = clips;
    this.wideStrokes = wideStrokes;
  }

  /** Some items without those fills. In a picture that has nothing but white, white is the ink. */
  List<Item> removeFrom(List<Item> items) {
    List<Mark> marks = Mark.of(items);
    boolean isAllWhite =
        marks.stream().allMatch(Mark::isWhite) && !outliner.attempt.omissions.hasLoss();
    if (isAllWhite || !hasWhiteFill(items)) {
      return items;
    }
    place(items, List.of());
    // Numbered from the last, so that a search from a number on finds only what is painted earlier.
    Collections.reverse(placed);
    CapsuleTree tree =
        CapsuleTree.of(
            placed.stream().map(own -> Capsule.around(own.box())).toArray(Capsule[]::new));
    IntList near = new IntList();
    for (int i = 0; i < placed.size(); i++) {
      Placed white = placed.get(i);
      if (Mark.isWhite(white.graphic().fill())) {
        tree.find(Capsule.around(white.box()), i + 1, near);
        List<Placed> below = Arrays.stream(near.drain()).mapToObj(placed::get).toList();
        Attempt.within(white.graphic().area().origin(), () -> decide(white, below));
      }
    }
    return withoutPaper(items);
  }

  private static boolean hasWhiteFill(List<Item> items) {
    return items.stream()
        .anyMatch(
            item ->
                item instanceof Item.Group group
                    ? hasWhiteFill(group.items())
                    : Mark.isWhite(((Item.Graphic) item).fill()));
  }

  private void place(List<Item> items, List<Region> limits) {
    for (Item item : items) {
      if (item instanceof Item.Group group) {
        List<Region> own = clips.regionsOf(group);
        own.addAll(limits);
        place(group.items(), own);
      } else if (item instanceof Item.Graphic graphic) {
        placed.add(new Placed(graphic, limits, outliner.box(graphic.area())));
      }
    }
  }

  /** Notes a white fill as paper, if it is, and tells whether it is. */
  private boolean decide(Placed white, List<Placed> below) {
    outliner.attempt.workLimit.addPairs(below.size());
    if (below.stream().anyMatch(other -> coversFill(white, other))) {
      return false;
    }
    if (!hasRemarked && below.stream().anyMatch(other -> coversStroke(white, other))) {
      hasRemarked = true;
      wideStrokes.remarkUncovered(white.graphic());
    }
    return paper.add(white.graphic());
  }

  private boolean coversFill(Placed white, Placed other) {
    Paint fill = other.graphic().fill();
    Bounds window = fill == null || Mark.isWhite(fill) ? null : window(white, other.box());
    return window != null
        && hasInside(covered(white, other, fill(other, window), window), window, white);
  }

  /** Whether it hides more of a stroke that shows on a screen than its own stroke does. */
  private boolean coversStroke(Placed white, Placed other) {
    Item.Graphic line = other.graphic();
    if (line.stroke() == null
        || Mark.isWhite(line.stroke())
        || !wideStrokes.isVisible(line, outliner)) {
      return false;
    }
    Bounds inner = Rectangles.shrunk(white.box(), outliner.budget.detail());
    Bounds window = window(white, Rectangles.grown(other.box(), outliner.meanWidth(line) / 2));
    if (window == null || Rectangles.sidesBeyond(other.box(), inner) != 0) {
      return false;
    }
    List<Region> layers = new ArrayList<>();
    layers.add(covered(white, other, stroke(line, window), window));
    if (white.graphic().stroke() != null) {
      layers.add(regions.stroke(white.graphic().withoutDashes(), Effect.ERASE));
    }
    return hasInside(new Region.Stack(layers), window, white);
  }

  /** Where a white fill and a box overlap on the page; null if that is too thin to count. */
  private @Nullable Bounds window(Placed white, Bounds box) {
    Bounds both = Rectangles.overlap(white.box(), box);
    Bounds window = both == null ? null : Rectangles.overlap(both, outliner.frame);
    double thinnest = Tolerance.FINEST * Rectangles.size(outliner.frame);
    return window != null && Math.min(window.width(), window.height()) > thinnest ? window : null;
  }

  /** Where a white fill lies over a region of another graphic. */
  private Region covered(Placed white, Placed other, Region region, Bounds window) {
    List<Region> limits = new ArrayList<>(List.of(region));
    for (Placed own : List.of(white, other)) {
      own.limits().forEach(limit -> limits.add(near(limit, () -> limit, window)));
    }
    return new Region.Within(fill(white, window), limits);
  }

  private Region fill(Placed own, Bounds window) {
    Area area = own.graphic().area();
    return near(area, () -> regions.fill(area, Effect.PAINT), window);
  }

  private Region stroke(Item.Graphic line, Bounds window) {
    return near(line, () -> regions.stroke(line.withoutDashes(), Effect.PAINT), window);
  }

  /** The part of a region that a window needs. A large one may lie under thousands of fills. */
  private Region near(Object source, Supplier<Region> region, Bounds window) {
    return crops
        .computeIfAbsent(source, key -> Crops.of(region.get(), outliner.frame))
        .near(window);
  }

  private boolean hasInside(Region region, Bounds window, Placed white) {
    return outliner.hasInside(
        region, window, white.graphic().area().origin(), Math.min(window.width(), window.height()));
  }

  private List<Item> withoutPaper(List<Item> items) {
    List<Item> out = new ArrayList<>(items.size());
    for (Item item : items) {
      if (item instanceof Item.Group group) {
        out.add(group.with(withoutPaper(group.items()), group.clips(), group.mask()));
      } else if (!paper.contains(item)) {
        out.add(item);
      } else if (item instanceof Item.Graphic graphic && graphic.stroke() != null) {
        out.add(graphic.strokedWith(graphic.stroke()));
      }
    }
    return out;
  }
}
