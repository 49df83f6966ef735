package io.github.arcless.model.style;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.Dialect;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.Screen;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.xml.Element;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes what is specified for one element, from the weakest to the strongest, and computes its
 * style.
 */
final class StyleBuilder {
  /**
   * The initial {@code transform-origin} of CSS. SVG's corner comes from the browser's own sheet,
   * which a keyword overrules.
   */
  private static final Value<LengthList> CENTER =
      Value.of(new LengthList(List.of(LengthList.percent(50), LengthList.percent(50))));

  /** Most sets of most elements are empty, and are then this one. */
  private static final BitSet NONE = new BitSet(0);

  private final Cascade cascade;
  private final InitialValues initial;
  private final Element element;
  private final Matches matches;
  private final @Nullable Style parent;
  private final Variables variables;

  /** For each property, the strongest value that certainly applies. */
  private final @Nullable Specified[] winners = new Specified[Property.all().size()];

  /** For each property, why something stronger may apply, if anything may. */
  private final @Nullable String[] doubts = new String[winners.length];

  /** The index of each property that has a winner or a doubt. */
  private final BitSet specified = new BitSet();

  // Style.Origins says what these mean.
  private final BitSet declared = new BitSet();
  private final BitSet fromCss = new BitSet(0);
  private final BitSet relative = new BitSet(0);
  private final BitSet fromParent = new BitSet(0);

  /** The first property that is not understood, here or on an ancestor. */
  private @Nullable String unknownProperty;

  /**
   * An unknown {@code display} may be {@code contents}, with which an element loses its transform
   * too.
   */
  private @Nullable String unknownDisplay;

  /** The values of the properties that inherit. They are the parent's until one changes. */
  private Value<?>[] inherited;

  StyleBuilder(
      Cascade cascade,
      InitialValues initial,
      Element element,
      Matches matches,
      @Nullable Style parent) {
    this.cascade = cascade;
    this.initial = initial;
    this.element = element;
    this.matches = matches;
    this.parent = parent;
    this.inherited = parent == null ? initial.inherited : parent.inherited;
    this.unknownProperty = parent == null ? null : parent.unknown();
    this.variables =
        Variables.of(cascade, element, matches, parent == null ? null : parent.variables);
  }

  void applyAttribute(Specified value) {
    apply(value, false);
  }

  void applyCss(Specified value) {
    apply(value, true);
  }

  private void apply(Specified value, boolean isCss) {
    Property<?> property = value.property();
    if (property == Property.DISPLAY) {
      unknownDisplay = null;
    }
    if (property == null || value.doubt() != null) {
      note(value, value.doubt());
      return;
    }
    winners[property.index] = value;
    if (isCss) {
      fromCss.set(property.index);
    }
    fromParent.clear(property.index);
    note(value, null);
  }

  /** Takes a value that applies only at times, for some reason. */
  void mayApply(Specified value, String why) {
    note(value, why);
  }

  /** Notes what follows from a value, whether or not it wins. */
  private void note(Specified value, @Nullable String doubt) {
    Property<?> property = value.property();
    if (property == null) {
      unknownProperty = unknownProperty != null ? unknownProperty : value.doubt();
      return;
    }
    specified.set(property.index);
    doubts[property.index] = doubt;
    if (value instanceof Specified.Inherit && !property.inherits()) {
      fromParent.set(property.index);
    }
    if (property == Property.DISPLAY && value instanceof Specified.WithVariables) {
      unknownDisplay = "a variable sets its display";
    } else if (property == Property.DISPLAY && value.doubt() != null) {
      unknownDisplay = value.doubt();
    }
  }

  /**
   * Computes the properties in the order of the table, which has those first that others depend on.
   */
  Style build() {
    boolean needsColor =
        parent == null && !initial.inheritsColor && winners[Property.COLOR.index] == null;
    if (needsColor && cascade.screen != Screen.ANY && specified.get(Property.COLOR_SCHEME.index)) {
      winners[Property.COLOR.index] = new Specified.Initial(Property.COLOR, "initial");
      specified.set(Property.COLOR.index);
    }
    if (specified.previousSetBit(Property.INHERITED - 1) >= 0) {
      inherited = inherited.clone();
    }
    Value<?>[] own = specified.length() <= Property.INHERITED ? initial.own : initial.own.clone();
    for (int index = specified.nextSetBit(0); index >= 0; index = specified.nextSetBit(index + 1)) {
      Property<?> property = Property.all().get(index);
      Value<?> value =
          compute(property).withDoubt(doubts[property.index]).withDoubt(cascade.sheets().doubt());
      if (property.inherits()) {
        inherited[property.index] = value;
      } else {
        own[property.index - Property.INHERITED] = value;
      }
    }
    Style.Origins origins =
        new Style.Origins(
            shared(declared), shared(fromCss), shared(relative), !fromParent.isEmpty());
    String unknown = unknownProperty != null ? unknownProperty : unknownDisplay;
    return new Style(element, parent, matches, inherited, own, variables, origins, unknown);
  }

