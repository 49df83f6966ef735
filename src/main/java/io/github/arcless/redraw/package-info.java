/** Writes what a document paints as a new document, in the few words that every reader knows. */
@NullMarked
package io.github.arcless.redraw;

import org.jspecify.annotations.NullMarked;
