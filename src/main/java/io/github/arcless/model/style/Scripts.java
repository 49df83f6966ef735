package io.github.arcless.model.style;

import static io.github.arcless.model.style.DocumentSheets.lowerCase;

import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.dom.References;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.LineCounter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what runs a script: an element, an event attribute or a link. */
final class Scripts {
  /**
   * The event attributes of HTML, SVG 1.1 and browsers, by how the event's name starts, and those
   * of Svelte. Other attributes may start with "on" too, such as Inkscape's {@code only_selected}.
   */
  static final String EVENT_ATTRIBUTE =
      "on(?::[^\\s=]*|(?:abort|activate|after|animation|aux|before|begin|blur|can|change|click|close"
          + "|command|composition|cont|copy|cue|cut|dblclick|drag|drop|duration|emptied|encrypted|end|enter|error"
          + "|focus|formdata|fullscreen|gamepad|gesture|got|hash|input|invalid|key|language|leave|load|lost"
          + "|message|mouse|moz|offline|online|orientation|page|paste|pause|play|pointer|popstate|runner"
          + "|rate|readystate|rejection|repeat|reset|resize|scroll|search|security|seek|select|show|slot"
          + "|stalled|storage|submit|suspend|timeupdate|toggle|touch|transition|unhandled|unload|visibility"
          + "|volume|waiting|webkit|wheel|zoom)[a-z]*)";

  private Scripts() {}

  /** What runs a script in an element, and where that stands in the text; null if nothing does. */
  static @Nullable String describe(Element element, byte[] text) {
    if (isScript(element)) {
      return "the script" + place(element.start(), text);
    }
    for (String name : element.attributeNames()) {
      boolean isEvent =
          name.startsWith("on") && name.toLowerCase(Locale.ROOT).matches(EVENT_ATTRIBUTE);
      if (isEvent || linksToScript(element, name)) {
        int index = element.indexOf(name);
        return "the script in "
            + name
            + place(index < 0 ? element.start() : element.attributeStart(index), text);
      }
    }
    return null;
  }

  private static String place(int offset, byte[] text) {
    LineCounter lines = new LineCounter(text).moveTo(offset);
    return " at line " + lines.line() + ", column " + lines.column() + ",";
  }

  private static boolean isScript(Element element) {
    if (!element.localName().equals("script") && !element.is("handler")) {
      return false;
    }
    if (ElementKinds.holdsMarkup(element) || lowerCase(element, "type").endsWith("json")) {
      return false;
    }
    return !element.content().toString().isBlank()
        || element.attributeNames().stream()
            .anyMatch(name -> References.isHref(name) || name.equals("src"));
  }

  private static boolean linksToScript(Element element, String attribute) {
    return References.isHref(attribute)
        && !element.is("image")
        && lowerCase(element, attribute).startsWith("javascript:");
  }
}
