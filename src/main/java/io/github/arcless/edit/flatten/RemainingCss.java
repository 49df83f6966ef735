package io.github.arcless.edit.flatten;

import io.github.arcless.model.style.Declared;
import io.github.arcless.model.style.Matches;
import io.github.arcless.model.style.Matches.Match;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Quirks;
import io.github.arcless.model.style.Specified;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.style.Vocabulary;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.css.Rule;
import io.github.arcless.syntax.css.SelectorList;
import io.github.arcless.syntax.css.Shorthands;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides which declarations of the style sheets must stay there, and what those then forbid. */
final class RemainingCss {
  /** Functions whose values follow attributes, siblings or custom properties. */
  private static final Pattern READS_DOCUMENT =
      Pattern.compile("(?i)(?<![-\\w])(attr|if|inherit|sibling-\\w++|--[-\\w]*+)\\(");

  private final Analysis analysis;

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
  private final Map<Rule, Boolean> keptInline = new HashMap<>();

  /** Whether anything may change a {@code d} while the document is shown. */
  private boolean outlinesChange;

  /** Whether any custom property is a number without a unit. */
  private boolean hasBareVariable;

  private boolean hasShared;
  private boolean selectsByIdText;

  private RemainingCss(Analysis analysis) {
    this.analysis = analysis;
  }

  /** Decides, given the elements that a {@code use} will still draw. */
  static RemainingCss of(Analysis analysis, Predicate<Element> isShared) throws Unknown {
    RemainingCss css = new RemainingCss(analysis);
    css.surveyRules();
    Set<Matches> matches = css.surveyElements(isShared);
    css.outlinesChange = css.mayChangeOutlines();
    matches.forEach(css::freezeContested);
    css.freezeUnmovable();
    css.keepRules();
    return css;
  }

  private void surveyRules() throws Unknown {
    for (Rule rule : analysis.sheets().rules()) {
      survey(rule);
      if (rule.condition() != null || Objects.requireNonNull(rule.selectors()).state() != null) {
        dynamic.add(rule);
      }
    }
  }

  /** Finds the rules that match only at times, and gives the distinct sets of matching rules. */
  private Set<Matches> surveyElements(Predicate<Element> isShared) throws Unknown {
    Set<Matches> all = new LinkedHashSet<>();
    Set<Rule> surveyed = new HashSet<>();
    for (Element element : analysis.document().elements()) {
      Matches matches =
          isShared.test(element)
              ? analysis.cascade().matches(element)
              : analysis.cascade().matches(element, null);
      hasShared |= isShared.test(element);
      if (all.add(matches)) {
        Unknown.when(!matches.isComplete(), "its style sheets are too complex to match");
        matches.list().stream()
            .filter(match -> match.doubt() != null)
            .forEach(match -> dynamic.add(match.rule()));
      }
      if (surveyed.add(analysis.cascade().inline(element))) {
        survey(analysis.cascade().inline(element));
      }
    }
    return all;
  }

  private boolean mayChangeOutlines() {
    Stream<Rule> keyframes =
        analysis.sheets().all().values().stream()
            .flatMap(sheet -> sheet.keyframes().values().stream());
    return Stream.concat(dynamic.stream(), keyframes).anyMatch(rule -> rule.winner("d") != null)
        || analysis.smil().values().values().stream()
            .anyMatch(animated -> animated.containsKey("d"));
  }

  /** Freezes the properties of static declarations that would mean something else on an element. */
  private void freezeUnmovable() {
    analysis.sheets().rules().stream()
        .filter(rule -> !dynamic.contains(rule))
        .flatMap(rule -> rule.declarations().stream())
        .filter(declaration -> mayHoldArcs(declaration) || mayLackUnit(declaration))
        .forEach(declaration -> frozen.add(Shorthands.family(declaration.name())));
  }

  private void keepRules() throws Unknown {
    for (Rule rule : analysis.sheets().rules()) {
      if (rule.declarations().stream().anyMatch(declaration -> stays(rule, declaration))) {
        keep(rule, Objects.requireNonNull(rule.selectors()));
      }
    }
  }

  private void survey(Rule block) throws Unknown {
    hasBareVariable |=
        block.setsVariables()
            && block.declarations().stream()
                .anyMatch(declaration -> declaration.isCustom() && hasBareNumber(declaration));
    Unknown.when(
        block.properties().contains(Shorthands.ALL), "CSS resets all properties of an element");
    for (Declaration declaration : block.declarations()) {
      Unknown.when(
          declaration.name().equals("d") && declaration.value().equalsIgnoreCase("inherit"),
          "CSS lets a child inherit path data");
      if (readsDocument(declaration)) {
        throw new Unknown(
            "a function in its CSS for "
                + declaration.name()
                + " depends on attributes or on the order of elements");
      }
    }
  }

  private static boolean readsDocument(Declaration declaration) {
    boolean hasFunction = declaration.value().indexOf('(') >= 0;
    return hasFunction
        && !declaration.name().equals("content")
        && READS_DOCUMENT.matcher(declaration.value()).find();
  }

  /** A static declaration can move unless that changes how it ranks against a dynamic one. */
  private void freezeContested(Matches matches) {
    Map<String, Long> weakestDynamic = new HashMap<>();
    List<Match> staticMatches = new ArrayList<>();
    for (Match match : matches.list()) {
      if (!dynamic.contains(match.rule())) {
        staticMatches.add(match);
        continue;
      }
      for (Declared declared : analysis.cascade().declared(match.rule())) {
        long rank = match.isRanked() ? matches.rank(match, declared.declaration()) : -1;
        weakestDynamic.merge(Shorthands.family(declared.name()), rank, Math::min);
      }
    }
    if (weakestDynamic.isEmpty()) {
      return;
    }
    for (Match match : staticMatches) {
      for (Declared declared : analysis.cascade().declared(match.rule())) {
        String family = Shorthands.family(declared.name());
        Long rival = weakestDynamic.get(family);
        // An attribute loses against every rule, and a style attribute wins against all.
        boolean keepsRank =
            rival == null
                || (matches.rank(match, declared.declaration()) < rival
                    && becomesAttribute(declared));
        if (!keepsRank) {
          frozen.add(family);
        }
      }
    }
  }

