package io.github.arcless.model.style;

import io.github.arcless.model.style.Matches.Match;
import io.github.arcless.model.value.Screen;
import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.css.MatchContext;
import io.github.arcless.syntax.css.Rule;
import io.github.arcless.syntax.css.RuleIndex;
import io.github.arcless.syntax.css.Selector;
import io.github.arcless.syntax.css.SelectorList;
import io.github.arcless.syntax.css.SelectorMatcher;
import io.github.arcless.syntax.css.StyleSheet;
import io.github.arcless.syntax.css.Tokens;
import io.github.arcless.syntax.css.Truth;
import io.github.arcless.syntax.dom.Bindings;
import io.github.arcless.syntax.dom.References;
import io.github.arcless.syntax.dom.Smil;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Finds the rules, the declarations and the keyframes that apply to each element. */
public final class Cascade {
  private static final String TOO_COSTLY = "a style sheet that is too complex to match";

  /** Keeping a match costs about as much as this many tests. */
  private static final int STEPS_TO_KEEP = 4;

  private final DocumentSheets sheets;
  private final Smil smil;
  private final BlockCache blocks;
  private final CssAnimations animations;
  final MatchContext matchContext;
  final Screen screen;
  private final SelectorMatcher matcher;
  private @Nullable RuleIndex index;

  /** For each element, its matches over all the places where it is drawn. */
  private final @Nullable Matches[] everywhere;

  private final @Nullable Rule[] inline;
  private final Map<String, Rule> inlineByText = new HashMap<>();
  private final Map<List<Match>, Matches> shared = new HashMap<>();

  /** What every element gets once matching has given up: each rule may apply. */
  private @Nullable Matches unmatched;

  /** Prepares the cascade of a document. */
  public Cascade(
      Document document, DocumentSheets sheets, References references, Smil smil, Viewer viewer) {
    this.sheets = sheets;
    this.smil = smil;
    this.screen = viewer.screen();
    this.blocks = new BlockCache(screen);
    this.animations = new CssAnimations(sheets, blocks);
    this.matchContext =
        new MatchContext(document, changing(document, smil), references.used(), viewer.atRest());
    this.matcher = new SelectorMatcher(matchContext, Map.of());
    this.everywhere = new Matches[document.elements().size()];
    this.inline = new Rule[document.elements().size()];
  }

