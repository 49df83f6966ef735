package io.github.arcless.input;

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
 * @param language never {@link Language#XML}
 */
public record Input(Language language, Document document) {
  /** A refusal, with the text that its offset is in, if that could be decoded. */
  public static final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final Refusal refusal;
    public final transient @Nullable Source source;

    Unreadable(Refusal refusal, @Nullable Source source) {
      super(refusal);
      this.refusal = refusal;
      this.source = source;
    }
  }

  /** The content of an input: bytes, or text whose declared encoding no longer counts. */
  public static final class Text {
    private final byte[] bytes;
    private final @Nullable Source decoded;

    public Text(byte[] bytes, @Nullable Source decoded) {
      this.bytes = bytes;
      this.decoded = decoded;
    }

    /** Its markup as ASCII, for a look before its encoding is known. */
    byte[] markup() {
      Charset wide = decoded == null ? Characters.utf16(bytes) : null;
      return wide == null ? bytes : Source.decode(bytes, wide).text();
    }

    Source as(Language language) {
      if (decoded != null) {
        return decoded;
      }
      return Source.decode(bytes, language.charset(bytes));
    }
  }

  /**
   * Reads an input in a format, or finds that by its suffix and its content.
   *
   * @param whole whether the work is one that only SVG allows, and needs every element
   */
  public static Input read(Text text, Language asked, @Nullable Path file, boolean whole) {
    Suffixes suffixes = new Suffixes(file);
    Language language = choose(asked, suffixes.language(), text);
    // Only a trial tells XHTML from HTML that is not well-formed. A named page is HTML in both
    // cases.
    boolean mayBeXhtml =
        asked == Language.XML
            && language == Language.HTML
            && (suffixes.language() == Language.XML || whole)
            && Pages.mayNeedXml(text.markup());
    if (mayBeXhtml) {
      try {
        return read(text, Language.SVG, suffixes, whole);
      } catch (Unreadable notXml) {
        return read(text, language, suffixes, whole);
      }
    }
    return read(text, language, suffixes, whole);
  }

  /** The format to read a text in. */
  private static Language choose(Language asked, Language bySuffix, Text text) {
    if (bySuffix == Language.CSS && (asked == Language.XML || asked == Language.HTML)) {
      // SVG is SVG under any name, and a search for templates meets their sheets too.
      Language markup = asked == Language.XML ? Language.SVG : Language.HTML;
      return Pages.opensWithTag(text.markup())
              && (asked == Language.HTML || Pages.mayNeedXml(text.markup()))
          ? markup
          : Language.CSS;
    }
    Language named = asked == Language.XML ? bySuffix : asked;
    return named == Language.XML && Pages.isOneWithPaths(text.markup()) ? Language.HTML : named;
  }

  private static Input read(Text text, Language language, Suffixes suffixes, boolean whole) {
    Source source = null;
    try {
      source = text.as(language);
      return switch (language) {
        case HTML -> new Input(language, HtmlReader.read(source, suffixes.hasComponents()));
        case CSS -> new Input(language, SheetFile.read(source, suffixes.hasLineComments()));
        case XML, SVG, ANDROID -> xml(Document.parse(source, whole), language);
      };
    } catch (Refusal e) {
      throw new Unreadable(e, source);
    }
  }

  private static Input xml(Document document, Language language) {
    if (language == Language.ANDROID) {
      if (document.hasSvg()) {
        throw new Refusal("not an Android resource, but SVG");
      }
      return new Input(language, document);
    }
    if (document.hasSvg()) {
      return new Input(Language.SVG, document);
    }
    if (language == Language.XML && ResourceFinder.isOne(document)) {
      return new Input(Language.ANDROID, document);
    }
    throw new Refusal(
        Refusal.WHOLE,
        "not SVG: the XML has no element in SVG's namespace",
        new WrongFormat(WrongFormat.Found.OTHER_XML));
  }

  /** The document, for work that is done only on SVG. */
  public Document svg(String work) {
    if (language != Language.SVG) {
      throw Refusal.onlySvg(
          work, language == Language.ANDROID ? ResourceFinder.KIND : language.name());
    }
    return document;
  }
}
