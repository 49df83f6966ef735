/** SVG's elements and attributes, and the references between elements. */
@NullMarked
package io.github.arcless.dom;

import org.jspecify.annotations.NullMarked;
