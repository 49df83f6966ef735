package io.github.arcless.cli;

import io.github.arcless.Diagnostic;
import io.github.arcless.Report;
import io.github.arcless.io.FullDisk;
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
 * @param disk what the room on the disk had to do with it
 * @param unwritableFolder the folder that took no file, if that was the cause
 * @param staged the new content, if it is written but not yet in its place
 */
record Outcome(
    Job job,
    @Nullable Report report,
    List<Diagnostic> diagnostics,
    Disk disk,
    @Nullable Path unwritableFolder,
    @Nullable Replacement staged) {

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

  static Outcome staged(Job job, Report report, Replacement content) {
    return new Outcome(job, report, report.diagnostics(), Disk.HAD_ROOM, null, content);
  }

  /** For so many bytes that could not be written. */
  static Outcome cannotWrite(Job job, IOException e, long size) {
    Path target = job.target();
    String where = target == null ? "standard output" : FileNames.text(target);
    IOException failure = e instanceof UnwritableFolderException inFolder ? inFolder.failure() : e;
    String reason = ": " + FailureMessages.of(failure);
    if (target != null && FullDisk.caused(failure, target, size)) {
      return unwritten(job, "cannot write " + where + reason, Disk.FULL, null);
    }
    return e instanceof UnwritableFolderException inFolder
        ? unwritten(
            job,
            "cannot write in the folder " + FileNames.text(inFolder.folder()) + reason,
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

  long leftovers() {
    return report == null ? 0 : report.leftovers();
  }

  long diagnosticCount() {
    return report == null ? diagnostics.size() : report.diagnosticCount();
  }
}
