package io.github.arcless.plane.region;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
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

  /** How many curves the region has. */
  private final int curves;

  private final @Nullable Crops[] quarters = new Crops[4];

  private Crops(Bounds cell, int depth, Region region, int curves) {
    this.cell = cell;
    this.depth = depth;
    this.region = region;
    this.curves = curves;
  }

  /** Takes a region, and the window that it is needed in. */
  public static Crops of(Region region, Bounds window) {
    return of(region, window, 0);
  }

  private static Crops of(Region whole, Bounds cell, int depth) {
    Cropper cropper = new Cropper(Rectangles.grown(cell, Rectangles.size(cell) / 2));
    Region part = cropper.crop(whole);
    return new Crops(cell, depth, part, cropper.curves());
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
      Bounds part =
          new Bounds(
              isRight ? x : cell.minX(),
              isBelow ? y : cell.minY(),
              isRight ? cell.maxX() : x,
              isBelow ? cell.maxY() : y);
      quarter = of(region, part, depth + 1);
      quarters[index] = quarter;
    }
    return quarter.near(box);
  }
}
