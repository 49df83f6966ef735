package io.github.arcless.edit.flatten;

import io.github.arcless.model.style.Cascade;
import io.github.arcless.model.value.PaintValue;
import io.github.arcless.model.value.Url;
import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.Splice;
import io.github.arcless.text.TextBuffer;
import io.github.arcless.text.XmlEscapes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the changes of one draft's attributes into edits of its start tag. */
final class AttributeWriter {
  private final Cascade cascade;
  private final RemainingCss css;
  private final OutlineWriter outlines;

  AttributeWriter(Cascade cascade, RemainingCss css, OutlineWriter outlines) {
    this.cascade = cascade;
    this.css = css;
    this.outlines = outlines;
  }

  /** New attributes take the place of the first that goes, or else come last. */
  void edit(Draft draft, Splice output) {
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
        TextBuffer out = output.replace(element.attributeStart(index), element.attributeEnd(index));
        appendNew(draft, changes, "", out);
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
    if (!draft.isStyled) {
      return draft.attributes;
    }
    List<Declaration> asWritten =
        keepsStyle ? List.of() : cascade.inline(draft.element).declarations();
    if (isSame(draft.inline, asWritten)) {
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

  @SuppressWarnings(
      "ReferenceEquality") // A declaration that stays is the very one that was written.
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
        out.append(space).append(change.getKey()).append('=').append(quote);
        append(draft, Objects.requireNonNull(change.getValue()), quote, out);
        out.append(quote);
        space = " ";
      }
    }
  }

  private void append(Draft draft, Draft.NewValue value, char quote, TextBuffer out) {
    if (value instanceof Draft.NewPathData outline) {
      outlines.append(draft, outline, quote, out);
    } else if (value instanceof Draft.Link link) {
      Url url = new Url("#" + link.target().text("id"));
      out.append(
          XmlEscapes.asciiValue(new PaintValue.Server(url, link.fallback()).toString(), quote));
    } else {
      out.append(XmlEscapes.asciiValue(((Draft.Text) value).text(), quote));
    }
  }
}
