package io.github.arcless.edit.flatten;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.model.style.Cascade;
import io.github.arcless.model.style.Declared;
import io.github.arcless.model.style.Matches;
import io.github.arcless.model.style.Matches.Match;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Specified;
import io.github.arcless.model.style.Vocabulary;
import io.github.arcless.model.tree.CopyLimit;
import io.github.arcless.model.value.Dialect;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.PathData;
import io.github.arcless.model.value.Screen;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.Warnings;
import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.css.Rule;
import io.github.arcless.syntax.css.Shorthands;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Moves the static CSS of each element into attributes; what has none, into its own style. */
final class PresentationAttributes {
  private final Guards guards;
  private final Cascade cascade;
  private final RemainingCss remaining;
  private final ShapeBaker outlines;
  private final AlphaSplitter alphas;
  private final AttributePrecedence precedence;
  private final CopyLimit limit;
  private final Warnings warnings;

  /** The drafts in definitions that other documents may draw. */
  private final Set<Draft> exported = new HashSet<>();

  /** The attributes whose variables could not be replaced. */
  private final List<Map.Entry<Draft, String>> unresolved = new ArrayList<>();

  /**
   * Whether any other {@code var()}, or a condition is left, so that the custom properties must be.
   */
  private boolean variablesRemain;

  PresentationAttributes(Guards guards, ShapeBaker outlines, CopyLimit limit, Warnings warnings) {
    this.guards = guards;
    this.cascade = guards.analysis.cascade();
    this.remaining = guards.css();
    this.outlines = outlines;
    this.alphas = new AlphaSplitter(guards);
    this.precedence = new AttributePrecedence(guards);
    this.limit = limit;
    this.warnings = warnings;
    this.variablesRemain =
        remaining.rules().stream()
                .anyMatch(rule -> rule.usesVariables() || rule.condition() != null)
            || guards.analysis.sheets().all().values().stream()
                .flatMap(sheet -> sheet.keyframes().values().stream())
                .anyMatch(Rule::usesVariables);
  }

  /** Rewrites a draft's own styles, after those that it inherits from. */
  void apply(Draft draft) {
    if (draft.isStyled) {
      return;
    }
    if (draft.parent != null) {
      apply(draft.parent);
    }
    Element element = draft.element;
    draft.isStyled = true;
    // Where others may use an element, they may set its variables.
    boolean isOpen = noteIfExported(draft) || guards.whyShared(draft.node) != null;
    Map<Property<?>, Object> moved = new HashMap<>();
    resolveAttributes(draft, isOpen, moved);
    Rule typed = cascade.inline(element);
    if (!typed.declarations().isEmpty() || !draft.style().matches().list().isEmpty()) {
      moveCss(draft, typed, isOpen, moved);
    }
    alphas.split(draft, moved, isOpen);
    if (isMatchedOtherwise(draft) && warnings.isFirst("styled through a use", element)) {
      warnings.add(
          element.start(),
          "this "
              + element.localName()
              + " is styled as in browsers, where a selector does not see the ancestors of what a use element draws; older renderers style it differently, so check the result");
    }
  }

  private boolean noteIfExported(Draft draft) {
    boolean isDefinition =
        !draft.isCopy
            && draft.node.role() != Role.RESOURCE
            && guards.reachability().exported().contains(draft.element);
    if (isDefinition || exported.contains(draft.parent)) {
      exported.add(draft);
      return true;
    }
    return false;
  }

  /** Whether other rules match a copy than match its original. */
  private boolean isMatchedOtherwise(Draft draft) {
    return draft.isCopy
        && !guards.analysis.sheets().rules().isEmpty()
        && !draft.style().matches().equals(cascade.matches(draft.element, null));
  }

  /** Replaces the variables in a draft's attributes. */
  private void resolveAttributes(Draft draft, boolean isOpen, Map<Property<?>, Object> moved) {
    Element element = draft.element;
    for (int index = 0; element.isSvg() && index < element.attributeCount(); index++) {
      if (!usesVariable(element, index)) {
        continue;
      }
      Property<?> property = Property.ofAttribute(element, element.attributeName(index));
      String value = element.normalizedValue(index).toString();
      Specified typed =
          property == null ? null : Specified.parse(property, value, Dialect.ATTRIBUTE, Screen.ANY);
      Specified resolved = resolve(draft, typed, isOpen);
      if (resolved == null || !write(draft, resolved, moved)) {
        unresolved.add(Map.entry(draft, element.attributeName(index)));
      }
    }
  }

