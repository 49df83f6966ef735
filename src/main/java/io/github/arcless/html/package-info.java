/** Reads HTML into the same elements, with exact places, as XML. Only this package knows jsoup. */
@NullMarked
package io.github.arcless.html;

import org.jspecify.annotations.NullMarked;
