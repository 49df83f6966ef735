package io.github.arcless.model.style;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.Screen;
import org.jspecify.annotations.Nullable;

/**
 * What is known of those who read a document.
 *
 * @param standalone whether they run no script, load nothing, and come from no other document
 * @param atRest whether nothing is hovered over, in focus or otherwise used
 * @param color the {@code color} that the root inherits from their page; null if there is no page,
 *     so that it has the text colour of its own colour scheme
 * @param unitsPerInch how many user units they make of an inch
 */
public record Viewer(boolean standalone, boolean atRest, @Nullable Color color, int unitsPerInch) {
  /** One that has the inch of CSS. */
  public Viewer(boolean standalone, boolean atRest, @Nullable Color color) {
    this(standalone, atRest, color, Length.PX_PER_INCH);
  }

  /** A picture at rest is shown in sRGB, and in the light scheme unless it asks for the dark. */
  Screen screen() {
    return atRest ? Screen.LIGHT : Screen.ANY;
  }
}
