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
import io.github.arcless.model.value.Url;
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
import java.util.stream.Stream;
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
  private final List<Attribute> unresolved = new ArrayList<>();

  private record Attribute(Draft draft, String name) {
    /** Whether the result has it as it was written. */
    boolean stays() {
      return draft.replacement() == null && !draft.attributes.containsKey(name);
    }
  }

  PresentationAttributes(Guards guards, ShapeBaker outlines, CopyLimit limit, Warnings warnings) {
    this.guards = guards;
    this.cascade = guards.analysis.cascade();
    this.remaining = guards.css();
    this.outlines = outlines;
    this.alphas = new AlphaSplitter(guards);
    this.precedence = new AttributePrecedence(guards);
    this.limit = limit;
    this.warnings = warnings;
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
    boolean isExposed = noteIfExported(draft) || guards.whyShared(draft.node) != null;
    Map<Property<?>, Object> moved = new HashMap<>();
    resolveAttributes(draft, isExposed, moved);
    Rule asWritten = cascade.inline(element);
    if (!asWritten.declarations().isEmpty() || !draft.style().matches().list().isEmpty()) {
      moveCss(draft, asWritten, isExposed, moved);
    }
    alphas.split(draft, moved, isExposed);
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
  private void resolveAttributes(Draft draft, boolean isExposed, Map<Property<?>, Object> moved) {
    Element element = draft.element;
    for (int index = 0; element.isSvg() && index < element.attributeCount(); index++) {
      if (!usesVariable(element, index)) {
        continue;
      }
      Property<?> property = Property.ofAttribute(element, element.attributeName(index));
      String value = element.normalizedValue(index).toString();
      Specified asWritten =
          property == null ? null : Specified.parse(property, value, Dialect.ATTRIBUTE, Screen.ANY);
      Specified resolved = resolve(draft, asWritten, isExposed);
      if (resolved == null || !write(draft, resolved, moved)) {
        unresolved.add(new Attribute(draft, element.attributeName(index)));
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
      Draft draft, @Nullable Specified specified, boolean isExposed) {
    if (!(specified instanceof Specified.WithVariables asWritten)) {
      return specified;
    }
    Value<Specified> resolved = draft.style().resolve(asWritten);
    return isExposed || resolved.doubt() != null ? null : resolved.atRest();
  }

  /** Sets the attribute that says what an original value does; false if there is none. */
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
    Value<?> asWritten = specified instanceof Specified.Parsed parsed ? parsed.value() : null;
    if (asWritten == null
        || (asWritten.atRest() instanceof Length length && LengthList.isAuto(length))) {
      return false;
    }
    if (asWritten.atRest() instanceof PathData data) {
      draft.set(attribute, outlines.inPlace(data, draft.element));
    } else {
      draft.setText(
          attribute, property == Property.CLIP ? "auto" : Specified.text(asWritten.atRest()));
    }
    moved.put(property, asWritten.atRest());
    return true;
  }

  private void moveCss(
      Draft draft, Rule asWritten, boolean isExposed, Map<Property<?>, Object> moved) {
    List<Declared> fromSheets = fromSheets(draft.style().matches());
    limit.spend(
        fromSheets.stream().mapToDouble(PresentationAttributes::bytes).sum(), draft.element);
    Map<String, List<Declared>> rivals = byProperty(fromSheets, cascade.declared(asWritten));
    Set<String> gone = new HashSet<>();
    // Path data does nothing on other elements, and without a rival all of it is invalid.
    if (!draft.element.is("path") || !rivals.containsKey("d")) {
      gone.add("d");
    }
    boolean markersMove = canAllMarkersMove(draft, rivals, asWritten);
    for (Map.Entry<String, List<Declared>> property : rivals.entrySet()) {
      boolean mayMove =
          precedence.allowsAttribute(draft, property.getValue(), asWritten)
              && (markersMove || !property.getKey().startsWith("marker-"));
      if (mayMove && move(draft, property.getValue(), isExposed, moved)) {
        gone.add(property.getKey());
      }
    }
    List<Declaration> left =
        new ArrayList<>(fromSheets.stream().map(Declared::declaration).distinct().toList());
    if (!remaining.keepsInline(draft.element)) {
      left.addAll(asWritten.declarations());
    }
    left.removeIf(declaration -> gone.containsAll(Shorthands.setBy(declaration.name())));
    draft.inline = left;
  }

  private static double bytes(Declared declared) {
    return declared.name().length() + declared.specified().text().length();
  }

  /**
   * If the shorthand for markers had to stay for one of them, it would overrule the others'
   * attributes.
   */
  private boolean canAllMarkersMove(
      Draft draft, Map<String, List<Declared>> rivals, Rule asWritten) {
    for (Property<Url> marker : Property.MARKERS) {
      List<Declared> declarations = rivals.get(marker.name());
      if (declarations == null) {
        continue;
      }
      Specified winner = declarations.get(declarations.size() - 1).specified();
      if (!precedence.allowsAttribute(draft, declarations, asWritten)
          || !(winner instanceof Specified.Parsed)) {
        return false;
      }
    }
    return true;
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
      Draft draft, List<Declared> declarations, boolean isExposed, Map<Property<?>, Object> moved) {
    Specified winner = declarations.get(declarations.size() - 1).specified();
    if (winner.property() == null) {
      return carry(draft, declarations, isExposed);
    }
    Specified resolved = resolve(draft, winner, isExposed);
    return resolved != null && write(draft, resolved, moved);
  }

  /** The declarations that leave their sheets for an element, from the weakest on. */
  private List<Declared> fromSheets(Matches matches) {
    IdentityHashMap<Declared, Long> ranks = new IdentityHashMap<>();
    List<Declared> found = new ArrayList<>();
    for (Match match : matches.list()) {
      if (match.doubt() != null) {
        continue;
      }
      for (Declared declared : cascade.declared(match.rule())) {
        if (remaining.stays(match.rule(), declared.declaration())) {
          continue;
        }
        if (!ranks.containsKey(declared)) {
          found.add(declared);
        }
        ranks.merge(declared, matches.rank(match, declared.declaration()), Math::max);
      }
    }
    found.sort(Comparator.comparing(ranks::get));
    return found;
  }

  /**
   * Moves a property whose grammar we do not know. If it hides no other value and reads alike in
   * both places, an attribute that browsers drop does no more harm than the declaration did.
   */
  private static boolean carry(Draft draft, List<Declared> declarations, boolean isExposed) {
    Declared only = declarations.get(0);
    if (declarations.size() > 1
        || !Vocabulary.hasAttribute(only.name())
        || draft.element.indexOf(only.name()) >= 0) {
      return false;
    }
    String asWritten = only.specified().text();
    boolean usesVariables = only.declaration().usesVariables();
    if (usesVariables && isExposed) {
      return false;
    }
    Value<Optional<String>> value =
        usesVariables ? draft.style().substitute(asWritten) : Value.of(Optional.of(asWritten));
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
  void finish(DraftTree drafts) {
    if (sheetsNeedVariables() || unresolved.stream().anyMatch(Attribute::stays)) {
      return;
    }
    List<Draft> all = drafts.all();
    if (all.stream().noneMatch(draft -> draft.isStyled && usesVariables(draft))) {
      all.forEach(PresentationAttributes::removeCustomProperties);
    }
  }

  /**
   * Whether a {@code var()} is left in a sheet, or a condition, which may test a custom property.
   */
  private boolean sheetsNeedVariables() {
    boolean inRules =
        remaining.rules().stream()
            .anyMatch(rule -> rule.usesVariables() || rule.condition() != null);
    Stream<Rule> keyframes =
        guards.analysis.sheets().all().values().stream()
            .flatMap(sheet -> sheet.keyframes().values().stream());
    return inRules || keyframes.anyMatch(Rule::usesVariables);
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
