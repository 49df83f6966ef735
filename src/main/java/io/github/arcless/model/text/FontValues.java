package io.github.arcless.model.text;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.model.text.TextStyle.Family;
import io.github.arcless.model.value.Dialect;
import io.github.arcless.model.value.Grammar;
import io.github.arcless.model.value.Screen;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.ValueReader;
import io.github.arcless.syntax.css.Tokens;
import io.github.arcless.syntax.dom.ElementKinds;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The grammars of the font properties. Each gives null for a value that is invalid. */
final class FontValues {
  private static final Set<String> GENERIC =
      ElementKinds.names("serif sans-serif monospace cursive fantasy system-ui math");

  private static final Map<String, Double> WIDTHS =
      Map.of(
          "ultra-condensed",
          50.0,
          "extra-condensed",
          62.5,
          "condensed",
          75.0,
          "semi-condensed",
          87.5,
          "normal",
          100.0,
          "semi-expanded",
          112.5,
          "expanded",
          125.0,
          "extra-expanded",
          150.0,
          "ultra-expanded",
          200.0);

  /** The sizes that keywords stand for. */
  static final Map<String, Double> SIZES =
      Map.of(
          "xx-small",
          9.0,
          "x-small",
          10.0,
          "small",
          13.0,
          "medium",
          16.0,
          "large",
          18.0,
          "x-large",
          24.0,
          "xx-large",
          32.0,
          "xxx-large",
          48.0);

  /** What {@code font} resets, unless it sets it. */
  static final List<String> RESET =
      List.of(
          "font-style",
          "font-weight",
          "font-stretch",
          "font-variant",
          "line-height",
          "font-kerning",
          "font-variant-ligatures",
          "font-variant-caps",
          "font-size-adjust",
          "font-feature-settings",
          "font-variation-settings");

  private FontValues() {}

  static @Nullable List<Family> families(ValueReader in) {
    List<Family> families = new ArrayList<>();
    do {
      String quoted = in.string();
      List<String> words = new ArrayList<>();
      for (String word = quoted == null ? in.identifier() : null;
          word != null;
          word = in.identifier()) {
        words.add(word);
      }
      if (quoted == null && words.isEmpty()) {
        return null;
      }
      String name = quoted != null ? quoted : String.join(" ", words);
      boolean isGeneric = quoted == null && GENERIC.contains(name.toLowerCase(Locale.ROOT));
      families.add(new Family(isGeneric ? name.toLowerCase(Locale.ROOT) : name, isGeneric));
    } while (in.delimiter(','));
    return List.copyOf(families);
  }

  /** A weight, given that of the parent. */
  static @Nullable Double weight(ValueReader in, double parent) throws Unknown {
    if (in.keyword("bolder")) {
      double bold = parent < 550 ? 700 : 900;
      return parent < 350 ? 400 : Math.max(parent, bold);
    }
    if (in.keyword("lighter")) {
      double light = parent < 550 ? 100 : 400;
      return parent >= 750 ? 700 : Math.min(parent, light);
    }
    if (in.peek().equals("normal") || in.peek().equals("bold")) {
      return in.keyword().equals("bold") ? 700.0 : 400.0;
    }
    Double number = in.number();
    return number == null || number < 1 || number > 1000 ? null : number;
  }

  static boolean isWidth(String keyword) {
    return WIDTHS.containsKey(keyword);
  }

  static @Nullable Double width(ValueReader in) throws Unknown {
    if (isWidth(in.peek())) {
      return WIDTHS.get(in.keyword());
    }
    Length share = in.dimension();
    return share == null || !share.isPercentage() ? null : share.number().doubleValue();
  }

  static @Nullable Boolean isItalic(ValueReader in) throws Unknown {
    String word = in.keyword();
    if (word.equals("oblique") && !in.atEnd()) {
      throw in.notUnderstood();
    }
    return word.matches("normal|italic|oblique") ? !word.equals("normal") : null;
  }

  /** The properties that a value of {@code font} sets, with their values; null if it is invalid. */
  static @Nullable Map<String, String> expand(String font) throws Unknown {
    Tokens tokens = Tokens.of(font);
    Map<String, String> parts = new LinkedHashMap<>();
    for (String name : RESET) {
      parts.put(name, "normal");
    }
    int at = tokens.skipSpace(0);
    for (String name = prefix(tokens, at); name != null; name = prefix(tokens, at)) {
      if (!name.isEmpty()) {
        parts.put(name, tokens.text(at, at + 1));
      }
      at = tokens.next(at);
    }
    String size = tokens.text(at, tokens.closer(at) + 1);
    Unknown.when(
        size.matches("(?i)caption|icon|menu|message-box|small-caption|status-bar"),
        "its font is that of the system");
    boolean isSize =
        tokens.kind(at) == Tokens.Kind.NUMBER
            || size.matches("(?i).*(small|large)(e?r)?|medium|.*\\)");
    parts.put("font-size", size);
    at = tokens.next(at);
    if (tokens.is(at, '/')) {
      at = tokens.next(at);
      parts.put("line-height", tokens.text(at, tokens.closer(at) + 1));
      at = tokens.next(at);
    }
    String families = tokens.text(at, tokens.size());
    parts.put("font-family", families);
    Grammar<List<Family>> grammar = FontValues::families;
    return isSize && grammar.parse(families, Dialect.SHEET, Screen.LIGHT) != null ? parts : null;
  }

  /**
   * The property that a token before the size sets; nothing for {@code normal}, and null for the
   * size.
   */
  private static @Nullable String prefix(Tokens tokens, int at) {
    String word = tokens.text(at, at + 1).toLowerCase(Locale.ROOT);
    if (word.matches("bold(er)?|lighter|[1-9]\\d{0,3}")) {
      return "font-weight";
    }
    return switch (word) {
      case "normal" -> "";
      case "italic", "oblique" -> "font-style";
      case "small-caps" -> "font-variant";
      default -> isWidth(word) ? "font-stretch" : null;
    };
  }
}
