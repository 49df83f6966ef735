/** The types of SVG's and CSS's values, and their grammars. */
@NullMarked
package io.github.arcless.model.value;

import org.jspecify.annotations.NullMarked;
