package io.github.arcless.model.text;

import io.github.arcless.model.font.Glyph;
import io.github.arcless.model.font.Typeface;
import io.github.arcless.plane.curve.Vector;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns one paragraph of styled text into clusters, in the order of its characters. */
final class Shaper {
  /** The most characters that are shaped at once. The JDK adds up their places in floats. */
  private static final int LONGEST_RUN = 1024;

  /** The scripts whose letters join. */
  private static final Set<Character.UnicodeScript> CURSIVE =
      EnumSet.of(
          Character.UnicodeScript.ARABIC,
          Character.UnicodeScript.SYRIAC,
          Character.UnicodeScript.NKO,
          Character.UnicodeScript.MONGOLIAN);

  private final Paragraph paragraph;
  private final char[] text;
  private final List<TextStyle> styles;
  private final FontChooser chooser;
  private final Consumer<String> losses;
  private final List<Cluster> clusters = new ArrayList<>();

  /**
   * Prepares for a text.
   *
   * @param losses takes what is wrong with it, as the rest of a sentence about its element
   */
  Shaper(Paragraph paragraph, FontChooser chooser, Consumer<String> losses) {
    this.paragraph = paragraph;
    this.text = paragraph.text().toCharArray();
    this.styles = paragraph.styles();
    this.chooser = chooser;
    this.losses = losses;
  }

  List<Cluster> shape() {
    byte[] levels = levels(paragraph.isRightToLeft());
    Font font = null;
    int from = 0;
    for (int at = 0; at < text.length; at += Character.charCount(Character.codePointAt(text, at))) {
      boolean goesOn =
          font != null
              && !paragraph.startsRun().test(at)
              && levels[at] == levels[from]
              && styles.get(at).shapesLike(styles.get(from));
      Font own = fontAt(at, goesOn ? font : null);
      boolean isTooLong = at - from >= (text[at] == ' ' ? LONGEST_RUN / 2 : LONGEST_RUN);
      if (font != null && (!goesOn || !own.face().equals(font.face()) || isTooLong)) {
        addRun(from, at, levels[from], font);
        from = at;
      }
      font = own;
    }
    if (font != null) {
      addRun(from, text.length, levels[from], font);
    }
    return clusters;
  }

  private byte[] levels(boolean isRightToLeft) {
    byte[] levels = new byte[text.length];
    boolean isStyled = false;
    for (int at = 0; at < text.length; at++) {
      TextStyle style = styles.get(at);
      int embedding = style.isRightToLeft ? 1 : 2;
      if (style.overridesDirection || (style.embeds && style.isRightToLeft != isRightToLeft)) {
        levels[at] = (byte) (style.overridesDirection ? -embedding : embedding);
        isStyled = true;
      }
    }
    if (isStyled || isRightToLeft || Bidi.requiresBidi(text, 0, text.length)) {
      // Given levels, the JDK ignores the controls in the text.

      Bidi bidi =
          new Bidi(
              text,
              0,
              isStyled ? levels : null,
              0,
              text.length,
              isRightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
      for (int at = 0; at < text.length; at++) {
        levels[at] = (byte) bidi.getLevelAt(at);
      }
    }
    return levels;
  }

  /** The font of a character, given that of the run before it. */
  private Font fontAt(int at, @Nullable Font before) {
    int character = Character.codePointAt(text, at);
    FontStack fonts = chooser.of(styles.get(at));
    if (isInvisible(character)) {
      return before != null ? before : fonts.primary();
    }
    if (before != null && isMark(character) && before.typeface().has(character)) {
      return before;
    }
    Font font = fonts.of(character);
    if (font == null) {
      losses.accept(
          String.format(
              Locale.ROOT,
              "has the character U+%04X, which no font has; install a font that has it, or name one with --font",
              character));
    }
    return font != null ? font : fonts.primary();
  }

  /** Whether it is a control, a joiner or a variation selector, which needs no glyph. */
  private static boolean isInvisible(int character) {
    int type = Character.getType(character);
    boolean isSelector =
        (character >= 0xfe00 && character <= 0xfe0f)
            || (character >= 0xe0100 && character <= 0xe01ef);
    return type == Character.FORMAT || type == Character.CONTROL || isSelector;
  }

  private static boolean isMark(int character) {
    int type = Character.getType(character);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  private void addRun(int from, int to, byte level, Font font) {
    TextStyle style = styles.get(from);
    report(new String(text, from, to - from), style, font);
    // The JDK copies all the context that it gets.
    int start = Math.max(0, from - 8);
    char[] context = Arrays.copyOfRange(text, start, Math.min(text.length, to + 8));
    NavigableMap<Integer, List<Glyph>> byCharacter = new TreeMap<>(Map.of(from, new ArrayList<>()));
    for (Glyph glyph :
        font.typeface()
            .shape(
                context,
                from - start,
                to - start,
                level % 2 == 1,
                style.kerns,
                style.usesLigatures())) {
      int character = start + glyph.character();
      while (character > from && continuesCluster(character)) {
        character--;
      }
      if (Typeface.isGlyph(glyph.code())) {
        byCharacter.computeIfAbsent(character, key -> new ArrayList<>()).add(glyph);
      }
    }
    byCharacter.forEach(
        (first, glyphs) ->
            addCluster(
                first,
                Objects.requireNonNullElse(byCharacter.higherKey(first), to),
                level,
                font,
                glyphs));
  }

  private boolean continuesCluster(int at) {
    return Character.isLowSurrogate(text[at]) || isMark(Character.codePointAt(text, at));
  }

  private void addCluster(int from, int to, byte level, Font font, List<Glyph> glyphs) {
    TextStyle style = styles.get(from);
    double left = glyphs.isEmpty() ? 0 : glyphs.get(0).place().x();
    double width = 0;
    List<Glyph> own = new ArrayList<>(glyphs.size());
    for (Glyph glyph : glyphs) {
      own.add(
          new Glyph(glyph.code(), from, glyph.place().minus(new Vector(left, 0)), glyph.advance()));
      width += glyph.advance();
    }
    int character = Character.codePointAt(text, from);
    boolean takesSpacing = !isInvisible(character);
    double spacing =
        (takesSpacing ? style.letterSpacing : 0)
            + (character == ' ' || character == 0xa0 ? style.wordSpacing : 0);
    clusters.add(
        new Cluster(from, to, level, font, style.size(), own, width * style.size() + spacing));
  }

  private void report(String run, TextStyle style, Font font) {
    if (run.isBlank()) {
      return;
    }
    String missing = chooser.of(style).missingFamilies();
    if (missing != null) {
      losses.accept(
          "needs the font "
              + missing
              + ", which is not installed; install it, or name its file with --font");
    }
    String doubt =
        font.face().header().hasColors() ? "its font has glyphs in colour" : font.doubt();
    if (style.letterSpacing != 0
        && run.codePoints().mapToObj(Character.UnicodeScript::of).anyMatch(CURSIVE::contains)) {
      doubt = "renderers disagree about the spacing of letters that join";
    }
    doubt = doubt != null ? doubt : style.doubt();
    if (doubt != null) {
      losses.accept(Typesetter.mayDiffer(doubt));
    }
  }
}
