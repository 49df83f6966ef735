package io.github.arcless.xml;

import io.github.arcless.text.Characters;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An element of a document, with the places where its parts were typed. */
public final class Element {
  /** What all elements with one typed name and namespace share. */
  static final class Kind {
    final String name;
    final byte[] text;
    final Entities entities;
    final Map<String, String> defaults = new TreeMap<>();

    Kind(String name, byte[] text, Entities entities) {
      this.name = name;
      this.text = text;
      this.entities = entities;
    }
  }

  /** For each attribute: the start and end of its name, and of its value inside the quotes. */
  static final int STRIDE = 4;

  private final Kind kind;
  private final @Nullable Element parent;
  private final int[] spans;
  private final int nameEnd;
  private final int tagEnd;
  int endTag = -1;

  Element(Kind kind, @Nullable Element parent, int nameEnd, int[] spans, int tagEnd) {
    this.kind = kind;
    this.parent = parent;
    this.nameEnd = nameEnd;
    this.spans = spans;
    this.tagEnd = tagEnd;
  }

  /** The local name in SVG's namespace; with "html:" before it in XHTML's; and otherwise empty. */
  public String name() {
    return kind.name;
  }

  /** Whether the element is in SVG's namespace. */
  public boolean isSvg() {
    return !kind.name.isEmpty() && kind.name.indexOf(':') < 0;
  }

  /** Whether the element has this {@link #name}. */
  public boolean is(String name) {
    return kind.name.equals(name);
  }

  /** The enclosing element; none for the root. */
  public @Nullable Element parent() {
    return parent;
  }

  /** The offset of the start tag's bracket. */
  public int start() {
    int at = nameEnd - 1;
    while (kind.text[at] != '<') {
      at--;
    }
    return at;
  }

  /** The offset after the name in the start tag. */
  public int nameEnd() {
    return nameEnd;
  }

  /** The offset after the name in the end tag, or −1 if there is no such tag. */
  public int endNameEnd() {
    return endTag < 0 ? -1 : endTag + 1 + nameEnd - start();
  }

  /** The number of attributes typed in the tag. */
  public int attributeCount() {
    return spans.length / STRIDE;
  }

  /** Whether a typed attribute has this name, prefix included. */
  public boolean attributeIs(int index, String name) {
    int from = spans[STRIDE * index];
    int to = spans[STRIDE * index + 1];
    return to - from == name.length() && Characters.startsWith(kind.text, from, to, name);
  }

  /** Whether a typed attribute's name has this ending. */
  public boolean attributeEndsWith(int index, String suffix) {
    int to = spans[STRIDE * index + 1];
    return Characters.startsWith(
        kind.text, Math.max(spans[STRIDE * index], to - suffix.length()), to, suffix);
  }

  /** A typed attribute's name, prefix included. */
  public String attributeName(int index) {
    return Characters.string(kind.text, spans[STRIDE * index], spans[STRIDE * index + 1]);
  }

  /** The offset of a typed attribute's name. */
  public int attributeStart(int index) {
    return spans[STRIDE * index];
  }

  /** The offset after a typed attribute's closing quote. */
  public int attributeEnd(int index) {
    return spans[STRIDE * index + 3] + 1;
  }

  /** A typed attribute's value. */
  public Excerpt value(int index) {
    return kind.entities.read(kind.text, spans[STRIDE * index + 2], spans[STRIDE * index + 3]);
  }

  /** The index of the typed attribute with this name, or −1. */
  public int indexOf(String name) {
    for (int index = 0; index < attributeCount(); index++) {
      if (attributeIs(index, name)) {
        return index;
      }
    }
    return -1;
  }

  /** An attribute's value, typed or given by the DTD, without white space around it. */
  public @Nullable String attribute(String name) {
    int index = indexOf(name);
    String value = index < 0 ? kind.defaults.get(name) : value(index).toString();
    return value == null ? null : value.strip();
  }

  /** The attributes that the DTD gives to elements of this name that do not type them. */
  public Map<String, String> defaults() {
    return kind.defaults;
  }

  /** The text inside the element, CDATA included, up to its first child. */
  public Excerpt content() {
    byte[] text = kind.text;
    Excerpt.Builder content = new Excerpt.Builder(text);
    int at = tagEnd;
    while (at < endTag) {
      int markup = Characters.find(text, '<', at, endTag);
      kind.entities.read(text, at, markup, content);
      if (Characters.startsWith(text, markup, endTag, "<![CDATA[")) {
        at = Characters.find(text, "]]>", markup, endTag) + 3;
        content.literal(markup + 9, at - 3);
      } else if (Characters.startsWith(text, markup, endTag, "<!--")) {
        at = Characters.find(text, "-->", markup + 4, endTag) + 3;
      } else if (Characters.startsWith(text, markup, endTag, "<?")) {
        at = Characters.find(text, "?>", markup, endTag) + 2;
      } else {
        break;
      }
    }
    return content.build(tagEnd);
  }
}
