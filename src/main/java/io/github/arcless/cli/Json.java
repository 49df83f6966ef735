package io.github.arcless.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.arcless.Diagnostic;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes the {@code --json} report, with one line for each file. */
final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private static final Pattern UPPER_CONTROLS = Pattern.compile("[\\x7f-\\x9f]");

  private interface Fields {
    void write(JsonGenerator out) throws IOException;
  }

  private final Streams streams;
  private String separator = "\n";

  Json(Streams streams) {
    this.streams = streams;
    streams.print("{\"files\":[");
  }

  void add(Outcome outcome) {
    streams.print(separator + object(out -> write(outcome, out)));
    separator = ",\n";
  }

  void finish(int files, int changed, int failed, Counts counts, long warnings) {
    String summary =
        object(
            out -> {
              out.writeNumberField("files", files);
              out.writeNumberField("changed", changed);
              out.writeNumberField("failed", failed);
              write(counts, out);
              out.writeNumberField("warnings", warnings);
            });
    streams.print("\n],\"summary\":" + summary + "}\n");
    streams.finishOutput();
  }

  private static void write(Outcome outcome, JsonGenerator out) throws IOException {
    Path target = outcome.hasResult() ? outcome.job().target() : null;
    String status = outcome.changed() ? "changed" : "unchanged";
    out.writeStringField("file", outcome.job().name());
    out.writeStringField("output", target == null ? null : target.toString());
    out.writeStringField("status", outcome.failed() ? "failed" : status);
    write(outcome.counts(), out);
    out.writeNumberField(
        "errorBound", outcome.report() == null ? 0 : outcome.report().errorBound());
    out.writeNumberField("diagnosticCount", outcome.diagnosticCount());
    out.writeArrayFieldStart("diagnostics");
    for (Diagnostic diagnostic : outcome.diagnostics()) {
      out.writeStartObject();
      out.writeStringField("severity", diagnostic.severity().name().toLowerCase(Locale.ROOT));
      out.writeNumberField("line", diagnostic.line());
      out.writeNumberField("column", diagnostic.column());
      out.writeStringField("message", diagnostic.message());
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  private static void write(Counts counts, JsonGenerator out) throws IOException {
    out.writeNumberField("arcs", counts.arcs());
    out.writeNumberField("cubics", counts.cubics());
    out.writeNumberField("quadratics", counts.quadratics());
    out.writeNumberField("lines", counts.lines());
    out.writeNumberField("leftovers", counts.leftovers());
  }

  private static String object(Fields fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      out.writeStartObject();
      fields.write(out);
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // JSON allows these control characters as they are, but a terminal would act on them.
    return UPPER_CONTROLS
        .matcher(text.toString())
        .replaceAll(control -> "\\\\u" + HexFormat.of().toHexDigits(control.group().charAt(0)));
  }
}
