package io.github.arcless.cli;

import io.github.arcless.Diagnostic;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Prints the diagnostics of a run, and counts what would only repeat them. */
final class DiagnosticPrinter {
  private static final int SHOWN_OF_A_FILE = 10;
  private static final int SHOWN_OF_A_KIND = 5;
  private static final int CARET_CONTEXT = 36;

  /** The warnings that differ only in what they quote or count. */
  private static final class Kind {
    /** What differs: quotations, names and numbers. A run without warnings never compiles it. */
    static final Pattern PARTICULARS =
        Pattern.compile("(?<!\\w)'[^']*+'|\"[^\"]*+\"|[#.][\\w-]++|\\d++");

    final String first;
    int shown;
    long hidden;

    Kind(String first) {
      this.first = first;
    }
  }

  private final Request request;
  private final Streams streams;
  private final boolean batch;
  private final Map<String, Kind> kinds = new LinkedHashMap<>();

  /** The folders that could not be written to. Each is one error, however many files it stops. */
  private final Set<Path> unwritable = new HashSet<>();

  private boolean diskIsFull;

  DiagnosticPrinter(Request request, Streams streams, boolean batch) {
    this.request = request;
    this.streams = streams;
    this.batch = batch;
  }

  /** Whether an outcome may have something to say that was not said. Ask once. */
  boolean isNews(Outcome outcome) {
    Path folder = outcome.unwritableFolder();
    if (folder != null) {
      return unwritable.add(folder);
    }
    if (outcome.disk() == Outcome.Disk.FULL && !diskIsFull) {
      diskIsFull = true;
      return true;
    }
    return outcome.disk() == Outcome.Disk.HAD_ROOM
        && (outcome.failed() || (!request.quiet && outcome.diagnosticCount() > 0));
  }

  void print(Outcome outcome) {
    String name = outcome.job().name();
    String severity = outcome.failed() ? "error" : "warning";
    int shown = 0;
    long rest = outcome.diagnosticCount();
    for (Diagnostic diagnostic : outcome.diagnostics()) {
      Kind kind = batch && !outcome.failed() ? kindOf(diagnostic.message()) : new Kind("");
      if (kind.shown == SHOWN_OF_A_KIND) {
        kind.hidden++;
        rest--;
      } else if (shown < SHOWN_OF_A_FILE) {
        kind.shown++;
        shown++;
        rest--;
        print(name, severity, diagnostic);
      }
    }
    if (rest > 0 && shown > 0) {
      streams.error(
          name
              + ": "
              + Reporter.count(rest, "more " + severity)
              + ", "
              + outcome.diagnosticCount()
              + " in all");
    }
  }

  private void print(String name, String severity, Diagnostic diagnostic) {
    String place =
        diagnostic.line() == 0 ? "" : ":" + diagnostic.line() + ":" + diagnostic.column();
    streams.error(name + place + ": " + severity + ": " + diagnostic.message());
    if (request.pathData != null && diagnostic.line() > 0) {
      caret(
          request.pathData.split("\r\n|\r|\n", -1)[diagnostic.line() - 1], diagnostic.column() - 1);
    }
  }

  private Kind kindOf(String message) {
    String key = Kind.PARTICULARS.matcher(message).replaceAll("");
    return kinds.computeIfAbsent(key, unseen -> new Kind(message));
  }

  private void caret(String line, int index) {
    int from = Math.max(0, index - CARET_CONTEXT);
    int to = Math.min(line.length(), index + CARET_CONTEXT);
    String before = from > 0 ? "  ..." : "  ";
    streams.error(before + line.substring(from, to) + (to < line.length() ? "..." : ""));
    streams.error(" ".repeat(before.length() + index - from) + "^");
  }

  /** Gives one line for each kind of warning that was held back. */
  void finish() {
    for (Kind kind : kinds.values()) {
      if (kind.hidden > 0) {
        streams.error(
            "arcless: "
                + Reporter.count(kind.hidden, "more warning")
                + " like \""
                + kind.first
                + "\"; --json lists them all");
      }
    }
  }
}
