package io.github.arcless.redraw;

import io.github.arcless.model.value.Numbers;
import io.github.arcless.plane.curve.PathGeometry;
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
      out.append(' ')
          .append(attribute)
          .append("=\"")
          .append(XmlEscapes.value(withLineFeeds(value)))
          .append('"');
    }
    return this;
  }

  /** Writes an attribute, unless its value is the one that readers assume. */
  Tag set(String attribute, String value, String assumed) {
    return set(attribute, value.equals(assumed) ? null : value);
  }

  Tag set(String attribute, double value) {
    return set(attribute, Numbers.text(value));
  }

  /** Adds path data. A path without a stroke has each subpath closed. */
  Tag data(PathGeometry path, boolean isStroked) {
    PathWriter.write(path, !isStroked, out.append(" d=\""));
    out.append('"');
    return this;
  }

  /** Ends an element that has no content. */
  void end() {
    out.append("/>\n");
  }

  /** Ends the start tag alone. */
  void open() {
    out.append(">\n");
  }

  /** Ends an element, with the elements that something appends. */
  void end(Runnable content) {
    open();
    content.run();
    out.append("</").append(name).append(">\n");
  }

  /** Ends an element with a text. */
  void end(String text) {
    out.append('>').append(XmlEscapes.content(withLineFeeds(text)));
    out.append("</").append(name).append(">\n");
  }

  /** XML reads every kind of line end as a line feed. */
  private static String withLineFeeds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }
}
