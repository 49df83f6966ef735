package io.github.arcless.model.text;

import io.github.arcless.model.font.Face;
import io.github.arcless.model.font.FontException;
import io.github.arcless.model.font.FontTraits;
import io.github.arcless.model.text.TextStyle.Family;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fonts of a list of families, and those that stand in for a character which they lack. */
final class FontStack {
  private final List<Family> families;
  private final FontTraits traits;
  private final FontChooser chooser;
  private final Map<Integer, Optional<Font>> byCharacter = new HashMap<>();
  private final Map<Face, Font> fonts = new HashMap<>();
  private @Nullable Font primary;
  private boolean isMissing;

  FontStack(List<Family> families, FontTraits traits, FontChooser chooser) {
    this.families = families;
    this.traits = traits;
    this.chooser = chooser;
  }

  /**
   * The font whose metrics count.
   *
   * @throws FontException if there is no font at all
   */
  Font primary() {
    if (primary == null) {
      primary = named(' ', font -> true);
      primary = primary != null ? primary : named(-1, font -> true);
      isMissing =
          primary == null && !families.isEmpty() && families.stream().noneMatch(Family::isGeneric);
      primary = primary != null ? primary : standIn(font -> !font.face().header().hasColors());
    }
    if (primary == null) {
      throw FontException.noFonts();
    }
    return primary;
  }

  /** The families that the author named, if none of them is there; otherwise null. */
  @Nullable String missingFamilies() {
    primary();
    return isMissing
        ? families.stream()
            .map(family -> "'" + family.name() + "'")
            .limit(5)
            .collect(Collectors.joining(" or "))
        : null;
  }

  /** The font for a character; null if none has it. */
  @Nullable Font of(int codePoint) {
    return byCharacter
        .computeIfAbsent(codePoint, key -> Optional.ofNullable(find(key)))
        .orElse(null);
  }

  private @Nullable Font find(int codePoint) {
    Predicate<Font> hasIt = font -> font.typeface().has(codePoint);
    Font font = named(codePoint, hasIt);
    if (font != null) {
      return font;
    }
    // Browsers prefer a font with colours for an emoji, and one without for any other character.
    boolean isEmoji = codePoint >= 0x1f300 && codePoint < 0x1fb00;
    font = standIn(other -> other.face().header().hasColors() == isEmoji && hasIt.test(other));
    return font != null ? font : standIn(hasIt);
  }

  /**
   * The first font of the named families that may have a character, or −1 for any, and passes a
   * test.
   */
  private @Nullable Font named(int codePoint, Predicate<Font> test) {
    for (Family family : families) {
      boolean isInDocument = false;
      for (WebFont rule : chooser.webFonts(family, traits)) {
        Face face = codePoint < 0 || rule.covers(codePoint) ? rule.face() : null;
        isInDocument |= face != null;
        Font font =
            face == null
                ? null
                : shared(Font.of(face, rule.traitsFor(traits), traits).withDoubt(rule.doubt()));
        if (font != null && test.test(font)) {
          return font;
        }
      }
      Font font = isInDocument ? null : chooser.first(FamilyNames.of(family), traits);
      if (font != null && test.test(font)) {
        return shared(font);
      }
    }
    return null;
  }

  /** The default font, or else any other, that passes a test. */
  private @Nullable Font standIn(Predicate<Font> test) {
    Stream<Font> usual =
        Stream.concat(Stream.of(FamilyNames.DEFAULT), FamilyNames.FALLBACKS.stream().map(List::of))
            .map(names -> chooser.first(names, traits))
            .filter(Objects::nonNull);
    Stream<Font> others =
        chooser.all(traits).stream().map(face -> Font.of(face, face.header().traits(), traits));
    return Stream.concat(usual, others)
        .filter(font -> passes(font, test))
        .findFirst()
        .map(this::shared)
        .orElse(null);
  }

  /** A damaged font that nobody named is skipped. */
  private static boolean passes(Font font, Predicate<Font> test) {
    try {
      return test.test(font);
    } catch (FontException e) {
      if (!e.isOfOneFont()) {
        throw e;
      }
      return false;
    }
  }

  /** The one object for a face, by which runs of it are told. */
  private Font shared(Font font) {
    return fonts.computeIfAbsent(font.face(), key -> font);
  }
}
