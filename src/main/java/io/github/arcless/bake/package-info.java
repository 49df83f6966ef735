/** Bakes a map into one outline and its stroke, within a bound. */
@NullMarked
package io.github.arcless.bake;

import org.jspecify.annotations.NullMarked;
