package io.github.arcless.model.text;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.model.font.FontMetrics;
import io.github.arcless.model.font.FontTraits;
import io.github.arcless.model.style.Applied;
import io.github.arcless.model.text.TextStyle.Anchor;
import io.github.arcless.model.text.TextStyle.Baseline;
import io.github.arcless.model.text.TextStyle.Decoration;
import io.github.arcless.model.text.TextStyle.Spaces;
import io.github.arcless.model.value.Dialect;
import io.github.arcless.model.value.Grammar;
import io.github.arcless.model.value.Screen;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.ValueReader;
import io.github.arcless.syntax.css.Shorthands;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Computes the text style of one element. These properties are not in the table of {@code
 * Property}, so that a document without text does not pay for them.
 */
final class TextStyleReader {
  /** The properties that are read, in an order in which each depends only on earlier ones. */
  private static final List<String> READ =
      List.of(
          "font-family",
          "font-weight",
          "font-stretch",
          "font-style",
          "font-size",
          "line-height",
          "font-kerning",
          "font-variant-ligatures",
          "letter-spacing",
          "word-spacing",
          "text-anchor",
          "dominant-baseline",
          "alignment-baseline",
          "baseline-shift",
          "direction",
          "unicode-bidi",
          "white-space-collapse",
          "text-wrap-mode",
          "text-transform",
          "text-decoration-line");

  /** The first words of the other properties that change text, unless they have an idle value. */
  private static final Pattern OTHER = Pattern.compile("(font|text|writing|initial-letter)(-.*)?");

  private static final Pattern IDLE =
      Pattern.compile(
          "(?i)normal|none|auto|initial|0(px)?|solid|mixed|horizontal-tb|(lr|rl)(-tb)?");

  /** Those of them that no browser has, that only choose the smoothing, or that a box reads. */
  private static final Pattern IRRELEVANT =
      Pattern.compile(
          "font-(specification|smooth.*|display|optical-sizing)|text-(align.*|indent|overflow|rendering|orientation|size-adjust|decoration-skip.*)");

  private final TextStyle parent;
  private final TextStyle style;
  private final Typesetter typesetter;

  /** For each property, what is declared of it, from the weakest on. */
  private final Map<String, List<Applied>> declared = new TreeMap<>();

  private TextStyleReader(TextStyle parent, Typesetter typesetter) {
    this.parent = parent;
    this.style = parent.inherited();
    this.typesetter = typesetter;
  }

  /** The style for some declarations. It is the parent's own if they change nothing. */
  static TextStyle read(List<Applied> declarations, TextStyle parent, Typesetter typesetter) {
    TextStyleReader reader = new TextStyleReader(parent, typesetter);
    declarations.forEach(reader::add);
    if (reader.declared.isEmpty() && !parent.hasOwnValues()) {
      return parent;
    }
    READ.forEach(reader::resolve);
    reader.declared.forEach(reader::checkIdle);
    return reader.style;
  }

  /** Whether a property is one of text, whether or not it is understood. */
  static boolean isOfText(String name) {
    return READ.contains(name) || name.equals("white-space") || OTHER.matcher(name).matches();
  }

  private void add(Applied own) {
    String name = Shorthands.unprefixed(own.name());
    if (!isOfText(name) && !name.equals(Shorthands.ALL)) {
      return;
    }
    try {
      Map<String, String> parts = TextShorthands.expand(name, own.value());
      // The size in a shorthand needs its unit.
      Dialect dialect = name.equals("font") ? Dialect.SHEET : own.dialect();
      parts.forEach(
          (part, value) ->
              declared
                  .computeIfAbsent(part, key -> new ArrayList<>())
                  .add(new Applied(part, value, dialect, own.doubt())));
    } catch (Unknown e) {
      declared
          .computeIfAbsent("font-size", key -> new ArrayList<>())
          .add(new Applied(name, "inherit", own.dialect(), e.reason()));
    }
  }

  /** Applies the strongest valid value of a property. */
  private void resolve(String name) {
    List<Applied> all = Objects.requireNonNullElse(declared.remove(name), List.of());
    String doubt = null;
    for (int i = all.size() - 1; i >= 0; i--) {
      Applied own = all.get(i);
      try {
        if (own.doubt() != null) {
          doubt = own.doubt();
        } else if (own.value().matches("(?i)inherit|unset|revert")) {
          inherit(name, own.value());
          break;
        } else if (set(name, own)) {
          setDoubt(name, null);
          break;
        }
      } catch (Unknown e) {
        doubt = e.reasonFor(name);
        break;
      }
    }
    if (doubt != null) {
      setDoubt(name, doubt);
    }
  }

