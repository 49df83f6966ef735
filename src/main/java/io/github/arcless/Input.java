package io.github.arcless;

import io.github.arcless.edit.android.ResourceFinder;
import io.github.arcless.io.WrongFormat;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.Source;
import io.github.arcless.syntax.css.SheetFile;
import io.github.arcless.syntax.html.HtmlReader;
import io.github.arcless.syntax.html.Pages;
import io.github.arcless.syntax.xml.Document;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A document, read in the format that was asked for or found.
 *
 * @param format never {@link Format#AUTO}
 */
record Input(Format format, Document document) {
  /** How the bytes of an input are decoded. */
  static final class Text {
    private final byte[] bytes;
    private final @Nullable Source decoded;

    Text(byte[] bytes, @Nullable Source decoded) {
      this.bytes = bytes;
      this.decoded = decoded;
    }

    Source as(Format format) {
      if (decoded != null) {
        return decoded;
      }
      return switch (format) {
        case HTML -> Source.decode(bytes, Pages.declaredEncoding(bytes));
        case CSS -> Source.decode(bytes, SheetFile.declaredEncoding(bytes));
        default -> Source.decode(bytes);
      };
    }
  }

  /** Reads an input in a format, or finds that by its suffix and its content. */
  static Input read(Text text, Format asked, @Nullable Path file, boolean whole) {
    Format suffix = Suffixes.format(file);
    Format named = asked != Format.AUTO ? asked : suffix;
    Source source = text.as(named);
    try {
      // A walk that is told to read templates as HTML meets their sheets too.
      if (asked == Format.HTML && suffix == Format.CSS && !Pages.opensWithTag(source.text())) {
        named = Format.CSS;
        source = text.as(named);
      } else if (named == Format.AUTO && Pages.isOneWithPaths(source.text())) {
        named = Format.HTML;
        source = text.as(named);
      }
      if (named != Format.HTML && named != Format.CSS) {
        return xml(Document.parse(source, whole), named);
      }
      // A named page is HTML, well-formed or not, unless the work is one that only SVG allows.
      boolean mayBeSvg =
          asked == Format.AUTO
              && (named == Format.CSS
                  || ((suffix == Format.AUTO || whole) && Pages.mayNeedXml(source.text())));
      Input svg = mayBeSvg ? svg(text, whole) : null;
      if (svg != null) {
        return svg;
      }
      return new Input(
          named,
          named == Format.HTML
              ? HtmlReader.read(source, Suffixes.hasComponents(file))
              : SheetFile.read(source, Suffixes.hasLineComments(file)));
    } catch (Refusal e) {
      throw DocumentConverter.refuse(e, source);
    }
  }

  private static @Nullable Input svg(Text text, boolean whole) {
    try {
      return xml(Document.parse(text.as(Format.SVG), whole), Format.SVG);
    } catch (Refusal notSvg) {
      return null;
    }
  }

  private static Input xml(Document document, Format format) {
    if (format == Format.ANDROID) {
      if (document.hasSvg()) {
        throw new Refusal("not an Android resource, but SVG");
      }
      return new Input(format, document);
    }
    if (document.hasSvg()) {
      return new Input(Format.SVG, document);
    }
    if (format == Format.AUTO && ResourceFinder.isOne(document)) {
      return new Input(Format.ANDROID, document);
    }
    throw new Refusal(
        Refusal.WHOLE,
        "not SVG: the XML has no element in SVG's namespace",
        new WrongFormat(WrongFormat.Found.OTHER_XML));
  }

  /** The document, for work that is done only on SVG. */
  Document svg(String work) {
    if (format != Format.SVG) {
      throw Refusal.onlySvg(work, format == Format.ANDROID ? ResourceFinder.KIND : format.name());
    }
    return document;
  }
}
