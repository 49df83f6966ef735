/** A document as bytes: its encoding, its elements with their exact places, and its values. */
@NullMarked
package io.github.arcless.xml;

import org.jspecify.annotations.NullMarked;
