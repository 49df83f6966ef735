package io.github.arcless.model.text;

import io.github.arcless.model.tree.Node;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The characters of a {@code text} element, with their white space handled, and the elements that
 * they are in.
 */
final class TextContent {
  /** An element of the text, and the range of characters in it. */
  static final class Span {
    final Node node;
    final TextStyle style;
    final @Nullable Span parent;

    /** The {@code textPath} that it is, or is in. */
    final @Nullable Span onPath;

    /** How far its baseline is raised, by itself and by the spans around it. */
    final double baselineShift;

    final int from;
    int to;

    Span(Node node, TextStyle style, @Nullable Span parent, int from) {
      this.node = node;
      this.style = style;
      this.parent = parent;
      this.from = from;
      this.baselineShift = style.baselineShift + (parent == null ? 0 : parent.baselineShift);
      Span around = parent == null ? null : parent.onPath;
      this.onPath = node.element().is("textPath") ? this : around;
    }
  }

  final StringBuilder text = new StringBuilder();

  /** The innermost span of each character. */
  final List<Span> owners = new ArrayList<>();

  /** All spans, each before those in it. */
  final List<Span> spans = new ArrayList<>();

  private final Typesetter typesetter;
  private final Consumer<String> losses;

  TextContent(Node element, Typesetter typesetter, Consumer<String> losses) {
    this.typesetter = typesetter;
    this.losses = losses;
    add(element, null);
    if (endsInCollapsibleSpace() && !text.isEmpty()) {
      text.setLength(text.length() - 1);
      owners.remove(text.length());
      spans.forEach(span -> span.to = Math.max(span.from, Math.min(span.to, text.length())));
    }
  }

  private void add(Node node, @Nullable Span parent) {
    Span span = new Span(node, typesetter.style(node), parent, text.length());
    spans.add(span);
    append(node.element().textAfter(null), span);
    int next = 0;
    for (Element child = node.element().firstChild(); child != null; child = child.next()) {
      // What a use draws has no nodes for definitions.
      if (next < node.children().size() && node.children().get(next).element().equals(child)) {
        addIfShown(node.children().get(next++), span);
      }
      append(node.element().textAfter(child), span);
    }
    span.to = text.length();
  }

  private void addIfShown(Node node, Span parent) {
    Element element = node.element();
    boolean mayHavePath =
        parent.parent == null || (parent.node.element().is("a") && parent.parent.parent == null);
    if (element.is("tspan") || element.is("a") || (element.is("textPath") && mayHavePath)) {
      Value<Boolean> isDisplayed = node.isDisplayed();
      if (isDisplayed.doubt() != null) {
        losses.accept(Typesetter.mayDiffer(isDisplayed.doubt()));
      }
      if (isDisplayed.atRest()) {
        add(node, parent);
      }
    }
  }

  /** In SVG, a line break is a space even where spaces are kept. */
  private void append(String part, Span span) {
    String spaced =
        typesetter
            .inLetterCase(part, span.node, losses)
            .replace("\r\n", " ")
            .replace('\n', ' ')
            .replace('\r', ' ')
            .replace('\t', ' ');
    for (int i = 0; i < spaced.length(); i++) {
      char character = spaced.charAt(i);
      if (character != ' ' || keepsSpaces(span) || !endsInCollapsibleSpace()) {
        text.append(character);
        owners.add(span);
      }
    }
  }

  private static boolean keepsSpaces(Span span) {
    return span.style.spaces == TextStyle.Spaces.PRESERVE
        || span.style.spaces == TextStyle.Spaces.BREAK_SPACES;
  }

  /** The start of the text counts as such a space. */
  private boolean endsInCollapsibleSpace() {
    int last = text.length() - 1;
    return last < 0 || (text.charAt(last) == ' ' && !keepsSpaces(owners.get(last)));
  }
}
