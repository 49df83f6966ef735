package io.github.arcless.flatten;

import io.github.arcless.css.Declaration;
import io.github.arcless.scene.Scene;
import io.github.arcless.scene.Sheets;
import io.github.arcless.text.Splice;
import io.github.arcless.text.TextBuffer;
import io.github.arcless.xml.Element;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the changes in a tree of nodes into edits of the document's text. */
final class NodeWriter {
  private final Scene scene;
  private final byte[] text;
  private final SheetEdits sheets;

  /** Hears when finished path data is about to be appended. */
  private final Runnable atFinished;

  NodeWriter(Scene scene, SheetEdits sheets, Runnable atFinished) {
    this.atFinished = atFinished;
    this.scene = scene;
    this.text = scene.document().source().text();
    this.sheets = sheets;
  }

  void write(Node node, Splice output) {
    Element element = node.element;
    if (node.removed) {
      writeCopies(
          node,
          output.replace(
              node.copies.isEmpty() ? indentStart(element) : element.start(), element.end()),
          true);
      return;
    }
    if (node.givesWay) {
      TextBuffer out = output.replace(element.start(), element.end()).append(node.before);
      copy(Objects.requireNonNull(node.drawn), out);
      out.append(node.after);
      return;
    }
    insert(node.before, element.start(), output);
    rename(node, element.nameEnd(), output);
    writeAttributes(node, output);
    writeContent(node, output);
    insert(node.after, element.end(), output);
    if (!node.copies.isEmpty()) {
      writeCopies(node, output.replace(element.end(), element.end()), false);
    }
  }

  private static void insert(String markup, int at, Splice output) {
    if (!markup.isEmpty()) {
      output.replace(at, at).append(markup);
    }
  }

  /** Where the line break and indent before an element start; without a break, the element. */
  private int indentStart(Element element) {
    int at = element.start();
    while (at > 0 && (text[at - 1] == ' ' || text[at - 1] == '\t')) {
      at--;
    }
    return at > 0 && text[at - 1] == '\n'
        ? at - (at > 1 && text[at - 2] == '\r' ? 2 : 1)
        : element.start();
  }

  private void writeCopies(Node node, TextBuffer out, boolean firstInPlace) {
    for (int i = 0; i < node.copies.size(); i++) {
      if (i > 0 || !firstInPlace) {
        out.append(text, indentStart(node.element), node.element.start());
      }
      copy(node.copies.get(i), out);
    }
  }

  /** Appends an element's text with its node's changes. */
  private void copy(Node node, TextBuffer out) {
    int[] copied = {node.element.start()};
    write(
        node,
        (from, to) -> {
          out.append(text, copied[0], from);
          copied[0] = to;
          return out;
        });
    out.append(text, copied[0], node.element.end());
  }

  private static void rename(Node node, int nameEnd, Splice output) {
    if (!node.name.equals(node.element.localName())) {
      output.replace(nameEnd - node.element.localName().length(), nameEnd).append(node.name);
    }
  }

  private void writeContent(Node node, Splice output) {
    Element element = node.element;
    boolean grows = node.drawn != null || !node.opening.isEmpty();
    if (element.endTag() < 0 && !grows) {
      return;
    }
    if (element.endTag() < 0) {
      output.replace(element.tagEnd() - 2, element.tagEnd() - 1);
    }
    insert(node.opening, element.tagEnd(), output);
    if (Sheets.isSheet(element)) {
      sheets.write(element, output);
    } else {
      for (Node child : node.children) {
        write(child, output);
      }
    }
    if (grows) {
      int end = element.endTag() < 0 ? element.tagEnd() : element.endTag();
      TextBuffer out = output.replace(end, end);
      if (node.drawn != null) {
        copy(node.drawn, out);
      }
      out.append(node.closing)
          .append(
              element.endTag() < 0 ? "</" + Markup.prefix(scene, element) + node.name + ">" : "");
    }
    if (element.endTag() >= 0) {
      rename(node, element.endNameEnd(), output);
    }
  }

  /** New attributes take the place of the first that goes, or else come last. */
  private void writeAttributes(Node node, Splice output) {
    Element element = node.element;
    Map<String, @Nullable Object> changes = node.attributes;
    if (node.isStyled && !node.inline.equals(scene.cascade().inline(element).declarations())) {
      changes = new LinkedHashMap<>(changes);
      changes.put(
          "style",
          node.inline.isEmpty()
              ? null
              : node.inline.stream().map(Declaration::css).collect(Collectors.joining(";")));
    }
    if (changes.isEmpty()) {
      return;
    }
    char usual = element.attributeCount() > 0 ? element.quote(0) : '"';
    StringJoiner added = new StringJoiner(" ");
    changes.forEach(
        (name, value) -> {
          if (value != null && element.indexOf(name) < 0) {
            added.add(name + "=" + usual + Markup.escape(text(value), usual) + usual);
          }
        });
    String fresh = added.toString();
    int end = element.nameEnd();
    for (int index = 0; index < element.attributeCount(); index++) {
      String name = element.attributeName(index);
      Object value = changes.get(name);
      if (value instanceof Node.Finished data) {
        TextBuffer out = output.replace(element.valueStart(index), element.valueEnd(index));
        atFinished.run();
        out.append(data.text, 0, data.text.length);
      } else if (value != null) {
        output
            .replace(element.valueStart(index), element.valueEnd(index))
            .append(Markup.escape(text(value), element.quote(index)));
      } else if (changes.containsKey(name)) {
        output
            .replace(
                fresh.isEmpty() ? end : element.attributeStart(index), element.attributeEnd(index))
            .append(fresh);
        fresh = "";
      }
      end = element.attributeEnd(index);
    }
    insert(fresh.isEmpty() ? "" : " " + fresh, end, output);
  }

  private static String text(Object value) {
    if (!(value instanceof Node.Reference reference)) {
      return value.toString();
    }
    String id = String.valueOf(reference.target().get("id"));
    return (id.matches("[^\\s'\"()\\\\]+")
            ? "url(#" + id + ")"
            : "url('#" + id.replaceAll("['\\\\]", "\\\\$0") + "')")
        + reference.fallback();
  }
}
