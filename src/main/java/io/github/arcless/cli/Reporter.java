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

  private int untried;
  private int stoppedByFolders;
  private int files;
  private int changed;
  private int failed;
  private long arcs;
  private long cubics;
  private long quadratics;
  private long lines;
  private long warnings;
  private long leftovers;

  Reporter(Request request, Plan plan, Streams streams) {
    this.request = request;
    this.plan = plan;
    this.streams = streams;
    this.diagnostics = new DiagnosticPrinter(request, streams, plan.isBatch());
    this.progress =
        plan.isBatch() && !request.quiet && streams.errorIsTerminal()
            ? new ProgressBar(streams, plan.jobs().size())
            : null;
    if (request.json) {
      streams.print("{\"files\":[");
    }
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
    if (request.json) {
      streams.print((files == 0 ? "\n" : ",\n") + Json.of(outcome));
    } else if (request.check && (outcome.changed() || outcome.leftovers() > 0)) {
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
    leftovers += outcome.leftovers();
    changed += outcome.changed() ? 1 : 0;
    failed += outcome.failed() ? 1 : 0;
    warnings += outcome.failed() ? 0 : outcome.diagnosticCount();
    if (outcome.report() != null) {
      arcs += outcome.report().arcs();
      cubics += outcome.report().cubics();
      quadratics += outcome.report().quadratics();
      lines += outcome.report().lines();
    }
  }

  void progress(int done) {
    if (progress != null && !request.json) {
      progress.show(done);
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
    if (request.json) {
      streams.print(
          "\n],\"summary\":{\"files\":"
              + files
              + ",\"changed\":"
              + changed
              + ",\"failed\":"
              + failed
              + ",\"arcs\":"
              + arcs
              + ",\"cubics\":"
              + cubics
              + ",\"quadratics\":"
              + quadratics
              + ",\"lines\":"
              + lines
              + ",\"leftovers\":"
              + leftovers
              + ",\"warnings\":"
              + warnings
              + "}}\n");
      streams.finishOutput();
    }
    if (files == 0 && plan.skipped().excluded > 0 && !request.quiet) {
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
              + (leftovers > 0 ? "; " + leftovers + " left to convert" : "")
              + (warnings > 0 ? "; " + count(warnings, "warning") : "")
              + plan.skipped().describe());
    }
    if (failed > 0 || includesFailed) {
      return Main.ERROR;
    }
    // The job of --inspect is its picture, and not a conversion.
    boolean isUnfinished = (leftovers > 0 && !request.inspect) || (request.check && changed > 0);
    return isUnfinished ? Main.LEFT_TO_CONVERT : Main.SUCCESS;
  }

  /** Tells of each --include that matched no file, and whether that is an error. */
  private boolean reportIncludes() {
    List<String> unmatched = plan.includes.warnings();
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
      return count(arcs, "arc") + describePieces();
    }
    String level =
        request.redraw == Redraw.SILHOUETTE
            ? "silhouettes"
            : request.redraw.name().toLowerCase(Locale.ROOT);
    return "redrawn as " + level;
  }

  private String describePieces() {
    return switch (request.curves) {
      case CUBICS -> " to " + count(cubics, "cubic");
      case QUADRATICS -> " and other curves to " + count(quadratics, "quadratic");
      case POLYLINES -> " and other curves to " + count(lines, "line");
    };
  }
}
