package io.github.arcless;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Tally;
import io.github.arcless.inspect.Picture;
import io.github.arcless.io.Gzip;
import io.github.arcless.svg.DocumentRewriter;
import io.github.arcless.xml.Finding;
import io.github.arcless.xml.Refusal;
import io.github.arcless.xml.Source;
import io.github.arcless.xml.Warnings;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Takes a document from the caller's form to the rewriter and back, with its report. */
final class Documents {
  private Documents() {}

  static Result<byte[]> convert(byte[] document, Settings settings) {
    try {
      Result<byte[]> result = convert(open(document, settings), settings);
      if (!result.report().changed()) {
        return new Result<>(document, result.report());
      }
      return Gzip.isPacked(document)
          ? new Result<>(Gzip.pack(result.output()), result.report())
          : result;
    } catch (Refusal e) {
      throw new SvgException(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Result<String> convert(String document, Settings settings) {
    try {
      checkSize(document.length(), settings);
      Source source = Source.of(document);
      checkSize(source.text().length, settings);
      Result<byte[]> result = convert(source, settings);
      return new Result<>(
          result.report().changed() ? new String(result.output(), UTF_8) : document,
          result.report());
    } catch (Refusal e) {
      throw new SvgException(e);
    }
  }

  static Result<String> inspect(byte[] document, Settings settings) {
    try {
      Source source = open(document, settings);
      Report report = convert(source, settings).report();
      return new Result<>(Picture.ofDocument(source, settings), report);
    } catch (Refusal e) {
      throw new SvgException(e);
    }
  }

  private static Source open(byte[] document, Settings settings) {
    checkSize(document.length, settings);
    if (!Gzip.isPacked(document)) {
      return Source.decode(document);
    }
    try {
      byte[] unpacked = Gzip.unpack(document, settings.maxSize());
      checkSize(unpacked.length, settings);
      return Source.decode(unpacked);
    } catch (IOException e) {
      throw new Refusal(
          "the gzip data is "
              + (e instanceof EOFException ? "cut off" : "damaged: " + e.getMessage()));
    }
  }

  private static void checkSize(int size, Settings settings) {
    if (size > settings.maxSize()) {
      throw new Refusal("the document exceeds " + settings.describeMaxSize());
    }
  }

  private static Result<byte[]> convert(Source source, Settings settings) {
    if (settings.transform() != null) {
      throw new IllegalStateException("a transform applies to path data, not to documents");
    }
    Tally tally = new Tally();
    Warnings warnings = new Warnings();
    byte[] output = DocumentRewriter.rewrite(source, settings, tally, warnings);
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Finding finding : warnings.findings(source)) {
      if (settings.strict()) {
        String more = warnings.count() > 1 ? " (and " + (warnings.count() - 1) + " more)" : "";
        throw new Refusal(new Finding(finding.line(), finding.column(), finding.message() + more));
      }
      diagnostics.add(
          new Diagnostic(
              Diagnostic.Severity.WARNING, finding.line(), finding.column(), finding.message()));
    }
    return new Result<>(
        output, new Report(!source.isOriginal(output), tally, diagnostics, warnings.count()));
  }
}
