package io.github.arcless.cli;

import io.github.arcless.Diagnostic;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the user about each job and about them all, and decides the status. */
final class Reporter {
  private static final int SHOWN = 10;
  private static final int CARET_CONTEXT = 36;

  private final Request request;
  private final Plan plan;
  private final Streams streams;
  private final @Nullable ProgressBar progress;

  /** The folders that could not be written to. Each is one error, however many files it stops. */
  private final Set<Path> unwritable = new HashSet<>();

  private int stoppedByFolders;
  private int files;
  private int changed;
  private int failed;
  private long arcs;
  private long cubics;
  private long quadratics;
  private long lines;
  private long warnings;

  Reporter(Request request, Plan plan, Streams streams) {
    this.request = request;
    this.plan = plan;
    this.streams = streams;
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
    Path folder = outcome.unwritableFolder();
    stoppedByFolders += folder == null ? 0 : 1;
    if (folder != null
        ? unwritable.add(folder)
        : outcome.failed() || (!request.quiet && outcome.diagnosticCount() > 0)) {
      clearProgress();
      diagnose(outcome);
    }
    if (request.json) {
      streams.print((files == 0 ? "\n" : ",\n") + Json.of(outcome));
    } else if (request.check && outcome.changed()) {
      clearProgress();
      streams.print(outcome.job().name() + "\n");
      streams.finishOutput();
    } else if (request.write
        && outcome.changed()
        && !request.quiet
        && !(outcome.failed() && request.strict)) {
      clearProgress();
      streams.error(outcome.job().name());
    }
    files++;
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

  private void diagnose(Outcome outcome) {
    String name = outcome.job().name();
    String severity = outcome.failed() ? "error" : "warning";
    int shown = Math.min(SHOWN, outcome.diagnostics().size());
    for (Diagnostic diagnostic : outcome.diagnostics().subList(0, shown)) {
      String place =
          diagnostic.line() == 0 ? "" : ":" + diagnostic.line() + ":" + diagnostic.column();
      streams.error(name + place + ": " + severity + ": " + diagnostic.message());
      if (request.pathData != null && diagnostic.line() > 0) {
        caret(
            request.pathData.split("\r\n|\r|\n", -1)[diagnostic.line() - 1],
            diagnostic.column() - 1);
      }
    }
    if (outcome.diagnosticCount() > shown) {
      streams.error(
          name
              + ": "
              + count(outcome.diagnosticCount() - shown, "more " + severity)
              + ", "
              + outcome.diagnosticCount()
              + " in all");
    }
  }

  private void caret(String line, int index) {
    int from = Math.max(0, index - CARET_CONTEXT);
    int to = Math.min(line.length(), index + CARET_CONTEXT);
    String before = from > 0 ? "  ..." : "  ";
    streams.error(before + line.substring(from, to) + (to < line.length() ? "..." : ""));
    streams.error(" ".repeat(before.length() + index - from) + "^");
  }

  /** A number with its noun, as in "1 arc" and "2 arcs". */
  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  void stopped() {
    clearProgress();
    if (!request.toStandardOutput() && !request.check) {
      streams.error("arcless: stopped; each file is wholly old or wholly new");
    }
  }

  int finish() {
    clearProgress();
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
              + (failed > 0 ? ", " + failed + " failed" : "")
              + "; "
              + count(arcs, "arc")
              + describePieces()
              + (warnings > 0 ? "; " + count(warnings, "warning") : "")
              + plan.skipped().describe());
    }
    if (failed > 0) {
      return Main.ERROR;
    }
    return request.check && changed > 0 ? Main.FOUND : Main.SUCCESS;
  }

  private String describePieces() {
    return switch (request.curves) {
      case CUBICS -> " to " + count(cubics, "cubic");
      case QUADRATICS -> " and other curves to " + count(quadratics, "quadratic");
      case POLYLINES -> " and other curves to " + count(lines, "line");
    };
  }
}
