package io.github.arcless.cli;

import io.github.arcless.Diagnostic;
import io.github.arcless.Report;
import io.github.arcless.io.Replacement;
import io.github.arcless.io.UnwritableFolderException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a job ended.
 *
 * @param report what was done, or null if the input was refused as a whole
 * @param diagnostics the first of its diagnostics
 * @param unwritten whether it failed in writing
 * @param unwritableFolder the folder that took no file, if that was the cause
 * @param staged the new content, if it is written but not yet in its place
 */
record Outcome(
    Job job,
    @Nullable Report report,
    List<Diagnostic> diagnostics,
    boolean unwritten,
    @Nullable Path unwritableFolder,
    @Nullable Replacement staged) {

  static Outcome of(Job job, Report report) {
    return new Outcome(job, report, report.diagnostics(), false, null, null);
  }

  static Outcome staged(Job job, Report report, Replacement content) {
    return new Outcome(job, report, report.diagnostics(), false, null, content);
  }

  static Outcome cannotWrite(Job job, IOException e) {
    return cannotWrite(
        job, job.target() == null ? "standard output" : FileNames.text(job.target()), e, null);
  }

  private static Outcome cannotWrite(Job job, String where, IOException e, @Nullable Path folder) {
    String cause = "cannot write " + where + ": " + FailureMessages.of(e);
    return new Outcome(job, null, refused(job, cause).diagnostics(), true, folder, null);
  }

  static Outcome refused(Job job, Diagnostic error) {
    return new Outcome(job, null, List.of(error), false, null, null);
  }

  static Outcome refused(Job job, String cause) {
    return refused(job, new Diagnostic(Diagnostic.Severity.ERROR, 0, 0, cause));
  }

  static Outcome stoppedBy(Job job, UnwritableFolderException e) {
    return cannotWrite(job, "in the folder " + FileNames.text(e.folder()), e.failure(), e.folder());
  }

  /** One job has only warnings or only errors. */
  boolean failed() {
    return !diagnostics.isEmpty() && diagnostics.get(0).severity() == Diagnostic.Severity.ERROR;
  }

  boolean changed() {
    return report != null && report.changed();
  }

  long diagnosticCount() {
    return report == null ? diagnostics.size() : report.diagnosticCount();
  }
}
