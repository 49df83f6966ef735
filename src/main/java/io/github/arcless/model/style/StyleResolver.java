package io.github.arcless.model.style;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.model.style.Matches.Ranked;
import io.github.arcless.model.style.Specified.Form;
import io.github.arcless.model.value.Dialect;
import io.github.arcless.model.value.Keywords;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.PathData;
import io.github.arcless.model.value.Screen;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.css.Rule;
import io.github.arcless.syntax.css.Shorthands;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Computes styles: attributes, then declarations by their rank, then inheritance. */
public final class StyleResolver {
  private static final Set<String> CLIPPING =
      Set.of("svg", "symbol", "marker", "pattern", "image", "foreignObject");
  private static final Specified HIDDEN =
      new Specified(Property.OVERFLOW, Form.VALUE, Value.of(Keywords.Overflow.HIDDEN), "hidden");

  /**
   * The initial origin of CSS. SVG's corner comes from the browser's own sheet, which a keyword
   * overrules.
   */
  private static final Value<LengthList> CENTER =
      Value.of(new LengthList(List.of(LengthList.percent(50), LengthList.percent(50))));

  private final Cascade cascade;
  private final Value<?>[] initialInherited;
  private final Value<?>[] initialOwn;
  private final Map<String, Map<String, Optional<Specified>>> parsed = new HashMap<>();
  private final Map<Element, List<Specified>> attributesOfUsed = new HashMap<>();

  private final Map<Element, List<Property<?>>> animated = new HashMap<>();

  /** Prepares the styles of a document. */
  public StyleResolver(Cascade cascade, Audience audience) {
    this.cascade = cascade;
    Value<?>[] initial = new Value<?>[Property.all().size()];
    for (Property<?> property : Property.all()) {
      initial[property.index] = property.initial.withDoubt(cascade.sheets().doubt());
    }
    initial[Property.FONT_SIZE.index] =
        initial[Property.FONT_SIZE.index].withDoubt(fontSizeDoubt(cascade, audience));
    initial[Property.COLOR.index] = new Value<>(audience.color(), cascade.sheets().doubt());
    this.initialInherited = Arrays.copyOf(initial, Property.INHERITED);
    this.initialOwn = Arrays.copyOfRange(initial, Property.INHERITED, initial.length);
  }

  /** Why the font size that the root inherits may not be 16 px, if it may not. */
  private static @Nullable String fontSizeDoubt(Cascade cascade, Audience audience) {
    if (!audience.standalone() && !audience.atRest()) {
      return "a length depends on the font size of the page around it (use --standalone if there is no such page)";
    }
    return cascade.sheets().namesMonospace()
        ? "a length is relative to the default font size, which is smaller for monospace"
        : null;
  }

  /**
   * The style of an element.
   *
   * @param parent the style that it inherits from
   * @param root what the nearest {@code use} draws, above which selectors see nothing; or null
   */
  public Style compute(Element element, @Nullable Style parent, @Nullable Element root) {
    Computation computation = new Computation(element, cascade.matches(element, root), parent);
    // A used element is styled many times, and its attributes may be long.
    List<Specified> attributes =
        root == null
            ? attributes(element)
            : attributesOfUsed.computeIfAbsent(element, this::attributes);
    attributes.forEach(specified -> computation.apply(specified, null, false));
    computation.applyCss();
    computation.applyAnimations();
    return computation.finish();
  }

  /** What the browser's own sheet and an element's attributes say. */
  private List<Specified> attributes(Element element) {
    List<Specified> found = new ArrayList<>();
    if (CLIPPING.contains(element.name()) && element.parent() != null) {
      found.add(HIDDEN);
    }
    for (String name : element.isSvg() ? element.attributeNames() : List.<String>of()) {
      Property<?> property = Property.ofAttribute(element, name);
      if (property == Property.D) {
        found.add(new Specified(property, Form.VALUE, Value.of(pathData(element)), ""));
      } else if (property != null) {
        parse(property, name, String.valueOf(element.attribute(name))).ifPresent(found::add);
      }
    }
    return found;
  }

  /** A {@code d} that the DTD gives has no place in the element. */
  private static PathData pathData(Element path) {
    int index = path.indexOf("d");
    return index < 0
        ? PathData.of(String.valueOf(path.attribute("d")))
        : new PathData(path.value(index));
  }

