package io.github.arcless.plane.overlay;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Tolerance;
import io.github.arcless.plane.region.WorkLimit;
import java.util.ArrayList;
import java.util.List;

/**
 * The borders of a region within a window, without those that are only artefacts of the grid.
 *
 * @param patches what lies where, if that was asked for
 */
public record Borders(FaceSet faces, List<Loop> loops, List<Patch> patches) {
  /**
   * One closed border.
   *
   * @param area which is above 0 if it is an outer one
   */
  public record Loop(List<Stretch> stretches, double area) {}

  /**
   * Finds them.
   *
   * @throws WorkLimit.Exceeded if that is too much work
   */
  public static Borders of(
      Region region,
      Bounds window,
      Tolerance tolerance,
      WorkLimit workLimit,
      boolean findsPatches) {
    Coverage coverage = new Coverage(region);
    Arrangement graph =
        Arrangement.of(Noder.node(edges(coverage.leaves, window, tolerance, workLimit), workLimit));
    if (!findsPatches) {
      FaceSet faces = new FaceSet(graph, FaceLabeller.label(graph, coverage, cycle -> {}));
      return new Borders(faces, loops(graph, faces, tolerance), List.of());
    }
    Overlay overlay = new Overlay(graph, coverage);
    FaceSet faces = new FaceSet(graph, FaceLabeller.label(graph, coverage, overlay::visit));
    double margin = Math.min(2 * tolerance.snap(), Math.min(window.width(), window.height()) / 4);
    return new Borders(
        faces, loops(graph, faces, tolerance), overlay.measure(Rectangles.grown(window, -margin)));
  }

  private static List<Loop> loops(Arrangement graph, FaceSet faces, Tolerance tolerance) {
    StretchTracer stretches = new StretchTracer(graph, tolerance);
    closeCracks(faces, stretches, tolerance.detail());
    List<Loop> loops = new ArrayList<>();
    for (int[] halves : faces.borders()) {
      Vector[] ring = faces.ring(halves);
      double area = Specks.area(ring);
      List<Stretch> parts = stretches.of(halves);
      if (!isArtefact(ring, area, parts, tolerance.detail())) {
        loops.add(new Loop(parts, area));
      }
    }
    return loops;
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
  private static void closeCracks(FaceSet faces, StretchTracer stretches, double detail) {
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
