package io.github.arcless.plane.line;

import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.region.WorkLimit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Removes from each line what an earlier line, or an earlier part of itself, already draws. */
public final class SharedEdges {
  /** What comparing curves counts as, in comparisons of straight edges. */
  private static final int CURVED_PAIR = 32;

  private static final int STRAIGHT_PAIR = 4;

  private final List<Section> sections = new ArrayList<>();
  private final double reach;

  /** The length up to which the rest of a line is not worth drawing. */
  private final double speck;

  private final WorkLimit workLimit;

  private SharedEdges(double reach, WorkLimit workLimit) {
    this.reach = reach;
    this.speck = Neighbours.MEETING * reach;
    this.workLimit = workLimit;
  }

  /**
   * What is left of each line. A line that shares nothing is given back as the same object.
   *
   * @param reach the distance within which lines coincide
   * @throws WorkLimit.Exceeded if that is too much work
   */
  public static List<List<Subpath>> remove(List<Subpath> lines, double reach, WorkLimit workLimit) {
    SharedEdges edges = new SharedEdges(reach, workLimit);
    double longest =
        lines.stream()
            .mapToDouble(line -> LineParts.longestStraight(line.curves()))
            .max()
            .orElse(0);
    Piles piles = new Piles(reach, longest, edges.speck);
    List<List<Section>> byLine =
        lines.stream().map(line -> edges.addSections(line, piles)).toList();
    Neighbours neighbours = new Neighbours(edges.sections, reach);
    edges.sections.forEach(section -> edges.draw(section, neighbours));
    List<List<Subpath>> left = new ArrayList<>(lines.size());
    for (int i = 0; i < lines.size(); i++) {
      left.add(edges.leftOf(lines.get(i), byLine.get(i)));
    }
    return left;
  }

  /** Adds the parts of a line that are not in a pile. */
  private List<Section> addSections(Subpath line, Piles piles) {
    List<Section> own = new ArrayList<>();
    for (int index = 0; index < line.curves().size(); index++) {
      Primitive curve = line.curves().get(index);
      for (Interval part : piles.draw(curve)) {

        own.add(new Section(sections.size() + own.size(), part.onCurve(index), part.of(curve)));
      }
    }
    for (int i = 0; i < own.size(); i++) {
      Section next = own.get((i + 1) % own.size());
      double end = own.get(i).place.to();
      if (next.place.from() == (line.isClosed() ? end % line.curves().size() : end)) {
        own.get(i).joinTo(next);
      }
    }
    sections.addAll(own);
    return own;
  }

  /**
   * Finds what a section draws itself, and marks that on later ones. Only what is drawn counts, so
   * a row of lines that are each near to the last cannot drift away.
   */
  private void draw(Section section, Neighbours neighbours) {
    if (unshared(section).isEmpty()) {
      return;
    }
    workLimit.addChord(1);
    List<Section> near = neighbours.of(section);
    near.forEach(other -> compareAround(section, other, true));
    section.drawn = unshared(section);
    near.forEach(other -> compareAround(section, other, false));
  }

  private List<Interval> unshared(Section section) {
    if (section.shared.isEmpty()) {
      return List.of(Interval.WHOLE);
    }
    List<Interval> left = Interval.complement(Interval.union(section.shared), 1);
    left.removeIf(part -> LineParts.roughLength(part.of(section.curve)) <= reach);
    return left;
  }

  /** A shared edge may go on a little past a joint of the other line, where no search finds it. */
  private void compareAround(Section own, Section other, boolean withEarlier) {
    if (compare(own, other, withEarlier) && !(own.curve instanceof Line)) {
      compare(own, other.before, withEarlier);
      compare(own, other.after, withEarlier);
    }
  }

  /** Marks on the later of two sections what the earlier one draws, and tells if there is any. */
  private boolean compare(Section own, @Nullable Section other, boolean withEarlier) {
    if (other == null || other.number == own.number || (other.number < own.number) != withEarlier) {
      return false;
    }
    Section earlier = withEarlier ? other : own;
    Section later = withEarlier ? own : other;
    boolean areStraight = own.curve instanceof Line && other.curve instanceof Line;
    int before = later.shared.size();
    workLimit.addPair();
    for (Interval part : earlier.drawn) {
      workLimit.addPairs(areStraight ? STRAIGHT_PAIR : CURVED_PAIR);
      later.shared.addAll(Coincidence.of(later.curve, part.of(earlier.curve), reach));
    }
    return later.shared.size() > before;
  }

  private List<Subpath> leftOf(Subpath line, List<Section> own) {
    List<Interval> kept = new ArrayList<>();
    for (Section section : own) {
      for (Interval part : section.drawn) {
        section.place.part(part).appendTo(kept);
      }
    }
    if (kept.isEmpty()) {
      return List.of();
    }
    // A tiny gap comes from lines that only meet, and a tiny rest from lines that nearly end
    // together.
    int end = line.curves().size();
    List<Interval> gaps = Interval.complement(kept, end);
    gaps.removeIf(gap -> LineParts.roughLength(line, gap) < Coincidence.SHORTEST * reach);
    List<Interval> parts = Interval.complement(gaps, end);
    if (!gaps.isEmpty()) {
      parts.removeIf(part -> LineParts.roughLength(line, part) <= speck);
    }
    return LineParts.keep(line, parts);
  }
}
