package io.github.arcless.region;

import io.github.arcless.curve.Primitive;
import io.github.arcless.curve.Ruler;
import io.github.arcless.curve.Vector;
import java.util.ArrayList;
import java.util.List;

/** Cuts a subpath into its dashes. */
final class Dasher {
  /**
   * One dash, or a subpath that stays whole.
   *
   * @param direction that its caps follow if it has no length
   */
  record Dash(Subpath path, Vector direction) {}

  private final List<Primitive> curves;
  private final List<Ruler> rulers = new ArrayList<>();
  private final double negligible;
  private double length;

  /** The curve in hand, and the distance to its start. */
  private int index;

  private double passed;

  private Dasher(List<Primitive> curves, double negligible) {
    this.curves = curves;
    this.negligible = negligible;
    for (Primitive curve : curves) {
      Ruler ruler = new Ruler(curve);
      rulers.add(ruler);
      length += ruler.length();
    }
  }

  /** The dashes of a subpath, none of whose curves is of a negligible length. */
  static List<Dash> dashes(Subpath path, Pen pen, double negligible, Effort effort) {
    double[] pattern = pen.dashes();
    Dash whole = new Dash(path, new Vector(1, 0));
    if (pattern.length == 0) {
      return List.of(whole);
    }
    double period = 0;
    for (double part : pattern) {
      period += part;
    }
    Dasher dasher = new Dasher(path.curves(), negligible);
    effort.addDashes((1 + dasher.length / period) * pattern.length / 2);
    int part = 0;
    double into = pen.dashOffset() % period;
    // A part that has just ended is over, but one of no length is still to come.
    for (; part < pattern.length - 1 && into > 0 && into >= pattern[part]; part++) {
      into -= pattern[part];
    }
    boolean startsInDash = part % 2 == 0;
    if (path.curves().isEmpty() || pattern[part] - into >= dasher.length) {
      return startsInDash ? List.of(whole) : List.of();
    }
    List<Dash> dashes = new ArrayList<>();
    boolean endsInDash = false;
    double at = -into;
    for (; at < dasher.length - negligible; part = (part + 1) % pattern.length) {
      endsInDash = part % 2 == 0;
      if (endsInDash) {
        dashes.add(dasher.dash(Math.max(0, at), at + pattern[part]));
      }
      at += pattern[part];
    }
    // A gap of no length parts two dashes at the start too.
    boolean isParted = pattern[part] == 0 && at <= dasher.length + negligible;
    if (path.isClosed() && startsInDash && endsInDash && !isParted && dashes.size() > 1) {
      Dash last = dashes.remove(dashes.size() - 1);
      List<Primitive> joined = new ArrayList<>(last.path().curves());
      joined.addAll(dashes.get(0).path().curves());
      dashes.set(0, new Dash(new Subpath(last.path().start(), joined, false), last.direction()));
    }
    return dashes;
  }

  /** The dash between two distances, which are not before those of the last one. */
  private Dash dash(double from, double to) {
    while (index < curves.size() - 1 && passed + rulers.get(index).length() <= from + negligible) {
      passed += rulers.get(index++).length();
    }
    double first = rulers.get(index).parameterAt(from - passed);
    List<Primitive> parts = new ArrayList<>();
    double start = passed;
    for (int i = index; i < curves.size() && Math.max(start, from) < to - negligible; i++) {
      parts.add(curves.get(i).part(i == index ? first : 0, rulers.get(i).parameterAt(to - start)));
      start += rulers.get(i).length();
    }
    return new Dash(
        new Subpath(curves.get(index).at(first), parts, false), curves.get(index).direction(first));
  }
}
