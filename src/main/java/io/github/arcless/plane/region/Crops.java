package io.github.arcless.plane.region;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.ParametricCurve;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A region that many small figures are cut by, as each of them needs it. Without this, each would
 * pay for all of the region.
 *
 * <p>It is a quadtree whose cells overlap by half, made as it is asked. Each cell has the region
 * without what is far from it.
 */
public final class Crops {
  /** A region of no more curves is not worth cropping. */
  private static final int FEW = 32;

  private static final int DEEPEST = 12;

  private final Bounds cell;
  private final int depth;
  private final Region region;
  private final @Nullable Crops[] quarters = new Crops[4];
  private final IdentityHashMap<Region, Region> cropped = new IdentityHashMap<>();
  private int curves;

  /** Takes a region, and the window that it is needed in. */
  public Crops(Region region, Bounds window) {
    this(region, window, 0);
  }

  private Crops(Region whole, Bounds cell, int depth) {
    this.cell = cell;
    this.depth = depth;
    this.region = crop(whole, Rectangles.grown(cell, Rectangles.size(cell) / 2));
    cropped.clear();
  }

  /** A region that is the same within a box, which lies in the window. */
  public Region near(Bounds box) {
    if (curves <= FEW || depth == DEEPEST || 3 * Rectangles.size(box) > Rectangles.size(cell)) {
      return region;
    }
    double x = (cell.minX() + cell.maxX()) / 2;
    double y = (cell.minY() + cell.maxY()) / 2;
    boolean isRight = box.minX() + box.maxX() > 2 * x;
    boolean isBelow = box.minY() + box.maxY() > 2 * y;
    int index = (isRight ? 1 : 0) + (isBelow ? 2 : 0);
    Crops quarter = quarters[index];
    if (quarter == null) {
      quarter =
          new Crops(
              region,
              new Bounds(
                  isRight ? x : cell.minX(),
                  isBelow ? y : cell.minY(),
                  isRight ? cell.maxX() : x,
                  isBelow ? cell.maxY() : y),
              depth + 1);
      quarters[index] = quarter;
    }
    return quarter.near(box);
  }

  private Region crop(Region whole, Bounds window) {
    Region part = cropped.get(whole);
    if (part != null) {
      return part;
    }
    if (whole instanceof Region.Filled filled) {
      List<Contour> contours = new ArrayList<>();
      for (Contour contour : filled.contours()) {
        if (Rectangles.sidesBeyond(contour.box, window) == 0) {
          contours.add(crop(contour, window));
        }
      }
      part = new Region.Filled(contours, filled.evenOdd(), filled.keepsJoints(), filled.ink());
    } else if (whole instanceof Region.Within within) {
      part = crop(within.content(), window);
      if (!isEmpty(part)) {
        List<Region> clips = new ArrayList<>();
        within.clips().forEach(clip -> clips.add(crop(clip, window)));
        part = new Region.Within(part, clips);
      }
    } else if (whole instanceof Region.Isolated group) {
      part = new Region.Isolated(crop(group.content(), window), crop(group.opaque(), window));
    } else {
      List<Region> layers = new ArrayList<>();
      ((Region.Stack) whole).layers().forEach(layer -> layers.add(crop(layer, window)));
      layers.removeIf(Crops::isEmpty);
      part = new Region.Stack(layers);
    }
    cropped.put(whole, part);
    return part;
  }

  private static boolean isEmpty(Region region) {
    return region instanceof Region.Filled filled
        ? filled.contours().isEmpty()
        : region instanceof Region.Stack stack && stack.layers().isEmpty();
  }

  /** Curves in a row beyond one side of the window become one line, which is beyond it too. */
  private Contour crop(Contour contour, Bounds window) {
    List<ParametricCurve> kept = new ArrayList<>();
    int sides = 0;
    for (ParametricCurve curve : contour.curves) {
      int own = Rectangles.sidesBeyond(curve.box(), window);
      if ((sides & own) == 0) {
        kept.add(curve);
        sides = own;
      } else {
        kept.add(new Line(kept.remove(kept.size() - 1).at(0), curve.at(1)));
        sides &= own;
      }
    }
    curves += kept.size();
    return kept.size() == contour.curves.size() ? contour : new Contour(kept);
  }
}
