/**
 * The table of properties, the cascade, and the computed style of an element. Read {@code Property}
 * first, and then {@code StyleResolver}.
 */
@NullMarked
package io.github.arcless.model.style;

import org.jspecify.annotations.NullMarked;
