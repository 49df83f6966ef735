package io.github.arcless.plane.line;

import io.github.arcless.plane.curve.Chords;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayList;
import java.util.List;

/** A chord of a curve, with the parameters of its ends. */
record CurveChord(Line line, double from, double to) {
  /** The chords of a curve, as {@link Chords} finds them. */
  static List<CurveChord> of(Primitive curve, double tolerance) {
    if (curve instanceof Line line) {
      return List.of(new CurveChord(line, 0, 1));
    }
    List<CurveChord> chords = new ArrayList<>();
    new Chords(tolerance, null, (t, point) -> chords.add(next(chords, curve, t, point)))
        .add(curve, 0, 1);
    return chords;
  }

  private static CurveChord next(List<CurveChord> chords, Primitive curve, double t, Vector point) {
    if (chords.isEmpty()) {
      return new CurveChord(new Line(curve.at(0), point), 0, t);
    }
    CurveChord last = chords.get(chords.size() - 1);
    return new CurveChord(new Line(last.line.end(), point), last.to, t);
  }

  /** The curve's parameter at a share of the way along the chord. It is exact at both ends. */
  double parameterAt(double share) {
    return share == 1 ? to : from + share * (to - from);
  }
}
