package io.github.arcless.scene;

import io.github.arcless.css.Tokens;
import io.github.arcless.xml.Element;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A value of {@code fill} or {@code stroke}.
 *
 * @param server the gradient or pattern that it names, if that is in the document
 * @param plain the colour or keyword; beside an address, the fallback, or nothing
 */
public record Paint(@Nullable Element server, String plain) {
  /** Reads an element's paint. */
  public static Paint of(Style style, String property) throws Unknown {
    String text =
        Objects.requireNonNullElse(
            style.get(property).known(), property.equals("fill") ? "black" : "none");
    Tokens tokens = text.indexOf('(') < 0 ? null : Tokens.of(text);
    if (tokens == null || tokens.url(0) < 0) {
      return new Paint(null, text);
    }
    String address = tokens.name(tokens.url(0));
    Unknown.when(!address.startsWith("#"), "its " + property + " is in another document");
    Element server = style.scene.links().find(address);
    String fallback = tokens.text(tokens.next(0), tokens.size());
    return server != null && isServer(server)
        ? new Paint(server, fallback)
        : new Paint(null, fallback.isEmpty() ? "none" : fallback);
  }

  /** Whether an element is a gradient or a pattern. */
  public static boolean isServer(Element element) {
    return element.is("pattern") || element.name().endsWith("Gradient");
  }

  /** Whether it paints nothing. */
  public boolean isNone() {
    return server == null && plain.equalsIgnoreCase("none");
  }

  /** Whether it is a paint that browsers accept, and that owes nothing to another element. */
  public boolean isUnderstood() {
    return (server != null && plain.isEmpty())
        || plain.equalsIgnoreCase("none")
        || plain.equalsIgnoreCase("currentColor")
        || Colors.parse(plain) != null;
  }

  /** A resource, and then the templates from which a gradient or a pattern takes what it lacks. */
  public static List<Element> templates(Scene scene, Element resource) {
    Set<Element> chain = new LinkedHashSet<>(Set.of(resource));
    Element next = isServer(resource) ? scene.links().target(resource) : null;
    while (next != null
        && isServer(next)
        && next.is("pattern") == resource.is("pattern")
        && chain.add(next)) {
      next = scene.links().target(next);
    }
    return List.copyOf(chain);
  }

  /** An attribute of the first in such a chain that has it. */
  public static @Nullable String attribute(List<Element> templates, String name) {
    return templates.stream()
        .map(element -> element.attribute(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }
}
