package io.github.arcless.model.text;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * Some text that is shaped together.
 *
 * @param styles that of each character
 * @param startsRun whether the character at an index is shaped apart from the one before it, even
 *     in the same font
 */
public record Paragraph(
    String text, List<TextStyle> styles, IntPredicate startsRun, boolean isRightToLeft) {}