  /** Equal texts share one value, by which styles are later found to be the same. */
  private Optional<Specified> parse(Property<?> property, String name, String text) {
    return parsed
        .computeIfAbsent(name, key -> new HashMap<>())
        .computeIfAbsent(
            text,
            key ->
                Optional.ofNullable(
                    Specified.parse(property, text, Dialect.ATTRIBUTE, cascade.screen)));
  }

  /** The properties that animation elements set. */
  private List<Property<?>> findAnimated(Element element) {
    Set<String> names = new HashSet<>(cascade.smil().animated(element));
    cascade.smil().animated(element).forEach(name -> names.addAll(Shorthands.setBy(name)));
    return Property.all().stream()
        .filter(
            property ->
                names.contains("style")
                    || names.contains(property.name())
                    || names.contains(property.attribute(element)))
        .toList();
  }

  private static long bit(Property<?> property) {
    return 1L << property.index;
  }

  /** Whether what a value comes to depends on a viewport, a font, a variable or the parent. */
  private static boolean isRelative(Specified specified) {
    if (specified.form() != Form.VALUE) {
      return specified.form() != Form.INITIAL;
    }
    return Objects.requireNonNull(specified.value()).atRest() instanceof Length length
        && (length.isPercentage() || length.unit().equals("em"));
  }

  private static List<Length> lengthsIn(Object value) {
    if (value instanceof Length length) {
      return List.of(length);
    }
    return value instanceof LengthList lengths ? lengths.list() : List.of();
  }

  /** One element's style, while it is worked out. */
  private final class Computation {
    private final Element element;
    private final Matches matches;
    private final @Nullable Style parent;
    private final Variables variables;
    private final @Nullable Specified[] winners = new Specified[Property.all().size()];
    private final @Nullable String[] doubts = new String[winners.length];
    private long touched;
    private long declared;
    private long fromCss;
    private long relative;
    private long fromParent;
    private @Nullable String unknown;
    private @Nullable String unknownDisplay;
    private Value<?>[] inherited;
    private Value<?>[] own = initialOwn;

    Computation(Element element, Matches matches, @Nullable Style parent) {
      this.element = element;
      this.matches = matches;
      this.parent = parent;
      this.inherited = parent == null ? initialInherited : parent.inherited;
      this.unknown = parent == null ? null : parent.unknown();
      boolean setsVariables =
          matches.setsVariables()
              || cascade.inline(element).setsVariables()
              || !cascade.smil().animated(element).isEmpty()
              || cascade.hasKeyframes(element);
      Variables outer = parent == null ? null : parent.variables;
      this.variables =
          outer == null || setsVariables ? new Variables(cascade, element, matches, outer) : outer;
    }

    /** Takes the next stronger value, which applies under a condition or always. */
    void apply(Specified specified, @Nullable String condition, boolean isCss) {
      Property<?> property = specified.property();
      if (property == null) {
        unknown = unknown != null ? unknown : specified.doubt();
        return;
      }
      // With display: contents, which an unknown value may be, an element loses its transform too.
      if (property == Property.DISPLAY) {
        String own =
            specified.form() == Form.VARIABLES ? "a variable sets its display" : specified.doubt();
        unknownDisplay = own != null || condition == null ? own : unknownDisplay;
      }
      long bit = bit(property);
      touched |= bit;

      doubts[property.index] = condition != null ? condition : specified.doubt();
      if (doubts[property.index] == null) {
        winners[property.index] = specified;
        fromCss = isCss ? fromCss | bit : fromCss;
        fromParent &= ~bit;
      }
      fromParent |= specified.form() == Form.INHERIT && !property.inherits() ? bit : 0;
    }

    void applyCss() {
      Rule typed = cascade.inline(element);
      if (typed.declarations().isEmpty() && matches.list().isEmpty()) {
        return;
      }
      List<Declared> inline = cascade.deciding(typed);
      for (boolean important : new boolean[] {false, true}) {
        for (Ranked ranked : matches.contenders()) {
          Declared each = ranked.declared();
          if (each.declaration().important() == important) {
            apply(
                each.specified(),
                ranked.doubt() == null
                    ? null
                    : "CSS may set " + each.name() + " under " + ranked.doubt(),
                true);
          }
        }
        for (Declared each : inline) {
          if (each.declaration().important() == important) {
            apply(each.specified(), null, true);
          }
        }
      }
    }