  /** The selectors that may match an element. It can use up the steps of {@link #matchContext}. */
  List<RuleIndex.Entry> candidates(Element element) {
    if (sheets.rules().isEmpty()) {
      return List.of();
    }
    matchContext.spend(0);
    if (index == null) {
      index = new RuleIndex(sheets.rules(), matchContext);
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
    for (Match match : all.list()) {
      if (match.doubt() != null) {
        return match(
            element, entry -> matcher.within(entry.list(), entry.selector(), element, root));
      }
    }
    return all;
  }

  private Matches match(Element element, ToLongFunction<RuleIndex.Entry> truths) {
    List<Match> list = new ArrayList<>();
    try {
      for (RuleIndex.Entry entry : candidates(element)) {
        long truth = truths.applyAsLong(entry);
        if (truth != Truth.NO) {
          matchContext.spend(STEPS_TO_KEEP);
          list.add(new Match(entry.rule(), entry.selector().specificity(), doubt(entry, truth)));
        }
      }
      return share(list);
    } catch (MatchContext.Exhausted e) {
      return unmatched();
    }
  }

  /** The one object for all elements with these matches. */
  private Matches share(List<Match> list) {
    Matches known = shared.get(list);
    if (known == null) {
      // Whoever reads the matches goes through their declarations, once for each distinct list.
      for (Match match : list) {
        matchContext.spend(declared(match.rule()).size());
      }
      known = new Matches(List.copyOf(list), this, true);
      shared.put(known.list(), known);
    }
    return known;
  }

  private Matches unmatched() {
    if (unmatched == null) {
      List<Match> all =
          sheets.rules().stream()
              .map(rule -> new Match(rule, Selector.HIGHEST, TOO_COSTLY))
              .toList();
      unmatched = new Matches(all, this, false);
    }
    return unmatched;
  }

  /** What a match depends on; null if it is certain. */
  private static @Nullable String doubt(RuleIndex.Entry entry, long truth) {
    if (entry.rule().condition() != null || truth == Truth.YES) {
      return entry.rule().condition();
    }
    return Objects.requireNonNullElse(
        entry.list().state(), "a selector that matches only in some states or renderers");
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

  DocumentSheets sheets() {
    return sheets;
  }

  Smil smil() {
    return smil;
  }

  /** The declarations of a block that are valid, and not overruled within it. */
  public List<Declared> declared(Rule rule) {
    return blocks.valid(rule);
  }

  /** Those of them that a style depends on. */
  List<Declared> deciding(Rule rule) {
    return blocks.deciding(rule);
  }

  /**
   * Whether CSS that we can see may give an element a property, with another value than this one.
   */
  public boolean maySet(Element element, String property, String initial) {
    boolean may = sets(inline(element), property, initial);
    for (Match match : matches(element).list()) {
      may |= sets(match.rule(), property, initial);
    }
    return may;
  }

  private static boolean sets(Rule rule, String property, String initial) {
    Declaration declaration = rule.winner(property);
    return declaration != null && !declaration.value().equalsIgnoreCase(initial);
  }

  /** What the keyframes that may run on an element declare. */
  List<Declared> animated(Element element, Matches matches) {
    if (sheets.keyframes().isEmpty()) {
      return List.of();
    }
    List<Declared> all = new ArrayList<>(animations.startedBy(matches).declared().values());
    all.addAll(animations.startedBy(inline(element)).declared().values());
    return all;
  }

  /** Whether an animation or keyframes may set a property of an element. */
  public boolean isAnimated(Element element, Matches matches, String property) {
    if (smil.animated(element).contains(property)) {
      return true;
    }
    if (sheets.keyframes().isEmpty()) {
      return false;
    }
    return animations.startedBy(matches).properties().contains(property)
        || animations.startedBy(inline(element)).properties().contains(property);
  }

  /** Whether any keyframes may run on an element. */
  boolean hasKeyframes(Element element) {
    if (sheets.keyframes().isEmpty()) {
      return false;
    }
    return !animations.startedBy(inline(element)).rules().isEmpty()
        || !animations.startedBy(matches(element)).rules().isEmpty();
  }

  /** The keyframes that a block may start. */
  public Set<Rule> keyframes(Rule block) {
    return animations.startedBy(block).rules();
  }

  /** The keyframes that may run on an element. */
  public Set<Rule> keyframes(Element element) {
    Set<Rule> own = animations.startedBy(inline(element)).rules();
    Set<Rule> byRules = animations.startedBy(matches(element)).rules();
    if (own.isEmpty()) {
      return byRules;
    }
    Set<Rule> all = new HashSet<>(own);
    all.addAll(byRules);
    return all;
  }

  /**
   * Whether an element could be the subject of one of some rules, if its surroundings were others.
   */
  public boolean maySelect(List<Rule> rules, Element element) {
    try {
      for (Rule rule : rules) {
        for (Selector selector : Objects.requireNonNull(rule.selectors()).selectors()) {
          matchContext.spend(1);
          if (matcher.maySelect(selector, element, "")) {
            return true;
          }
        }
      }
      return false;
    } catch (MatchContext.Exhausted e) {
      return true;
    }
  }

  /** Whether some rule may select an element by the text of one of its attributes. */
  public boolean selectsByText(Element element, String attribute) {
    String word = SelectorList.valueOf(attribute);
    try {
      for (RuleIndex.Entry entry : candidates(element)) {
        if (entry.list().looksAt(word) && matcher.maySelect(entry.selector(), element, attribute)) {
          return true;
        }
      }
      return sheets.looksAround(word);
    } catch (MatchContext.Exhausted e) {
      return sheets.looksAt(word);
    }
  }

  /** The values that an animation, or a binding in a template, may give to each attribute. */
  private static Map<Element, Map<String, List<String>>> changing(Document document, Smil smil) {
    if (!document.elements().get(0).ignoresCase()) {
      return smil.values();
    }
    Map<Element, Map<String, List<String>>> all = new HashMap<>(smil.values());
    for (Element element : document.elements()) {
      Set<String> bound = Bindings.of(element);
      if (!bound.isEmpty()) {
        Map<String, List<String>> values = new HashMap<>(all.getOrDefault(element, Map.of()));
        for (String name : bound) {
          List<String> names = name.equals(Bindings.ANY) ? List.of("class", "id") : List.of(name);
          names.forEach(open -> values.put(open, List.of(MatchContext.ANY_VALUE)));
        }
        all.put(element, values);
      }
    }
    return all;
  }
}
