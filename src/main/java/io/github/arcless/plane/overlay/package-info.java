/**
 * Lays the shapes of a region over each other, and finds the border between its inside and its
 * outside. Read {@code Borders} first.
 *
 * <ol>
 *   <li><b>Chords</b> are short lines that stand for a curve ({@code Polygons}).
 *   <li><b>Edges</b> are chords on a grid, split wherever they meet ({@code Noder}).
 *   <li>A <b>border</b> is a loop of edges between the inside and the outside ({@code FaceSet}).
 *   <li>A <b>stretch</b> is the part of a border that lies on one curve ({@code StretchTracer}).
 * </ol>
 */
@NullMarked
package io.github.arcless.plane.overlay;

import org.jspecify.annotations.NullMarked;
