package io.github.arcless.flatten;

import io.github.arcless.css.Declaration;
import io.github.arcless.css.Properties;
import io.github.arcless.css.Rule;
import io.github.arcless.dom.Elements;
import io.github.arcless.dom.Role;
import io.github.arcless.parse.Length;
import io.github.arcless.source.Warnings;
import io.github.arcless.style.Cascade;
import io.github.arcless.style.Declared;
import io.github.arcless.style.Matches;
import io.github.arcless.style.Matches.Match;
import io.github.arcless.style.Property;
import io.github.arcless.style.Specified;
import io.github.arcless.style.Specified.Form;
import io.github.arcless.style.Vocabulary;
import io.github.arcless.tree.CopyLimit;
import io.github.arcless.tree.Use;
import io.github.arcless.tree.Viewport;
import io.github.arcless.value.Dialect;
import io.github.arcless.value.Lengths;
import io.github.arcless.value.PathData;
import io.github.arcless.value.Screen;
import io.github.arcless.value.Value;
import io.github.arcless.xml.Element;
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
  private final CopyLimit limit;
  private final Warnings warnings;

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
    if (draft.inline != null) {
      return;
    }
    if (draft.parent != null) {
      apply(draft.parent);
    }
    Element element = draft.element;
    draft.inline = List.of();
    // Where others may use an element, they may set its variables.
    draft.isExported =
        (draft.parent != null && draft.parent.isExported)
            || (!draft.isCopy
                && draft.node.role() != Role.RESOURCE
                && guards.reachability().exported().contains(element));
    boolean isOpen = draft.isExported || guards.whyShared(draft.node) != null;
    Map<Property<?>, Object> moved = new HashMap<>();
    resolveAttributes(draft, isOpen, moved);
    Rule typed = cascade.inline(element);
    if (!typed.declarations().isEmpty() || !draft.style().matches().list().isEmpty()) {
      moveCss(draft, typed, isOpen, moved);
    }
    alphas.split(draft, moved, isOpen);
    if (draft.isCopy
        && !guards.analysis.sheets().rules().isEmpty()
        && !draft.style().matches().equals(cascade.matches(element, null))
        && warnings.isFirst("styled through a use", element)) {
      warnings.add(
          element.start(),
          "this "
              + element.localName()
              + " is styled as in browsers, and not as in older renderers, because a selector sees less through a use than in the document");
    }
  }

  private void resolveAttributes(Draft draft, boolean isOpen, Map<Property<?>, Object> moved) {
    Element element = draft.element;
    for (int index = 0; element.isSvg() && index < element.attributeCount(); index++) {
      String value =
          element.attributeIs(index, "d")
                  || element.attributeIs(index, "style")
                  || !element.mayHaveFunction(index)
              ? ""
              : element.normalizedValue(index).toString();
      if (value.toLowerCase(Locale.ROOT).contains("var(")) {
        Property<?> property = Property.ofAttribute(element, element.attributeName(index));
        Specified specified =
            property == null
                ? null
                : resolve(
                    draft, Specified.parse(property, value, Dialect.ATTRIBUTE, Screen.ANY), isOpen);
        if (specified == null || !write(draft, specified, moved)) {
          unresolved.add(Map.entry(draft, element.attributeName(index)));
        }
      }
    }
  }

  private static @Nullable Specified resolve(
      Draft draft, @Nullable Specified specified, boolean isOpen) {
    if (specified == null || specified.form() != Form.VARIABLES) {
      return specified;
    }
    Value<Specified> resolved = draft.style().resolve(specified);
    return isOpen || resolved.doubt() != null ? null : resolved.atRest();
  }

  /** Sets the attribute that says what a typed value does; false if there is none. */
  private boolean write(Draft draft, Specified specified, Map<Property<?>, Object> moved) {
    Property<?> property = Objects.requireNonNull(specified.property());
    String attribute = property.attribute(draft.element);
    Value<?> value = specified.value();
    if (attribute == null
        || specified.doubt() != null
        || (value != null && value.atRest() instanceof Length length && Lengths.isAuto(length))
        || (value == null && !(specified.form() == Form.INHERIT && property.inherits()))) {
      return false;
    }
    if (value != null && value.atRest() instanceof PathData data) {
      draft.set(attribute, outlines.inPlace(data, draft.element));
    } else {
      draft.setText(
          attribute,
          value == null
              ? "inherit"
              : property == Property.CLIP ? "auto" : Specified.text(value.atRest()));
    }
    moved.compute(property, (key, before) -> value == null ? null : value.atRest());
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
    List<Declared> all = new ArrayList<>(fromSheets);
    all.addAll(cascade.declared(typed));
    all.sort(Comparator.comparing(declared -> declared.declaration().important()));
    // The declarations that may set each property, from the weakest to the strongest.
    Map<String, List<Declared>> rivals = new LinkedHashMap<>();
    all.forEach(
        declared ->
            rivals.computeIfAbsent(declared.name(), key -> new ArrayList<>()).add(declared));
    Set<String> gone = new HashSet<>(draft.element.is("path") ? Set.of() : Set.of("d"));
    boolean markersMove =
        Property.MARKERS.stream()
            .map(marker -> rivals.get(marker.name()))
            .allMatch(
                list ->
                    list == null
                        || (mayMove(draft, list, typed)
                            && list.get(list.size() - 1).specified().form() == Form.VALUE));
    rivals.forEach(
        (name, declarations) -> {
          Specified winner = declarations.get(declarations.size() - 1).specified();
          // The shorthand for markers would overrule the attributes of its other parts.
          if (!mayMove(draft, declarations, typed)
              || (name.startsWith("marker-") && !markersMove)) {
            return;
          }
          Specified resolved = winner.property() == null ? null : resolve(draft, winner, isOpen);
          if (resolved != null
              ? write(draft, resolved, moved)
              : winner.property() == null && carry(draft, declarations, isOpen)) {
            gone.add(name);
          }
        });
    // Path data that is not in the attribute now is invalid, or does nothing here.
    Predicate<Declaration> isGone =
        declaration ->
            gone.containsAll(Properties.setBy(declaration.name()))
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
   * Whether an attribute, which is the weakest of all, can stand for the declarations of a
   * property.
   */
  private boolean mayMove(Draft draft, List<Declared> declarations, Rule typed) {
    Declared winner = declarations.get(declarations.size() - 1);
    String name = winner.name();
    Property<?> property = winner.specified().property();
    boolean sizes =
        property == Property.X
            || property == Property.Y
            || property == Property.WIDTH
            || property == Property.HEIGHT;
    return draft.element.isSvg()
        && Properties.isDirect(winner.declaration().name())
        // What it overrules must go too, and a shorthand would stay for its other parts.
        && declarations.stream()
            .map(declared -> declared.declaration().name())
            .allMatch(other -> Properties.isDirect(other) || Properties.setBy(other).size() == 1)
        && property != Property.MASK_TYPE // Its attribute is newer than many renderers.
        && !(property == Property.TRANSFORM
            && draft.node.role() == Role.RESOURCE
            && !draft.element.is("clipPath"))
        && !(Elements.isOutermost(draft.element)
            && property != null
            && !property.inherits()
            && property != Property.OPACITY)
        && !(property == Property.TRANSFORM
            && draft.node instanceof Viewport
            && guards.whyKeepsTransform(draft.node) != null)
        && !(sizes && (draft.node instanceof Viewport || draft.node instanceof Use))
        && !(typed.winner(name) != null && remaining.sets(draft.style(), name))
        // An animation of geometry or a transform changes the attribute, which CSS overrules.
        && !(property != null
            && (property == Property.TRANSFORM || property.isGeometry())
            && guards.analysis.smil().animated(draft.element).contains(name))
        && !(winner.declaration().important()
            && cascade.isAnimated(draft.element, draft.style().matches(), name));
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
    Value<Optional<String>> value =
        only.declaration().usesVariables()
            ? draft.style().substitute(typed).withDoubt(isOpen ? "others may set it" : null)
            : Value.of(Optional.of(typed));
    String text = value.atRest().orElse("");
    boolean readsAlike =
        !text.isEmpty()
            && text.indexOf('!') < 0
            && (!only.name().matches(".*-(spacing|shift)") || text.matches("0|[^(]*[a-z%]"));
    if (value.doubt() == null && readsAlike) {
      draft.setText(only.name(), text);
    }
    return value.doubt() == null && readsAlike;
  }

  /** Removes the custom properties, if nothing uses them any more. */
  void finish(Draft root) {
    variablesRemain |=
        unresolved.stream()
            .anyMatch(
                attribute ->
                    !attribute.getKey().isReplacedByContent
                        && !attribute.getKey().attributes.containsKey(attribute.getValue()));
    root.forEach(
        draft ->
            variablesRemain |=
                draft.inline != null
                    && (usesVariables(draft.inline)
                        || usesVariables(remaining.keptInline(draft.element))));
    root.forEach(
        draft -> {
          if (!variablesRemain && draft.inline != null && !draft.inline.isEmpty()) {
            draft.inline =
                draft.inline.stream().filter(declaration -> !declaration.isCustom()).toList();
          }
        });
  }

  private static boolean usesVariables(List<Declaration> declarations) {
    return !declarations.isEmpty()
        && declarations.stream()
            .anyMatch(declaration -> declaration.usesVariables() && !declaration.isCustom());
  }
}
