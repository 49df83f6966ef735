/** Reads HTML into the same elements, with exact places, as XML. Only this package knows jsoup. */
@NullMarked
package io.github.arcless.syntax.html;

import org.jspecify.annotations.NullMarked;
