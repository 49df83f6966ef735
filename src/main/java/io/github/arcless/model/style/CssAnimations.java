package io.github.arcless.model.style;

import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.css.Rule;
import io.github.arcless.syntax.css.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the {@code @keyframes} rules that an element's declarations may start. */
final class CssAnimations {
  /**
   * Some keyframes.
   *
   * @param properties the names that they declare
   * @param declared one declaration for each slot that they fill
   */
  record Keyframes(
      Set<Rule> rules, Set<String> properties, Map<Declared.Slot, Declared> declared) {}

  private final DocumentSheets sheets;

  private final BlockCache blocks;

  private final IdentityHashMap<Matches, Keyframes> ofMatches = new IdentityHashMap<>();
  private final IdentityHashMap<Rule, Keyframes> ofAttributes = new IdentityHashMap<>();
  private final IdentityHashMap<Declaration, List<String>> namesIn = new IdentityHashMap<>();
  private final Map<Set<String>, Keyframes> byNames = new HashMap<>();
  private @Nullable Keyframes all;

  CssAnimations(DocumentSheets sheets, BlockCache blocks) {
    this.sheets = sheets;
    this.blocks = blocks;
  }

  /** The keyframes that some matching rules may start. */
  Keyframes startedBy(Matches matches) {
    return ofMatches.computeIfAbsent(
        matches, key -> startedBy(key.list().stream().map(Matches.Match::rule).toList()));
  }

  /** The keyframes that one block, such as a {@code style} attribute, may start. */
  Keyframes startedBy(Rule attribute) {
    return ofAttributes.computeIfAbsent(attribute, key -> startedBy(List.of(key)));
  }

  private Keyframes startedBy(List<Rule> rules) {
    Set<String> names = new TreeSet<>();
    for (Rule block : rules) {
      Declaration animation =
          block.properties().contains("animation-name") ? block.winner("animation-name") : null;
      if (animation == null) {
        continue;
      }
      if (animation.usesVariables() || animation.value().equalsIgnoreCase("inherit")) {
        return all();
      }
      names.addAll(namesIn.computeIfAbsent(animation, this::findNames));
    }
    return byNames.computeIfAbsent(names, this::named);
  }

  private Keyframes all() {
    if (all == null) {
      all = named(sheets.keyframes().keySet());
    }
    return all;
  }

  /** Any word of {@code animation} or {@code animation-name} may be the name of some keyframes. */
  private List<String> findNames(Declaration animation) {
    List<String> found = new ArrayList<>();
    Tokens tokens = Tokens.of(animation.value());
    for (int index = 0; index < tokens.size(); index = tokens.next(index)) {
      if (sheets.keyframes().containsKey(tokens.name(index))) {
        found.add(tokens.name(index));
      }
    }
    return found;
  }

  private Keyframes named(Set<String> names) {
    Keyframes found = new Keyframes(new HashSet<>(), new HashSet<>(), new TreeMap<>());
    for (String name : names) {
      for (Rule frames : sheets.keyframes().getOrDefault(name, List.of())) {
        found.rules().add(frames);
        found.properties().addAll(frames.properties());
        blocks.deciding(frames).forEach(each -> found.declared().put(each.slot(), each));
      }
    }
    return found;
  }
}
