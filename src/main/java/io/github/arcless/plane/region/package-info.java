/**
 * Regions of the plane: strokes as regions, and the outline of regions that are joined, cut and
 * erased. It knows nothing of SVG. Read {@code Boundary} first.
 *
 * <p>A curve passes through these forms on its way to an outline:
 *
 * <ol>
 *   <li><b>Chords</b> are short lines that stand for it ({@code Polygons}).
 *   <li><b>Edges</b> are chords on a grid, split wherever they meet ({@code Noder}).
 *   <li>A <b>border</b> is a loop of edges between the inside and the outside ({@code Faces}).
 *   <li>A <b>stretch</b> is the part of a border that lies on one curve ({@code StretchTracer}).
 *   <li>A <b>run</b> is one or more stretches that continue each other ({@code RunMerger}).
 *   <li><b>Pieces</b> are the lines, quadratics or cubics that are fitted to a run.
 * </ol>
 */
@NullMarked
package io.github.arcless.plane.region;

import org.jspecify.annotations.NullMarked;
