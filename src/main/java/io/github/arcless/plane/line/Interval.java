package io.github.arcless.plane.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A part of a line. A position on a line is the index of a curve plus a parameter of that curve, so
 * 2.5 is the middle of the third curve. The lists that these methods give are in order and
 * disjoint.
 */
record Interval(double from, double to) {
  /** The union of intervals in any order. Those that touch become one. */
  static List<Interval> union(List<Interval> intervals) {
    List<Interval> sorted = new ArrayList<>(intervals);
    sorted.sort(Comparator.comparingDouble(Interval::from));
    List<Interval> merged = new ArrayList<>();
    for (Interval interval : sorted) {
      interval.appendTo(merged);
    }
    return merged;
  }

  /** What is left between 0 and an end, without some intervals that are in order and disjoint. */
  static List<Interval> complement(List<Interval> intervals, double end) {
    List<Interval> rest = new ArrayList<>();
    double reached = 0;
    for (Interval interval : intervals) {
      new Interval(reached, interval.from).appendTo(rest);
      reached = interval.to;
    }
    new Interval(reached, end).appendTo(rest);
    return rest;
  }

  /** Adds it to a list in which nothing starts later, unless it is empty. */
  void appendTo(List<Interval> intervals) {
    if (to <= from) {
      return;
    }
    int last = intervals.size() - 1;
    if (last < 0 || intervals.get(last).to < from) {
      intervals.add(this);
    } else if (intervals.get(last).to < to) {
      intervals.set(last, new Interval(intervals.get(last).from, to));
    }
  }

  /** The position on the line of an interval of one curve, given that curve's index. */
  Interval onCurve(int index) {
    return new Interval(index + from, index + to);
  }

  /**
   * Whether it shares more than a point with any of some intervals that are in order and disjoint.
   */
  boolean overlapsAny(List<Interval> intervals) {
    int search =
        Collections.binarySearch(
            intervals, new Interval(from, from), Comparator.comparingDouble(Interval::to));
    int firstEndingLater = search >= 0 ? search + 1 : -search - 1;
    return firstEndingLater < intervals.size() && intervals.get(firstEndingLater).from < to;
  }
}