  private void inherit(String name, String keyword) {
    switch (keyword.equalsIgnoreCase("inherit") ? name : "") {
      case "alignment-baseline" -> style.alignmentBaseline = parent.alignmentBaseline;
      case "baseline-shift" -> style.baselineShift = parent.baselineShift;
      case "text-decoration-line" -> style.decorations = parent.decorations;
      default -> {}
    }
  }

  private void checkIdle(String name, List<Applied> all) {
    Applied last = all.get(all.size() - 1);
    if (IRRELEVANT.matcher(name).matches() || last.value().matches("(?i)inherit|unset")) {
      return;
    }
    // Without a line, its colour and its style do not show.
    boolean isIdle =
        IDLE.matcher(last.value()).matches()
            || (name.startsWith("text-decoration") && style.decorations.isEmpty());
    setDoubt(
        name,
        isIdle && last.doubt() == null
            ? null
            : Objects.requireNonNullElse(
                last.doubt(), Unknown.ofValue(last.value()).reasonFor(name)));
  }

  private void setDoubt(String name, @Nullable String doubt) {
    if (doubt != null || style.doubts.containsKey(name)) {
      style.doubts = new TreeMap<>(style.doubts);
      style.doubts.compute(name, (key, old) -> doubt);
    }
  }

  /** Sets a property, and tells whether its value is valid. */
  private boolean set(String name, Applied own) throws Unknown {
    String word = own.value().toLowerCase(Locale.ROOT);
    Unknown.when(word.equals("initial") && name.startsWith("font"), "its " + name + " is reset");
    FontTraits traits = style.traits;
    return switch (name) {
      case "font-family" -> set(own, FontValues::families, families -> style.families = families);
      case "font-weight" ->
          set(
              own,
              in -> FontValues.weight(in, parent.traits.weight()),
              weight -> style.traits = new FontTraits(weight, traits.width(), traits.isItalic()));
      case "font-stretch" ->
          set(
              own,
              FontValues::width,
              width -> style.traits = new FontTraits(traits.weight(), width, traits.isItalic()));
      case "font-style" ->
          set(
              own,
              FontValues::isItalic,
              italic -> style.traits = new FontTraits(traits.weight(), traits.width(), italic));
      case "font-size" -> setSize(own, word);
      case "line-height" -> setLineHeight(own, word);
      case "letter-spacing" -> set(own, this::spacing, spacing -> style.letterSpacing = spacing);
      case "word-spacing" -> set(own, this::spacing, spacing -> style.wordSpacing = spacing);
      case "baseline-shift" -> set(own, this::baselineShift, shift -> style.baselineShift = shift);
      case "text-anchor" ->
          set(own, Grammar.keywords(Anchor.class), anchor -> style.anchor = anchor);
      case "dominant-baseline" ->
          set(own, TextStyleReader::baseline, baseline -> style.dominantBaseline = baseline);
      case "alignment-baseline" ->
          set(own, TextStyleReader::baseline, baseline -> style.alignmentBaseline = baseline);
      case "text-decoration-line" ->
          set(own, TextStyleReader::decorations, lines -> style.decorations = lines);
      default -> setKeyword(name, word);
    };
  }

  private static <T> boolean set(Applied own, Grammar<T> grammar, Consumer<T> setter)
      throws Unknown {
    T value = grammar.parse(own.value(), own.dialect(), Screen.LIGHT);
    if (value != null) {
      setter.accept(value);
    }
    return value != null;
  }

  private boolean setKeyword(String name, String word) throws Unknown {
    switch (name + ":" + word) {
      case "font-kerning:auto", "font-kerning:normal", "font-kerning:none" ->
          style.kerns = !word.equals("none");
      case "font-variant-ligatures:normal", "font-variant-ligatures:common-ligatures" ->
          style.hasLigatures = true;
      case "font-variant-ligatures:none", "font-variant-ligatures:no-common-ligatures" ->
          style.hasLigatures = false;
      case "direction:ltr", "direction:rtl" -> style.isRightToLeft = word.equals("rtl");
      case "unicode-bidi:normal", "unicode-bidi:embed", "unicode-bidi:isolate" ->
          style.embeds = !word.equals("normal");
      case "unicode-bidi:bidi-override", "unicode-bidi:isolate-override" ->
          style.overridesDirection = true;
      case "white-space-collapse:collapse" -> style.spaces = Spaces.COLLAPSE;
      case "white-space-collapse:preserve" -> style.spaces = Spaces.PRESERVE;
      case "white-space-collapse:preserve-breaks" -> style.spaces = Spaces.PRESERVE_BREAKS;
      case "white-space-collapse:break-spaces" -> style.spaces = Spaces.BREAK_SPACES;
      case "text-wrap-mode:wrap", "text-wrap-mode:nowrap" -> style.wraps = word.equals("wrap");
      case "text-transform:none" -> style.letterCase = TextStyle.LetterCase.NONE;
      case "text-transform:uppercase" -> style.letterCase = TextStyle.LetterCase.UPPERCASE;
      case "text-transform:lowercase" -> style.letterCase = TextStyle.LetterCase.LOWERCASE;
      default -> throw Unknown.ofValue(word);
    }
    return true;
  }

