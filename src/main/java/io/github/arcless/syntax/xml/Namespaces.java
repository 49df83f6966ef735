package io.github.arcless.syntax.xml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The prefixes in scope.
 *
 * <p>Tracked here because the parser's own tracking refuses what people cut from HTML: a prefix
 * such as {@code xlink:} that was never declared.
 */
final class Namespaces {

  private record Hidden(int depth, String prefix, @Nullable String uri) {}

  private final Map<String, @Nullable String> bound = new HashMap<>();
  private final Deque<Hidden> hidden = new ArrayDeque<>();

  /** Takes an attribute whose name starts with {@code xmlns}. */
  void declare(int depth, String attribute, String uri) {
    if (attribute.equals("xmlns") || attribute.startsWith("xmlns:")) {
      String prefix = attribute.substring(Math.min(attribute.length(), "xmlns:".length()));
      hidden.push(new Hidden(depth, prefix, bound.put(prefix, uri)));
    }
  }

  /** Ends the declarations of the element at this depth. */
  void leave(int depth) {
    while (!hidden.isEmpty() && hidden.getFirst().depth() == depth) {
      Hidden outer = hidden.pop();
      bound.put(outer.prefix(), outer.uri());
    }
  }

  /** An element's namespace, or nothing. An {@code svg} in no namespace opens SVG's. */
  String resolve(int depth, String asWritten) {
    int colon = asWritten.indexOf(':');
    String prefix = colon < 0 ? "" : asWritten.substring(0, colon);
    String uri = bound.get(prefix);
    if (uri == null && asWritten.substring(colon + 1).equals("svg")) {
      declare(depth, "xmlns:" + prefix, Element.SVG);
      return Element.SVG;
    }
    if (uri != null) {
      return uri;
    }
    return prefix.equals("svg") ? Element.SVG : "";
  }
}
