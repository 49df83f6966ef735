package io.github.arcless.plane.fitting;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.curve.Piece;
import io.github.arcless.plane.overlay.Borders;
import io.github.arcless.plane.overlay.Patch;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Tolerance;
import io.github.arcless.plane.region.WorkLimit;
import java.util.ArrayList;
import java.util.List;

/**
 * The outline of a region within a window.
 *
 * <p>Curves are not intersected as curves, which no arithmetic in doubles does reliably. They
 * become chords on a grid, where every test is exact. All chords are noded at once, each face is
 * found to be inside or outside, and each part of the border between those gets its curve back.
 *
 * @param contours closed, crossing neither themselves nor each other, with the inside on their left
 * @param patches what lies where, if that was asked for
 */
public record Boundary(List<List<Piece>> contours, List<Patch> patches) {
  /**
   * Finds it.
   *
   * @param tolerance whose detail is at least {@link Tolerance#FINEST} of the window
   * @throws WorkLimit.Exceeded if that is too much work
   */
  public static Boundary of(
      Region region, Bounds window, Tolerance tolerance, WorkLimit workLimit) {
    return of(Borders.of(region, window, tolerance, workLimit, false), tolerance, workLimit);
  }

  /** The boundary of a region in a window, together with its patches. */
  public static Boundary withPatches(
      Region region, Bounds window, Tolerance tolerance, WorkLimit workLimit) {
    return of(Borders.of(region, window, tolerance, workLimit, true), tolerance, workLimit);
  }

  private static Boundary of(Borders found, Tolerance tolerance, WorkLimit workLimit) {
    RunMerger runs = new RunMerger(found.faces(), tolerance);
    List<Untangler.Border> borders = new ArrayList<>();
    for (Borders.Loop loop : found.loops()) {
      borders.add(new Untangler.Border(runs.of(loop.stretches()), loop.area()));
    }
    Untangler.untangle(borders, found.faces(), tolerance, workLimit);
    return new Boundary(borders.stream().map(Untangler.Border::pieces).toList(), found.patches());
  }
}
