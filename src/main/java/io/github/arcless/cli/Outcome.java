package io.github.arcless.cli;

import io.github.arcless.Diagnostic;
import io.github.arcless.Report;
import io.github.arcless.io.UnwritableFolderException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a job ended.
 *
 * @param report what was done, or null if the input was refused as a whole
 * @param diagnostics the first of its diagnostics
 * @param unwritableFolder the folder that took no file, if that was the cause
 */
record Outcome(
    Job job,
    @Nullable Report report,
    List<Diagnostic> diagnostics,
    @Nullable Path unwritableFolder) {
  static Outcome of(Job job, Report report) {
    return new Outcome(job, report, report.diagnostics(), null);
  }

  static Outcome refused(Job job, Diagnostic error) {
    return new Outcome(job, null, List.of(error), null);
  }

  static Outcome refused(Job job, String cause) {
    return refused(job, new Diagnostic(Diagnostic.Severity.ERROR, 0, 0, cause));
  }

  static Outcome stoppedBy(Job job, UnwritableFolderException e) {
    String cause =
        "cannot write in the folder "
            + FileNames.text(e.folder())
            + ": "
            + FailureMessages.of(e.failure());
    return new Outcome(job, null, refused(job, cause).diagnostics(), e.folder());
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
