package io.github.arcless.model.html;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.model.style.Applied;
import io.github.arcless.model.text.TextLengths;
import io.github.arcless.model.text.Typesetter;
import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.Dialect;
import io.github.arcless.model.value.Grammar;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.Screen;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.syntax.css.Shorthands;
import io.github.arcless.syntax.dom.ElementKinds;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The properties of a box that are understood. Any other that may show is reported. */
final class BoxStyle {
  /** {@code display}. */
  enum Display {
    NONE,
    INLINE,
    INLINE_BLOCK,
    BLOCK,
    FLEX,
    TABLE,
    TABLE_CELL
  }

  /** {@code vertical-align}. */
  enum VerticalAlign {
    BASELINE,
    TOP,
    MIDDLE,
    BOTTOM,
    SUB,
    SUPER
  }

  /**
   * Where a word may break: not at all, if it does not fit, also to make a box narrow, or anywhere.
   */
  enum WordBreak {
    NEVER,
    IF_TOO_LONG,
    TO_FIT,
    ANYWHERE
  }

  /** The sides, in the order of CSS. */
  static final List<String> SIDES = List.of("top", "right", "bottom", "left");

  /** What does not show in a still picture of HTML, or is read from the element's other styles. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "--.*|(fill|stroke|marker|stop|flood|animation|transition|caret|list-style|mso|user|touch|scroll|overscroll|tap|print)(-.*)?"
              + "|(color|shape|image)-.*|cursor|pointer-events|orphans|widows|z-index|clear|resize|box-sizing|paint-order|forced-color-adjust"
              + "|color|background|background-(color|position.*|size|repeat|attachment|origin)|visibility|border(-\\w+)?-(color|width)|outline-(color|width)"
              + "|border-(collapse|spacing)|text-(rendering|size-adjust)");

  /** The values with which any other property does nothing. */
  private static final Pattern IDLE =
      Pattern.compile(
          "none|normal|initial|unset|auto|static|visible|clip|row|nowrap|manual|0(px|%)?( .*)?");

  private static final Set<String> LENGTHS =
      ElementKinds.names("width height min-width max-width min-height max-height");

  Display display = Display.INLINE;
  VerticalAlign verticalAlign = VerticalAlign.BASELINE;
  boolean clips;
  boolean sizesBorderBox;

  /**
   * The share of the spare room that goes before a flex item; NaN across it if the item is
   * stretched.
   */
  double justify;

  double align = Double.NaN;

  // These inherit.
  /**
   * The share of the spare room that goes before a line, and before a block. NaN stands for
   * justified lines.
   */
  double textAlign;

  double blockAlign;
  WordBreak wordBreak = WordBreak.NEVER;

  /** The colour that an attribute or the browser gives it, unless CSS gives it one. */
  @Nullable Color color;

  /** Each size, margin and padding that is set, by the name of its property. */
  final Map<String, Length> lengths = new HashMap<>();

  private final @Nullable BoxStyle parent;

  /** For each property that is not understood, the reason. */
  private final Map<String, String> doubts = new TreeMap<>();

  BoxStyle(List<Applied> declarations, @Nullable BoxStyle parent) {
    this.parent = parent;
    if (parent != null) {
      textAlign = parent.textAlign;
      blockAlign = parent.blockAlign;
      wordBreak = parent.wordBreak;
    }
    for (Applied own : declarations) {
      String name = Shorthands.unprefixed(own.name());
      try {
        Unknown.check(HARMLESS.matcher(name).matches() ? null : own.doubt());
        set(name, own.value().toLowerCase(Locale.ROOT));
        doubts.remove(name);
      } catch (Unknown e) {
        doubts.put(name, e.reasonFor(name));
      }
    }
  }

  /** Why the box may look otherwise, if it may. */
  @Nullable String doubt() {
    return doubts.values().stream().findFirst().orElse(null);
  }

  private void set(String name, String value) throws Unknown {
    switch (name) {
      case "display" -> display = parse(Grammar.keywords(Display.class), value);
      case "vertical-align" ->
          verticalAlign =
              value.equals("inherit") && parent != null
                  ? parent.verticalAlign
                  : parse(Grammar.keywords(VerticalAlign.class), value);
      case "text-align" -> setTextAlign(value);
      case "justify-content" -> justify = value.equals("normal") ? 0 : share(value);
      case "align-items" -> align = value.matches("normal|stretch") ? Double.NaN : share(value);
      case "box-sizing" -> sizesBorderBox = value.equals("border-box");
      case "overflow" -> setOverflow(value);
      case "overflow-wrap", "word-wrap", "word-break" -> setWordBreak(name, value);
      case "margin", "padding" -> setSides(name, value);
      case "color" -> color = readColor(value);
      default -> setOther(name, value);
    }
  }

