package io.github.arcless.plane.line;

import io.github.arcless.plane.curve.Primitive;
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
  /** All of one curve. */
  static final Interval WHOLE = new Interval(0, 1);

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

  /** The part of a curve that it stands for. */
  Primitive of(Primitive curve) {
    return from == 0 && to == 1 ? curve : curve.part(from, to);
  }

  /** A part of this interval, given as shares of it. */
  Interval part(Interval shares) {
    return new Interval(at(shares.from), at(shares.to));
  }

  private double at(double share) {
    return share == 1 ? to : from + share * (to - from);
  }

  /** The position on the line of an interval of one curve, given that curve's index. */
  Interval onCurve(int index) {
    return new Interval(index + from, index + to);
  }

  /**
   * Whether it shares more than a point with any of some intervals that are in order and disjoint.
   */
  boolean overlapsAny(List<Interval> intervals) {
    int first = firstEndingLater(intervals);
    return first < intervals.size() && intervals.get(first).from < to;
  }

  /** What is left of it without some intervals that are in order and disjoint. */
  List<Interval> without(List<Interval> intervals) {
    List<Interval> rest = new ArrayList<>();
    double reached = from;
    for (int i = firstEndingLater(intervals);
        i < intervals.size() && intervals.get(i).from < to;
        i++) {
      new Interval(reached, intervals.get(i).from).appendTo(rest);
      reached = intervals.get(i).to;
    }
    new Interval(reached, to).appendTo(rest);
    return rest;
  }

  /** The index of the first of some intervals that ends after this one starts. */
  private int firstEndingLater(List<Interval> intervals) {
    int search =
        Collections.binarySearch(
            intervals, new Interval(from, from), Comparator.comparingDouble(Interval::to));
    return search >= 0 ? search + 1 : -search - 1;
  }
}
