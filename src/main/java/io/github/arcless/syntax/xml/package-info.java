/** A document as a tree of elements, with the exact places of their parts. */
@NullMarked
package io.github.arcless.syntax.xml;

import org.jspecify.annotations.NullMarked;