  private static boolean usesVariable(Element element, int attribute) {
    if (element.attributeIs(attribute, "d") || element.attributeIs(attribute, "style")) {
      return false;
    }
    return element.mayHaveFunction(attribute)
        && element.normalizedValue(attribute).toString().toLowerCase(Locale.ROOT).contains("var(");
  }

  private static @Nullable Specified resolve(
      Draft draft, @Nullable Specified specified, boolean isOpen) {
    if (!(specified instanceof Specified.WithVariables typed)) {
      return specified;
    }
    Value<Specified> resolved = draft.style().resolve(typed);
    return isOpen || resolved.doubt() != null ? null : resolved.atRest();
  }

  /** Sets the attribute that says what a typed value does; false if there is none. */
  private boolean write(Draft draft, Specified specified, Map<Property<?>, Object> moved) {
    Property<?> property = Objects.requireNonNull(specified.property());
    String attribute = property.attribute(draft.element);
    if (attribute == null || specified.doubt() != null) {
      return false;
    }
    if (specified instanceof Specified.Inherit && property.inherits()) {
      draft.setText(attribute, "inherit");
      moved.remove(property);
      return true;
    }
    Value<?> typed = specified instanceof Specified.Parsed parsed ? parsed.value() : null;
    if (typed == null || (typed.atRest() instanceof Length length && LengthList.isAuto(length))) {
      return false;
    }
    if (typed.atRest() instanceof PathData data) {
      draft.set(attribute, outlines.inPlace(data, draft.element));
    } else {
      draft.setText(attribute, property == Property.CLIP ? "auto" : Specified.text(typed.atRest()));
    }
    moved.put(property, typed.atRest());
    return true;
  }

  private void moveCss(Draft draft, Rule typed, boolean isOpen, Map<Property<?>, Object> moved) {
    List<Declared> fromSheets = fromSheets(draft.style().matches());
    limit.spend(
        fromSheets.stream()
            .mapToDouble(
                declared -> declared.name().length() + declared.specified().text().length())
            .sum(),
        draft.element);
    Map<String, List<Declared>> rivals = byProperty(fromSheets, cascade.declared(typed));
    Set<String> gone = new HashSet<>(draft.element.is("path") ? Set.of() : Set.of("d"));
    // The shorthand for markers would overrule the attributes of its other parts.
    boolean markersMove =
        Property.MARKERS.stream()
            .map(marker -> rivals.get(marker.name()))
            .filter(Objects::nonNull)
            .allMatch(
                list ->
                    precedence.allowsAttribute(draft, list, typed)
                        && list.get(list.size() - 1).specified() instanceof Specified.Parsed);
    rivals.forEach(
        (name, declarations) -> {
          boolean mayMove =
              precedence.allowsAttribute(draft, declarations, typed)
                  && (markersMove || !name.startsWith("marker-"));
          if (mayMove && move(draft, declarations, isOpen, moved)) {
            gone.add(name);
          }
        });
    // Path data that is not in the attribute now is invalid, or does nothing here.
    Predicate<Declaration> isGone =
        declaration ->
            gone.containsAll(Shorthands.setBy(declaration.name()))
                || (declaration.name().equals("d") && !rivals.containsKey("d"));
    List<Declaration> left =
        new ArrayList<>(
            fromSheets.stream()
                .map(Declared::declaration)
                .distinct()
                .filter(isGone.negate())
                .toList());
    left.addAll(
        remaining.keepsInline(draft.element)
            ? List.of()
            : typed.declarations().stream().filter(isGone.negate()).toList());

    draft.inline = left;
  }

