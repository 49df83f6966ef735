/**
 * Gives the borders of a region their curves back. Read {@code Boundary} first.
 *
 * <p>A <b>run</b> is one or more stretches of a border that continue each other ({@code
 * RunMerger}). <b>Pieces</b> are the lines, quadratics or cubics that are fitted to a run.
 */
@NullMarked
package io.github.arcless.plane.fitting;

import org.jspecify.annotations.NullMarked;
