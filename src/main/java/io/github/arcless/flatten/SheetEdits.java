package io.github.arcless.flatten;

import io.github.arcless.css.Declaration;
import io.github.arcless.css.Rule;
import io.github.arcless.css.StyleSheet;
import io.github.arcless.css.Tokens;
import io.github.arcless.scene.Scene;
import io.github.arcless.source.Edits;
import io.github.arcless.text.Splice;
import io.github.arcless.xml.Element;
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

  private final Scene scene;
  private final RemainingCss css;

  SheetEdits(Scene scene, RemainingCss css) {
    this.scene = scene;
    this.css = css;
  }

  /** Whether nothing of a sheet's meaning is left. */
  boolean isSpent(StyleSheet sheet) {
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
  void needAll(Definitions definitions) {
    for (StyleSheet sheet : scene.sheets().all().values()) {
      for (Rule rule :
          Stream.concat(sheet.rules().stream(), sheet.keyframes().values().stream()).toList()) {
        rule.declarations().stream()
            .filter(declaration -> rule.selectors() == null || css.stays(rule, declaration))
            .forEach(declaration -> Addresses.inCss(scene, declaration.value(), definitions::need));
      }
    }
  }

  void write(Element element, Splice output) {
    StyleSheet sheet = Objects.requireNonNull(scene.sheets().all().get(element));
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
    Edits edits = new Edits(output);
    cuts.forEach((from, to) -> edits.of(tokens.source()).replace(from, to));
    edits.ofInput();
  }
}
