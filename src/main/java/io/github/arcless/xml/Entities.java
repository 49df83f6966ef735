package io.github.arcless.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.text.Characters;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The entities that a document declares, and the values that use them.
 *
 * <p>The parser resolves references too, but does not say where they were typed.
 */
final class Entities {
  private static final int MAX_DEPTH = 64;
  private static final long FREE_EXPANSION = 8 << 20;
  private static final int EXPANSION_PER_BYTE = 4;

  /** What an entity that we do not have reads as. No value that we parse accepts it. */
  private static final String UNKNOWN = "\uFFFD";

  private record Extent(long size, int depth) {}

  private final Source source;
  private final Map<String, String> declared = new HashMap<>();
  private final Set<String> external = new HashSet<>();
  private final Map<String, Extent> extents = new HashMap<>();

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

  boolean isExternal(String name) {
    return external.contains(name);
  }

  boolean isKnown(String name) {
    return declared.containsKey(name) || predefined(name) != null;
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
      throw source.refuse(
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
      throw source.refuse(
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
    byte[] text = value.getBytes(UTF_8);
    return read(text, 0, text.length).toString();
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

  /** Reads a range of text without markup. */
  Excerpt read(byte[] text, int from, int to) {
    if (Characters.find(text, '&', from, to) == to) {
      return Excerpt.literal(text, from, to);
    }
    Excerpt.Builder value = new Excerpt.Builder(text);
    read(text, from, to, value);
    return value.build(to);
  }

  void read(byte[] text, int from, int to, Excerpt.Builder value) {
    int literal = from;
    for (int at = Characters.find(text, '&', from, to);
        at < to;
        at = Characters.find(text, '&', at + 1, to)) {
      String name = nameAt(text, at);
      if (!name.isEmpty()) {
        value.literal(literal, at);
        literal = Characters.find(text, ';', at, to) + 1;
        value.reference(at, literal, resolve(name));
      }
    }
    value.literal(literal, to);
  }
}
