package io.github.arcless.cli;

import io.github.arcless.Diagnostic;
import io.github.arcless.Report;
import io.github.arcless.io.JavaNames;
import io.github.arcless.io.Replacement;
import io.github.arcless.io.UnwritableFolderException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a job ended.
 *
 * @param report what was done, or null if the input was refused as a whole, or holds no path data
 * @param diagnostics the first of its diagnostics
 * @param disk what the room on the disk had to do with it
 * @param unwritableFolder the folder that took no file, if that was the cause
 * @param uncommitted the result, if it has yet to replace the input
 */
record Outcome(
    Job job,
    @Nullable Report report,
    List<Diagnostic> diagnostics,
    Disk disk,
    @Nullable Path unwritableFolder,
    @Nullable Replacement uncommitted) {

  /** The command's user needs no names of Java methods. */
  Outcome {
    List<Diagnostic> plain = new ArrayList<>();
    for (Diagnostic own : diagnostics) {
      plain.add(
          new Diagnostic(
              own.severity(), own.line(), own.column(), JavaNames.removeFrom(own.message())));
    }
    diagnostics = plain;
  }

  /** Whether a job met a full disk. */
  enum Disk {
    HAD_ROOM,
    FULL,
    /** Another job found it full, so this one was not tried. */
    KNOWN_FULL
  }

  static Outcome of(Job job, Report report) {
    return new Outcome(job, report, report.diagnostics(), Disk.HAD_ROOM, null, null);
  }

  Outcome awaiting(Replacement replacement) {
    return new Outcome(job, report, diagnostics, disk, unwritableFolder, replacement);
  }

  /** For XML that a search found, and that is of no kind with path data. */
  static Outcome passedOver(Job job) {
    return new Outcome(job, null, List.of(), Disk.HAD_ROOM, null, null);
  }

  static Outcome cannotWrite(Job job, IOException e) {
    Path target = job.target();
    String where = target == null ? "standard output" : target.toString();
    IOException failure = e instanceof UnwritableFolderException inFolder ? inFolder.failure() : e;
    String reason = ": " + FailureMessages.of(failure);
    if (target != null && FailureMessages.isFullDisk(failure)) {
      return unwritten(job, "cannot write " + where + reason, Disk.FULL, null);
    }
    return e instanceof UnwritableFolderException inFolder
        ? unwritten(
            job,
            "cannot write in the folder " + inFolder.folder() + reason,
            Disk.HAD_ROOM,
            inFolder.folder())
        : unwritten(job, "cannot write " + where + reason, Disk.HAD_ROOM, null);
  }

  static Outcome untried(Job job) {
    return unwritten(job, "not tried, because the disk is full", Disk.KNOWN_FULL, null);
  }

  private static Outcome unwritten(Job job, String cause, Disk disk, @Nullable Path folder) {
    return new Outcome(job, null, refused(job, cause).diagnostics(), disk, folder, null);
  }

  static Outcome refused(Job job, Diagnostic error) {
    return new Outcome(job, null, List.of(error), Disk.HAD_ROOM, null, null);
  }

  static Outcome refused(Job job, String cause) {
    return refused(job, new Diagnostic(Diagnostic.Severity.ERROR, 0, 0, cause));
  }

  /** One job has only warnings or only errors. */
  boolean failed() {
    return !diagnostics.isEmpty() && diagnostics.get(0).severity() == Diagnostic.Severity.ERROR;
  }

  boolean changed() {
    return report != null && report.changed();
  }

  /** Whether it has a result. A few bad lines do not prevent that. */
  boolean hasResult() {
    return report != null || !failed();
  }

  Counts counts() {
    return report == null ? Counts.NONE : Counts.of(report);
  }

  long diagnosticCount() {
    return report == null ? diagnostics.size() : report.diagnosticCount();
  }
}
