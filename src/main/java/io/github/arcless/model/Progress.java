package io.github.arcless.model;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.convert.DrawnSubpaths;
import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Recording;
import io.github.arcless.convert.SizeLimit;
import io.github.arcless.convert.Tally;
import io.github.arcless.model.tree.Ctm;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.Warnings;
import io.github.arcless.text.Splice;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The counts and the warnings of one input so far, and the limit that its output shares. */
public final class Progress {
  private final Tally tally = new Tally();
  private final Warnings warnings = new Warnings();
  private final SizeLimit limit;

  private boolean doubted;

  /** Where the curve is that lacks the most pieces. */
  private int neediest;

  /** Starts with nothing done. */
  public Progress(SizeLimit limit) {
    this.limit = limit;
  }

  /** The counts. */
  public Tally tally() {
    return tally;
  }

  /** The warnings. */
  public Warnings warnings() {
    return warnings;
  }

  /** The limit. */
  public SizeLimit limit() {
    return limit;
  }

  /** Counts some path data at an offset, and warns about the first whose scale is not known. */
  public void count(Tally path, Ctm ctm, int offset) {
    count(path, ctm.largestScale(), ctm.doubt(), offset);
  }

  /** The same, for a scale and why that may be wrong. */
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

  /** Starts the progress of another text that is part of this input, or was made from it. */
  public Progress branch() {
    Progress branch = new Progress(limit);
    branch.doubted = doubted;
    return branch;
  }

  /**
   * Takes in a branch, given the way from its offsets to ours, and words to put before its
   * warnings.
   */
  public void merge(Progress branch, IntUnaryOperator place, String prefix) {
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
      throw refusal(e, null, neediest);
    }
  }

  /** Refuses, at an offset, a precision that is too coarse for the tolerance. */
  public static void checkPrecision(Accuracy accuracy, int offset) {
    try {
      accuracy.checkPrecision(0);
    } catch (AccuracyException e) {
      throw refusal(e, null, offset);
    }
  }

  /** Runs a job on some path data, and reports any fault at its place. */
  public void rewrite(PathJob job, Excerpt data, Splice output) {
    PathSyntaxException error = rewrite(job, output, data, 0);
    if (job.settings().rewritesAll() || job.tally().arcs() > 0) {
      checkBarePoints(data);
    }
    if (error != null) {
      reportMalformed(job, error, place(error.offset(), data, 0));
    }
  }

  /**
   * Runs a job up to the first error in its path data, and gives that error.
   *
   * @param typed the data, if it stands in the document as it is; faults are then at their own
   *     places
   * @param offset otherwise, the place of any fault
   * @throws Refusal if the accuracy cannot be kept
   */
  public @Nullable PathSyntaxException rewrite(
      PathJob job, Splice output, @Nullable Excerpt typed, int offset) {
    job.share(limit);
    try {
      return job.rewriteUpToError(output);
    } catch (AccuracyException e) {
      throw refusal(e, typed, offset);
    }
  }

  /** The same, for the element at an offset, whose path data goes into a new document. */
  public @Nullable PathSyntaxException write(PathJob job, DrawnSubpaths output, int offset) {
    job.share(limit);
    try {
      return job.writeUpToError(output);
    } catch (AccuracyException e) {
      throw refusal(e, null, offset);
    }
  }

  /** Draws and counts the path data of the element at an offset, up to its first error. */
  public Recording draw(PathJob job, int offset) {
    job.share(limit);
    try {
      Recording segments = Recording.of(job);
      count(job.tally(), 1, null, offset);
      return segments;
    } catch (AccuracyException e) {
      throw refusal(e, null, offset);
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

  /** The offset in the document for one in some path data, as {@link #rewrite} finds it. */
  public static int place(int inData, @Nullable Excerpt typed, int offset) {
    return typed == null ? offset : typed.sourceOffset(typed.from() + inData);
  }

  private static Refusal refusal(AccuracyException e, @Nullable Excerpt typed, int offset) {
    return new Refusal(place(e.offset(), typed, offset), e.reason(), e);
  }
}
