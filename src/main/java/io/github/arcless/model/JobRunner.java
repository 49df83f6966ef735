package io.github.arcless.model;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.convert.GeometryJob;
import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.SizeLimit;
import io.github.arcless.convert.Tally;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.text.Splice;
import org.jspecify.annotations.Nullable;

/**
 * Runs the jobs for the path data of one input under one size limit, and places their faults in it.
 */
public final class JobRunner {
  private final SizeLimit limit;
  private final ReportBuilder report;

  /** Starts with an empty report. */
  public JobRunner(SizeLimit limit) {
    this(limit, new ReportBuilder());
  }

  private JobRunner(SizeLimit limit, ReportBuilder report) {
    this.limit = limit;
    this.report = report;
  }

  /** The limit. */
  public SizeLimit limit() {
    return limit;
  }

  /** What has been done so far. */
  public ReportBuilder report() {
    return report;
  }

  /** A runner for another text inside this input, with the same limit and a report of its own. */
  public JobRunner branch() {
    return new JobRunner(limit, report.branch());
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
    if (job.hasBarePoint() && (job.settings().rewritesAll() || job.tally().arcs() > 0)) {
      report.checkBarePoints(data);
    }
    if (error != null) {
      report.reportMalformed(job, error, place(error.offset(), data, 0));
    }
  }

  /**
   * Runs a job up to the first error in its path data, and gives that error.
   *
   * @param asWritten the data, if it stands in the document as it is; faults are then at their own
   *     places
   * @param offset otherwise, the place of any fault
   * @throws Refusal if the accuracy cannot be kept
   */
  public @Nullable PathSyntaxException rewrite(
      PathJob job, Splice output, @Nullable Excerpt asWritten, int offset) {
    job.share(limit);
    try {
      return job.rewriteUpToError(output);
    } catch (AccuracyException e) {
      throw refusal(e, asWritten, offset);
    }
  }

  /**
   * Converts and counts the geometry of the element at an offset.
   *
   * @param spent how far earlier steps have moved it
   * @see GeometryJob#run
   */
  public PathGeometry convert(
      PathGeometry path, Settings settings, double[] mostTurns, double spent, int offset) {
    Tally tally = new Tally();
    try {
      PathGeometry pieces = GeometryJob.run(path, settings, mostTurns, limit, tally);
      tally.widen(spent);
      report.count(tally, 1, null, offset);
      return pieces;
    } catch (AccuracyException e) {
      throw refusal(e, null, offset);
    }
  }

  /** The offset in the document for one in some path data, as {@link #rewrite} finds it. */
  public static int place(int inData, @Nullable Excerpt asWritten, int offset) {
    return asWritten == null ? offset : asWritten.sourceOffset(asWritten.from() + inData);
  }

  private static Refusal refusal(AccuracyException e, @Nullable Excerpt asWritten, int offset) {
    return new Refusal(place(e.offset(), asWritten, offset), e.reason(), e);
  }
}
