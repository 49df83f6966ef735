package io.github.arcless.plane.line;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.region.WorkLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts lines to a region with its edge. A line that runs along the edge stays. One that only
 * touches the edge is not split there if it is inside, and leaves no speck if it is outside.
 *
 * <p>The chords of a line are split where they meet the chords of the edge, and each span is found
 * to be inside or outside. That answer is unreliable within the reach of the edge, so a part that
 * never gets farther away follows its neighbours, unless it {@linkplain Coincidence coincides} with
 * the edge.
 */
public final class Clipper {
  /** The share of the reach by which chords may stray from their curves. */
  private static final double CHORD_SHARE = 1.0 / 8;

  private final List<Primitive> edge;
  private final CurveIndex edgeIndex;
  private final List<Line> sides;
  private final CurveIndex sideIndex;

  /** A box around the region, with room for the reach. */
  private final Bounds box;

  private final double reach;
  private final WorkLimit workLimit;

  /** What is known of one line, as intervals that are in order. */
  private static final class Spans {
    final List<Interval> inside = new ArrayList<>();
    final List<Interval> farFromEdge = new ArrayList<>();

    /** Whether the last part was inside, if it was clear of the edge; otherwise null. */
    @Nullable Boolean wasInside;
  }

  private Clipper(
      List<Primitive> edge, List<Line> sides, Bounds box, double reach, WorkLimit workLimit) {
    this.edge = edge;
    this.edgeIndex = CurveIndex.of(edge);
    this.sides = sides;
    this.sideIndex = CurveIndex.of(sides);
    this.box = box;
    this.reach = reach;
    this.workLimit = workLimit;
  }

  /**
   * Prepares to cut lines.
   *
   * @param edge the curves of closed contours, whose inside is found by the even-odd rule
   * @param reach how far from the edge a line may be, and still count as on it
   */
  public static Clipper of(List<Primitive> edge, double reach, WorkLimit workLimit) {
    List<Line> sides = new ArrayList<>();
    Bounds box = edge.isEmpty() ? new Bounds(0, 0, 0, 0) : edge.get(0).box();
    for (Primitive curve : edge) {
      box = Rectangles.union(box, curve.box());
      for (CurveChord chord : CurveChord.of(curve, CHORD_SHARE * reach)) {
        sides.add(chord.line());
        workLimit.addChord(sides.size());
      }
    }
    return new Clipper(edge, sides, Rectangles.grown(box, 2 * reach), reach, workLimit);
  }

  /**
   * The parts of a line that are in the region; the line itself if that is all of it.
   *
   * @throws WorkLimit.Exceeded if that is too much work
   */
  public List<Subpath> clip(Subpath line) {
    return LineParts.keep(line, inside(line));
  }

  /**
   * The parts of a line that are in this region, or in a margin around it. Where the line leaves
   * the margin too, it ends at this region's edge, unless it first runs straight along the margin.
   *
   * @param wider this region with the margin
   * @param crossing the greatest length of a segment that only crosses the margin
   */
  public List<Subpath> clip(Subpath line, Clipper wider, double crossing) {
    int end = line.curves().size();
    List<Interval> removed = Interval.complement(wider.inside(line), end);
    if (removed.isEmpty()) {
      return List.of(line);
    }
    List<Interval> beyond = List.copyOf(removed);
    for (Interval outside : Interval.complement(inside(line), end)) {
      if (outside.overlapsAny(beyond)) {
        outside.without(beyond).stream()
            .filter(part -> LineParts.longestStraight(line, part) <= crossing)
            .forEach(removed::add);
      }
    }
    return LineParts.keep(line, Interval.complement(Interval.union(removed), end));
  }

  private List<Interval> inside(Subpath line) {
    if (edge.isEmpty()) {
      return List.of();
    }
    Spans spans = new Spans();
    List<Interval> onEdge = new ArrayList<>();
    for (int index = 0; index < line.curves().size(); index++) {
      Primitive curve = line.curves().get(index);
      addPart(curve, index, new Interval(0, 1), spans);
      for (int near : edgeIndex.near(curve, reach)) {
        for (Interval part : Coincidence.of(curve, edge.get(near), reach)) {
          onEdge.add(part.onCurve(index));
        }
      }
    }
    return decide(line, spans, Interval.union(onEdge));
  }

  private List<Interval> decide(Subpath line, Spans spans, List<Interval> onEdge) {
    int end = line.curves().size();
    List<Interval> kept = new ArrayList<>(spans.inside);
    kept.addAll(onEdge);
    List<Interval> outside = Interval.complement(Interval.union(kept), end);
    outside.removeIf(gap -> !gap.overlapsAny(spans.farFromEdge));
    kept = Interval.complement(outside, end);
    if (!outside.isEmpty()) {
      kept.removeIf(
          part -> !part.overlapsAny(spans.farFromEdge) && !runsAlongEdge(line, part, onEdge));
    }
    return kept;
  }

