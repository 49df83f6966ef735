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
import java.util.stream.IntStream;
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
  private boolean isSpent(StyleSheet sheet) {
    Tokens tokens = sheet.tokens();
    return css.allowsNewElements()
        && sheet.rules().stream().allMatch(this::isSpent)
        && IntStream.range(0, tokens.size())
            .noneMatch(
                at ->
                    tokens.kind(at) == Tokens.Kind.AT_KEYWORD
                        && !IDLE.contains(tokens.keyword(at)));
  }

  private boolean isSpent(Rule rule) {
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
  void removeSpent(DraftTree drafts) {
    analysis
        .sheets()
        .all()
        .forEach(
            (element, sheet) ->
                drafts.of(element).removed =
                    element.parent() != null && !RenderTree.holdsPlace(element) && isSpent(sheet));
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

  private Map<Integer, Integer> cuts(StyleSheet sheet) {
    Tokens tokens = sheet.tokens();
    TreeMap<Integer, Integer> cuts = new TreeMap<>();
    for (Rule rule : sheet.rules()) {
      if (rule.isPlain() && !rule.declarations().isEmpty() && isSpent(rule)) {
        cuts.put(
            tokens.start(rule.first()),
            tokens.end(
                tokens.kind(rule.last() + 1) == Tokens.Kind.SPACE ? rule.last() + 1 : rule.last()));
        continue;
      }
      for (Declaration declaration : rule.declarations()) {
        if (!css.stays(rule, declaration)) {
          cuts.put(
              tokens.start(declaration.first()),
              tokens.is(declaration.end(), ';')
                  ? tokens.end(declaration.end())
                  : tokens.start(declaration.end()));
        }
      }
    }
    return cuts;
  }
}
