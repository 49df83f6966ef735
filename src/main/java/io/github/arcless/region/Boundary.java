package io.github.arcless.region;

import io.github.arcless.curve.Piece;
import io.github.arcless.curve.Vector;
import io.github.arcless.geometry.Bounds;
import java.util.ArrayList;
import java.util.List;

/**
 * The outline of a region within a window.
 *
 * <p>Curves are not intersected as curves, which no arithmetic in doubles does reliably. They
 * become chords on a grid, where every test is exact. All chords are noded at once, the faces are
 * given their inks, and each part of the border between ink and none gets its curve back.
 *
 * @param contours closed, crossing neither themselves nor each other, with the ink on their left
 * @param seams the length of the edges between different inks, which the contours do not show
 */
public record Boundary(List<List<Piece>> contours, double seams) {
  /**
   * Finds it.
   *
   * @param tolerance whose detail is at least {@link Tolerance#FINEST} of the window
   * @throws Effort.Exceeded if that is too much work
   */
  public static Boundary of(Region region, Bounds window, Tolerance tolerance, Effort effort) {
    Coverage coverage = new Coverage(region);
    Arrangement graph =
        new Arrangement(Noder.node(edges(coverage.leaves, window, tolerance, effort), effort));
    Faces faces = new Faces(graph, coverage);
    closeCracks(faces, tolerance.detail());
    Stretches stretches = new Stretches(graph, tolerance);
    Runs runs = new Runs(faces, tolerance);
    List<Untangler.Border> borders = new ArrayList<>();
    for (int[] halves : faces.borders()) {
      Vector[] ring = faces.ring(halves);
      if (!Specks.isSpeck(ring, tolerance.detail())) {
        double area = Specks.area(ring);
        List<Stretch> parts = stretches.of(halves);
        if ((area > 0 && isOneShape(parts)) || !Specks.isSliver(ring, area, tolerance.detail())) {
          borders.add(new Untangler.Border(runs.of(parts), area));
        }
      }
    }
    Untangler.untangle(borders, faces, tolerance, effort);
    List<List<Piece>> contours = new ArrayList<>();
    for (Untangler.Border border : borders) {
      List<Piece> pieces = new ArrayList<>();
      for (Run run : border.runs()) {
        pieces.addAll(run.pieces());
      }
      contours.add(pieces);
    }
    return new Boundary(contours, faces.seams());
  }

  static Edges edges(
      List<Region.Filled> leaves, Bounds window, Tolerance tolerance, Effort effort) {
    Polygons chords = new Polygons(window, tolerance, effort);
    for (int leaf = 0; leaf < leaves.size(); leaf++) {
      chords.add(leaves.get(leaf), leaf);
    }
    return Edges.of(chords, new Grid(window, tolerance.snap(), chords.size));
  }

  /** A crack that is pinched shut at both ends is no hole, but a gap between two borders. */
  private static void closeCracks(Faces faces, double detail) {
    for (int[] gap : faces.haveSharedVertex() ? faces.gaps() : List.<int[]>of()) {
      Vector[] ring = faces.ring(gap);
      double area = Specks.area(ring);
      if (area > 0 && (Specks.isSpeck(ring, detail) || Specks.isSliver(ring, area, detail))) {
        faces.close(gap);
      }
    }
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
