package io.github.arcless.model.text;

import io.github.arcless.model.font.Face;
import io.github.arcless.model.font.FontHeader;
import io.github.arcless.model.font.FontTraits;
import io.github.arcless.model.font.Typeface;
import org.jspecify.annotations.Nullable;

/**
 * A face as a text uses it.
 *
 * @param isFalseBold whether it is made bolder, because its family has no bold face
 * @param doubt why a browser may draw it otherwise
 */
record Font(Face face, boolean isFalseBold, boolean isFalseItalic, @Nullable String doubt) {
  /** Text of at least this weight is bold. */
  private static final double BOLD = 600;

  /** The font for some text, given what the face is said to be. */
  static Font of(Face face, FontTraits declared, FontTraits wanted) {
    FontHeader header = face.header();
    boolean isDefault =
        header.traits().weight() == wanted.weight()
            && header.traits().width() == wanted.width()
            && header.traits().isItalic() == wanted.isItalic();
    boolean usesAxes = header.hasOpticalSizes() || (header.isVariable() && !isDefault);
    return new Font(
        face,
        wanted.weight() >= BOLD && declared.weight() < BOLD && header.traits().weight() < BOLD,
        wanted.isItalic() && !declared.isItalic() && !header.traits().isItalic(),
        usesAxes ? "it needs the axes of a variable font" : null);
  }

  Font withDoubt(@Nullable String why) {
    return why == null ? this : new Font(face, isFalseBold, isFalseItalic, why);
  }

  Typeface typeface() {
    return face.typeface();
  }
}
