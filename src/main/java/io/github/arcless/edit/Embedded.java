package io.github.arcless.edit;

import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.io.Gzip;
import io.github.arcless.model.JobRunner;
import io.github.arcless.syntax.Edits;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.Revision;
import io.github.arcless.syntax.Source;
import io.github.arcless.syntax.Templates;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.text.Characters;
import io.github.arcless.text.HeldEdits;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/** Converts the SVG in one {@code data:} URI, as a document of its own. */
final class Embedded {
  /** The most URIs that may stand one in another. */
  private static final int MAX_DEPTH = 4;

  private static final String PREFIX = "in a data: URI: ";

  private final Excerpt address;
  private final Settings settings;
  private final JobRunner runner;
  private final DocumentRewriter.Context context;

  /** Takes an address, and where its document stands. */
  Embedded(Excerpt address, Settings settings, JobRunner runner, DocumentRewriter.Context context) {
    this.address = address;
    this.settings =
        settings
            .with(Switch.SHAPES, settings.has(Switch.SHAPES) || settings.has(Switch.FLATTEN))
            .withAccuracy(settings.accuracy().atScale(1, false));
    this.runner = runner;
    this.context = context;
  }

  /**
   * Converts it, or says why it stays. False if it does neither, since it is a template that cannot
   * be read yet.
   */
  boolean convert(byte[] input, Edits edits) {
    int offset =
        address.sourceOffset(Characters.skipSpaces(address.text(), address.from(), address.to()));
    DataUri uri;
    byte[] content;
    byte[] plain;
    try {
      if (context.depth() == MAX_DEPTH) {
        throw new Refusal("it is nested in " + MAX_DEPTH + " other data: URIs");
      }
      uri = new DataUri(address);
      content = uri.content();
      plain = Gzip.isPacked(content) ? Gzip.unpack(content, runner.limit().room()) : content;
    } catch (Refusal | IOException e) {
      return keep(
          offset, e instanceof Refusal refusal ? refusal.reason() : "its gzip data is damaged");
    }
    if (!runner.limit().admits(plain.length)) {
      throw new Refusal(
          offset,
          "with this data: URI decoded, the document exceeds " + settings.describeMaxSize());
    }
    Document document;
    try {
      document = Document.parse(Source.decode(plain, Document.charset(plain)), false);
    } catch (Refusal e) {
      return keep(offset, e.reason());
    }
    boolean inPlace = uri.takesEdits() && Arrays.equals(document.source().text(), content);
    HeldEdits held = rewrite(document, inPlace ? uri::sourceOffset : inner -> offset, offset);
    Revision revision = document.source().revise();
    held.replay(revision, UnaryOperator.identity());
    byte[] output = revision.toByteArray();
    if (Arrays.equals(output, plain)) {
      return true;
    }
    if (inPlace) {
      for (HeldEdits.Edit edit : held.edits()) {
        uri.replace(edit.from(), edit.to(), edit.text().toByteArray(), edits.of(address));
      }
    } else {
      uri.replaceAll(Gzip.isPacked(content) ? Gzip.pack(output) : output, input, edits.of(address));
    }
    return true;
  }

  private HeldEdits rewrite(Document document, IntUnaryOperator place, int offset) {
    HeldEdits held = new HeldEdits();
    JobRunner inner = runner.branch();
    try {
      DocumentRewriter.rewrite(
          document,
          settings,
          held,
          inner,
          new DocumentRewriter.Context(context.depth() + 1, context.mayBeTemplate(), null));
    } catch (Refusal e) {
      throw e.moved(place, PREFIX);
    }
    runner.report().merge(inner.report(), place, PREFIX);
    if (settings.accuracy().hasTolerance()) {
      runner
          .report()
          .doubt(
              inner.report().tally(), "an image in a data: URI can be shown at any size", offset);
    }
    if (settings.has(Switch.FLATTEN)) {
      runner
          .report()
          .warnings()
          .add(
              offset,
              "the SVG in this data: URI is normalised, but not flattened; flatten it as a file of its own, and embed it again");
    }
    return held;
  }

  private boolean keep(int offset, String reason) {
    if (context.mayBeTemplate() && Templates.isIn(address)) {
      return false;
    }
    runner
        .report()
        .warnings()
        .addLeftover(
            offset,
            "the SVG in this data: URI is not converted: "
                + reason
                + "; convert it as a file of its own, and embed it again");
    return true;
  }
}
