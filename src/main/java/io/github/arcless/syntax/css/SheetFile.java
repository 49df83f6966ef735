package io.github.arcless.syntax.css;

import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Source;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.syntax.xml.ElementTree;
import io.github.arcless.syntax.xml.Syntax;
import io.github.arcless.text.Characters;
import java.util.BitSet;
import java.util.List;

/** A file of CSS, read as a document that is one style element. */
public final class SheetFile implements Syntax {
  private static final String CHARSET = "@charset \"";
  private static final int LONGEST_LABEL = 64;

  private final byte[] text;

  private final Excerpt sheet;

  private SheetFile(byte[] text, boolean hasLineComments) {
    this.text = text;
    Excerpt typed = Excerpt.literal(text, Characters.markLength(text), text.length);
    this.sheet = hasLineComments ? LineComments.blank(typed) : typed;
  }

  /** The label of the sheet's encoding, or nothing. */
  public static String declaredEncoding(byte[] bytes) {
    int limit = Math.min(bytes.length, LONGEST_LABEL);
    return Characters.startsWith(bytes, 0, limit, CHARSET)
        ? Characters.string(
            bytes, CHARSET.length(), Characters.find(bytes, '"', CHARSET.length(), limit))
        : "";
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
