package io.github.arcless.model.style;

import io.github.arcless.syntax.css.Shorthands;
import io.github.arcless.syntax.dom.ElementKinds;
import java.util.Locale;
import java.util.Set;

/**
 * The properties and attributes, besides those of {@link Property}, that are known to mean the same
 * wherever a figure is moved to. Whatever is not listed here is not understood.
 */
public final class Vocabulary {
  /** Presentation attributes of text, of rendering hints and of interaction, which inherit. */
  private static final Set<String> INHERITED_ATTRIBUTES =
      ElementKinds.names(
          """
      color-interpolation-filters color-rendering cursor direction dominant-baseline font-family
      font-stretch font-style font-variant font-weight image-rendering letter-spacing
      pointer-events text-anchor text-rendering word-spacing writing-mode""");

  private static final Set<String> OWN_ATTRIBUTES =
      ElementKinds.names("alignment-baseline baseline-shift text-decoration unicode-bidi");

  /**
   * The first words of properties that act on text or on the boxes of a page, or that no browser
   * has.
   */
  private static final Set<String> FAMILIES =
      ElementKinds.names(
          """
      align animation appearance backface block border bottom box break buffered caret clear color column
      cursor direction dominant enable flex float font forced gap glyph grid hyphens image inkscape inset
      isolation justify kerning left letter line list margin max min mso object order osx overscroll
      padding place pointer position print resize right scroll shape solid speak tab tap text top touch
      transition unicode user vertical white will word writing z""");

  /** The exceptions among those, which scale with a figure or copy it. */
  private static final Set<String> SCALING = Set.of("box-reflect", "text-shadow");

  /** Properties that are harmless while they are {@code none}. */
  private static final Set<String> IDLE_AS_NONE =
      ElementKinds.names(
          "scale rotate translate offset-path perspective outline outline-style text-shadow box-reflect");

  private static final Set<String> ATTRIBUTES =
      ElementKinds.names(
          """
      id class style lang tabindex autofocus focusable role name label title alt key p-id t href target rel
      download type version baseProfile contentScriptType contentStyleType zoomAndPan externalResourcesRequired
      requiredExtensions requiredFeatures systemLanguage viewBox viewbox preserveAspectRatio pathLength points
      x1 y1 x2 y2 dx dy rotate textLength lengthAdjust crossorigin decoding marker xmlns
      offset clipPathUnits maskUnits maskContentUnits""");

  private Vocabulary() {}

  /** Whether a property that is not in the table has an attribute of its name. */
  public static boolean hasAttribute(String property) {
    return INHERITED_ATTRIBUTES.contains(property) || OWN_ATTRIBUTES.contains(property);
  }

  /**
   * Whether a name is that of a property, in the table or not, with an attribute on some element.
   */
  public static boolean isPresentation(String name) {
    return hasAttribute(name) || Property.named(name) != null;
  }

  /** Whether a property that is not in the table is understood with some value. */
  static boolean isInert(String name, String value) {
    String plain = Shorthands.unprefixed(name);
    if (name.startsWith("--") || hasAttribute(plain)) {
      return true;
    }
    boolean isOfInertFamily =
        (FAMILIES.contains(firstWord(plain)) && !SCALING.contains(plain))
            || plain.startsWith("background-");
    boolean isInertAlone = plain.equals("aspect-ratio") || plain.equals("outline-offset");
    return isOfInertFamily || isInertAlone || doesNothing(plain, value.toLowerCase(Locale.ROOT));
  }

  private static String firstWord(String name) {
    int start = name.startsWith("-") ? 1 : 0;
    int end = name.indexOf('-', start);
    return name.substring(start, end < 0 ? name.length() : end);
  }

  private static boolean doesNothing(String name, String value) {
    return switch (value) {
      case "none" -> IDLE_AS_NONE.contains(name);
      case "1", "normal" -> name.equals("zoom");
      case "0" -> name.equals("outline");
      case "flat" -> name.equals("transform-style");
      default -> false;
    };
  }

  /** Whether an attribute of a graphic is understood. */
  public static boolean isKnownAttribute(String name) {
    boolean isOfOpenFamily =
        name.indexOf(':') > 0
            || name.startsWith("data-")
            || name.startsWith("aria-")
            || name.startsWith("on");
    return isOfOpenFamily || ATTRIBUTES.contains(name) || isPresentation(name) || isInert(name, "");
  }
}
