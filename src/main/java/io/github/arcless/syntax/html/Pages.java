package io.github.arcless.syntax.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.arcless.text.Characters;
import java.util.regex.Pattern;

/** What the bytes of a page tell before it is parsed. This loads no parser. */
public final class Pages {

  private Pages() {}

  /** The offset of the first tag or DOCTYPE. */
  private static int firstTag(byte[] text) {
    int at = Characters.skipSpaces(text, Characters.markLength(text), text.length);
    while (Characters.startsWith(text, at, text.length, "<!--")
        || Characters.startsWith(text, at, text.length, "<?")) {
      String end = text[at + 1] == '?' ? "?>" : "-->";
      int close = Characters.find(text, end, at, text.length);
      at = Characters.skipSpaces(text, Math.min(text.length, close + end.length()), text.length);
    }
    return at;
  }

  /** Whether a text opens with markup, as no sheet does. */
  public static boolean opensWithTag(byte[] text) {
    return Characters.startsWith(text, firstTag(text), text.length, "<");
  }

  /** Whether a text opens with HTML's DOCTYPE or its root, and may hold path data. */
  public static boolean isOneWithPaths(byte[] text) {
    int at = firstTag(text);
    return (Characters.startsWithIgnoringCase(text, at, text.length, "<!doctype html")
            || Characters.startsWithIgnoringCase(text, at, text.length, "<html"))
        && Pattern.compile("(?i)<svg|path\\(|image/svg")
            .matcher(new String(text, ISO_8859_1))
            .find();
  }

  /**
   * Whether a page has what XML reads and HTML does not: a declaration, entities, XHTML's
   * namespace, a prefixed or outermost {@code svg}, or raw text that closes itself.
   */
  public static boolean mayNeedXml(byte[] text) {
    return Characters.startsWith(text, firstTag(text), text.length, "<svg")
        || Pattern.compile(
                "<(?:\\?xml\\s|!ENTITY|!DOCTYPE svg|[\\w.-]++:svg|html\\s[^<>]*?xmlns=|(?:script|title|style|textarea|iframe)[^<>]*+(?<=/)>)")
            .matcher(new String(text, ISO_8859_1))
            .find();
  }
}
