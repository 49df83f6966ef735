package io.github.arcless.syntax.css;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.Source;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.syntax.xml.ElementTree;
import io.github.arcless.syntax.xml.Syntax;
import io.github.arcless.text.Characters;
import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** A file of CSS, read as a document that is one style element. */
public final class SheetFile implements Syntax {
  private static final String CHARSET = "@charset \"";
  private static final int LONGEST_LABEL = 64;

  private final byte[] text;

  private final Excerpt sheet;

  private SheetFile(byte[] text, boolean hasLineComments) {
    this.text = text;
    Excerpt asWritten = Excerpt.literal(text, Characters.markLength(text), text.length);
    this.sheet = hasLineComments ? LineComments.blank(asWritten) : asWritten;
  }

  /**
   * The encoding of a sheet, by its byte-order mark or its {@code @charset} rule.
   *
   * @throws Refusal if that rule is false, or names an unknown encoding
   */
  public static Charset charset(byte[] bytes) {
    int limit = Math.min(bytes.length, LONGEST_LABEL);
    if (!Characters.startsWith(bytes, 0, limit, CHARSET)) {
      return Objects.requireNonNullElse(Characters.utf16(bytes), UTF_8);
    }
    String label =
        Characters.string(
            bytes, CHARSET.length(), Characters.find(bytes, '"', CHARSET.length(), limit));
    try {
      return Source.checkDeclared(Charset.forName(label));
    } catch (IllegalArgumentException unknown) {
      throw new Refusal(
          "the declared encoding \"" + label + "\" is unknown; correct the @charset rule");
    }
  }

  /** Reads a sheet. CSS has no errors that would refuse one. */
  public static Document read(Source source, boolean hasLineComments) {
    ElementTree tree = new ElementTree();
    tree.open(
        new Element(
            new Element.Kind(
                Element.XHTML,
                "style",
                source.text(),
                new SheetFile(source.text(), hasLineComments)),
            0,
            new int[0],
            0));
    return new Document(source, tree.elements(), List.of(), List.of(), false, new BitSet(0));
  }

  @Override
  public Excerpt value(int from, int to) {
    return Excerpt.literal(text, from, to);
  }

  @Override
  public Excerpt normalizedValue(int from, int to) {
    return value(from, to);
  }

  @Override
  public Excerpt content(Element element) {
    return sheet;
  }

  @Override
  public boolean ignoresCase() {
    return false;
  }
}
