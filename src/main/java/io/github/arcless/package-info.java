/** Removes elliptical arcs from SVG. Start at {@link io.github.arcless.Arcless}. */
@NullMarked
package io.github.arcless;

import org.jspecify.annotations.NullMarked;
