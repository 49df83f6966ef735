package io.github.arcless;

import io.github.arcless.convert.Tally;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a conversion did. It is immutable. */
public final class Report {
  private final boolean changed;
  private final long arcs;
  private final long cubics;
  private final long quadratics;
  private final long lines;
  private final double errorBound;
  private final List<Diagnostic> diagnostics;
  private final long diagnosticCount;
  private final long leftovers;
  private final @Nullable Diagnostic omission;

  Report(
      boolean changed,
      Tally tally,
      List<Diagnostic> diagnostics,
      long diagnosticCount,
      long leftovers,
      @Nullable Diagnostic omission) {
    this.leftovers = leftovers;
    this.omission = omission;
    this.changed = changed;
    this.arcs = tally.arcs();
    this.cubics = tally.cubics();
    this.quadratics = tally.quadratics();
    this.lines = tally.lines();
    this.errorBound = tally.errorBound();
    this.diagnostics = List.copyOf(diagnostics);
    this.diagnosticCount = diagnosticCount;
  }

  /** {@return whether the output differs from the input, compression aside} */
  public boolean changed() {
    return changed;
  }

  /**
   * {@return the number of paths, shapes and other values that were to be converted, but stay} Each
   * has a warning, which several may share. Those under an {@code arcless-ignore} comment do not
   * count. Unless this is 0, a reader without arcs may still fail on the output.
   */
  public long leftovers() {
    return leftovers;
  }

  /**
   * {@return the first warning that something visible is, or may be, missing from a redrawing or a
   * drawing} There can be one only with {@link Arcless#withAllowLoss}.
   */
  public Optional<Diagnostic> omission() {
    return Optional.ofNullable(omission);
  }

  /** {@return the number of arcs removed, with those of shapes and those that became lines} */
  public long arcs() {
    return arcs;
  }

  /** {@return the number of cubics written for arcs} */
  public long cubics() {
    return cubics;
  }

  /** {@return the number of quadratics written for arcs and cubics, when those were asked for} */
  public long quadratics() {
    return quadratics;
  }

  /**
   * {@return the number of lines written for arcs and other curves, when polylines were asked for}
   */
  public long lines() {
    return lines;
  }

  /**
   * {@return a distance that the output stays within, of the input} It counts curves, rounding,
   * transforms and arithmetic in doubles. For a document with a tolerance it is in px of the
   * rendered picture, and otherwise in the units of each path.
   */
  public double errorBound() {
    return errorBound;
  }

  /** {@return the first 100 diagnostics at most, in the order of the input} */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** {@return the number of all diagnostics, also those past the first 100} */
  public long diagnosticCount() {
    return diagnosticCount;
  }

  @Override
  public String toString() {
    return "Report[changed="
        + changed
        + ", arcs="
        + arcs
        + ", cubics="
        + cubics
        + ", quadratics="
        + quadratics
        + ", lines="
        + lines
        + ", errorBound="
        + errorBound
        + ", leftovers="
        + leftovers
        + ", diagnostics="
        + diagnosticCount
        + "]";
  }
}
