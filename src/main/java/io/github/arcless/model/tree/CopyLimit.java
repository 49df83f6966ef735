package io.github.arcless.model.tree;

import io.github.arcless.convert.Settings;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;

/**
 * How much a document may grow by copies of its own elements, so that time and memory follow its
 * size.
 */
public final class CopyLimit {
  /** What an element counts as, besides its text. */
  public static final int ELEMENT_BYTES = 128;

  private static final int CHILD_BYTES = 4;
  private static final int TIMES = 8;

  private final Settings settings;
  private long most;
  private double spent;
  private long glyphs;

  /** The limit for a document. */
  public CopyLimit(Document document, Settings settings) {
    this.settings = settings;
    this.most =
        settings.maxSize() / TIMES
            + TIMES
                * ((long) document.source().text().length
                    + ELEMENT_BYTES * (long) document.elements().size());
  }

  /** The limit, in bytes. */
  public long most() {
    return most;
  }

  /**
   * Counts the path data of glyphs, which have the whole size limit to themselves.
   *
   * @throws Refusal if they are too many
   */
  public void spendOnGlyphs(long bytes, Element text) {
    glyphs += bytes;
    most += bytes;
    if (glyphs > settings.maxSize()) {
      throw new Refusal(
          text.start(), "the outlines of the text would exceed " + settings.describeMaxSize());
    }
  }

  /**
   * Counts bytes that are copied for an element.
   *
   * @throws Refusal if they are too many
   */
  public void spend(double bytes, Element cause) {
    if (!admits(bytes)) {
      throw refusal(cause);
    }
  }

  /** Counts bytes that are copied, and tells whether they fit. */
  public boolean admits(double bytes) {
    spent += bytes;
    return spent <= most;
  }

  /** Counts one more copy of an element's own markup. */
  public void spend(Element copied) {
    spend((double) bytes(copied), copied);
  }

  /** The refusal for copies that an element leads to. */
  public Refusal refusal(Element cause) {
    return refusal(cause.start(), cause.localName());
  }

  /** The refusal for copies that the element with a place and a name leads to. */
  public Refusal refusal(int offset, String name) {
    return new Refusal(
        offset,
        "the copies that this "
            + name
            + " needs would exceed "
            + TIMES
            + " times the document, plus an eighth of "
            + settings.describeMaxSize());
  }

  /** Its tags, text and comments, and a little for passing each child. */
  static long bytes(Element element) {
    long bytes = ELEMENT_BYTES + (long) element.end() - element.start();
    for (Element child = element.firstChild(); child != null; child = child.next()) {
      bytes += CHILD_BYTES - (child.end() - child.start());
    }
    return bytes;
  }
}
