package io.github.arcless.syntax.xml;

import io.github.arcless.syntax.Excerpt;
import io.github.arcless.text.Characters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An element of a document, with the places where its parts were written. */
public final class Element {
  /** SVG's namespace. */
  public static final String SVG = "http://www.w3.org/2000/svg";

  /** HTML's namespace. */
  public static final String XHTML = "http://www.w3.org/1999/xhtml";

  /** For each attribute: the start and end of its name, and of its value inside the quotes. */
  public static final int STRIDE = 4;

  /** What all elements with one name and namespace share. */
  public static final class Kind {
    private final String namespace;
    private final String localName;
    private final String name;
    private final byte[] text;
    private final Syntax syntax;
    private final boolean ignoresCase;
    final Map<String, String> defaults = new TreeMap<>();

    /** Elements with the same attributes share one list of their names. */
    private final Map<List<String>, List<String>> nameLists = new HashMap<>();

    /** Describes elements that are written in a text. */
    public Kind(String namespace, String localName, byte[] text, Syntax syntax) {
      this.namespace = namespace;
      this.localName = localName;
      this.name =
          switch (namespace) {
            case SVG -> localName;
            case XHTML -> "html:" + localName;
            default -> "";
          };
      this.text = text;
      this.syntax = syntax;
      this.ignoresCase = syntax.ignoresCase();
    }
  }

  private final Kind kind;
  private final int[] spans;
  private final int nameEnd;
  private final int tagEnd;
  private int endTag = -1;
  private @Nullable List<String> attributeNames;

  // The tree sets these.
  int index;
  @Nullable Element parent;
  @Nullable Element previous;
  @Nullable Element next;
  @Nullable Element firstChild;

  /** An element whose start tag has these places. */
  public Element(Kind kind, int nameEnd, int[] spans, int tagEnd) {
    this.kind = kind;
    this.nameEnd = nameEnd;
    this.spans = spans;
    this.tagEnd = tagEnd;
  }

  /** Notes where the end tag starts. */
  public void endAt(int offset) {
    endTag = offset;
  }

  /** The local name in SVG's namespace; with "html:" before it in XHTML's; and otherwise empty. */
  public String name() {
    return kind.name;
  }

  /** The name without a prefix, in any namespace. */
  public String localName() {
    return kind.localName;
  }

  /** The namespace's URI, or nothing. */
  public String namespace() {
    return kind.namespace;
  }

  /** Whether the element is in SVG's namespace. */
  public boolean isSvg() {
    return kind.name.length() == kind.localName.length();
  }

  /** Whether the element has this {@link #name}. */
  public boolean is(String name) {
    return kind.name.equals(name);
  }

  /** Whether it was written in a syntax whose names have no letter case. */
  public boolean ignoresCase() {
    return kind.ignoresCase;
  }

  /** Its index among the document's elements. */
  public int index() {
    return index;
  }

  /** The enclosing element; none for the root. */
  public @Nullable Element parent() {
    return parent;
  }

  /** The sibling before it. */
  public @Nullable Element previous() {
    return previous;
  }

  /** The sibling after it. */
  public @Nullable Element next() {
    return next;
  }

  /** The first element inside it. */
  public @Nullable Element firstChild() {
    return firstChild;
  }

  /** The offset of the start tag's bracket. */
  public int start() {
    int at = Math.max(0, nameEnd - 1);
    while (at > 0 && kind.text[at] != '<') {
      at--;
    }
    return at;
  }

  /** The offset after the name in the start tag. */
  public int nameEnd() {
    return nameEnd;
  }

  /** The offset after the start tag. */
  public int tagEnd() {
    return tagEnd;
  }

  /** The offset of the end tag, or −1 if there is none. */
  public int endTag() {
    return endTag;
  }

  /** The offset after the name in the end tag, or −1 if there is no such tag. */
  public int endNameEnd() {
    return endTag < 0 ? -1 : endTag + 1 + nameEnd - start();
  }

  /** The offset after the whole element. */
  public int end() {
    return endTag < 0 ? tagEnd : Characters.find(kind.text, '>', endTag, kind.text.length) + 1;
  }

  /** The number of attributes written in the tag. */
  public int attributeCount() {
    return spans.length / STRIDE;
  }

