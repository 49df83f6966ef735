package io.github.arcless.edit.flatten;

import io.github.arcless.model.tree.RenderTree;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.HeldEdits;
import io.github.arcless.text.Splice;
import io.github.arcless.text.TextBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** Turns the changes in a tree of drafts into edits of the document's text. */
final class DraftWriter {
  /** A longer indent is not repeated before each copy. */
  private static final int LONGEST_INDENT = 256;

  private final byte[] text;
  private final SheetEdits sheets;
  private final AttributeWriter attributes;
  private final List<HeldEdits.Edit> conversions;

  DraftWriter(
      byte[] text,
      SheetEdits sheets,
      AttributeWriter attributes,
      List<HeldEdits.Edit> conversions) {
    this.text = text;
    this.sheets = sheets;
    this.attributes = attributes;
    this.conversions = conversions;
  }

  void write(Draft root, Splice output) {
    ConvertedText converted = new ConvertedText(conversions, 0, output);
    edit(root, converted);
    converted.catchUp(text.length);
  }

  private void edit(Draft draft, Splice output) {
    Element element = draft.element;
    if (draft.removed) {
      int start = draft.copies.isEmpty() ? indentStart(element) : element.start();
      writeCopies(draft, output.replace(start, element.end()), true);
      return;
    }
    if (draft.wrapper != null) {
      insert(Markup.wrapper(prefixAround(draft), draft.wrapper), element.start(), output);
    }
    Draft replacement = draft.replacement();
    if (replacement != null) {
      copy(replacement, output.replace(element.start(), element.end()));
    } else {
      rename(draft, element.nameEnd(), output);
      attributes.edit(draft, output);
      editContent(draft, output);
    }
    if (draft.wrapper != null) {
      insert("</" + prefixAround(draft) + "g>", element.end(), output);
    }
    if (!draft.copies.isEmpty()) {
      writeCopies(draft, output.replace(element.end(), element.end()), false);
    }
  }

  private String prefixAround(Draft draft) {
    return Markup.prefix(text, Objects.requireNonNull(draft.parent).element);
  }

  private static void insert(String markup, int at, Splice output) {
    output.replace(at, at).append(markup);
  }

  /** Where the line break and indent before an element start; without a break, the element. */
  private int indentStart(Element element) {
    int at = element.start();
    while (at > 0 && (text[at - 1] == ' ' || text[at - 1] == '\t')) {
      at--;
    }
    int start = at > 0 && text[at - 1] == '\n' ? at - 1 : at;
    start -= start > 0 && text[start - 1] == '\r' ? 1 : 0;
    return start < at ? start : element.start();
  }

  private void writeCopies(Draft draft, TextBuffer out, boolean firstInPlace) {
    int start = draft.element.start();
    int indent = indentStart(draft.element);
    for (int i = 0; i < draft.copies.size(); i++) {
      if ((i > 0 || !firstInPlace) && start - indent <= LONGEST_INDENT) {
        out.append(text, indent, start);
      }
      copy(draft.copies.get(i), out);
    }
  }

  /** Appends an element's text with its draft's changes. */
  private void copy(Draft draft, TextBuffer out) {
    Element element = draft.element;
    ConvertedText converted =
        new ConvertedText(conversions, element.start(), new Copier(element.start(), out));
    edit(draft, converted);
    converted.replace(element.end(), element.end());
  }

  /** Copies the document's text from an offset on, as far as the edits have come. */
  private final class Copier implements Splice {
    private final TextBuffer out;
    private int copied;

    Copier(int start, TextBuffer out) {
      this.copied = start;
      this.out = out;
    }

    @Override
    public TextBuffer replace(int from, int to) {
      out.append(text, copied, from);
      copied = to;
      return out;
    }
  }

  private static void rename(Draft draft, int nameEnd, Splice output) {
    if (!draft.name.equals(draft.element.localName())) {
      output.replace(nameEnd - draft.element.localName().length(), nameEnd).append(draft.name);
    }
  }

  private void editContent(Draft draft, Splice output) {
    Element element = draft.element;
    boolean grows = draft.expansion != null || draft.clip != null;
    String prefix = grows ? Markup.prefix(text, element) : "";
    if (element.endTag() < 0 && grows) {
      output.replace(element.tagEnd() - 2, element.tagEnd() - 1);
    }
    if (draft.clip != null) {
      insert(Markup.clip(prefix, draft.clip, draft.style()), element.tagEnd(), output);
    }
    if (ElementKinds.isSheet(element)) {
      sheets.write(element, output);
    } else {
      editChildren(draft, output);
    }
    if (grows) {
      appendNewContent(draft, prefix, output);
    }
    if (element.endTag() >= 0) {
      rename(draft, element.endNameEnd(), output);
    }
  }

  private void editChildren(Draft draft, Splice output) {
    Iterator<Draft> children = draft.children.iterator();
    for (Element child = draft.element.firstChild(); child != null; child = child.next()) {
      if (draft.isCopy && RenderTree.servesAllCopies(child)) {
        output.replace(indentStart(child), child.end());
      } else {
        edit(children.next(), output);
      }
    }
  }

  /** Adds what a {@code use} draws, and the end tags that new content needs. */
  private void appendNewContent(Draft draft, String prefix, Splice output) {
    Element element = draft.element;
    boolean wasEmptyTag = element.endTag() < 0;
    int end = wasEmptyTag ? element.tagEnd() : element.endTag();
    TextBuffer out = output.replace(end, end);
    if (draft.expansion != null) {
      copy(draft.expansion.content(), out);
    }
    if (draft.clip != null) {
      out.append("</" + prefix + "g>");
    }
    if (wasEmptyTag) {
      out.append("</" + prefix + draft.name + ">");
    }
  }
}