    void applyAnimations() {
      for (Declared frame : cascade.animated(element, matches)) {
        apply(frame.specified(), "its " + frame.name() + " is animated", true);
      }
      if (!cascade.smil().animated(element).isEmpty()) {
        for (Property<?> property :
            animated.computeIfAbsent(element, StyleResolver.this::findAnimated)) {
          apply(
              new Specified(property, Form.INITIAL, null, ""),
              "its " + property.name() + " is animated",
              false);
        }
      }
    }

    /** The font size and the colour scheme come first in the table, since others depend on them. */
    Style finish() {
      inherited = (touched & ((1L << Property.INHERITED) - 1)) == 0 ? inherited : inherited.clone();
      own = touched >>> Property.INHERITED == 0 ? own : own.clone();
      for (long left = touched; left != 0; left &= left - 1) {
        Property<?> property = Property.all().get(Long.numberOfTrailingZeros(left));
        Value<?> value =
            compute(property).withDoubt(doubts[property.index]).withDoubt(cascade.sheets().doubt());
        if (property.inherits()) {
          inherited[property.index] = value;
        } else {
          own[property.index - Property.INHERITED] = value;
        }
      }
      return new Style(
          element,
          matches,
          inherited,
          own,
          variables,
          new Style.Origins(declared, fromCss, relative, fromParent != 0),
          unknown != null ? unknown : unknownDisplay);
    }

    private Value<?> compute(Property<?> property) {
      Specified winner =
          Objects.requireNonNullElse(winners[property.index], Specified.unset(property));
      Value<Specified> resolved =
          winner.form() == Form.VARIABLES ? variables.resolve(winner) : Value.of(winner);
      if (cascade.screen != Screen.ANY && resolved.atRest().followsColorScheme()) {
        resolved = inOwnScheme(property, resolved.atRest()).withDoubt(resolved.doubt());
      }
      Specified specified =
          resolved.atRest().form() == Form.UNKNOWN ? Specified.unset(property) : resolved.atRest();
      relative |= isRelative(winner) ? bit(property) : 0;
      Value<?> value =
          specified.form() == Form.INHERIT ? inherit(property) : declare(property, specified);
      return Objects.<Value<?>>requireNonNullElse(value, initial(property))
          .withDoubt(resolved.doubt());
    }

    /** The parent's value. At the root it is null, unless the property is one that inherits. */
    private @Nullable Value<?> inherit(Property<?> property) {
      fromParent |= property.inherits() ? 0 : bit(property);
      if (parent == null) {
        return property.inherits() ? initialInherited[property.index] : null;
      }
      return parent
          .get(property)
          .withDoubt(
              property.isGeometry()
                  ? "renderers disagree about an inherited " + property.name()
                  : null);
    }

    /** The element's own value; null for the initial one. */
    private @Nullable Value<?> declare(Property<?> property, Specified specified) {
      boolean isDeclared = winners[property.index] != null;
      declared |= isDeclared ? bit(property) : 0;
      Value<?> value = specified.value();
      if (value != null) {
        return inPx(value, property == Property.FONT_SIZE);
      }
      return isDeclared && property == Property.TRANSFORM_ORIGIN ? CENTER : null;
    }

    private Value<?> initial(Property<?> property) {
      // The colour that the root inherits may be another than the initial one.
      boolean isAsInherited = property.inherits() && property != Property.COLOR;
      return isAsInherited ? initialInherited[property.index] : property.initial;
    }

    /** A colour that was read for the light scheme, in the scheme that the element has. */
    private Value<Specified> inOwnScheme(Property<?> property, Specified light) {
      Value<?> scheme = inherited[Property.COLOR_SCHEME.index];
      Specified own =
          scheme.atRest() == Screen.DARK
              ? Specified.parse(property, light.text(), Dialect.SHEET, Screen.DARK)
              : light;
      return new Value<>(Objects.requireNonNull(own), scheme.doubt());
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
          lengths.stream()
              .map(length -> length.inFont((Length) font.atRest(), isFontSize))
              .toList();
      return new Value<>(
          value.atRest() instanceof Length ? measured.get(0) : new LengthList(measured),
          font.doubt());
    }
  }
}
