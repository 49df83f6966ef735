package io.github.arcless;

import io.github.arcless.edit.android.ResourceFinder;
import io.github.arcless.io.WrongFormat;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.Source;
import io.github.arcless.syntax.css.SheetFile;
import io.github.arcless.syntax.html.HtmlReader;
import io.github.arcless.syntax.html.Pages;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.text.Characters;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A document, read in the format that was asked for or found.
 *
 * @param format never {@link Format#AUTO}
 */
record Input(Format format, Document document) {
  /** The content of an input: bytes, or text whose declared encoding no longer counts. */
  static final class Text {
    private final byte[] bytes;
    private final @Nullable Source decoded;

    Text(byte[] bytes, @Nullable Source decoded) {
      this.bytes = bytes;
      this.decoded = decoded;
    }

    /** Its markup as ASCII, for a look before its encoding is known. */
    byte[] markup() {
      Charset wide = decoded == null ? Characters.utf16(bytes) : null;
      return wide == null ? bytes : Source.decode(bytes, wide).text();
    }

    Source as(Format format) {
      if (decoded != null) {
        return decoded;
      }
      return Source.decode(
          bytes,
          switch (format) {
            case HTML -> HtmlReader.charset(bytes);
            case CSS -> SheetFile.charset(bytes);
            case AUTO, SVG, ANDROID -> Document.charset(bytes);
          });
    }
  }

  /**
   * Reads an input in a format, or finds that by its suffix and its content.
   *
   * @param whole whether the work is one that only SVG allows, and needs every element
   */
  static Input read(Text text, Format asked, @Nullable Path file, boolean whole) {
    Suffixes suffixes = new Suffixes(file);
    Format format = choose(asked, suffixes.format(), text);
    // Only a trial tells XHTML from HTML that is not well-formed. A named page is HTML in both
    // cases.
    boolean mayBeXhtml =
        asked == Format.AUTO
            && format == Format.HTML
            && (suffixes.format() == Format.AUTO || whole)
            && Pages.mayNeedXml(text.markup());
    if (mayBeXhtml) {
      try {
        return read(text, Format.SVG, suffixes, whole);
      } catch (SvgException notXml) {
        return read(text, format, suffixes, whole);
      }
    }
    return read(text, format, suffixes, whole);
  }

  /** The format to read a text in. {@link Format#AUTO} stands for XML of any kind. */
  private static Format choose(Format asked, Format bySuffix, Text text) {
    if (bySuffix == Format.CSS && (asked == Format.AUTO || asked == Format.HTML)) {
      // SVG is SVG under any name, and a search for templates meets their sheets too.
      Format markup = asked == Format.AUTO ? Format.SVG : Format.HTML;
      return Pages.opensWithTag(text.markup())
              && (asked == Format.HTML || Pages.mayNeedXml(text.markup()))
          ? markup
          : Format.CSS;
    }
    Format named = asked == Format.AUTO ? bySuffix : asked;
    return named == Format.AUTO && Pages.isOneWithPaths(text.markup()) ? Format.HTML : named;
  }

  private static Input read(Text text, Format format, Suffixes suffixes, boolean whole) {
    Source source = null;
    try {
      source = text.as(format);
      return switch (format) {
        case HTML -> new Input(format, HtmlReader.read(source, suffixes.hasComponents()));
        case CSS -> new Input(format, SheetFile.read(source, suffixes.hasLineComments()));
        case AUTO, SVG, ANDROID -> xml(Document.parse(source, whole), format);
      };
    } catch (Refusal e) {
      throw DocumentConverter.refuse(e, source);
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
