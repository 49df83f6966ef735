package io.github.arcless.redraw;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.model.value.Numbers;
import io.github.arcless.text.TextBuffer;
import io.github.arcless.text.XmlEscapes;
import org.jspecify.annotations.Nullable;

/** Writes one element of the result. */
final class Tag {
  private final TextBuffer out;
  private final String name;

  Tag(TextBuffer out, String name) {
    this.out = out.append('<').append(name);
    this.name = name;
  }

  /** Adds an attribute, unless it has no value. */
  Tag set(String attribute, @Nullable String value) {
    if (value != null) {
      append(
              out.append(' ').append(attribute).append("=\""),
              XmlEscapes.value(withLineFeeds(value)))
          .append('"');
    }
    return this;
  }

  /** The same, unless the value is the one that readers assume. */
  Tag set(String attribute, String value, String assumed) {
    return set(attribute, value.equals(assumed) ? null : value);
  }

  Tag set(String attribute, double value) {
    return set(attribute, Numbers.text(value));
  }

  Tag data(byte[] data) {
    out.append(" d=\"").append(data, 0, data.length).append('"');
    return this;
  }

  /** Ends an element that has no content. */
  void end() {
    out.append("/>\n");
  }

  /** Ends an element, with the elements that something appends. */
  void end(Runnable content) {
    out.append(">\n");
    content.run();
    out.append("</").append(name).append(">\n");
  }

  /** Ends an element with a text. */
  void end(String text) {
    append(out.append('>'), XmlEscapes.content(withLineFeeds(text)))
        .append("</")
        .append(name)
        .append(">\n");
  }

  private static TextBuffer append(TextBuffer out, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return out.append(bytes, 0, bytes.length);
  }

  /** XML reads every kind of line end as a line feed. */
  private static String withLineFeeds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }
}
