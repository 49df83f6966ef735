package io.github.arcless.model.text;

import io.github.arcless.model.text.TextStyle.Family;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The families that stand for a name, as in Chromium. All names are in lower case. */
final class FamilyNames {
  private static final List<String> SANS =
      List.of("arial", "helvetica", "liberation sans", "arimo");
  private static final List<String> SERIF =
      List.of("times new roman", "times", "liberation serif", "tinos");

  /** Families with the same metrics, of which any stands for the others. */
  private static final List<List<String>> TWINS =
      List.of(
          SANS,
          SERIF,
          List.of("courier new", "courier", "liberation mono", "cousine"),
          List.of("calibri", "carlito"),
          List.of("cambria", "caladea"));

  /** The families that are asked first for a character which the named ones lack. */
  static final List<String> FALLBACKS =
      List.of("dejavu sans", "noto sans", "liberation sans", "arial");

  /** What text has unless it names a family that is there. */
  static final List<String> DEFAULT = join(SERIF, List.of("dejavu serif", "noto serif"), FALLBACKS);

  private FamilyNames() {}

  /** The families to look for, in order. */
  static List<String> of(Family family) {
    String name = family.name().toLowerCase(Locale.ROOT);
    // Where a font is looked for, even a name in quotes finds these.
    return switch (name) {
      case "serif" -> DEFAULT;
      case "sans-serif" -> join(SANS, FALLBACKS, List.of());
      case "sans", "system-ui" -> FALLBACKS;
      case "monospace" ->
          List.of(
              "dejavu sans mono",
              "menlo",
              "consolas",
              "liberation mono",
              "courier new",
              "noto sans mono");
      case "cursive" -> List.of("comic sans ms");
      case "fantasy" -> List.of("impact");
      default ->
          join(
              List.of(name),
              TWINS.stream().filter(twins -> twins.contains(name)).findFirst().orElse(List.of()),
              List.of());
    };
  }

  private static List<String> join(List<String> first, List<String> second, List<String> third) {
    return Stream.of(first, second, third).flatMap(List::stream).toList();
  }
}
