package io.github.arcless.cli;

import io.github.arcless.Report;

/** The figures of one job, or of all. */
record Counts(long arcs, long cubics, long quadratics, long lines, long leftovers) {
  static final Counts NONE = new Counts(0, 0, 0, 0, 0);

  static Counts of(Report report) {
    return new Counts(
        report.arcs(), report.cubics(), report.quadratics(), report.lines(), report.leftovers());
  }

  Counts plus(Counts other) {
    return new Counts(
        arcs + other.arcs,
        cubics + other.cubics,
        quadratics + other.quadratics,
        lines + other.lines,
        leftovers + other.leftovers);
  }
}
