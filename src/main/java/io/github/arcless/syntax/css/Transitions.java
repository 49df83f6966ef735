package io.github.arcless.syntax.css;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads which properties a CSS transition blends. */
public final class Transitions {
  /** The words of a transition that name no property. */
  private static final Pattern TIMING =
      Pattern.compile(
          "[-+.\\d].*|ease(-in|-out|-in-out)?|linear|steps?(-start|-end)?|cubic-bezier|normal|allow-discrete|");

  /**
   * The words that stand, or may stand, for any property. Variables of Sass and Less are among
   * them.
   */
  private static final Pattern ANY = Pattern.compile("all|offset|inherit|var|calc|.*[$@{<].*");

  private Transitions() {}

  /** Whether a block may start a transition of a property. */
  public static boolean mayBlend(Rule block, String property) {
    if (!block.properties().contains("transition")) {
      return false;
    }
    List<Declaration> lists =
        block.declarations().stream()
            .filter(
                declaration ->
                    Set.of("transition", "transition-property")
                        .contains(Shorthands.unprefixed(declaration.name())))
            .toList();
    // A duration alone applies to all properties.
    return lists.isEmpty() || lists.stream().anyMatch(list -> mayName(list.value(), property));
  }

  private static boolean mayName(String list, String property) {
    for (String transition :
        list.toLowerCase(Locale.ROOT).replaceAll("\\([^()]*+\\)", " ").split(",", -1)) {
      List<String> names =
          Stream.of(transition.split("\\s+"))
              .map(Shorthands::unprefixed)
              .filter(word -> !TIMING.matcher(word).matches())
              .toList();
      boolean namesOne = names.size() == 1 && !ANY.matcher(names.get(0)).matches();
      if (!namesOne || names.get(0).equals(property)) {
        return true;
      }
    }
    return false;
  }
}
