package io.github.arcless.cli;

import io.github.arcless.Redraw;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells the user about each job and about them all, and decides the status. */
final class Reporter {
  private final Request request;
  private final Plan plan;
  private final Streams streams;
  private final @Nullable ProgressBar progress;

  private final DiagnosticPrinter diagnostics;
  private final @Nullable Json json;

  private int untried;
  private int stoppedByFolders;
  private int files;
  private int changed;
  private int failed;
  private Counts counts = Counts.NONE;
  private long warnings;

  Reporter(Request request, Plan plan, Streams streams) {
    this.request = request;
    this.plan = plan;
    this.streams = streams;
    this.diagnostics = new DiagnosticPrinter(request, streams, plan.isBatch());
    this.progress =
        plan.isBatch() && !request.quiet && !request.json && streams.showsProgress()
            ? new ProgressBar(streams, plan.jobs().size())
            : null;
    this.json = request.json ? new Json(streams) : null;
  }

  void add(Outcome outcome) {
    if (request.toStandardOutput() && streams.outputFailed()) {
      return;
    }
    stoppedByFolders += outcome.unwritableFolder() == null ? 0 : 1;
    untried += outcome.disk() == Outcome.Disk.KNOWN_FULL ? 1 : 0;
    if (diagnostics.isNews(outcome)) {
      clearProgress();
      diagnostics.print(outcome);
    }
    if (json != null) {
      json.add(outcome);
    } else if (request.check && (outcome.changed() || outcome.counts().leftovers() > 0)) {
      clearProgress();
      streams.printName(outcome.job().name());
      streams.finishOutput();
    } else if (request.write
        && outcome.changed()
        && !request.quiet
        && !(outcome.failed() && request.strict)) {
      clearProgress();
      streams.error(outcome.job().name());
    }
    files++;
    counts = counts.plus(outcome.counts());
    changed += outcome.changed() ? 1 : 0;
    failed += outcome.failed() ? 1 : 0;
    warnings += outcome.failed() ? 0 : outcome.diagnosticCount();
    if (progress != null) {
      progress.show(files);
    }
  }

  private void clearProgress() {
    if (progress != null) {
      progress.clear();
    }
  }

  /** A number with its noun, as in "1 arc" and "2 arcs". */
  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  void stopped() {
    clearProgress();
    diagnostics.finish();
    if (!request.toStandardOutput() && !request.check) {
      streams.error("arcless: stopped; each file is either unchanged or completely converted");
    }
  }

  int finish() {
    clearProgress();
    diagnostics.finish();
    boolean includesFailed = reportIncludes();
    if (json != null) {
      json.finish(files, changed, failed, counts, warnings);
    }
    if (files == 0 && plan.skipped().hasFiltered() && !request.quiet) {
      streams.error(
          "arcless: nothing to convert, because every input is excluded"
              + plan.skipped().describe());
    } else if (plan.isBatch() && !request.quiet && (files == 0 || stoppedByFolders < files)) {
      streams.error(
          count(files, "file")
              + ": "
              + changed
              + (request.check ? " would change" : " changed")
              + (failed > untried ? ", " + (failed - untried) + " failed" : "")
              + (untried > 0 ? ", " + untried + " not tried, because the disk is full" : "")
              + "; "
              + describeWork()
              + (counts.leftovers() > 0 ? "; " + counts.leftovers() + " left to convert" : "")
              + (warnings > 0 ? "; " + count(warnings, "warning") : "")
              + plan.skipped().describe());
    }
    if (failed > 0 || includesFailed) {
      return Main.ERROR;
    }
    // The job of --inspect is its picture, and not a conversion.
    boolean isUnfinished =
        (counts.leftovers() > 0 && !request.inspect) || (request.check && changed > 0);
    return isUnfinished ? Main.LEFT_TO_CONVERT : Main.SUCCESS;
  }

  /** Tells of each --include that matched no file, and whether that is an error. */
  private boolean reportIncludes() {
    List<String> unmatched =
        request.includes.unused().stream().map(Hints::forUnusedInclude).toList();
    for (String message : unmatched) {
      if (request.strict) {
        streams.error("arcless: error: " + message);
      } else if (!request.quiet) {
        streams.error("arcless: warning: " + message);
      }
    }
    warnings += request.strict ? 0 : unmatched.size();
    return request.strict && !unmatched.isEmpty();
  }

  /**
   * Most pieces of a new document come from strokes and other curves, so it gets no count of arcs.
   */
  private String describeWork() {
    if (request.redraw == Redraw.NONE) {
      return count(counts.arcs(), "arc") + describePieces();
    }
    String level =
        request.redraw == Redraw.SILHOUETTE
            ? "silhouettes"
            : request.redraw.name().toLowerCase(Locale.ROOT);
    return "redrawn as " + level;
  }

  private String describePieces() {
    return switch (request.curves) {
      case CUBICS -> " to " + count(counts.cubics(), "cubic");
      case QUADRATICS -> " and other curves to " + count(counts.quadratics(), "quadratic");
      case POLYLINES -> " and other curves to " + count(counts.lines(), "line");
    };
  }
}
