package io.github.arcless.edit;

import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.io.Gzip;
import io.github.arcless.source.Edits;
import io.github.arcless.source.Excerpt;
import io.github.arcless.source.Refusal;
import io.github.arcless.source.Revision;
import io.github.arcless.source.Source;
import io.github.arcless.text.Characters;
import io.github.arcless.text.HeldEdits;
import io.github.arcless.xml.Document;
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
  private final Progress progress;
  private final int depth;

  /** Takes an address in a document that itself stands in so many. */
  Embedded(Excerpt address, Settings settings, Progress progress, int depth) {
    this.address = address;
    this.settings =
        settings
            .with(Switch.SHAPES, settings.has(Switch.SHAPES) || settings.has(Switch.FLATTEN))
            .withAccuracy(settings.accuracy().atScale(1, false));
    this.progress = progress;
    this.depth = depth;
  }

  void convert(byte[] input, Edits edits) {
    int offset =
        address.sourceOffset(Characters.skipSpaces(address.text(), address.from(), address.to()));
    DataUri uri;
    byte[] content;
    byte[] plain;
    try {
      if (depth == MAX_DEPTH) {
        throw new Refusal("it stands in " + MAX_DEPTH + " others");
      }
      uri = new DataUri(address);
      content = uri.content();
      plain = Gzip.isPacked(content) ? Gzip.unpack(content, progress.limit().room()) : content;
    } catch (Refusal | IOException e) {
      keep(offset, e instanceof Refusal refusal ? refusal.reason() : "its gzip data is damaged");
      return;
    }
    if (!progress.limit().admits(plain.length)) {
      throw new Refusal(
          offset,
          "with this data: URI decoded, the document exceeds " + settings.describeMaxSize());
    }
    Document document;
    try {
      document = Document.parse(Source.decode(plain), false);
    } catch (Refusal e) {
      keep(offset, e.reason());
      return;
    }
    boolean inPlace = uri.takesEdits() && Arrays.equals(document.source().text(), content);
    HeldEdits held = rewrite(document, inPlace ? uri::sourceOffset : inner -> offset, offset);
    Revision revision = document.source().revise();
    held.replay(revision, UnaryOperator.identity());
    byte[] output = revision.toByteArray();
    if (Arrays.equals(output, plain)) {
      return;
    }
    if (inPlace) {
      for (HeldEdits.Edit edit : held.edits()) {
        uri.replace(edit.from(), edit.to(), edit.text().toByteArray(), edits.of(address));
      }
    } else {
      uri.replaceAll(Gzip.isPacked(content) ? Gzip.pack(output) : output, input, edits.of(address));
    }
  }

  private HeldEdits rewrite(Document document, IntUnaryOperator place, int offset) {
    HeldEdits held = new HeldEdits();
    Progress inner = progress.branch();
    try {
      DocumentRewriter.rewrite(document, settings, held, inner, depth + 1);
    } catch (Refusal e) {
      throw e.moved(place, PREFIX);
    }
    progress.merge(inner, place, PREFIX);
    if (settings.accuracy().hasTolerance()) {
      progress.doubt(inner.tally(), "a picture in a data: URI is drawn at any size", offset);
    }
    if (settings.has(Switch.FLATTEN)) {
      progress.warnings().add(offset, "the SVG in this data: URI is normalised, but not flattened");
    }
    return held;
  }

  private void keep(int offset, String reason) {
    progress.warnings().add(offset, "the SVG in this data: URI is not converted: " + reason);
  }
}
