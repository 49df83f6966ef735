package io.github.arcless.model.html;

import io.github.arcless.model.style.Applied;
import io.github.arcless.model.value.Dialect;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The elements of HTML that are understood, and what a browser's own sheet and their attributes say
 * of them.
 */
public final class HtmlDefaults {
  private static final List<String> FONT_SIZES =
      List.of("x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large");

  private HtmlDefaults() {}

  /** The declarations for an element, from the weakest on; none if it is not understood. */
  public static List<Applied> of(Element element) {
    List<Applied> all = new ArrayList<>();
    for (String declaration : Objects.requireNonNullElse(sheet(element), "").split(";", -1)) {
      String[] parts = declaration.split(":", 2);
      add(parts[0], parts.length == 2 ? parts[1] : null, all);
    }
    if (element.is("html:font")) {
      add("font-family", element.attribute("face"), all);
      add("font-size", fontSize(element.attribute("size")), all);
      add("color", element.attribute("color"), all);
    }
    String align = element.attribute("align");
    add(
        "text-align",
        align != null && !element.is("html:p") && !align.equals("justify")
            ? "-webkit-" + align
            : align,
        all);
    add("direction", element.attribute("dir"), all);
    add("display", element.indexOf("hidden") >= 0 ? "none" : null, all);
    return all;
  }

  private static void add(String name, @Nullable String value, List<Applied> all) {
    if (value != null) {
      all.add(new Applied(name, value, Dialect.SHEET, null));
    }
  }

  /** Whether an element is understood. */
  static boolean knows(Element element) {
    return sheet(element) != null;
  }

  private static @Nullable String sheet(Element element) {
    return switch (element.namespace().equals(Element.XHTML) ? element.localName() : "") {
      // In an image, a link is neither blue nor underlined.
      case "span", "font", "br", "label", "a" -> "";
      case "div", "section", "html" -> "display:block";
      case "body" -> "display:block;margin:8px";
      case "center" -> "display:block;text-align:-webkit-center";
      case "p" -> "display:block;margin:1em 0";
      case "blockquote" -> "display:block;margin:1em 40px";
      case "pre" -> "display:block;margin:1em 0;white-space:pre;font-family:monospace";
      case "h1" -> heading("2", ".67");
      case "h2" -> heading("1.5", ".83");
      case "h3" -> heading("1.17", "1");
      case "h4" -> heading("1", "1.33");
      case "h5" -> heading(".83", "1.67");
      case "h6" -> heading(".67", "2.33");
      case "b", "strong" -> "font-weight:bolder";
      case "i", "em", "cite", "var" -> "font-style:italic";
      case "u", "ins" -> "text-decoration:underline";
      case "s", "strike", "del" -> "text-decoration:line-through";

      case "code", "tt", "kbd", "samp" -> "font-family:monospace";
      case "small" -> "font-size:smaller";
      case "big" -> "font-size:larger";
      case "sub" -> "font-size:smaller;vertical-align:sub";
      case "sup" -> "font-size:smaller;vertical-align:super";
      case "style", "script", "head", "title", "meta", "link" -> "display:none";
      default -> null;
    };
  }

  private static String heading(String size, String margin) {
    return "display:block;font-weight:bold;font-size:" + size + "em;margin:" + margin + "em 0";
  }

  /** The size for a number from 1 to 7, or for a step from 3. */
  private static @Nullable String fontSize(@Nullable String size) {
    if (size == null || !size.matches("[-+]?\\d{1,6}")) {
      return null;
    }
    int number = Integer.parseInt(size) + (Character.isDigit(size.charAt(0)) ? 0 : 3);
    return FONT_SIZES.get(Math.max(1, Math.min(FONT_SIZES.size(), number)) - 1);
  }
}
