/** The table of properties, the cascade, and the computed style of an element. */
@NullMarked
package io.github.arcless.model.style;

import org.jspecify.annotations.NullMarked;