  private static boolean becomesAttribute(Declared declared) {
    Property<?> property = declared.specified().property();
    boolean hasAttribute =
        property != null && property.inherits() && property != Property.COLOR_SCHEME;
    return hasAttribute
        && !declared.declaration().important()
        && declared.specified() instanceof Specified.Parsed;
  }

  /** Whether a declaration has path data or a document that is converted where it stands. */
  private boolean mayHoldArcs(Declaration declaration) {
    String value = declaration.value().toLowerCase(Locale.ROOT);
    boolean becomesOutline =
        declaration.name().equals("d") && !declaration.usesVariables() && !outlinesChange;
    return value.contains("data:")
        || value.contains("shape(")
        || (value.contains("path(") && !becomesOutline);
  }

  /**
   * Whether a variable may give it a number that would count as a length in a {@code style}
   * attribute.
   */
  private boolean mayLackUnit(Declaration declaration) {
    if (!declaration.usesVariables() || !Quirks.takesBareNumber(declaration.name())) {
      return false;
    }
    boolean becomesAttribute = !hasShared && Property.named(declaration.name()) != null;
    return !becomesAttribute && (hasBareVariable || hasBareNumber(declaration));
  }

  private static boolean hasBareNumber(Declaration declaration) {
    return Quirks.hasBareNumber(declaration.value().replaceAll("(?i)var\\(", "("));
  }

  /** The declarations of an element's {@code style} attribute, if it must stay as it is. */
  List<Declaration> keptInline(Element element) {
    return keepsInline(element) ? analysis.cascade().inline(element).declarations() : List.of();
  }

  boolean keepsInline(Element element) {
    Rule inline = analysis.cascade().inline(element);
    return !inline.declarations().isEmpty()
        && keptInline.computeIfAbsent(
            inline, key -> key.declarations().stream().anyMatch(this::mayHoldArcs));
  }

  private void keep(Rule rule, SelectorList list) throws Unknown {
    rules.add(rule);
    selectsByIdText |= list.looksAt(SelectorList.valueOf("id"));
    if (list.looksAt(SelectorList.ANCESTORS) || list.looksAt(SelectorList.presenceOf("id"))) {
      placeBound.add(rule);
    }
    for (String name : new TreeSet<>(list.attributes())) {
      Unknown.when(
          mayBeRewritten(name),
          "a CSS rule that cannot become attributes selects by the attribute " + name);
    }
  }

  /** Whether flattening may add, change or remove an attribute, whose name is in lower case. */
  private static boolean mayBeRewritten(String attribute) {
    String geometry = "d|points|width|height|[cfr]?[xy][12]?|r";
    String coordinateSystems = "viewbox|preserveaspectratio|\\w+units|\\w+transform";
    return Vocabulary.isPresentation(attribute)
        || attribute.matches("style|href|" + geometry + "|" + coordinateSystems);
  }

  /** Whether a declaration of a sheet's rule stays there. */
  boolean stays(Rule rule, Declaration declaration) {
    return dynamic.contains(rule)
        || (!frozen.isEmpty() && frozen.contains(Shorthands.family(declaration.name())));
  }

  /** The rules of which something stays. */
  List<Rule> rules() {
    return rules;
  }

  /** Whether something that stays may set a property of an element. */
  boolean sets(Style style, String property) {
    List<Match> matches = rules.isEmpty() ? List.of() : style.matches().list();
    for (Match match : matches) {
      Declaration declaration = match.rule().winner(property);
      if (declaration != null && stays(match.rule(), declaration)) {
        return true;
      }
    }
    return keepsInline(style.element())
        && analysis.cascade().inline(style.element()).winner(property) != null;
  }

  /** Refuses to give attributes values that CSS may overrule. */
  void checkFree(Style style, String... properties) throws Unknown {
    if (rules.isEmpty() && !keepsInline(style.element())) {
      return;
    }
    for (String property : properties) {
      if (sets(style, property)) {
        throw new Unknown("CSS that cannot become attributes sets its " + property);
      }
    }
  }

  /**
   * Whether a rule that stays looks at a word, as {@link SelectorList} has them, or selects a new
   * element of that name.
   */
  private boolean looksAt(String word) {
    return !rules.isEmpty()
        && lookedAt.computeIfAbsent(
            word, key -> rules.stream().anyMatch(rule -> looksAt(rule, word)));
  }

  private static boolean looksAt(Rule rule, String word) {
    SelectorList list = Objects.requireNonNull(rule.selectors());
    boolean isName = !word.startsWith(":");
    return list.looksAt(word)
        || (isName && list.selectors().stream().anyMatch(selector -> selector.maySelectNew(word)));
  }

  /** Whether elements can be added and removed, and some renamed, with the same rules matching. */
  boolean allowsNewElements(String... names) {
    return rules.isEmpty()
        || (!looksAt(SelectorList.STRUCTURE) && Stream.of(names).noneMatch(this::looksAt));
  }

  /** Whether no rule that stays looks into the text of ids, so that a new one selects nothing. */
  boolean allowsNewIds() {
    return !selectsByIdText;
  }

  /** Whether a copy of an element, without its id and in any place, would match the same rules. */
  boolean allowsCopy(Element element) {
    return allowsNewElements() && !analysis.cascade().maySelect(placeBound, element);
  }
}
