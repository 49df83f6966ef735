package io.github.arcless.model.style;

import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.css.Shorthands;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Finds CSS that decorates or moves the box of an outermost {@code svg}. On any other element of
 * SVG these properties do nothing, so they are not in the table of {@link Property}.
 */
public final class BoxDecorations {
  /** What is set of a box. Each may be set for the whole box by a shorthand, or for one side. */
  private enum Aspect {
    RADIUS("border(-.+)?-radius"),
    BORDER_IMAGE("border-image(-source)?"),
    BORDER_STYLE(BORDER + "(-style)?"),
    BORDER_WIDTH(BORDER + "(-width)?"),
    PADDING("padding(-.+)?"),
    MARGIN("margin(-.+)?"),
    SHADOW("box-shadow"),
    POSITION("position"),
    OFFSET("inset(-.+)?|top|right|bottom|left");

    private final String names;

    Aspect(String names) {
      this.names = names;
    }
  }

  private record Setting(Declaration declaration, long rank, boolean isCertain) {}

  private static final String BORDER =
      "border(-top|-right|-bottom|-left|-(block|inline)(-start|-end)?)?";

  private static final String FAMILIES =
      "border.*|padding.*|margin.*|inset.*|box-shadow|position|top|right|bottom|left";

  private static final String SHORTHANDS =
      "border(-radius|-style|-width|-image)?|padding|margin|inset";

  private static final String BORDER_STYLES =
      "solid|dashed|dotted|double|groove|ridge|inset|outset";

  /** Stands for the name of any shorthand that sets all four sides. */
  private static final String WHOLE_BOX = "all sides";

  /** The words with which a property does nothing. */
  private static final String IDLE =
      "[-+]?[0.]+([a-z]*|%)|none|auto|static|initial|unset|inherit|revert";

  /** For each aspect, whether the last declaration of each name has an effect. */
  private final Map<Aspect, Map<String, Boolean>> effects = new EnumMap<>(Aspect.class);

  private BoxDecorations() {}

  /** What an element's box has, in words such as "round corners"; empty if it is plain. */
  public static List<String> of(Cascade cascade, Element element) {
    List<Setting> settings = new ArrayList<>();
    Matches matches = cascade.matches(element, null);
    for (Matches.Match match : matches.list()) {
      for (Declared declared : cascade.declared(match.rule())) {
        Declaration declaration = declared.declaration();
        settings.add(
            new Setting(declaration, matches.rank(match, declaration), match.doubt() == null));
      }
    }
    for (Declared declared : cascade.declared(cascade.inline(element))) {
      settings.add(
          new Setting(declared.declaration(), Matches.rankInline(declared.declaration()), true));
    }
    if (settings.isEmpty()) {
      return List.of();
    }
    settings.sort(Comparator.comparingLong(Setting::rank));
    BoxDecorations box = new BoxDecorations();
    settings.forEach(box::apply);
    return box.describe();
  }

  private void apply(Setting setting) {
    String name = Shorthands.unprefixed(setting.declaration().name());
    if (!name.matches(FAMILIES)) {
      return;
    }
    List<String> words =
        List.of(setting.declaration().value().toLowerCase(Locale.ROOT).split("[\\s/]+"));
    for (Aspect aspect : Aspect.values()) {
      boolean hasEffect = hasEffect(aspect, words);
      // A rule that applies only at times can add an effect, but cannot take one away.
      if (name.matches(aspect.names) && (hasEffect || setting.isCertain())) {
        Map<String, Boolean> byName = effects.computeIfAbsent(aspect, key -> new HashMap<>());
        if (name.matches(SHORTHANDS)) {
          byName.clear();
        }
        byName.put(name.matches(SHORTHANDS) ? WHOLE_BOX : name, hasEffect);
      }
    }
  }

  private static boolean hasEffect(Aspect aspect, List<String> words) {
    return switch (aspect) {
      case BORDER_STYLE ->
          words.stream().anyMatch(word -> word.matches(BORDER_STYLES + "|var\\(.*"));
      case BORDER_WIDTH -> hasWidth(words);
      // A shadow outside of the box is outside of the picture.
      case SHADOW ->
          words.stream().anyMatch(word -> word.contains("inset") || word.contains("var("));
      default -> !words.stream().allMatch(word -> word.matches(IDLE));
    };
  }

  /** A border whose shorthand names no width has a medium one. */
  private static boolean hasWidth(List<String> words) {
    List<String> widths =
        words.stream()
            .takeWhile(word -> word.indexOf('(') < 0)
            .filter(word -> word.matches("[-+]?[\\d.].*|thin|medium|thick"))
            .toList();
    return widths.isEmpty() || !widths.stream().allMatch(width -> width.matches(IDLE));
  }

  private boolean has(Aspect aspect) {
    return effects.getOrDefault(aspect, Map.of()).containsValue(true);
  }

  private boolean hasBorder() {
    boolean isZeroOnAllSides =
        effects.getOrDefault(Aspect.BORDER_WIDTH, Map.of()).containsKey(WHOLE_BOX)
            && !has(Aspect.BORDER_WIDTH);
    return has(Aspect.BORDER_IMAGE) || (has(Aspect.BORDER_STYLE) && !isZeroOnAllSides);
  }

  private List<String> describe() {
    List<String> found = new ArrayList<>();
    if (has(Aspect.RADIUS)) {
      found.add("round corners");
    }
    if (hasBorder()) {
      found.add("border");
    }
    if (has(Aspect.PADDING)) {
      found.add("padding");
    }
    if (has(Aspect.MARGIN)) {
      found.add("margin");
    }
    if (has(Aspect.SHADOW)) {
      found.add("inner shadow");
    }
    if (has(Aspect.POSITION) && has(Aspect.OFFSET)) {
      found.add("position");
    }
    return found;
  }
}
