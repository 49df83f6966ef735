package io.github.arcless.edit.flatten;

import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.RenderTree;
import io.github.arcless.syntax.Edits;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.css.Rule;
import io.github.arcless.syntax.css.StyleSheet;
import io.github.arcless.syntax.css.Tokens;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.Splice;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Takes out of the style sheets what has moved to the elements. */
final class SheetEdits {
  /** At-rules that mean nothing without style rules. */
  private static final Set<String> IDLE =
      Set.of("namespace", "charset", "media", "supports", "container", "scope");

  private final Analysis analysis;
  private final RemainingCss css;

  SheetEdits(Analysis analysis, RemainingCss css) {
    this.analysis = analysis;
    this.css = css;
  }

  /** Whether nothing of a sheet's meaning is left. */
  private boolean isEmptied(StyleSheet sheet) {
    return css.allowsNewElements()
        && sheet.rules().stream().allMatch(this::isEmptied)
        && !hasOtherAtRules(sheet.tokens());
  }

  /** Whether a sheet has an at-rule that means something by itself, such as {@code @font-face}. */
  private static boolean hasOtherAtRules(Tokens tokens) {
    for (int at = 0; at < tokens.size(); at++) {
      if (tokens.kind(at) == Tokens.Kind.AT_KEYWORD && !IDLE.contains(tokens.keyword(at))) {
        return true;
      }
    }
    return false;
  }

  private boolean isEmptied(Rule rule) {
    return rule.declarations().stream().noneMatch(declaration -> css.stays(rule, declaration));
  }

  /** Notes what the declarations that stay refer to. */
  void needAll(Addresses addresses, LiveDefinitions definitions) {
    for (StyleSheet sheet : analysis.sheets().all().values()) {
      for (Rule rule :
          Stream.concat(sheet.rules().stream(), sheet.keyframes().values().stream()).toList()) {
        rule.declarations().stream()
            .filter(declaration -> rule.selectors() == null || css.stays(rule, declaration))
            .forEach(declaration -> addresses.inCss(declaration.value(), definitions::need));
      }
    }
  }

  /** Removes the sheets of which nothing is left. */
  void removeEmptied(DraftTree drafts) {
    for (Map.Entry<Element, StyleSheet> sheet : analysis.sheets().all().entrySet()) {
      Element element = sheet.getKey();
      boolean mayGo = element.parent() != null && !RenderTree.holdsPlace(element);
      drafts.of(element).removed = mayGo && isEmptied(sheet.getValue());
    }
  }

  /** Notes the offsets in the document of all that is cut. */
  void addCuts(BitSet offsets) {
    for (StyleSheet sheet : analysis.sheets().all().values()) {
      Excerpt source = sheet.tokens().source();
      cuts(sheet)
          .forEach(
              (from, to) ->
                  offsets.set(source.sourceOffset(from), source.sourceOffset(to - 1) + 1));
    }
  }

  void write(Element element, Splice output) {
    StyleSheet sheet = Objects.requireNonNull(analysis.sheets().all().get(element));
    Edits edits = new Edits(output);
    cuts(sheet).forEach((from, to) -> edits.of(sheet.tokens().source()).replace(from, to));
    edits.ofInput();
  }

  /** The start and the end of each range that is cut from a sheet, in order. */
  private Map<Integer, Integer> cuts(StyleSheet sheet) {
    Tokens tokens = sheet.tokens();
    TreeMap<Integer, Integer> cuts = new TreeMap<>();
    for (Rule rule : sheet.rules()) {
      if (rule.isPlain() && !rule.declarations().isEmpty() && isEmptied(rule)) {
        boolean hasSpaceAfter = tokens.kind(rule.last() + 1) == Tokens.Kind.SPACE;
        cuts.put(tokens.start(rule.first()), tokens.end(rule.last() + (hasSpaceAfter ? 1 : 0)));
        continue;
      }
      for (Declaration declaration : rule.declarations()) {
        if (!css.stays(rule, declaration)) {
          int end = declaration.end();
          cuts.put(
              tokens.start(declaration.first()),
              tokens.is(end, ';') ? tokens.end(end) : tokens.start(end));
        }
      }
    }
    return cuts;
  }
}
