package io.github.arcless.plane.line;

import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.region.WorkLimit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Removes from each line what an earlier line, or an earlier part of itself, already draws. */
public final class SharedEdges {
  private final List<Primitive> curves;
  private final CurveIndex index;
  private final double reach;
  private final WorkLimit workLimit;

  /**
   * The parts of curves still to come that are drawn already. Only what stays adds to it, so a row
   * of lines that are each near to the last cannot drift away.
   */
  private final Map<Integer, List<Interval>> drawn = new HashMap<>();

  /** The index of the next curve. */
  private int next;

  private SharedEdges(List<Primitive> curves, double reach, WorkLimit workLimit) {
    this.curves = curves;
    this.index = CurveIndex.of(curves);
    this.reach = reach;
    this.workLimit = workLimit;
  }

  /**
   * What is left of each line. A line that shares nothing is given back as the same object.
   *
   * @param reach the distance within which lines coincide
   * @throws WorkLimit.Exceeded if that is too much work
   */
  public static List<List<Subpath>> remove(List<Subpath> lines, double reach, WorkLimit workLimit) {
    List<Primitive> curves = new ArrayList<>();
    for (Subpath line : lines) {
      curves.addAll(line.curves());
    }
    SharedEdges edges = new SharedEdges(curves, reach, workLimit);
    List<List<Subpath>> left = new ArrayList<>(lines.size());
    for (Subpath line : lines) {
      left.add(edges.leftOf(line));
    }
    return left;
  }

  private List<Subpath> leftOf(Subpath line) {
    int end = line.curves().size();
    List<Interval> kept = new ArrayList<>();
    for (int curve = 0; curve < end; curve++) {
      for (Interval part : drawNextCurve()) {
        part.onCurve(curve).appendTo(kept);
      }
    }
    if (kept.isEmpty()) {
      return List.of();
    }
    // A tiny gap comes from lines that only meet, and a tiny rest from lines that nearly end
    // together.
    List<Interval> gaps = Interval.complement(kept, end);
    gaps.removeIf(gap -> LineParts.roughLength(line, gap) < Coincidence.SHORTEST * reach);
    kept = Interval.complement(gaps, end);
    if (!gaps.isEmpty()) {
      kept.removeIf(part -> LineParts.roughLength(line, part) <= reach);
    }
    return LineParts.keep(line, kept);
  }

  /**
   * Gives the parts of the next curve that are not drawn yet, and marks them on the later curves.
   */
  private List<Interval> drawNextCurve() {
    Primitive curve = curves.get(next);
    List<Interval> done = Objects.requireNonNullElse(drawn.remove(next++), List.of());
    List<Interval> left = Interval.complement(Interval.union(done), 1);
    if (!done.isEmpty()) {
      left.removeIf(part -> LineParts.roughLength(curve.part(part.from(), part.to())) <= reach);
    }
    for (Interval part : left) {
      markDrawn(curve.part(part.from(), part.to()));
    }
    return left;
  }

  private void markDrawn(Primitive part) {
    workLimit.addChord(1);
    for (int later : index.near(part, reach, next)) {
      workLimit.addPair();
      List<Interval> shared = Coincidence.of(curves.get(later), part, reach);
      if (!shared.isEmpty()) {
        drawn.computeIfAbsent(later, key -> new ArrayList<>()).addAll(shared);
      }
    }
  }
}
