package io.github.arcless.style;

import io.github.arcless.css.Properties;
import io.github.arcless.css.Rule;
import io.github.arcless.parse.Length;
import io.github.arcless.style.Matches.Ranked;
import io.github.arcless.style.Specified.Form;
import io.github.arcless.value.Dialect;
import io.github.arcless.value.Keywords;
import io.github.arcless.value.Lengths;
import io.github.arcless.value.PathData;
import io.github.arcless.value.Screen;
import io.github.arcless.value.Value;
import io.github.arcless.xml.Element;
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
  private static final Value<Lengths> CENTER =
      Value.of(new Lengths(List.of(Lengths.percent(50), Lengths.percent(50))));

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
        initial[Property.FONT_SIZE.index].withDoubt(
            !audience.standalone() && !audience.atRest()
                ? "a length is relative to the font of whatever page it is in (--standalone says that it is in none)"
                : cascade.sheets().namesMonospace()
                    ? "a length is relative to the default font size, which is smaller for monospace"
                    : null);
    this.initialInherited = Arrays.copyOf(initial, Property.INHERITED);
    this.initialOwn = Arrays.copyOfRange(initial, Property.INHERITED, initial.length);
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

  private List<Specified> attributes(Element element) {
    List<Specified> found =
        new ArrayList<>(
            CLIPPING.contains(element.name()) && element.parent() != null
                ? List.of(HIDDEN)
                : List.of());
    for (String name : element.isSvg() ? element.attributeNames() : List.<String>of()) {
      Property<?> property = Property.ofAttribute(element, name);
      if (property == Property.D) {
        int index = element.indexOf(name);
        PathData data =
            index < 0
                ? PathData.of(String.valueOf(element.attribute(name)))
                : new PathData(element.value(index));
        found.add(new Specified(property, Form.VALUE, Value.of(data), ""));
      } else if (property != null) {
        String text = String.valueOf(element.attribute(name));
        Map<String, Optional<Specified>> byText =
            parsed.computeIfAbsent(name, key -> new HashMap<>());
        Optional<Specified> specified = byText.get(text);
        if (specified == null) {
          specified =
              Optional.ofNullable(
                  Specified.parse(property, text, Dialect.ATTRIBUTE, cascade.screen));
          byText.put(text, specified);
        }
        if (specified.isPresent()) {
          found.add(specified.get());
        }
      }
    }
    return found;
  }

  /** The properties that animation elements set. */
  private List<Property<?>> findAnimated(Element element) {
    Set<String> names = new HashSet<>(cascade.smil().animated(element));
    cascade.smil().animated(element).forEach(name -> names.addAll(Properties.setBy(name)));
    return Property.all().stream()
        .filter(
            property ->
                names.contains("style")
                    || names.contains(property.name())
                    || names.contains(property.attribute(element)))
        .toList();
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
      this.variables =
          parent == null || setsVariables
              ? new Variables(cascade, element, matches, parent == null ? null : parent.variables)
              : parent.variables;
    }

    /** Takes the next stronger value, which applies under a condition or always. */
    void apply(Specified specified, @Nullable String condition, boolean isCss) {
      Property<?> property = specified.property();
      if (property == null) {
        unknown = unknown != null ? unknown : specified.doubt();
        return;
      }
      // A box that is gone takes its transform with it.
      if (property == Property.DISPLAY) {
        String own =
            specified.form() == Form.VARIABLES ? "a variable sets its display" : specified.doubt();
        unknownDisplay = own != null || condition == null ? own : unknownDisplay;
      }
      long bit = 1L << property.index;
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
        (property.inherits() ? inherited : own)
                [property.inherits() ? property.index : property.index - Property.INHERITED] =
            value;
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
      Value<?> value = specified.value();
      boolean isPlain =
          winner.form() == Form.INITIAL
              || (winner.form() == Form.VALUE
                  && !(value != null
                      && value.atRest() instanceof Length length
                      && (length.isPercentage() || length.unit().equals("em"))));
      relative |= isPlain ? 0 : 1L << property.index;
      if (specified.form() == Form.INHERIT) {
        fromParent |= property.inherits() ? 0 : 1L << property.index;
        value =
            parent == null
                ? null
                : parent
                    .get(property)
                    .withDoubt(
                        property.isGeometry()
                            ? "renderers disagree about an inherited " + property.name()
                            : null);
      } else {
        declared |= winners[property.index] == null ? 0 : 1L << property.index;
        value =
            value == null
                    && property == Property.TRANSFORM_ORIGIN
                    && winners[property.index] != null
                ? CENTER
                : value;
        value = value == null ? null : inPx(value, property == Property.FONT_SIZE);
      }
      return (value != null
              ? value
              : property.inherits() ? initialInherited[property.index] : property.initial)
          .withDoubt(resolved.doubt());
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
      List<Length> lengths =
          value.atRest() instanceof Length length
              ? List.of(length)
              : value.atRest() instanceof Lengths list ? list.list() : List.of();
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
          value.atRest() instanceof Length ? measured.get(0) : new Lengths(measured), font.doubt());
    }
  }
}