  private static <T> T parse(Grammar<T> grammar, String value) throws Unknown {
    T parsed = grammar.parse(value, Dialect.SHEET, Screen.LIGHT);
    if (parsed == null) {
      throw Unknown.ofValue(value);
    }
    return parsed;
  }

  /** Only an attribute or the browser's own sheet gets here with a colour that counts. */
  private static @Nullable Color readColor(String value) {
    try {
      return parse(Color::read, value.matches("\\p{XDigit}{6}") ? "#" + value : value);
    } catch (Unknown e) {
      return null;
    }
  }

  private static double share(String value) throws Unknown {
    return switch (value.replaceFirst("^(unsafe |-webkit-)", "")) {
      case "left", "start", "flex-start", "initial" -> 0;
      case "center" -> 0.5;
      case "right", "end", "flex-end" -> 1;
      default -> throw Unknown.ofValue(value);
    };
  }

  private void setTextAlign(String value) throws Unknown {
    if (value.matches("inherit|unset")) {
      textAlign = parent == null ? 0 : parent.textAlign;
      blockAlign = parent == null ? 0 : parent.blockAlign;
    } else {
      textAlign = value.equals("justify") ? Double.NaN : share(value);
      blockAlign = value.startsWith("-webkit-") ? textAlign : 0;
    }
  }

  private void setOverflow(String value) throws Unknown {
    if (!value.matches("visible|hidden|clip|initial")) {
      throw Unknown.ofValue(value);
    }
    clips = value.matches("hidden|clip");
  }

  private void setWordBreak(String name, String value) throws Unknown {
    wordBreak =
        switch (value) {
          case "normal", "initial" ->
              name.equals("word-break") == (wordBreak == WordBreak.IF_TOO_LONG)
                  ? wordBreak
                  : WordBreak.NEVER;
          case "break-word" -> name.equals("word-break") ? WordBreak.TO_FIT : WordBreak.IF_TOO_LONG;
          case "anywhere" -> WordBreak.TO_FIT;
          case "break-all" -> WordBreak.ANYWHERE;
          default -> throw Unknown.ofValue(value);
        };
  }

  private void setSides(String name, String value) throws Unknown {
    String[] parts = value.split(" ", -1);
    for (int side = 0; side < SIDES.size(); side++) {
      // A missing side follows the opposite one, or else the first.
      int opposite = side >= 2 && side - 2 < parts.length ? side - 2 : 0;
      setLength(name + "-" + SIDES.get(side), parts[side < parts.length ? side : opposite]);
    }
  }

  private void setOther(String name, String value) throws Unknown {
    boolean isOfText =
        Typesetter.readsProperty(name) && !name.matches("text-(indent|overflow|align-last)");
    if (LENGTHS.contains(name) || name.matches("(margin|padding)-(top|right|bottom|left)")) {
      setLength(name, value);
    } else if (!isOfText && !HARMLESS.matcher(name).matches() && !isIdle(name, value)) {
      throw Unknown.ofValue(value);
    }
  }

  private static boolean isIdle(String name, String value) {
    if (name.equals("opacity") || name.equals("zoom")) {
      return value.equals("1");
    }
    // A border without a width does not show, but a shadow without an offset does.
    return IDLE.matcher(value).matches() && (name.startsWith("border") || !value.contains(" "));
  }

  private void setLength(String name, String value) throws Unknown {
    if (value.equals("auto") && name.startsWith("margin")) {
      lengths.put(name, LengthList.AUTO);
    } else if (value.matches("auto|none|initial|unset")) {
      lengths.remove(name);
    } else {
      Length length = TextLengths.read(new Applied(name, value, Dialect.SHEET, null));
      if (length == null && !value.matches("[-\\d.]+")) {
        throw Unknown.ofValue(value);
      }
      if (length != null && (name.startsWith("margin") || length.number().signum() >= 0)) {
        lengths.put(name, length);
      }
    }
  }
}