  /** Whether an attribute has this name, prefix included. */
  public boolean attributeIs(int index, String name) {
    return spans[STRIDE * index + 1] - spans[STRIDE * index] == name.length()
        && attributeEndsWith(index, name);
  }

  /** Whether an attribute's name has this ending. */
  public boolean attributeEndsWith(int index, String suffix) {
    int to = spans[STRIDE * index + 1];
    int from = Math.max(spans[STRIDE * index], to - suffix.length());
    return Characters.startsWith(kind.text, from, to, suffix)
        || (kind.ignoresCase && Characters.string(kind.text, from, to).equalsIgnoreCase(suffix));
  }

  /** An attribute's name, prefix included; in lower case where case does not count. */
  public String attributeName(int index) {
    if (attributeNames != null) {
      return attributeNames.get(index);
    }
    String name = Characters.string(kind.text, spans[STRIDE * index], spans[STRIDE * index + 1]);
    return kind.ignoresCase ? name.toLowerCase(Locale.ROOT) : name;
  }

  /** The offset of an attribute's name. */
  public int attributeStart(int index) {
    return spans[STRIDE * index];
  }

  /** The offset of an attribute's value, inside any quotes. */
  public int valueStart(int index) {
    return spans[STRIDE * index + 2];
  }

  /** The offset after that value. */
  public int valueEnd(int index) {
    return spans[STRIDE * index + 3];
  }

  /** The quote around an attribute's value, or 0 if it has none. */
  public char quote(int index) {
    byte before = kind.text[valueStart(index) - 1];
    return before == '"' || before == '\'' ? (char) before : 0;
  }

  /** The offset after an attribute, with its closing quote. */
  public int attributeEnd(int index) {
    return valueEnd(index) + (quote(index) == 0 ? 0 : 1);
  }

  /** An attribute's value, with its white space as written. */
  public Excerpt value(int index) {
    return kind.syntax.value(valueStart(index), valueEnd(index));
  }

  /** An attribute's value as a reader gets it, where XML has made each line break a space. */
  public Excerpt normalizedValue(int index) {
    return kind.syntax.normalizedValue(valueStart(index), valueEnd(index));
  }

  /** The index of the tag's attribute with this name, or −1. */
  public int indexOf(String name) {
    for (int index = 0; index < attributeCount(); index++) {
      if (attributeIs(index, name)) {
        return index;
      }
    }
    return -1;
  }

  /** An attribute's value, written or given by the DTD. */
  public @Nullable String exactAttribute(String name) {
    int index = indexOf(name);
    return index < 0 ? kind.defaults.get(name) : normalizedValue(index).toString();
  }

  /** An attribute's value, without white space around it. */
  public @Nullable String attribute(String name) {
    String value = exactAttribute(name);
    return value == null ? null : value.trim();
  }

  /** The names of the attributes that are written, or given by the DTD. */
  public List<String> attributeNames() {
    if (attributeNames == null) {
      List<String> names = readAttributeNames();
      List<String> known = kind.nameLists.putIfAbsent(names, names);
      attributeNames = known == null ? names : known;
    }
    return attributeNames;
  }

  private List<String> readAttributeNames() {
    List<String> names = new ArrayList<>();
    for (int index = 0; index < attributeCount(); index++) {
      names.add(attributeName(index));
    }
    for (String name : kind.defaults.keySet()) {
      if (indexOf(name) < 0) {
        names.add(name);
      }
    }
    return List.copyOf(names);
  }

  /** The attributes that the DTD gives to elements of this name that do not have them. */
  public Map<String, String> defaults() {
    return kind.defaults;
  }

  /** The text that stands directly in the element, CDATA included. */
  public Excerpt content() {
    return kind.syntax.content(this);
  }

  /** The text that follows one of its children, or else its start tag, up to the next tag. */
  public String textAfter(@Nullable Element child) {
    Element following = child == null ? firstChild : child.next;
    int from = child == null ? tagEnd : child.end();
    int to = following == null ? endTag : following.start();
    return from < to ? kind.syntax.between(from, to).toString() : "";
  }

  /** Whether an attribute's value may have a CSS function in it, by a look at its bytes alone. */
  public boolean mayHaveFunction(int index) {
    int end = valueEnd(index);
    return Characters.find(kind.text, '(', valueStart(index), end) < end
        || Characters.find(kind.text, '&', valueStart(index), end) < end;
  }
}
