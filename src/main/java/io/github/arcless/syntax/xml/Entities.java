package io.github.arcless.syntax.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.Source;
import io.github.arcless.text.Characters;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The entities that a document declares, and the values that use them.
 *
 * <p>The parser resolves references too, but does not say where they were written.
 */
final class Entities implements Syntax, Excerpt.Quoting {
  private static final int MAX_DEPTH = 64;
  private static final long FREE_EXPANSION = 8 << 20;
  private static final int EXPANSION_PER_BYTE = 4;

  /** What an entity that we do not have reads as. No value that we parse accepts it. */
  private static final String UNKNOWN = "\uFFFD";

  private enum Place {
    VALUE,
    NORMALIZED_VALUE,
    CONTENT
  }

  private record Extent(long size, int depth) {}

  private final Source source;
  private final Map<String, String> declared = new HashMap<>();
  private final Set<String> external = new HashSet<>();
  private final Map<String, Extent> extents = new HashMap<>();

  private final Map<String, String> resolved = new HashMap<>();
  private final Map<String, Optional<String>> outside = new HashMap<>();
  private long expansion;

  Entities(Source source) {
    this.source = source;
  }

  /** Declares an entity; without text, one that lies outside the document. */
  void declare(String name, @Nullable String text) {
    if (text == null) {
      external.add(name);
    } else if (predefined(name) == null) {
      declared.put(name, text);
    }
  }

  /** The entity outside the document that a reference leads to, at any depth; or null. */
  @Nullable String outside(String name, boolean hasPrivateDtd) {
    String value = declared.get(name);
    if (value == null) {
      boolean unknown = !name.isEmpty() && !name.startsWith("#") && predefined(name) == null;
      return external.contains(name) || (hasPrivateDtd && unknown) ? name : null;
    }
    if (!outside.containsKey(name)) {
      byte[] text = value.getBytes(UTF_8);
      String found = null;
      for (int at = 0; at < text.length && found == null; at++) {
        found = text[at] == '&' ? outside(nameAt(text, at), hasPrivateDtd) : null;
      }
      outside.put(name, Optional.ofNullable(found));
    }
    return outside.get(name).orElse(null);
  }

  /** What a declared entity expands to, if that has tags, comments or CDATA; or null. */
  @Nullable String markup(String name) {
    return declared.containsKey(name) && resolve(name).indexOf('<') >= 0 ? resolve(name) : null;
  }

  /** Refuses a document whose references, from an offset on, expand beyond the limit. */
  void checkExpansion(int from) {
    byte[] text = source.text();

    for (int at = declared.isEmpty() ? text.length : from; at < text.length; at++) {
      if (text[at] == '&') {
        charge(extent(nameAt(text, at), 0, at).size(), at);
      }
    }
  }

  /** Counts text that the DTD adds at an offset, and refuses the document when it is too much. */
  void charge(long size, int at) {
    expansion += size;
    if (expansion > FREE_EXPANSION + (long) EXPANSION_PER_BYTE * source.text().length) {
      throw new Refusal(
          at, "entity expansion exceeds the limit of 8 MiB plus 4 times the document's size");
    }
  }

  private Extent extent(String name, int level, int place) {
    String value = declared.get(name);
    Extent extent = value == null ? new Extent(0, 0) : extents.get(name);
    if (extent == null && value != null && level < MAX_DEPTH) {
      byte[] text = value.getBytes(UTF_8);
      long size = text.length;
      int depth = 0;
      for (int at = 0; at < text.length; at++) {
        if (text[at] == '&') {
          Extent inner = extent(nameAt(text, at), level + 1, place);
          size = Math.min(size + inner.size(), 1L << 60);
          depth = Math.max(depth, inner.depth());
        }
      }
      extent = new Extent(size, depth + 1);
      extents.put(name, extent);
    }
    if (extent == null || extent.depth() > MAX_DEPTH) {
      throw new Refusal(
          place, "entity expansion is circular, or exceeds the limit of " + MAX_DEPTH + " levels");
    }
    return extent;
  }

  /** The name of the reference at an ampersand, or nothing if no reference starts there. */
  private static String nameAt(byte[] text, int ampersand) {
    int end = ampersand + 1;
    while (end < text.length && text[end] != ';' && text[end] != '&') {
      end++;
    }
    return end < text.length && text[end] == ';' ? Characters.string(text, ampersand + 1, end) : "";
  }

