package io.github.arcless.model;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Tally;
import io.github.arcless.model.tree.Ctm;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.Warnings;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Collects the counts and the warnings of one input. */
public final class ReportBuilder {
  private final Tally tally = new Tally();
  private final Warnings warnings = new Warnings();
  private boolean doubted;

  /** Where the curve is that lacks the most pieces. */
  private int neediest;

  /** The counts. */
  public Tally tally() {
    return tally;
  }

  /** The warnings. */
  public Warnings warnings() {
    return warnings;
  }

  /** Counts some path data at an offset, and warns about the first whose scale is not known. */
  public void count(Tally path, Ctm ctm, int offset) {
    count(path, ctm.largestScale(), ctm.doubt(), offset);
  }

  /** Counts some path data at an offset, given its scale and why that may be wrong. */
  public void count(Tally path, double scale, @Nullable String doubt, int offset) {
    neediest = path.piecesNeeded() > tally.piecesNeeded() ? offset : neediest;
    tally.add(path, scale);
    doubt(path, doubt, offset);
  }

  /** Warns about the first path data with curves whose scale is not known. */
  public void doubt(Tally path, @Nullable String doubt, int offset) {
    if (!doubted && doubt != null && path.pieces() > 0) {
      doubted = true;
      warnings.add(
          offset,
          "the scale of this path cannot be known, because "
              + doubt
              + "; the tolerance may not hold where such paths are enlarged, so use a smaller one if they are");
    }
  }

  /** Warns of a number such as {@code 1.} in the document's path data, when that is rewritten. */
  public void checkBarePoints(Excerpt data) {
    int point = Numbers.barePoint(data);
    if (point >= 0 && warnings.isFirst(Numbers.BARE_POINT, data.sourceOffset(point))) {
      warnings.add(data.sourceOffset(point), "this path " + Numbers.BARE_POINT);
    }
  }

  /** Warns, at an offset, of path data that a job left as it is from an error on. */
  public void reportMalformed(PathJob job, PathSyntaxException error, int offset) {
    warnings.addLeftovers(
        offset,
        job.leavesCurves() ? 1 : 0,
        "malformed path data is left unchanged from here on: "
            + error.reason()
            + "; correct it, and convert again");
  }

  /** Starts the report on another text that is part of this input, or was made from it. */
  ReportBuilder branch() {
    ReportBuilder branch = new ReportBuilder();
    branch.doubted = doubted;
    return branch;
  }

  /**
   * Takes in a branch, given the way from its offsets to ours, and words to put before its
   * warnings.
   */
  public void merge(ReportBuilder branch, IntUnaryOperator place, String prefix) {
    count(
        branch.tally,
        1,
        null,
        branch.tally.piecesNeeded() > 0 ? place.applyAsInt(branch.neediest) : 0);
    doubted |= branch.doubted;
    warnings.addAll(branch.warnings, place, prefix);
  }

  /** Refuses an input for which a fixed count of pieces was too few. */
  public void checkPieces(Accuracy accuracy) {
    try {
      tally.checkPieces(accuracy);
    } catch (AccuracyException e) {
      throw new Refusal(neediest, e.reason(), e);
    }
  }
}
