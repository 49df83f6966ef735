package io.github.arcless.edit.flatten;

import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.CopyLimit;
import io.github.arcless.model.tree.Node;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The drafts of a document's own elements, and the ids of the result. */
final class DraftTree {
  private final Analysis analysis;
  private final Addresses addresses;
  private final Draft[] originals;
  private final Map<String, Integer> lastNumbers = new HashMap<>();
  private final Map<Element, @Nullable Element> declaring = new HashMap<>();

  private DraftTree(Analysis analysis, Addresses addresses, Draft[] originals) {
    this.analysis = analysis;
    this.addresses = addresses;
    this.originals = originals;
  }

  /** Drafts a document, with no changes yet. */
  static DraftTree of(Analysis analysis, Addresses addresses) {
    Draft[] originals = new Draft[analysis.document().elements().size()];
    Draft.ofRoot(analysis.tree().root()).forEach(draft -> originals[draft.element.index()] = draft);
    return new DraftTree(analysis, addresses, originals);
  }

  Draft of(Element element) {
    return originals[element.index()];
  }

  Draft root() {
    return originals[0];
  }

  /** Makes the copy for a {@code use}, with the prefixes that were declared around the original. */
  Draft copyFor(Draft use, Node content, CopyLimit limit) {
    Draft copy = Draft.copyOf(content, use);

    Deque<Element> around = new ArrayDeque<>();
    for (Element above = declaring(copy.element.parent());
        above != null;
        above = declaring(above.parent())) {
      limit.spend(above.tagEnd() - above.start() + (double) CopyLimit.ELEMENT_BYTES, use.element);
      around.push(above);
    }
    for (Element above : around) {
      for (String name : above.attributeNames()) {
        if (name.startsWith("xmlns") && copy.element.indexOf(name) < 0) {
          copy.setText(name, above.exactAttribute(name));
        }
      }
    }
    return copy;
  }

  /** The nearest of an element and its ancestors that declares a namespace, but for the root. */
  private @Nullable Element declaring(@Nullable Element element) {
    if (element == null || element.parent() == null) {
      return null;
    }
    if (!declaring.containsKey(element)) {
      boolean declares =
          element.attributeNames().stream().anyMatch(name -> name.startsWith("xmlns"));
      declaring.put(element, declares ? element : declaring(element.parent()));
    }
    return declaring.get(element);
  }

  /** An id that the document neither has nor refers to. */
  String newId(String stem) {
    String id;
    do {
      id = stem + "-" + lastNumbers.merge(stem, 1, Integer::sum);
    } while (analysis.references().owner(id) != null || addresses.isNamed(id));
    return id;
  }

  /**
   * Keeps ids unique. That of an element which is gone passes to its first copy, if it was its own.
   */
  void assignIds() {
    List<Draft> all = all();
    Set<Element> taken = new HashSet<>();
    for (Draft draft : all) {
      if (!draft.isCopy && draft.element.indexOf("id") >= 0) {
        taken.add(draft.element);
      }
    }
    for (Draft draft : all) {
      if (draft.isCopy && !draft.attributes.containsKey("id")) {
        assignIdOfCopy(draft, taken);
      }
    }
    all.forEach(DraftTree::handIdToReplacement);
  }

  /** All drafts of the result, in order. */
  List<Draft> all() {
    List<Draft> all = new ArrayList<>();
    root().forEach(all::add);
    return all;
  }

  /** A copy keeps its original's id if that is free. Otherwise a resource gets a new one. */
  private void assignIdOfCopy(Draft copy, Set<Element> taken) {
    String id = copy.element.exactAttribute("id");
    if (id == null) {
      return;
    }
    boolean isOwner = copy.element.equals(analysis.references().owner(id));
    if (!isOwner || !taken.add(copy.element)) {
      copy.setText("id", copy.node.role() == Role.RESOURCE ? newId(id) : null);
    }
  }

  private static void handIdToReplacement(Draft use) {
    Draft replacement = use.replacement();
    if (replacement != null && use.text("id") != null) {
      replacement.setText("id", use.text("id"));
    }
  }

  /** The offsets of the path data that no element of the result has as it was written. */
  BitSet replacedPathData(RemainingCss css) {
    BitSet kept = new BitSet();
    for (Draft draft : all()) {
      if (!draft.attributes.containsKey("d")) {
        kept.set(draft.element.index());
      }
    }
    BitSet gone = new BitSet();
    for (Element element : analysis.document().elements()) {
      int data = kept.get(element.index()) ? -1 : element.indexOf("d");
      int style = element.indexOf("style");
      if (data >= 0) {
        gone.set(element.valueStart(data));
      }
      if (style >= 0 && !css.keepsInline(element)) {
        gone.set(element.valueStart(style), element.valueEnd(style));
      }
    }
    return gone;
  }
}
