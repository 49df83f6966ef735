/** The syntax of CSS, with exact places, and which elements its selectors match. */
@NullMarked
package io.github.arcless.syntax.css;

import org.jspecify.annotations.NullMarked;
