package io.github.arcless;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.convert.SizeLimit;
import io.github.arcless.edit.DocumentRewriter;
import io.github.arcless.edit.android.ResourceRewriter;
import io.github.arcless.edit.flatten.Flattener;
import io.github.arcless.input.Input;
import io.github.arcless.input.Language;
import io.github.arcless.inspect.Picture;
import io.github.arcless.io.Gzip;
import io.github.arcless.io.JavaNames;
import io.github.arcless.io.Original;
import io.github.arcless.io.SvgFiles;
import io.github.arcless.io.UnwritableFolderException;
import io.github.arcless.model.JobRunner;
import io.github.arcless.path.Curves;
import io.github.arcless.redraw.Drawer;
import io.github.arcless.redraw.Redrawer;
import io.github.arcless.redraw.outline.Level;
import io.github.arcless.redraw.paint.Surroundings;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.Revision;
import io.github.arcless.syntax.Source;
import io.github.arcless.syntax.Warnings;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.text.LineCounter;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a document from the caller's form to the rewriter and back, with its report. */
final class DocumentConverter {
  private final Settings settings;
  private final Language language;
  private final Surroundings surroundings;

  /** Null if the document is edited, and not redrawn. */
  private final @Nullable Level level;

  DocumentConverter(Configuration configuration) {
    this.level =
        switch (configuration.redraw()) {
          case NONE -> null;
          case PATHS -> Level.PATHS;
          case FILLS -> Level.FILLS;
          case SILHOUETTE -> Level.SILHOUETTE;
          case LINES -> Level.LINES;
        };
    // Redrawing covers flattening, and needs the whole document as that does.
    this.settings =
        level == null
            ? configuration.settings()
            : configuration.settings().with(Switch.FLATTEN, true);
    this.language =
        switch (configuration.format()) {
          case AUTO -> Language.XML;
          case SVG -> Language.SVG;
          case ANDROID -> Language.ANDROID;
          case HTML -> Language.HTML;
          case CSS -> Language.CSS;
        };
    this.surroundings = configuration.surroundings();
    if (level != null && level != Level.PATHS && settings.morphs()) {
      throw new IllegalStateException(
          "withPieces cannot be combined with Redraw.FILLS, SILHOUETTE or LINES");
    }
  }

  Result<byte[]> convert(byte[] document, @Nullable Path file) {
    Result<byte[]> result = convert(open(document, file, settings.has(Switch.FLATTEN)));
    if (!result.report().changed()) {
      return new Result<>(document, result.report());
    }
    return Gzip.isPacked(document)
        ? new Result<>(Gzip.pack(result.output()), result.report())
        : result;
  }

  Result<String> convert(String document) {
    Result<byte[]> result = convert(open(document, settings.has(Switch.FLATTEN)));
    return new Result<>(
        result.report().changed() ? new String(result.output(), UTF_8) : document, result.report());
  }

  Report convertFile(Path source, Path target) throws IOException {
    Original original = Original.ifReplaced(source, target);
    if (level != null && original != null) {
      throw new SvgException(
          0, 0, SvgFiles.REDRAWN_IN_PLACE + ", or give convertFile another target", null);
    }
    long size = Files.size(source);
    Result<byte[]> result =
        convert(SvgFiles.read(SvgFiles.open(source, original), size, settings.maxSize()), source);

    try {
      SvgFiles.save(original, target, result.output(), result.report().changed());
    } catch (UnwritableFolderException e) {
      throw e.failure();
    }
    return result.report();
  }

  Result<String> inspect(byte[] bytes) {
    Input input = open(bytes, null, settings.has(Switch.FLATTEN));
    try {
      Document document = input.svg("inspected");
      Report report = convert(input).report();
      return new Result<>(Picture.ofDocument(document, settings), report);
    } catch (Refusal e) {
      throw refuse(e, input.document().source());
    }
  }

  Result<Drawing> draw(byte[] bytes) {
    return draw(open(bytes, null, true));
  }

  Result<Drawing> draw(String document) {
    return draw(open(document, true));
  }

  private Result<Drawing> draw(Input input) {
    Source source = input.document().source();
    try {
      Document document = input.svg("drawn");
      JobRunner runner =
          new JobRunner(
              new SizeLimit(
                  settings,
                  source.text().length,
                  (coarse, limit) ->
                      Drawer.draw(
                          document,
                          level,
                          surroundings,
                          coarse,
                          new JobRunner(limit),
                          drawn -> drawn)));
      Drawing drawing = Drawer.draw(document, level, surroundings, settings, runner, Drawing::new);
      runner.report().checkPieces(settings.accuracy());
      return new Result<>(drawing, report(false, source, settings, runner));
    } catch (Refusal e) {
      throw refuse(e, source);
    }
  }

