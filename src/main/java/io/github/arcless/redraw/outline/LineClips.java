package io.github.arcless.redraw.outline;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.Bezier;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Piece;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.fitting.Boundary;
import io.github.arcless.plane.line.Clipper;
import io.github.arcless.plane.region.Crops;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Region.Effect;
import io.github.arcless.plane.region.Tolerance;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Item;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** Makes what cuts centre lines: the clips and masks of groups, and the edge of the frame. */
final class LineClips {
  /** The share of the reach by which the edge of a clip may be off. */
  private static final double EDGE_SHARE = 1.0 / 4;

  /**
   * The least and the largest margin around the frame in which a clip is outlined, as multiples of
   * the frame's size. The margin tells whether the page cuts a line off.
   */
  private static final double LEAST_MARGIN = 1.0 / 16;

  private static final double MOST_MARGIN = 100;

  /**
   * A line only crosses a margin if it is at most this many times as long in there as that is wide.
   */
  private static final double CROSSING = 16;

  /** A clip or a mask, for cutting lines and as a region. */
  record Cut(Clipper clipper, Crops region) {}

  /** Cuts lines to the frame. */
  final Clipper frame;

  private final Outliner outliner;
  private final RegionBuilder regions;
  private final double reach;
  private final IdentityHashMap<Region, Cut> cuts = new IdentityHashMap<>();

  LineClips(Outliner outliner, RegionBuilder regions) {
    this.outliner = outliner;
    this.regions = regions;
    this.reach = outliner.budget.coincidence(outliner.frame);
    this.frame = Clipper.of(sides(outliner.frame), reach, outliner.attempt.workLimit);
  }

  private static List<Primitive> sides(Bounds box) {
    List<Vector> corners =
        Rectangles.corners(box).stream().map(corner -> new Vector(corner.x(), corner.y())).toList();
    List<Primitive> sides = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      sides.add(new Line(corners.get(i), corners.get((i + 1) % corners.size())));
    }
    return sides;
  }

  /** What cuts lines to the frame, but keeps those that stay in a margin around it. */
  Function<Subpath, List<Subpath>> toPage(double margin) {
    Clipper wider =
        Clipper.of(
            sides(Rectangles.grown(outliner.frame, margin)), reach, outliner.attempt.workLimit);
    return line -> frame.clip(line, wider, CROSSING * margin);
  }

  /** Whether a group has a mask that cannot be applied, because it has greys. */
  boolean keepsMask(Item.Group group) {
    return group.mask() != null && !regions.isBlackAndWhite(group.mask().items());
  }

  /** The regions that a group's content must lie within. */
  List<Region> regionsOf(Item.Group group) {
    List<Region> own = new ArrayList<>();
    group.clips().forEach(clip -> own.add(regions.clip(clip)));
    Item.Masking mask = group.mask();
    if (mask != null && !keepsMask(group)) {
      own.add(regions.maskContent(mask, 1));
      own.add(regions.maskFrame(mask));
    }
    return own;
  }

  /** What cuts to a region. It is made when the first line needs it. */
  Cut cut(Region region) {
    return cuts.computeIfAbsent(
        region, key -> new Cut(clipper(key), Crops.of(key, outliner.frame)));
  }

  private Clipper clipper(Region region) {
    double size = Rectangles.size(outliner.frame);
    double affordable = (EDGE_SHARE * reach / Tolerance.FINEST - size) / 2;
    double margin = Math.max(LEAST_MARGIN * size, Math.min(MOST_MARGIN * size, affordable));
    Bounds window = Rectangles.grown(outliner.frame, margin);
    double bound = Math.max(EDGE_SHARE * reach, Tolerance.FINEST * Rectangles.size(window));
    Tolerance tolerance = new Tolerance(bound, bound, Curves.CUBICS, Math.PI);
    List<Primitive> edge = new ArrayList<>();
    for (List<Piece> contour :
        Boundary.of(region, window, tolerance, outliner.attempt.workLimit).contours()) {
      for (int i = 0; i < contour.size(); i++) {
        edge.add(curve(contour.get(i), contour.get((i + 1) % contour.size()).start()));
      }
    }
    return Clipper.of(edge, reach, outliner.attempt.workLimit);
  }

  /** A piece that ends exactly where the next one starts, so that no ray passes between them. */
  private static Primitive curve(Piece piece, Vector end) {
    return piece.degree() == 1
        ? new Line(piece.start(), end)
        : new Bezier(piece.start(), piece.point(1), piece.point(2), end);
  }

  /**
   * Whether some regions hide any of a fill. A hole in a mask can, without touching the fill's
   * edge.
   */
  boolean hideAnyOf(List<Region> limits, Area fill) {
    if (limits.isEmpty()) {
      return false;
    }
    Region.Filled whole = regions.fill(fill, Effect.PAINT);
    Bounds box = whole.box();
    Bounds window = box == null ? null : Rectangles.overlap(box, outliner.frame);
    if (window == null) {
      return false;
    }
    List<Region> near = limits.stream().map(limit -> cut(limit).region().near(window)).toList();
    // Erase what the regions let through. Whatever is left of the fill is hidden.
    Region shown =
        new Region.Within(Region.Filled.of(outliner.frame, Affine.IDENTITY, Effect.ERASE), near);
    double thinnest = Math.min(window.width(), window.height());
    return outliner.hasInside(
        new Region.Stack(List.of(whole, shown)), window, fill.origin(), thinnest);
  }
}
