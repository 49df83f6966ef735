/** SVG's elements and attributes, and the references between elements. */
@NullMarked
package io.github.arcless.syntax.dom;

import org.jspecify.annotations.NullMarked;