  private Input open(String document, boolean whole) {
    Source source;
    try {
      checkSize(document.length(), settings);
      source = Source.of(document);
      checkSize(source.text().length, settings);
    } catch (Refusal e) {
      throw refuse(e, null);
    }
    return read(new Input.Text(source.text(), source), null, whole);
  }

  private Input open(byte[] document, @Nullable Path file, boolean whole) {
    try {
      checkSize(document.length, settings);
      byte[] unpacked =
          Gzip.isPacked(document) ? Gzip.unpack(document, settings.maxSize()) : document;
      checkSize(unpacked.length, settings);
      return read(new Input.Text(unpacked, null), file, whole);
    } catch (IOException e) {
      throw refuse(
          new Refusal(
              "the gzip data is "
                  + (e instanceof EOFException ? "cut off" : "damaged: " + e.getMessage())),
          null);
    } catch (Refusal e) {
      throw refuse(e, null);
    }
  }

  private Input read(Input.Text text, @Nullable Path file, boolean whole) {
    try {
      return Input.read(text, language, file, whole);
    } catch (Input.Unreadable e) {
      throw refuse(e.refusal, e.source);
    }
  }

  private static void checkSize(int size, Settings settings) {
    if (size > settings.maxSize()) {
      throw new Refusal("the document exceeds " + settings.describeMaxSize());
    }
  }

  private Result<byte[]> convert(Input input) {
    if (settings.transform() != null) {
      throw new IllegalStateException(
          "withTransform applies to path data and to drawDocument, but not to converting a document");
    }
    Source source = input.document().source();
    try {
      SizeLimit.DryRun dryRun =
          settings.curves() == Curves.CUBICS
              ? null
              : (coarse, limit) -> rewrite(input, coarse, new JobRunner(limit));
      JobRunner runner = new JobRunner(new SizeLimit(settings, source.text().length, dryRun));
      byte[] output = rewrite(input, settings, runner);
      runner.report().checkPieces(settings.accuracy());
      return new Result<>(output, report(!source.isOriginal(output), source, settings, runner));
    } catch (Refusal e) {
      throw refuse(e, source);
    }
  }

  private byte[] rewrite(Input input, Settings settings, JobRunner runner) {
    if (level != null) {
      return Redrawer.redraw(input.svg("redrawn"), level, surroundings, settings, runner);
    }
    if (settings.has(Switch.FLATTEN) && input.language() != Language.ANDROID) {
      return Flattener.flatten(input.svg("flattened"), settings, runner);
    }
    Revision revision = input.document().source().revise();
    if (input.language() == Language.ANDROID) {
      ResourceRewriter.rewrite(input.document(), settings, revision, runner);
    } else {
      DocumentRewriter.rewrite(input.document(), settings, revision, runner);
    }
    return revision.toByteArray();
  }

  private static Report report(
      boolean changed, Source source, Settings settings, JobRunner runner) {
    Warnings warnings = runner.report().warnings();
    checkLosses(warnings, settings);
    List<Diagnostic> diagnostics = new ArrayList<>();
    LineCounter lines = new LineCounter(source.text());
    for (Warnings.Warning warning : warnings.first()) {
      if (settings.has(Switch.STRICT)) {
        throw new Refusal(
            warning.offset(),
            warning.message()
                + (warnings.count() > 1 ? " (and " + (warnings.count() - 1) + " more)" : ""));
      }
      lines.moveTo(warning.offset());
      diagnostics.add(
          new Diagnostic(
              Diagnostic.Severity.WARNING,
              lines.line(),
              lines.column(),
              JavaNames.addTo(warning.message())));
    }
    Warnings.Warning loss = warnings.firstLoss();
    LineCounter place = loss == null ? lines : new LineCounter(source.text()).moveTo(loss.offset());
    return new Report(
        changed,
        runner.report().tally(),
        diagnostics,
        warnings.count(),
        warnings.leftovers(),
        loss == null
            ? null
            : new Diagnostic(
                Diagnostic.Severity.WARNING,
                place.line(),
                place.column(),
                JavaNames.addTo(loss.message())));
  }

  private static void checkLosses(Warnings warnings, Settings settings) {
    Warnings.Warning loss = warnings.firstLoss();
    if (loss == null || settings.has(Switch.ALLOW_LOSS)) {
      return;
    }
    long losses = warnings.losses();
    String count = losses == 1 ? "a loss" : losses + " losses, and this is the first";
    throw new Refusal(
        loss.offset(),
        "the result would have "
            + count
            + ": "
            + loss.message()
            + "; to accept "
            + (losses == 1 ? "it" : "them")
            + ", use --allow-loss");
  }

  static SvgException refuse(Refusal refusal, @Nullable Source source) {
    if (source == null || refusal.offset() == Refusal.WHOLE) {
      return new SvgException(0, 0, refusal.reason(), refusal.getCause());
    }
    LineCounter place = new LineCounter(source.text()).moveTo(refusal.offset());
    return new SvgException(place.line(), place.column(), refusal.reason(), refusal.getCause());
  }
}
