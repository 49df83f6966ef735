package io.github.arcless.flatten;

import io.github.arcless.css.Declaration;
import io.github.arcless.css.Properties;
import io.github.arcless.css.Rule;
import io.github.arcless.css.SelectorList;
import io.github.arcless.scene.Matches;
import io.github.arcless.scene.Matches.Match;
import io.github.arcless.scene.Presentation;
import io.github.arcless.scene.Scene;
import io.github.arcless.scene.Style;
import io.github.arcless.scene.Unknown;
import io.github.arcless.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Decides which declarations of the style sheets must stay there, and what those then forbid. */
final class RemainingCss {
  private static final String RESETS = "CSS resets all properties of an element";

  private final Scene scene;

  /** The rules that do not apply alike at all times. */
  private final Set<Rule> dynamic = new HashSet<>();

  /**
   * The families of properties whose declarations all stay, because moving some would reorder them.
   */
  private final Set<String> frozen = new HashSet<>();

  private final List<Rule> rules = new ArrayList<>();

  /** The rules that stay, and would not match a copy as they match its original. */
  private final List<Rule> placeBound = new ArrayList<>();

  private final Map<String, Boolean> lookedAt = new HashMap<>();

  /** Decides, given the elements that a {@code use} will still draw. */
  RemainingCss(Scene scene, Predicate<Element> isShared) throws Unknown {
    this.scene = scene;
    for (Rule rule : scene.sheets().rules()) {
      Unknown.when(rule.properties().contains(Properties.ALL), RESETS);
      if (rule.condition() != null || Objects.requireNonNull(rule.selectors()).state() != null) {
        dynamic.add(rule);
      }
    }
    Set<Matches> all = new LinkedHashSet<>();
    for (Element element : scene.document().elements()) {
      Matches matches =
          isShared.test(element)
              ? scene.cascade().matches(element)
              : scene.cascade().matches(element, null);
      if (all.add(matches)) {
        Unknown.when(!matches.isComplete(), "its style sheets are too costly to match");
        matches.list().stream()
            .filter(match -> match.doubt() != null)
            .forEach(match -> dynamic.add(match.rule()));
      }
      Unknown.when(scene.cascade().inline(element).properties().contains(Properties.ALL), RESETS);
    }
    all.forEach(this::freezeContested);
    for (Rule rule : scene.sheets().rules()) {
      if (rule.declarations().stream().anyMatch(declaration -> stays(rule, declaration))) {
        keep(rule, Objects.requireNonNull(rule.selectors()));
      }
    }
  }

  /** A static declaration can move unless that changes how it ranks against a dynamic one. */
  private void freezeContested(Matches matches) {
    Map<String, Long> lowest = new HashMap<>();
    for (Match match : matches.list()) {
      for (Declaration declaration :
          dynamic.contains(match.rule()) ? match.rule().declarations() : List.<Declaration>of()) {
        lowest.merge(
            Properties.family(declaration.name()),
            matches.rank(match, declaration).rank(),
            Math::min);
      }
    }
    for (Match match : lowest.isEmpty() ? List.<Match>of() : matches.list()) {
      for (Declaration declaration :
          dynamic.contains(match.rule()) ? List.<Declaration>of() : match.rule().declarations()) {
        Long rival = lowest.get(Properties.family(declaration.name()));
        // An attribute loses against every rule, and a style attribute wins against all.
        if (rival != null
            && !(matches.rank(match, declaration).rank() < rival
                && becomesAttribute(declaration))) {
          frozen.add(Properties.family(declaration.name()));
        }
      }
    }
  }

  private static boolean becomesAttribute(Declaration declaration) {
    return Presentation.inherits(declaration.name())
        && !declaration.isCustom()
        && !declaration.important()
        && StaticStyles.isValid(declaration.name(), declaration.value());
  }

  private void keep(Rule rule, SelectorList list) throws Unknown {
    rules.add(rule);
    if (list.looksAt(SelectorList.ANCESTORS) || list.looksAt("[id]")) {
      placeBound.add(rule);
    }
    for (String name : new TreeSet<>(list.attributes())) {
      Unknown.when(
          Presentation.isAttribute(name)
              || name.matches(
                  "style|href|d|points|width|height|viewbox|preserveaspectratio|[cfr]?[xy][12]?|r|\\w+units|\\w+transform"),
          "a rule that must stay selects by the attribute " + name);
    }
  }

  /** Whether a declaration of a sheet's rule stays there. */
  boolean stays(Rule rule, Declaration declaration) {
    return dynamic.contains(rule)
        || (!frozen.isEmpty() && frozen.contains(Properties.family(declaration.name())));
  }

  /** The rules of which something stays. */
  List<Rule> rules() {
    return rules;
  }

  /** Whether something that stays may set a property of an element. */
  boolean sets(Style style, String property) {
    for (Match match : rules.isEmpty() ? List.<Match>of() : style.matches().list()) {
      Declaration declaration = match.rule().winner(property);
      if (declaration != null && stays(match.rule(), declaration)) {
        return true;
      }
    }
    return false;
  }

  /** Refuses to give an attribute a value that a rule may overrule. */
  void checkFree(Style style, String property) throws Unknown {
    if (sets(style, property)) {
      throw new Unknown("a rule that must stay sets its " + property);
    }
  }

  private boolean looksAt(String word) {
    return !rules.isEmpty()
        && lookedAt.computeIfAbsent(
            word,
            key ->
                rules.stream()
                    .anyMatch(rule -> Objects.requireNonNull(rule.selectors()).looksAt(key)));
  }

  /** Whether elements can be added and removed, and some renamed, with the same rules matching. */
  boolean allowsNewElements(String... names) {
    return rules.isEmpty()
        || (!looksAt(SelectorList.STRUCTURE) && Stream.of(names).noneMatch(this::looksAt));
  }

  /** Whether a copy of an element, without its id and in any place, would match the same rules. */
  boolean allowsCopy(Element element) {
    return allowsNewElements() && !scene.cascade().maySelect(placeBound, element);
  }
}
