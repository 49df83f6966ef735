package io.github.arcless.edit.flatten;

import io.github.arcless.model.style.Cascade;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.RenderTree;
import io.github.arcless.model.value.PaintValue;
import io.github.arcless.model.value.Url;
import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.HeldEdits;
import io.github.arcless.text.Splice;
import io.github.arcless.text.TextBuffer;
import io.github.arcless.text.XmlEscapes;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the changes in a tree of drafts into edits of the document's text. */
final class DraftWriter {
  /** A longer one is not repeated before each copy. */
  private static final int LONGEST_INDENT = 256;

  private final Cascade cascade;
  private final byte[] text;
  private final RemainingCss css;
  private final SheetEdits sheets;
  private final OutlineWriter outlines;
  private final List<HeldEdits.Edit> conversions;

  DraftWriter(
      Analysis analysis,
      RemainingCss css,
      SheetEdits sheets,
      OutlineWriter outlines,
      List<HeldEdits.Edit> conversions) {
    this.cascade = analysis.cascade();
    this.text = analysis.document().source().text();
    this.css = css;
    this.sheets = sheets;
    this.outlines = outlines;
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
      writeCopies(
          draft,
          output.replace(
              draft.copies.isEmpty() ? indentStart(element) : element.start(), element.end()),
          true);
      return;
    }
    if (draft.wrapper != null) {
      insert(
          Markup.wrapper(
              Markup.prefix(text, Objects.requireNonNull(draft.parent).element), draft.wrapper),
          element.start(),
          output);
    }
    Draft replacement = draft.replacement();
    if (replacement != null) {
      copy(replacement, output.replace(element.start(), element.end()));
    } else {
      rename(draft, element.nameEnd(), output);
      editAttributes(draft, output);
      editContent(draft, output);
    }
    if (draft.wrapper != null) {
      insert(
          "</" + Markup.prefix(text, Objects.requireNonNull(draft.parent).element) + "g>",
          element.end(),
          output);
    }
    if (!draft.copies.isEmpty()) {
      writeCopies(draft, output.replace(element.end(), element.end()), false);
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
    int[] copied = {draft.element.start()};
    ConvertedText converted =
        new ConvertedText(
            conversions,
            copied[0],
            (from, to) -> {
              out.append(text, copied[0], from);
              copied[0] = to;
              return out;
            });
    edit(draft, converted);
    converted.replace(draft.element.end(), draft.element.end());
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
      Iterator<Draft> children = draft.children.iterator();
      for (Element child = element.firstChild(); child != null; child = child.next()) {
        if (draft.isCopy && RenderTree.servesAllCopies(child)) {
          output.replace(indentStart(child), child.end());
        } else {
          edit(children.next(), output);
        }
      }
    }
    if (grows) {
      int end = element.endTag() < 0 ? element.tagEnd() : element.endTag();
      TextBuffer out = output.replace(end, end);
      if (draft.expansion != null) {
        copy(draft.expansion.content(), out);
      }
      out.append(draft.clip == null ? "" : "</" + prefix + "g>")
          .append(element.endTag() < 0 ? "</" + prefix + draft.name + ">" : "");
    }
    if (element.endTag() >= 0) {
      rename(draft, element.endNameEnd(), output);
    }
  }

  /** New attributes take the place of the first that goes, or else come last. */
  private void editAttributes(Draft draft, Splice output) {
    Element element = draft.element;
    Map<String, Draft.@Nullable NewValue> changes = changesWithStyle(draft);
    if (changes.isEmpty()) {
      return;
    }
    boolean hasNewToPlace = hasNew(changes, element);
    int previousEnd = element.nameEnd();
    for (int index = 0; index < element.attributeCount(); index++) {
      String name = element.attributeName(index);
      Draft.NewValue value = changes.get(name);
      if (value != null) {
        replaceValue(draft, index, value, output);
      } else if (changes.containsKey(name) && hasNewToPlace) {
        appendNew(
            draft,
            changes,
            "",
            output.replace(element.attributeStart(index), element.attributeEnd(index)));
        hasNewToPlace = false;
      } else if (changes.containsKey(name)) {
        output.replace(previousEnd, element.attributeEnd(index));
      }
      previousEnd = element.attributeEnd(index);
    }
    if (hasNewToPlace) {
      appendNew(draft, changes, " ", output.replace(previousEnd, previousEnd));
    }
  }

  /** A draft's new values, with that of {@code style} if its declarations have changed. */
  private Map<String, Draft.@Nullable NewValue> changesWithStyle(Draft draft) {
    boolean keepsStyle = css.keepsInline(draft.element);
    if (!draft.isStyled
        || isSame(
            draft.inline, keepsStyle ? List.of() : cascade.inline(draft.element).declarations())) {
      return draft.attributes;
    }
    String style =
        draft.inline.stream()
            .map(Declaration::css)
            .collect(Collectors.joining(";", "", keepsStyle ? ";" : ""));
    Map<String, Draft.@Nullable NewValue> changes = new LinkedHashMap<>(draft.attributes);
    changes.put("style", draft.inline.isEmpty() ? null : new Draft.Text(style));
    return changes;
  }

  /** New declarations go before those of a {@code style} attribute that must stay. */
  private void replaceValue(Draft draft, int index, Draft.NewValue value, Splice output) {
    Element element = draft.element;
    boolean keepsOld = element.attributeIs(index, "style") && css.keepsInline(element);
    int end = keepsOld ? element.valueStart(index) : element.valueEnd(index);
    append(draft, value, element.quote(index), output.replace(element.valueStart(index), end));
  }

  private static boolean hasNew(Map<String, Draft.@Nullable NewValue> changes, Element element) {
    for (Map.Entry<String, Draft.@Nullable NewValue> change : changes.entrySet()) {
      if (isNew(change, element)) {
        return true;
      }
    }
    return false;
  }

  @SuppressWarnings("ReferenceEquality") // A declaration that stays is the very one that was typed.
  private static boolean isSame(List<Declaration> a, List<Declaration> b) {
    int same = 0;
    while (same < a.size() && same < b.size() && a.get(same) == b.get(same)) {
      same++;
    }
    return same == a.size() && same == b.size();
  }

  private static boolean isNew(
      Map.Entry<String, Draft.@Nullable NewValue> change, Element element) {
    return change.getValue() != null && element.indexOf(change.getKey()) < 0;
  }

  private void appendNew(
      Draft draft, Map<String, Draft.@Nullable NewValue> changes, String first, TextBuffer out) {
    char quote = draft.element.attributeCount() > 0 ? draft.element.quote(0) : '"';
    String space = first;
    for (Map.Entry<String, Draft.@Nullable NewValue> change : changes.entrySet()) {
      if (isNew(change, draft.element)) {
        append(
            draft,
            Objects.requireNonNull(change.getValue()),
            quote,
            out.append(space).append(change.getKey()).append('=').append(quote));
        out.append(quote);
        space = " ";
      }
    }
  }

  private void append(Draft draft, Draft.NewValue value, char quote, TextBuffer out) {
    if (value instanceof Draft.NewPathData outline) {
      outlines.append(draft, outline, quote, out);
    } else if (value instanceof Draft.Link link) {
      out.append(
          XmlEscapes.asciiValue(
              new PaintValue.Server(new Url("#" + link.target().text("id")), link.fallback())
                  .toString(),
              quote));
    } else {
      out.append(XmlEscapes.asciiValue(((Draft.Text) value).text(), quote));
    }
  }
}