  private static BitSet shared(BitSet properties) {
    return properties.isEmpty() ? NONE : properties;
  }

  private Value<?> compute(Property<?> property) {
    Specified winner = winners[property.index];
    if (winner == null) {
      winner = Specified.unset(property);
    }
    relative.set(property.index, isRelative(winner));
    Value<Specified> resolved = resolve(property, winner);
    Specified used =
        resolved.atRest().doubt() != null ? Specified.unset(property) : resolved.atRest();
    Value<?> value =
        used instanceof Specified.Inherit ? inherit(property) : declare(property, used);
    return value.withDoubt(resolved.doubt());
  }

  /** A value with its variables replaced, and in the element's colour scheme. */
  private Value<Specified> resolve(Property<?> property, Specified winner) {
    Value<Specified> resolved =
        winner instanceof Specified.WithVariables asWritten
            ? variables.resolve(asWritten)
            : Value.of(winner);
    if (cascade.screen == Screen.ANY || !resolved.atRest().followsColorScheme()) {
      return resolved;
    }
    // It was read for the light scheme.
    Specified color = resolved.atRest();
    Value<?> scheme = inherited[Property.COLOR_SCHEME.index];
    if (scheme.atRest() == Screen.DARK) {
      color =
          Objects.requireNonNull(
              Specified.parse(property, color.text(), Dialect.SHEET, Screen.DARK));
    }
    return new Value<>(color, scheme.doubt()).withDoubt(resolved.doubt());
  }

  /** Whether what a value comes to depends on a viewport, a font, a variable or the parent. */
  private static boolean isRelative(Specified value) {
    if (value instanceof Specified.Parsed parsed) {
      return parsed.value().atRest() instanceof Length length
          && (length.isPercentage() || length.unit().equals("em"));
    }
    return !(value instanceof Specified.Initial);
  }

  private Value<?> inherit(Property<?> property) {
    fromParent.set(property.index, !property.inherits());
    if (parent == null) {
      return property.inherits() ? initial.inherited[property.index] : initial.of(property);
    }
    Value<?> value = parent.get(property);
    return property.isGeometry()
        ? value.withDoubt("renderers disagree about an inherited " + property.name())
        : value;
  }

  /** The element's own value, or else the initial one. */
  private Value<?> declare(Property<?> property, Specified value) {
    boolean isDeclared = winners[property.index] != null;
    declared.set(property.index, isDeclared);
    if (value instanceof Specified.Parsed parsed) {
      return inPx(parsed.value(), property == Property.FONT_SIZE);
    }
    if (property == Property.COLOR && cascade.screen != Screen.ANY) {
      return textColorOfScheme();
    }
    return isDeclared && property == Property.TRANSFORM_ORIGIN ? CENTER : initial.of(property);
  }

  /** The initial {@code color}, which is white in the dark scheme. */
  private Value<Color> textColorOfScheme() {
    Value<?> scheme = inherited[Property.COLOR_SCHEME.index];
    return new Value<>(scheme.atRest() == Screen.DARK ? Color.WHITE : Color.BLACK, scheme.doubt());
  }

  /** Measures each em in the element's font; for the font size itself, in its parent's. */
  private Value<?> inPx(Value<?> value, boolean isFontSize) {
    List<Length> lengths = lengthsIn(value.atRest());
    boolean followsFont = false;
    for (Length length : lengths) {
      followsFont |= length.unit().equals("em") || (isFontSize && length.isPercentage());
    }
    if (!followsFont) {
      return value;
    }
    Value<?> font = inherited[Property.FONT_SIZE.index];
    List<Length> measured =
        lengths.stream().map(length -> length.inFont((Length) font.atRest(), isFontSize)).toList();
    return new Value<>(
        value.atRest() instanceof Length ? measured.get(0) : new LengthList(measured),
        font.doubt());
  }

  private static List<Length> lengthsIn(Object value) {
    if (value instanceof Length length) {
      return List.of(length);
    }
    return value instanceof LengthList lengths ? lengths.list() : List.of();
  }
}
