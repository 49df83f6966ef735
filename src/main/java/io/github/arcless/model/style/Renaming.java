package io.github.arcless.model.style;

import io.github.arcless.syntax.css.MatchContext;
import io.github.arcless.syntax.css.Rule;
import io.github.arcless.syntax.css.RuleIndex;
import io.github.arcless.syntax.css.SelectorList;
import io.github.arcless.syntax.css.SelectorMatcher;
import io.github.arcless.syntax.css.Shorthands;
import io.github.arcless.syntax.css.Truth;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the shapes that can become paths with the same rules matching, for them and all others. */
public final class Renaming {
  private final Document document;
  private final Cascade cascade;
  private final SelectorMatcher before;

  /** The rules that could tell a shape from a path when they select that shape itself. */
  private final Set<Rule> local = new HashSet<>();

  /** Those that could do so when they select other elements. */
  private final Set<Rule> remote = new HashSet<>();

  private final Map<Element, String> objections = new HashMap<>();
  private final Map<Element, List<String>> accepted = new HashMap<>();

  private Renaming(Document document, Cascade cascade) {
    this.document = document;
    this.cascade = cascade;
    this.before = new SelectorMatcher(cascade.matchContext, Map.of());
  }

  /** Why each shape that must stay must do so, if some rules are to keep their matches. */
  public static Map<Element, String> objections(
      Document document, Cascade cascade, List<Element> shapes, Collection<Rule> rules) {
    if (rules.isEmpty() || shapes.isEmpty()) {
      return Map.of();
    }
    Renaming renaming = new Renaming(document, cascade);
    try {
      renaming.decide(shapes, rules);
    } catch (MatchContext.Exhausted e) {
      for (Element shape : shapes) {
        if (!renaming.accepted.containsKey(shape)) {
          renaming.objections.putIfAbsent(shape, String.valueOf(e.getMessage()));
        }
      }
    }
    return renaming.objections;
  }

  /** What a selector could tell a shape and its path apart by. */
  private static List<String> words(Element shape) {
    List<String> words =
        new ArrayList<>(List.of(shape.name(), "path", SelectorList.presenceOf("d")));
    ElementKinds.geometryAttributes(shape)
        .forEach(attribute -> words.add(SelectorList.presenceOf(attribute)));
    words.add(SelectorList.OF_TYPE);
    return words;
  }

  private static String objection(Rule rule, Element shape) {
    String word =
        words(shape).stream()
            .filter(Objects.requireNonNull(rule.selectors())::looksAt)
            .findFirst()
            .orElse("path");
    return "a style sheet selects by "
        + (word.equals(SelectorList.OF_TYPE) ? "the type of siblings" : word);
  }

  private void decide(List<Element> shapes, Collection<Rule> rules) {
    Map<String, String> objectionsByName = sortRules(shapes, rules);
    SelectorMatcher after = new SelectorMatcher(cascade.matchContext, renamed(shapes));
    List<Element> left = new ArrayList<>();
    for (Element shape : shapes) {
      Rule rule = local.isEmpty() ? null : firstChanged(shape, local, after);
      String objection = rule != null ? objection(rule, shape) : objectionsByName.get(shape.name());
      if (objection != null) {
        objections.put(shape, objection);
      } else {
        left.add(shape);
      }
    }
    if (!remote.isEmpty()) {
      tryTogether(left);
    }
  }

  /**
   * Finds the local and the remote rules.
   *
   * @return for each name of a shape, an objection from a rule that cannot be matched exactly
   */
  private Map<String, String> sortRules(List<Element> shapes, Collection<Rule> rules) {
    Map<String, Element> kinds = new HashMap<>();
    shapes.forEach(shape -> kinds.putIfAbsent(shape.name(), shape));
    Map<String, String> objectionsByName = new HashMap<>();
    for (Element kind : kinds.values()) {
      List<String> words = words(kind);
      for (Rule rule : rules) {
        SelectorList list = Objects.requireNonNull(rule.selectors());
        if (words.stream().anyMatch(list::hides)) {
          objectionsByName.putIfAbsent(
              kind.name(), objection(rule, kind) + ", in a way that Arcless cannot follow");
        } else if (words.stream().anyMatch(list::looksAround)) {
          remote.add(rule);
        } else if (words.stream().anyMatch(list::looksAt)) {
          local.add(rule);
        }
      }
    }
    local.removeAll(remote);
    return objectionsByName;
  }