  /** The declarations that may set each property, from the weakest to the strongest. */
  private static Map<String, List<Declared>> byProperty(
      List<Declared> fromSheets, List<Declared> inline) {
    List<Declared> all = new ArrayList<>(fromSheets);
    all.addAll(inline);
    all.sort(Comparator.comparing(declared -> declared.declaration().important()));
    Map<String, List<Declared>> rivals = new LinkedHashMap<>();
    all.forEach(
        declared ->
            rivals.computeIfAbsent(declared.name(), key -> new ArrayList<>()).add(declared));
    return rivals;
  }

  /**
   * Writes the strongest of a property's declarations as an attribute; false if that cannot be
   * done.
   */
  private boolean move(
      Draft draft, List<Declared> declarations, boolean isOpen, Map<Property<?>, Object> moved) {
    Specified winner = declarations.get(declarations.size() - 1).specified();
    if (winner.property() == null) {
      return carry(draft, declarations, isOpen);
    }
    Specified resolved = resolve(draft, winner, isOpen);
    return resolved != null && write(draft, resolved, moved);
  }

  /** The declarations that leave their sheets for an element, from the weakest on. */
  private List<Declared> fromSheets(Matches matches) {
    IdentityHashMap<Declared, Long> ranks = new IdentityHashMap<>();
    List<Declared> found = new ArrayList<>();
    for (Match match : matches.list()) {
      for (Declared declared :
          match.doubt() == null ? cascade.declared(match.rule()) : List.<Declared>of()) {
        if (!remaining.stays(match.rule(), declared.declaration())) {
          if (!ranks.containsKey(declared)) {
            found.add(declared);
          }
          ranks.merge(declared, matches.rank(match, declared.declaration()), Math::max);
        }
      }
    }
    found.sort(Comparator.comparing(ranks::get));
    return found;
  }

  /**
   * Moves a property whose grammar we do not know. If it hides no other value and reads alike in
   * both places, an attribute that browsers drop does no more harm than the declaration did.
   */
  private static boolean carry(Draft draft, List<Declared> declarations, boolean isOpen) {
    Declared only = declarations.get(0);
    if (declarations.size() > 1
        || !Vocabulary.hasAttribute(only.name())
        || draft.element.indexOf(only.name()) >= 0) {
      return false;
    }
    String typed = only.specified().text();
    boolean usesVariables = only.declaration().usesVariables();
    if (usesVariables && isOpen) {
      return false;
    }
    Value<Optional<String>> value =
        usesVariables ? draft.style().substitute(typed) : Value.of(Optional.of(typed));
    String text = value.atRest().orElse("");
    if (value.doubt() != null || !readsAlike(only.name(), text)) {
      return false;
    }
    draft.setText(only.name(), text);
    return true;
  }

  /**
   * An attribute takes no {@code !important}, and it takes a spacing without a unit, which CSS
   * drops.
   */
  private static boolean readsAlike(String property, String text) {
    if (text.isEmpty() || text.indexOf('!') >= 0) {
      return false;
    }
    boolean isSpacing = property.endsWith("-spacing") || property.endsWith("-shift");
    return !isSpacing || text.matches("0|[^(]*[a-z%]");
  }

  /** Removes the custom properties, if nothing uses them any more. */
  void finish(Draft root) {
    for (Map.Entry<Draft, String> attribute : unresolved) {
      Draft draft = attribute.getKey();
      variablesRemain |=
          draft.replacement() == null && !draft.attributes.containsKey(attribute.getValue());
    }
    root.forEach(draft -> variablesRemain |= draft.isStyled && usesVariables(draft));
    if (!variablesRemain) {
      root.forEach(PresentationAttributes::removeCustomProperties);
    }
  }

  private static void removeCustomProperties(Draft draft) {
    if (!draft.inline.isEmpty()) {
      draft.inline = draft.inline.stream().filter(declaration -> !declaration.isCustom()).toList();
    }
  }

  private boolean usesVariables(Draft draft) {
    return usesVariables(draft.inline) || usesVariables(remaining.keptInline(draft.element));
  }

  private static boolean usesVariables(List<Declaration> declarations) {
    return !declarations.isEmpty()
        && declarations.stream()
            .anyMatch(declaration -> declaration.usesVariables() && !declaration.isCustom());
  }
}
