package io.github.arcless.plane.region;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.Piece;
import io.github.arcless.plane.curve.Vector;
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
    Coverage coverage = new Coverage(region);
    Arrangement graph = arrange(coverage, window, tolerance, workLimit);
    Faces faces = new Faces(graph, FaceLabeller.label(graph, coverage, cycle -> {}));
    return new Boundary(contours(graph, faces, tolerance, workLimit), List.of());
  }

  /** The boundary of a region in a window, together with its patches. */
  public static Boundary withPatches(
      Region region, Bounds window, Tolerance tolerance, WorkLimit workLimit) {
    Coverage coverage = new Coverage(region);
    Arrangement graph = arrange(coverage, window, tolerance, workLimit);
    Overlay overlay = new Overlay(graph, coverage);
    Faces faces = new Faces(graph, FaceLabeller.label(graph, coverage, overlay::visit));
    double margin = Math.min(2 * tolerance.snap(), Math.min(window.width(), window.height()) / 4);
    return new Boundary(
        contours(graph, faces, tolerance, workLimit),
        overlay.measure(Rectangles.grown(window, -margin)));
  }

  private static Arrangement arrange(
      Coverage coverage, Bounds window, Tolerance tolerance, WorkLimit workLimit) {
    return Arrangement.of(
        Noder.node(edges(coverage.leaves, window, tolerance, workLimit), workLimit));
  }

  private static List<List<Piece>> contours(
      Arrangement graph, Faces faces, Tolerance tolerance, WorkLimit workLimit) {
    StretchTracer stretches = new StretchTracer(graph, tolerance);
    closeCracks(faces, stretches, tolerance.detail());

    RunMerger runs = new RunMerger(faces, tolerance);
    List<Untangler.Border> borders = new ArrayList<>();
    for (int[] halves : faces.borders()) {
      Vector[] ring = faces.ring(halves);
      double area = Specks.area(ring);
      List<Stretch> parts = stretches.of(halves);
      if (!isArtefact(ring, area, parts, tolerance.detail())) {
        borders.add(new Untangler.Border(runs.of(parts), area));
      }
    }

    Untangler.untangle(borders, faces, tolerance, workLimit);
    List<List<Piece>> contours = new ArrayList<>();
    for (Untangler.Border border : borders) {
      contours.add(border.pieces());
    }
    return contours;
  }

  static Edges edges(
      List<Region.Filled> leaves, Bounds window, Tolerance tolerance, WorkLimit workLimit) {
    Polygons chords = new Polygons(window, tolerance, workLimit);
    for (int leaf = 0; leaf < leaves.size(); leaf++) {
      chords.add(leaves.get(leaf), leaf);
    }
    return Edges.of(chords, new Grid(window, tolerance.snap(), chords.size));
  }

  /** A crack that is pinched shut at both ends is no hole, but a gap between two borders. */
  private static void closeCracks(Faces faces, StretchTracer stretches, double detail) {
    if (!faces.haveSharedVertex()) {
      return;
    }
    for (int[] gap : faces.gaps()) {
      Vector[] ring = faces.ring(gap);
      double area = Specks.area(ring);
      boolean isSmall =
          area > 0 && (Specks.isSpeck(ring, detail) || Specks.isSliver(ring, area, detail));
      if (isSmall && !isOriginal(stretches.of(gap))) {
        faces.close(gap);
      }
    }
  }

  /** Whether a border is a speck or a sliver that nobody meant. */
  private static boolean isArtefact(
      Vector[] ring, double area, List<Stretch> parts, double detail) {
    if (isOriginal(parts)) {
      return false;
    }
    if (Specks.isSpeck(ring, detail)) {
      return true;
    }
    boolean isThinStroke = area > 0 && isOneShape(parts);
    return !isThinStroke && Specks.isSliver(ring, area, detail);
  }

  private static boolean isOriginal(List<Stretch> parts) {
    return parts.get(0).source().keepsJoints() && isOneShape(parts);
  }

  /** Whether a border is a contour as it was given, and so is thin by intent if it is thin. */
  private static boolean isOneShape(List<Stretch> parts) {
    for (Stretch part : parts) {
      if (!part.isWhole() || part.source().contour() != parts.get(0).source().contour()) {
        return false;
      }
    }
    return true;
  }
}
