package io.github.arcless.plane.stroke;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.curve.ArcLengthTable;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.region.WorkLimit;
import io.github.arcless.plane.stroke.VisibleLengths.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cuts a subpath into its dashes. */
public final class Dasher {
  /**
   * One dash, or a subpath that stays whole.
   *
   * @param direction that its caps follow if it has no length
   */
  public record Dash(Subpath path, Vector direction) {}

  private final List<Primitive> curves;
  private final List<ArcLengthTable> tables;
  private final double[] pattern;
  private final double period;
  private final double negligible;
  private final List<Dash> dashes = new ArrayList<>();
  private final double length;

  /** The curve in hand, and the distance to its start. */
  private int index;

  private double passed;

  /** The dash or gap of the pattern that comes next, and the distance at which it starts. */
  private int part;

  private double at;

  private Dasher(List<Primitive> curves, Pen pen, double negligible) {
    this.curves = curves;
    this.tables = curves.stream().map(ArcLengthTable::new).toList();
    this.pattern = pen.dashes();
    this.period = Arrays.stream(pattern).sum();
    this.negligible = negligible;
    this.length = totalLength(tables);
  }

  private static double totalLength(List<ArcLengthTable> tables) {
    double length = 0;
    for (ArcLengthTable table : tables) {
      length += table.length();
    }
    return length;
  }

  /**
   * The dashes of a subpath that may show in a window, and a few more. Curves of a negligible
   * length are left out.
   *
   * @param transform from the path's units to the window's
   */
  public static List<Dash> dashes(
      Subpath asWritten,
      Pen pen,
      double negligible,
      Affine transform,
      Bounds window,
      WorkLimit workLimit) {
    List<Primitive> curves = new ArrayList<>(asWritten.curves());
    curves.removeIf(curve -> Cusps.isNegligible(curve, negligible));
    Subpath path = new Subpath(asWritten.start(), curves, asWritten.isClosed());
    Dash whole = new Dash(path, new Vector(1, 0));
    if (pen.dashes().length == 0) {
      return List.of(whole);
    }
    Dasher dasher = new Dasher(path.curves(), pen, negligible);
    dasher.startAt(pen.dashOffset());
    boolean startsInDash = dasher.part % 2 == 0;
    if (path.curves().isEmpty() || dasher.at + dasher.pattern[dasher.part] >= dasher.length) {
      return startsInDash ? List.of(whole) : List.of();
    }
    List<Range> ranges = VisibleLengths.of(dasher.curves, dasher.tables, pen, transform, window);
    for (Range range : ranges) {
      dasher.cut(range, workLimit);
    }
    boolean startShows = !ranges.isEmpty() && ranges.get(0).from() == 0;
    if (path.isClosed() && startShows && startsInDash && dasher.endsInDash()) {
      dasher.joinAcrossStart();
    }
    return dasher.dashes;
  }

  private void startAt(double offset) {
    double into = offset % period;
    // A part that has just ended is over, but one of no length is still to come.
    for (; part < pattern.length - 1 && into > 0 && into >= pattern[part]; part++) {
      into -= pattern[part];
    }
    at = -into;
  }

  /**
   * Skips whole periods of the pattern up to a range, and adds the dashes from there to its end.
   */
  private void cut(Range range, WorkLimit workLimit) {
    double periods = 1 + (range.to() - range.from()) / period;
    workLimit.addDashes(periods * pattern.length / 2);
    at += period * Math.max(0, Math.ceil((range.from() - negligible - at) / period) - 1);
    // The steps are counted, since a short dash may be lost in the round-off of a long distance.
    long steps = ((long) periods + 3) * pattern.length;
    for (; steps > 0 && at <= range.to() && at < length - negligible; steps--) {
      if (part % 2 == 0) {
        dashes.add(dash(Math.max(0, at), at + pattern[part]));
      }
      at += pattern[part];
      part = (part + 1) % pattern.length;
    }
  }

  /** Whether the last dash reaches the end. A gap of no length there parts it from the first. */
  private boolean endsInDash() {
    boolean isParted = pattern[part] == 0 && at <= length + negligible;
    return part % 2 == 1 && at >= length - negligible && !isParted;
  }

  private void joinAcrossStart() {
    if (dashes.size() < 2) {
      return;
    }
    Dash last = dashes.remove(dashes.size() - 1);
    List<Primitive> joined = new ArrayList<>(last.path().curves());
    joined.addAll(dashes.get(0).path().curves());
    dashes.set(0, new Dash(new Subpath(last.path().start(), joined, false), last.direction()));
  }

  /** The dash between two distances, which are not before those of the last one. */
  private Dash dash(double from, double to) {
    while (index < curves.size() - 1 && passed + tables.get(index).length() <= from + negligible) {
      passed += tables.get(index++).length();
    }
    double first = tables.get(index).parameterAt(from - passed);
    List<Primitive> parts = new ArrayList<>();
    double start = passed;
    for (int i = index; i < curves.size() && Math.max(start, from) < to - negligible; i++) {
      parts.add(curves.get(i).part(i == index ? first : 0, tables.get(i).parameterAt(to - start)));
      start += tables.get(i).length();
    }
    return new Dash(
        new Subpath(curves.get(index).at(first), parts, false), curves.get(index).direction(first));
  }
}
