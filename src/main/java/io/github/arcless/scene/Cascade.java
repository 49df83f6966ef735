package io.github.arcless.scene;

import io.github.arcless.css.Declaration;
import io.github.arcless.css.Facts;
import io.github.arcless.css.Properties;
import io.github.arcless.css.Rule;
import io.github.arcless.css.RuleIndex;
import io.github.arcless.css.Selector;
import io.github.arcless.css.SelectorMatcher;
import io.github.arcless.css.StyleSheet;
import io.github.arcless.css.Tokens;
import io.github.arcless.css.Truth;
import io.github.arcless.scene.Matches.Match;
import io.github.arcless.scene.Matches.Ranked;
import io.github.arcless.xml.Document;
import io.github.arcless.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Decides which declaration gives an element each property, before inheritance. */
public final class Cascade {
  private static final String TOO_COSTLY = "a style sheet that is too costly to match";

  /** Keeping a match costs about as much as so many tests. */
  private static final int STEPS_TO_KEEP = 4;

  private final Sheets sheets;
  private final Links links;
  final Facts facts;
  private final SelectorMatcher matcher;
  private @Nullable RuleIndex index;
  private final @Nullable Matches[] everywhere;
  private final @Nullable Rule[] inline;
  private final Map<String, Rule> inlineByText = new HashMap<>();
  private final Map<List<Match>, Matches> shared = new HashMap<>();
  private final IdentityHashMap<Object, Keyframes> keyframes = new IdentityHashMap<>();
  private @Nullable Matches unmatched;

  /** The keyframes that some declarations may start, and the properties that those set. */
  private record Keyframes(Set<Rule> rules, Set<String> properties) {}

  Cascade(Document document, Sheets sheets, Links links) {
    this.sheets = sheets;
    this.links = links;
    this.facts = new Facts(document, links.animatedValues, links.used);
    this.matcher = new SelectorMatcher(facts, Map.of());
    this.everywhere = new Matches[document.elements().size()];
    this.inline = new Rule[document.elements().size()];
  }

  /** The selectors that may match an element. It can use up the steps of {@link #facts}. */
  List<RuleIndex.Entry> candidates(Element element) {
    if (sheets.rules().isEmpty()) {
      return List.of();
    }
    facts.spend(0);
    if (index == null) {
      index = new RuleIndex(sheets.rules(), facts);
    }
    return index.candidates(element);
  }

  /** The rules for an element, over all the places where it is drawn. */
  public Matches matches(Element element) {
    Matches known = everywhere[element.index()];
    if (known == null) {
      known = match(element, entry -> matcher.everywhere(entry.list(), entry.selector(), element));
      everywhere[element.index()] = known;
    }
    return known;
  }

  /**
   * The rules for an element in the copy that a {@code use} makes of a root; or in the document.
   */
  public Matches matches(Element element, @Nullable Element root) {
    Matches all = matches(element);
    boolean certain = true;
    for (int i = 0; certain && i < all.list().size(); i++) {
      certain = all.list().get(i).doubt() == null;
    }
    return certain
        ? all
        : match(element, entry -> matcher.within(entry.list(), entry.selector(), element, root));
  }

  private Matches match(Element element, ToLongFunction<RuleIndex.Entry> truths) {
    List<Match> list = new ArrayList<>();
    try {
      for (RuleIndex.Entry entry : candidates(element)) {
        long truth = truths.applyAsLong(entry);
        if (truth != Truth.NO) {
          facts.spend(STEPS_TO_KEEP);
          String state =
              Objects.requireNonNullElse(
                  entry.list().state(),
                  "a selector that matches only at times, or in some renderers");
          String doubt =
              entry.rule().condition() != null || truth == Truth.YES
                  ? entry.rule().condition()
                  : state;
          list.add(new Match(entry.rule(), entry.selector().specificity(), doubt));
        }
      }
    } catch (Facts.Exhausted e) {
      if (unmatched == null) {
        unmatched =
            new Matches(
                sheets.rules().stream()
                    .map(rule -> new Match(rule, Selector.HIGHEST, TOO_COSTLY))
                    .toList(),
                sheets,
                false);
      }
      return unmatched;
    }

    return shared.computeIfAbsent(List.copyOf(list), key -> new Matches(key, sheets, true));
  }

  /** The declarations of an element's {@code style} attribute. */
  public Rule inline(Element element) {
    Rule known = inline[element.index()];
    if (known == null) {
      known =
          inlineByText.computeIfAbsent(
              Objects.requireNonNullElse(element.exactAttribute("style"), ""),
              text -> StyleSheet.parseAttribute(Tokens.of(text)));
      inline[element.index()] = known;
    }
    return known;
  }

