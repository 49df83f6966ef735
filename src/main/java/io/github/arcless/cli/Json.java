package io.github.arcless.cli;

import io.github.arcless.Diagnostic;
import io.github.arcless.Report;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.StringJoiner;

/** One file's entry in the {@code --json} report. A library would outweigh the rest of the jar. */
final class Json {
  private Json() {}

  static String of(Outcome outcome) {
    Report report = outcome.report();
    Path target = outcome.job().target();
    StringJoiner diagnostics = new StringJoiner(",", "[", "]");
    for (Diagnostic diagnostic : outcome.diagnostics()) {
      diagnostics.add(
          "{\"severity\":"
              + quote(diagnostic.severity().name().toLowerCase(Locale.ROOT))
              + ",\"line\":"
              + diagnostic.line()
              + ",\"column\":"
              + diagnostic.column()
              + ",\"message\":"
              + quote(diagnostic.message())
              + "}");
    }
    String status = outcome.changed() ? "changed" : "unchanged";
    return "{\"file\":"
        + quote(outcome.job().name())
        + ",\"output\":"
        + (target == null || report == null ? "null" : quote(FileNames.text(target)))
        + ",\"status\":"
        + quote(outcome.failed() ? "failed" : status)
        + ",\"arcs\":"
        + (report == null ? 0 : report.arcs())
        + ",\"cubics\":"
        + (report == null ? 0 : report.cubics())
        + ",\"quadratics\":"
        + (report == null ? 0 : report.quadratics())
        + ",\"lines\":"
        + (report == null ? 0 : report.lines())
        + ",\"leftovers\":"
        + outcome.leftovers()
        + ",\"errorBound\":"
        + (report == null ? 0 : report.errorBound())
        + ",\"diagnosticCount\":"
        + outcome.diagnosticCount()
        + ",\"diagnostics\":"
        + diagnostics
        + "}";
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
