package io.github.arcless.model.text;

import io.github.arcless.model.font.FontTraits;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The properties of text on one element. {@link TextStyleReader} fills them in, and nothing changes
 * them afterwards. Lengths are in user units.
 */
public final class TextStyle {
  /** {@code text-anchor}. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** The baselines that text is aligned by. */
  enum Baseline {
    AUTO,
    ALPHABETIC,
    CENTRAL,
    MIDDLE,
    HANGING,
    MATHEMATICAL,
    TOP,
    BOTTOM
  }

  /** {@code white-space-collapse}. */
  public enum Spaces {
    COLLAPSE,
    PRESERVE_BREAKS,
    PRESERVE,
    BREAK_SPACES
  }

  /** {@code text-transform}. */
  enum LetterCase {
    NONE,
    UPPERCASE,
    LOWERCASE
  }

  /** {@code text-decoration-line}. */
  public enum Decoration {
    UNDERLINE,
    OVERLINE,
    LINE_THROUGH
  }

  /**
   * A family as the author named it.
   *
   * @param isGeneric whether it is a keyword such as {@code serif}, and no name in quotes
   */
  record Family(String name, boolean isGeneric) {}

  /** CSS's default size. */
  static final double MEDIUM = 16;

  List<Family> families = List.of();
  FontTraits traits = FontTraits.REGULAR;

  /** The size, and whether it follows from the default size, which is smaller for monospace. */
  double nominalSize = MEDIUM;

  boolean followsDefaultSize = true;
  double rootSize = MEDIUM;
  boolean kerns = true;
  boolean hasLigatures = true;

  double letterSpacing;
  double wordSpacing;
  Anchor anchor = Anchor.START;
  Baseline dominantBaseline = Baseline.AUTO;
  boolean isRightToLeft;
  Spaces spaces = Spaces.COLLAPSE;
  boolean wraps = true;
  LetterCase letterCase = LetterCase.NONE;

  /**
   * The height of a line as a multiple of the size, or else as a length. Both are NaN for {@code
   * normal}.
   */
  double lineFactor = Double.NaN;

  double lineLength = Double.NaN;

  /** For each property whose value here is not understood or not certain, the reason. */
  Map<String, String> doubts = Map.of();

  // These do not inherit.
  Baseline alignmentBaseline = Baseline.AUTO;

  /** How far the baseline is raised. */
  double baselineShift;

  Set<Decoration> decorations = Set.of();
  boolean embeds;
  boolean overridesDirection;

  /** The style that a child starts with. */
  TextStyle inherited() {
    TextStyle child = new TextStyle();
    child.families = families;
    child.traits = traits;
    child.nominalSize = nominalSize;
    child.followsDefaultSize = followsDefaultSize;
    child.rootSize = rootSize;
    child.kerns = kerns;
    child.hasLigatures = hasLigatures;

    child.letterSpacing = letterSpacing;
    child.wordSpacing = wordSpacing;
    child.anchor = anchor;
    child.dominantBaseline = dominantBaseline;
    child.isRightToLeft = isRightToLeft;
    child.spaces = spaces;
    child.wraps = wraps;
    child.letterCase = letterCase;
    child.lineFactor = lineFactor;
    child.lineLength = lineLength;
    child.doubts = doubts;
    return child;
  }

  /** Whether it has anything that its children do not inherit. */
  boolean hasOwnValues() {
    return alignmentBaseline != Baseline.AUTO
        || baselineShift != 0
        || !decorations.isEmpty()
        || embeds
        || overridesDirection;
  }

  /** The size of its font. */
  public double size() {
    boolean isMonospace =
        families.size() == 1
            && families.get(0).isGeneric()
            && families.get(0).name().equals("monospace");
    return isMonospace && followsDefaultSize ? nominalSize * 13 / MEDIUM : nominalSize;
  }

  /** The height of its lines; NaN if its fonts decide that. */
  public double lineHeight() {
    return Double.isNaN(lineFactor) ? lineLength : lineFactor * size();
  }

  /** What becomes of its white space. */
  public Spaces spaces() {
    return spaces;
  }

  /** Whether its lines may break at a width. */
  public boolean wraps() {
    return wraps;
  }

  /** Whether its lines run from the right. */
  public boolean isRightToLeft() {
    return isRightToLeft;
  }

  /** The lines that the element itself asks for. */
  public Set<Decoration> decorations() {
    return decorations;
  }

  /** Why its text may look otherwise, if it may. */
  public @Nullable String doubt() {
    return doubts.isEmpty() ? null : doubts.values().iterator().next();
  }

  /** A text in its letter case. */
  String transform(String text) {
    return switch (letterCase) {
      case NONE -> text;
      case UPPERCASE -> text.toUpperCase(Locale.ROOT);
      case LOWERCASE -> text.toLowerCase(Locale.ROOT);
    };
  }

  /** Whether the letters of another style can be shaped together with its own. */
  boolean shapesLike(TextStyle other) {
    return equals(other)
        || (size() == other.size()
            && families.equals(other.families)
            && traits.equals(other.traits)
            && kerns == other.kerns
            && hasLigatures == other.hasLigatures
            && letterSpacing == other.letterSpacing);
  }

  boolean usesLigatures() {
    return hasLigatures && letterSpacing == 0;
  }
}