  /** The value that an element is given, with its keywords and variables still in it. */
  Value declared(Element element, Matches matches, String property) {
    String attribute = Presentation.attribute(element, property);
    String typed = attribute == null ? null : element.attribute(attribute);
    Value value = typed == null || typed.isEmpty() ? Value.INITIAL : new Value(typed, false, null);
    if (matches.list().isEmpty()
        && inline(element).declarations().isEmpty()
        && links.animatedValues.isEmpty()
        && !property.startsWith("--")) {
      return value.withDoubt(sheets.doubt());
    }
    Matches.Winners winners = matches.winners(property);
    Declaration own = inline(element).winner(property);
    Ranked best = Matches.better(winners.certain(), own == null ? null : Matches.rankInline(own));
    if (best != null
        && Properties.isDirect(best.declaration().name())
        && !best.declaration().name().equals(Properties.ALL)) {
      value = new Value(best.declaration().value(), true, null);
    } else if (best != null) {
      value =
          new Value(null, true, "CSS sets " + property + " through " + best.declaration().name());
    }
    Ranked possible = winners.possible();
    if (possible != null && (best == null || possible.rank() > best.rank())) {
      value = value.withDoubt("CSS may set " + property + " under " + possible.doubt());
    }
    if (isAnimated(element, matches, property)) {
      value = value.withDoubt("its " + property + " is animated");
    }
    if (sheets.isRegistered(property)) {
      value = value.withDoubt("@property defines " + property);
    }
    return value.withDoubt(sheets.doubt());
  }

  /** Whether an animation or keyframes may set a property of an element. */
  public boolean isAnimated(Element element, Matches matches, String property) {
    Map<String, List<String>> animated = links.animatedValues.get(element);
    if (animated != null
        && (animated.containsKey(property)
            || animated.containsKey("style")
            || animated.containsKey(Presentation.attribute(element, property))
            || (property.startsWith("marker-") && animated.containsKey("marker")))) {
      return true;
    }
    return sheets.hasKeyframes()
        && (keyframes(matches).properties().contains(property)
            || keyframes(inline(element)).properties().contains(property));
  }

  /** The keyframes that may run on an element. */
  public Set<Rule> keyframes(Element element) {
    Set<Rule> own = keyframes(inline(element)).rules();
    Set<Rule> byRules = keyframes(matches(element)).rules();
    if (own.isEmpty()) {
      return byRules;
    }
    Set<Rule> all = new HashSet<>(own);
    all.addAll(byRules);
    return all;
  }

  private Keyframes keyframes(Matches matches) {
    return keyframes.computeIfAbsent(
        matches, key -> keyframes(matches.list().stream().map(Match::rule).toList()));
  }

  private Keyframes keyframes(Rule attribute) {
    return keyframes.computeIfAbsent(attribute, key -> keyframes(List.of(attribute)));
  }

  private Keyframes keyframes(List<Rule> rules) {
    Keyframes found = new Keyframes(new HashSet<>(), new HashSet<>());
    for (Rule rule : rules) {
      Declaration animation =
          rule.properties().contains("animation-name") ? rule.winner("animation-name") : null;
      for (Rule frames : animation == null ? List.<Rule>of() : sheets.keyframes(animation)) {
        if (found.rules().add(frames)) {
          found.properties().addAll(frames.properties());
        }
      }
    }
    return found;
  }

  /**
   * Whether an element could be the subject of one of some rules, if its surroundings were others.
   */
  public boolean maySelect(List<Rule> rules, Element element) {
    try {
      for (Rule rule : rules) {
        for (Selector selector : Objects.requireNonNull(rule.selectors()).selectors()) {
          facts.spend(1);
          if (matcher.maySelect(selector, element, "")) {
            return true;
          }
        }
      }
      return false;
    } catch (Facts.Exhausted e) {
      return true;
    }
  }

  /** Whether some rule may select an element by the text of one of its attributes. */
  public boolean selectsByText(Element element, String attribute) {
    try {
      for (RuleIndex.Entry entry : candidates(element)) {
        if (entry.list().looksAt("[" + attribute + "=]")
            && matcher.maySelect(entry.selector(), element, attribute)) {
          return true;
        }
      }
      return sheets.looksAround("[" + attribute + "=]");
    } catch (Facts.Exhausted e) {
      return sheets.looksAt("[" + attribute + "=]");
    }
  }
}
