package io.github.arcless.model.text;

import io.github.arcless.model.value.Unknown;
import io.github.arcless.syntax.css.Shorthands;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes the shorthands of text apart. */
final class TextShorthands {

  private TextShorthands() {}

  /** The properties that a declaration sets, with their values; none if it is invalid. */
  static Map<String, String> expand(String name, String value) throws Unknown {
    String word = value.toLowerCase(Locale.ROOT);
    boolean isGlobal = word.matches("inherit|unset|revert|initial");
    return switch (name) {
      case Shorthands.ALL -> throw new Unknown("CSS sets all its properties");
      case "font" ->
          isGlobal
              ? Stream.concat(Stream.of("font-family", "font-size"), FontValues.RESET.stream())
                  .collect(Collectors.toMap(part -> part, part -> word))
              : Objects.requireNonNullElse(FontValues.expand(value), Map.of());
      case "white-space" -> whiteSpace(word);
      case "text-wrap" -> Map.of("text-wrap-mode", word);
      case "text-decoration" -> decoration(word);
      default -> Map.of(name, value);
    };
  }

  private static Map<String, String> whiteSpace(String word) {
    String spaces =
        switch (word) {
          case "normal", "nowrap", "initial" -> "collapse";
          case "pre", "pre-wrap" -> "preserve";
          case "pre-line" -> "preserve-breaks";
          default -> word;
        };
    String wrapping = word.equals("pre") || word.equals("nowrap") ? "nowrap" : "wrap";
    return Map.of(
        "white-space-collapse",
        spaces,
        "text-wrap-mode",
        word.matches("inherit|unset|revert") ? word : wrapping);
  }

  /**
   * What is no line is a colour, a style or a thickness, of which only the usual ones are
   * understood.
   */
  private static Map<String, String> decoration(String words) {
    String line = "none|underline|overline|line-through|blink|inherit|unset|revert|initial";
    List<String> all = List.of(words.split(" +"));
    String lines = all.stream().filter(word -> word.matches(line)).collect(Collectors.joining(" "));
    String rest =
        all.stream()
            .filter(word -> !word.matches(line + "|solid|auto|currentcolor"))
            .collect(Collectors.joining(" "));
    boolean isInvalid = lines.isEmpty() || (rest.contains(",") && !rest.contains("("));
    if (isInvalid) {
      return Map.of();
    }
    return Map.of(
        "text-decoration-line", lines, "text-decoration-style", rest.isEmpty() ? "solid" : rest);
  }
}