  private boolean setSize(Applied own, String word) throws Unknown {
    Double named = FontValues.SIZES.get(word);
    if (named != null || word.equals("larger") || word.equals("smaller")) {
      style.followsDefaultSize |= named != null;
      style.nominalSize =
          Objects.requireNonNullElse(
              named, parent.nominalSize * (word.equals("larger") ? 1.2 : 1 / 1.2));
      return true;
    }
    Length length = TextLengths.read(own);
    if (length == null || length.number().signum() < 0) {
      return false;
    }
    boolean isShare = length.isPercentage() || length.unit().equals("em");
    double size = typesetter.lengths().of(length, parent, parent.size());
    style.followsDefaultSize &= isShare;
    style.nominalSize =
        Math.min(
            TextLengths.LARGEST_FONT,
            style.followsDefaultSize && size > 0
                ? size * parent.nominalSize / parent.size()
                : size);
    return true;
  }

  private boolean setLineHeight(Applied own, String word) throws Unknown {
    Length length = TextLengths.read(new Applied(own.name(), own.value(), Dialect.INLINE, null));
    boolean isNormal = word.equals("normal") || word.equals("initial");
    if (!isNormal && (length == null || length.number().signum() < 0)) {
      return false;
    }
    boolean isFactor = length != null && length.unit().isEmpty();
    style.lineFactor = length != null && isFactor ? length.number().doubleValue() : Double.NaN;
    style.lineLength =
        length != null && !isFactor
            ? typesetter.lengths().of(length, style, style.size())
            : Double.NaN;
    return true;
  }

  private @Nullable Double spacing(ValueReader in) throws Unknown {
    if (in.keyword("normal") || in.keyword("initial")) {
      return 0.0;
    }
    Length length = TextLengths.read(in);
    Unknown.when(
        length != null && length.isPercentage(), "renderers disagree about a spacing in percent");
    return inUserUnits(length);
  }

  private @Nullable Double inUserUnits(@Nullable Length length) throws Unknown {
    return length == null ? null : typesetter.lengths().of(length, style, style.size());
  }

  private @Nullable Double baselineShift(ValueReader in) throws Unknown {
    if (!in.peek().matches("baseline|sub|super")) {
      return inUserUnits(TextLengths.read(in));
    }
    FontMetrics metrics = typesetter.metrics(style);
    return (List.of("sub", "baseline", "super").indexOf(in.keyword()) - 1)
        * (metrics.ascent() + metrics.descent())
        * style.size()
        / 2;
  }

  private static @Nullable Baseline baseline(ValueReader in) {
    return switch (in.keyword()) {
      case "auto", "baseline", "use-script", "no-change", "reset-size", "initial" -> Baseline.AUTO;
      case "alphabetic" -> Baseline.ALPHABETIC;
      case "central" -> Baseline.CENTRAL;
      case "middle" -> Baseline.MIDDLE;
      case "hanging" -> Baseline.HANGING;
      case "mathematical" -> Baseline.MATHEMATICAL;
      case "before-edge", "text-before-edge" -> Baseline.TOP;
      case "after-edge", "text-after-edge", "ideographic" -> Baseline.BOTTOM;
      default -> null;
    };
  }

  private static @Nullable Set<Decoration> decorations(ValueReader in) throws Unknown {
    Set<Decoration> lines = EnumSet.noneOf(Decoration.class);
    while (!in.atEnd()) {
      if (!in.keyword("none") && !in.keyword("initial") && !in.keyword("blink")) {
        Decoration line = Grammar.keywords(Decoration.class).read(in);
        if (line == null) {
          return null;
        }
        lines.add(line);
      }
    }
    return lines;
  }
}
