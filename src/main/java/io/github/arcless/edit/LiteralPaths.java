package io.github.arcless.edit;

import io.github.arcless.convert.parse.PathReader;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.TemplateTags;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.text.Characters;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds each {@code d} attribute of a page or a sheet whose whole quoted value is literal path
 * data, by its text alone. That reaches the ones that the parser does not see as SVG: beside
 * template syntax, in a program's string, or in a component without an {@code svg} of its own.
 */
final class LiteralPaths {
  /** How far before an attribute its tag may open, and how many other tags may open in between. */
  private static final int LONGEST_TAG = 4096;

  private static final int MOST_INNER_TAGS = 8;

  /** What can stand directly before the name of an attribute, besides a space. */
  private static final String BEFORE_NAME = "\"'`}>)";

  private final byte[] text;

  /** The values, by their starts. */
  private final TreeMap<Integer, Excerpt> values = new TreeMap<>();

  LiteralPaths(Document document) {
    this.text = document.source().text();
    if (document.prose() == null) {
      return;
    }
    for (int at = Characters.find(text, '=', 0, text.length);
        at < text.length;
        at = Characters.find(text, '=', at + 1, text.length)) {
      int name = nameBefore(at);
      Excerpt value = name < 0 ? null : quotedValueAfter(at);
      if (value != null && isPathData(value) && isInTag(name) && !isAnimated(value)) {
        values.put(value.from(), value);
      }
    }
  }

  Collection<Excerpt> all() {
    return values.values();
  }

  /** Whether one of them starts in a value that the parser has cut wrongly. */
  boolean startsIn(Excerpt value) {
    Integer next = values.ceilingKey(value.sourceOffset(value.from()));
    return next != null && next < value.sourceOffset(value.to());
  }

  /** The offset of the name {@code d} before an equals sign, or −1. */
  private int nameBefore(int equals) {
    int name = equals - 1;
    while (name > 0 && Characters.isSpace(text[name])) {
      name--;
    }
    if (name < 2 || (text[name] != 'd' && text[name] != 'D')) {
      return -1;
    }
    int before = text[name - 1];
    boolean followsEscapedSpace = text[name - 2] == '\\' && "nrt".indexOf(before) >= 0;
    return Characters.isSpace(before) || BEFORE_NAME.indexOf(before) >= 0 || followsEscapedSpace
        ? name
        : -1;
  }

  /** In a program's string, the quotes may have backslashes. */
  private @Nullable Excerpt quotedValueAfter(int equals) {
    int open = Characters.skipSpaces(text, equals + 1, text.length);
    for (String quote : List.of("\"", "'", "\\\"", "\\'")) {
      if (Characters.startsWith(text, open, text.length, quote)) {
        int from = open + quote.length();
        int to =
            Characters.find(text, quote.charAt(quote.length() - 1), from, text.length)
                + 1
                - quote.length();
        return to > from && Characters.startsWith(text, to, text.length, quote)
            ? Excerpt.literal(text, from, to)
            : null;
      }
    }
    return null;
  }

  private boolean isPathData(Excerpt value) {
    int first = Characters.skipSpaces(text, value.from(), value.to());
    return (text[first] == 'M' || text[first] == 'm')
        && new PathReader(text, value.from(), value.to(), segment -> {}).readUpToError() == null;
  }

  /** Outside of a tag, {@code d = "…"} is a variable, and what becomes of it is not known. */
  private boolean isInTag(int name) {
    int tried = 0;
    for (int at = name - 1;
        at >= Math.max(0, name - LONGEST_TAG) && tried <= MOST_INNER_TAGS;
        at--) {
      if (opensTag(at)) {
        tried++;
        if (TemplateTags.end(text, at, name + 1) > name) {
          return true;
        }
      }
    }
    return false;
  }

  /** A program's {@code i<n} is no tag, so only a path may follow a name directly. */
  private boolean opensTag(int at) {
    if (!TemplateTags.opensAt(text, at)) {
      return false;
    }
    boolean followsName = at > 0 && Character.isLetterOrDigit(text[at - 1]);
    return !followsName || Characters.startsWithIgnoringCase(text, at, text.length, "<path");
  }

  /** An animation's frames would not be converted with it, and would then no longer blend. */
  private boolean isAnimated(Excerpt value) {
    int limit = Math.min(text.length, value.to() + LONGEST_TAG);
    int next = Characters.find(text, "<animate ", value.to(), limit);
    boolean isChild =
        next < limit
            && Characters.find(text, "/>", value.to(), next) == next
            && Characters.find(text, "</", value.to(), next) == next;
    return isChild
        && Characters.string(text, next, TemplateTags.end(text, next, limit))
            .matches("(?is).*attributeName\\W+d\\W.*");
  }
}
