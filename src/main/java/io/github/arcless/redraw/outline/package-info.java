/**
 * Turns what a document paints into filled outlines or centre lines, for the levels of redrawing.
 * Read {@code Level} first, and then {@code Fills}.
 *
 * <p>The <b>frame</b> is the visible area of the picture, and a <b>window</b> is the part of it in
 * which one outline is worked out. In a silhouette, a <b>mark</b> is one fill or one stroke, and it
 * counts as <b>ink</b> if it is opaque enough to be inside the outline.
 */
@NullMarked
package io.github.arcless.redraw.outline;

import org.jspecify.annotations.NullMarked;