  private static Map<Element, List<String>> renamed(List<Element> shapes) {
    Map<Element, List<String>> renamed = new HashMap<>();
    shapes.forEach(shape -> renamed.put(shape, ElementKinds.geometryAttributes(shape)));
    return renamed;
  }

  /** Takes all of some shapes if no match changes anywhere, and otherwise tries each half. */
  private void tryTogether(List<Element> shapes) {
    Map<Element, List<String>> trial = renamed(shapes);
    trial.putAll(accepted);
    cascade.matchContext.spend(trial.size());
    SelectorMatcher after = new SelectorMatcher(cascade.matchContext, trial);
    List<Element> elements = document.elements();
    Rule changed = null;
    for (int i = 0; i < elements.size() && changed == null; i++) {
      changed = firstChanged(elements.get(i), remote, after);
    }
    if (changed == null) {
      accepted.putAll(trial);
    } else if (shapes.size() == 1) {
      objections.put(shapes.get(0), objection(changed, shapes.get(0)));
    } else {
      tryTogether(shapes.subList(0, shapes.size() / 2));
      tryTogether(shapes.subList(shapes.size() / 2, shapes.size()));
    }
  }

  /** The first of some rules that would match an element otherwise, or win against others. */
  private @Nullable Rule firstChanged(Element element, Set<Rule> rules, SelectorMatcher after) {
    List<RuleIndex.Entry> entries = cascade.candidates(element);
    for (int from = 0, to = 0; from < entries.size(); from = to) {
      Rule rule = entries.get(from).rule();
      while (to < entries.size() && entries.get(to).rule().equals(rule)) {
        to++;
      }
      if (rules.contains(rule)) {
        Map<Integer, Long> was = strengths(entries.subList(from, to), element, before);
        Map<Integer, Long> is = strengths(entries.subList(from, to), element, after);
        boolean stillCertain = was.containsValue(Truth.YES) && is.containsValue(Truth.YES);
        if (!was.equals(is) && (!stillCertain || hasRival(rule, element))) {
          return rule;
        }
      }
    }
    return null;
  }

  /** Whether another rule for an element sets any of the same properties, so that rank counts. */
  private boolean hasRival(Rule rule, Element element) {
    Set<String> families = new HashSet<>(Set.of(Shorthands.ALL));
    rule.properties().forEach(property -> families.add(Shorthands.family(property)));
    for (Matches.Match match : cascade.matches(element).list()) {
      cascade.matchContext.spend(rule.properties().size() + match.rule().properties().size());
      boolean overlaps =
          rule.properties().contains(Shorthands.ALL)
              || match.rule().properties().stream()
                  .map(Shorthands::family)
                  .anyMatch(families::contains);
      if (overlaps && !match.rule().equals(rule)) {
        return true;
      }
    }
    return false;
  }

  /** When a rule matches at each specificity, from the highest that is certain upward. */
  private static Map<Integer, Long> strengths(
      List<RuleIndex.Entry> entries, Element element, SelectorMatcher matcher) {
    TreeMap<Integer, Long> truths = new TreeMap<>();
    int certain = 0;
    for (RuleIndex.Entry entry : entries) {
      long truth = matcher.everywhere(entry.list(), entry.selector(), element);
      if (truth != Truth.NO) {
        truths.merge(entry.selector().specificity(), truth, Truth::or);
        certain = truth == Truth.YES ? Math.max(certain, entry.selector().specificity()) : certain;
      }
    }
    return truths.tailMap(certain);
  }
}