  private boolean runsAlongEdge(Subpath line, Interval part, List<Interval> onEdge) {
    return part.overlapsAny(onEdge)
        && LineParts.roughLength(line, part) > Coincidence.SHORTEST * reach;
  }

  /** Halves a part of a curve until it is straight enough, or clear of the edge. */
  private void addPart(Primitive curve, int index, Interval part, Spans spans) {
    workLimit.addContours(1);
    Line chord = new Line(curve.at(part.from()), curve.at(part.to()));
    double sag = curve.sag(part.from(), part.to());
    double middle = (part.from() + part.to()) / 2;
    if (!sideIndex.isAnyNear(chord, reach + sag)) {
      addClearPart(chord.start(), part.onCurve(index), spans);
    } else if (sag <= CHORD_SHARE * reach || middle == part.from() || middle == part.to()) {
      addSpans(new CurveChord(chord, part.from(), part.to()), index, spans);
    } else {
      addPart(curve, index, new Interval(part.from(), middle), spans);
      addPart(curve, index, new Interval(middle, part.to()), spans);
    }
  }

  private void addClearPart(Vector start, Interval part, Spans spans) {
    boolean isInside = spans.wasInside != null ? spans.wasInside : contains(start);
    spans.wasInside = isInside;
    if (isInside) {
      part.appendTo(spans.inside);
    }
    part.appendTo(spans.farFromEdge);
  }

  private void addSpans(CurveChord chord, int curve, Spans spans) {
    spans.wasInside = null;
    List<Line> near = new ArrayList<>();
    for (int side : sideIndex.near(chord.line(), reach)) {
      workLimit.addPair();
      near.add(sides.get(side));
    }
    double[] splits = splits(chord.line(), near);
    for (int i = 1; i < splits.length; i++) {
      Line span = chord.line().part(splits[i - 1], splits[i]);
      Interval interval =
          new Interval(chord.parameterAt(splits[i - 1]), chord.parameterAt(splits[i]))
              .onCurve(curve);
      if (contains(span.at(0.5))) {
        interval.appendTo(spans.inside);
      }
      if (!isNearEdge(span)) {
        interval.appendTo(spans.farFromEdge);
      }
    }
  }

  /**
   * The shares of the way along a chord at which it ends, crosses a side, or passes the end of one.
   */
  private double[] splits(Line chord, List<Line> near) {
    DoubleStream.Builder splits = DoubleStream.builder().add(0).add(1);
    Vector ahead = chord.velocity(0);
    for (Line side : near) {
      Vector toSide = side.start().minus(chord.start());
      double turn = ahead.cross(side.velocity(0));
      double alongChord = toSide.cross(side.velocity(0)) / turn;
      double alongSide = toSide.cross(ahead) / turn;
      if (alongChord > 0 && alongChord < 1 && alongSide >= 0 && alongSide <= 1) {
        splits.add(alongChord);
      }
      // Each corner is the start of one side.
      if (side.start().distance(chord.start(), chord.end()) <= reach) {
        splits.add(Projection.onto(chord, side.start()));
      }
    }
    double[] sorted = splits.build().toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  /** Whether all of a span is within the reach of one side. */
  private boolean isNearEdge(Line span) {
    for (int index : sideIndex.near(new Line(span.start(), span.start()), reach)) {
      Line side = sides.get(index);
      double farther =
          Math.max(
              span.start().distance(side.start(), side.end()),
              span.end().distance(side.start(), side.end()));
      if (farther <= reach) {
        return true;
      }
    }
    return false;
  }

  /** Counts the sides that a ray from a point crosses on its way to the left. */
  private boolean contains(Vector point) {
    if (point.x() < box.minX() || point.x() > box.maxX()) {
      return false;
    }
    boolean isInside = false;
    for (int index : sideIndex.near(new Line(point, new Vector(box.minX(), point.y())), reach)) {
      workLimit.addPair();
      Vector start = sides.get(index).start();
      Vector end = sides.get(index).end();
      if ((start.y() <= point.y()) != (end.y() <= point.y())) {
        isInside ^=
            start.toward(end, (point.y() - start.y()) / (end.y() - start.y())).x() < point.x();
      }
    }
    return isInside;
  }

  /**
   * Whether a line comes within about some distance of the edge, other than of a part of it that
   * lies along or beyond a side of a window.
   */
  public boolean comesNear(Subpath line, double distance, Bounds window) {
    Bounds inner = Rectangles.grown(window, -reach);
    for (Primitive curve : line.curves()) {
      for (CurveChord chord : CurveChord.of(curve, distance / 16)) {
        for (int side : sideIndex.near(chord.line(), distance)) {
          if (Rectangles.sidesBeyond(sides.get(side).box(), inner) == 0) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