  /** What a reference reads as, given the text between its ampersand and its semicolon. */
  String resolve(String name) {
    if (name.startsWith("#")) {
      return character(name);
    }
    String value = declared.get(name);
    if (value == null) {
      String character = predefined(name);
      return character == null ? UNKNOWN : character;
    }
    String meaning = resolved.get(name);
    if (meaning == null) {
      meaning = read(Excerpt.of(value), false).toString();
      resolved.put(name, meaning);
    }
    return meaning;
  }

  private static String character(String name) {
    try {
      boolean hex = name.startsWith("#x");
      return Character.toString(Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10));
    } catch (IllegalArgumentException malformed) {
      return UNKNOWN;
    }
  }

  private static @Nullable String predefined(String name) {
    return switch (name) {
      case "amp" -> "&";
      case "lt" -> "<";
      case "gt" -> ">";
      case "quot" -> "\"";
      case "apos" -> "'";
      default -> null;
    };
  }

  @Override
  public Excerpt value(int from, int to) {
    return read(Excerpt.literal(source.text(), from, to), false);
  }

  @Override
  public Excerpt normalizedValue(int from, int to) {
    return read(Excerpt.literal(source.text(), from, to), true);
  }

  @Override
  public Excerpt content(Element element) {
    return content(element.tagEnd(), element.endTag(), element.firstChild());
  }

  @Override
  public Excerpt between(int from, int to) {
    return content(from, to, null);
  }

  /** The text in a range, without some elements that follow each other. */
  private Excerpt content(int from, int end, @Nullable Element first) {
    byte[] text = source.text();
    Excerpt.Builder content = new Excerpt.Builder(Excerpt.literal(text, 0, text.length), this);
    Element child = first;
    for (int at = from; at < end; ) {
      int markup = Characters.find(text, '<', at, end);
      read(text, at, markup, Place.CONTENT, content);
      if (Characters.startsWith(text, markup, end, "<![CDATA[")) {
        at = Characters.find(text, "]]>", markup, end) + 3;
        content.literal(markup + 9, at - 3);
      } else if (Characters.startsWith(text, markup, end, "<!--")) {
        at = Characters.find(text, "-->", markup + 4, end) + 3;
      } else if (Characters.startsWith(text, markup, end, "<?")) {
        at = Characters.find(text, "?>", markup, end) + 2;
      } else {
        at = child == null ? end : child.end();
        child = child == null ? null : child.next();
      }
    }
    return content.build(from);
  }

  @Override
  public boolean ignoresCase() {
    return false;
  }

  @Override
  public String quote(int character) {
    return character < 0x80 && "<>&\"'".indexOf(character) < 0
        ? Character.toString(character)
        : "&#" + character + ";";
  }

  private Excerpt read(Excerpt asWritten, boolean normalize) {
    if (findSpecial(asWritten.text(), asWritten.from(), asWritten.to(), normalize)
        == asWritten.to()) {
      return asWritten;
    }
    Excerpt.Builder value = new Excerpt.Builder(asWritten, this);
    read(
        asWritten.text(),
        asWritten.from(),
        asWritten.to(),
        normalize ? Place.NORMALIZED_VALUE : Place.VALUE,
        value);
    return value.build(asWritten.to());
  }

  private static int findSpecial(byte[] text, int from, int to, boolean normalize) {
    return normalize
        ? Characters.findOrControl(text, '&', from, to)
        : Characters.find(text, '&', from, to);
  }

  /**
   * Reads text without tags. An entity with markup is no text, so in content it reads as nothing.
   */
  private void read(byte[] text, int from, int to, Place place, Excerpt.Builder value) {
    boolean normalize = place == Place.NORMALIZED_VALUE;
    int literal = from;
    for (int at = findSpecial(text, from, to, normalize);
        at < to;
        at = findSpecial(text, Math.max(at + 1, literal), to, normalize)) {
      String name = text[at] == '&' ? nameAt(text, at) : "";
      if (text[at] != '&') {
        value.literal(literal, at);
        literal = at + (Characters.startsWith(text, at, to, "\r\n") ? 2 : 1);
        value.reference(at, literal, " ");
      } else if (!name.isEmpty()) {
        value.literal(literal, at);
        literal = Characters.find(text, ';', at, to) + 1;
        value.reference(
            at,
            literal,
            place == Place.CONTENT && markup(name) != null ? "" : meaning(name, normalize));
      }
    }
    value.literal(literal, to);
  }

  private String meaning(String name, boolean normalize) {
    String meaning = resolve(name);
    return normalize && !name.startsWith("#")
        ? meaning.replace('\n', ' ').replace('\t', ' ')
        : meaning;
  }
}
