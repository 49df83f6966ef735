/**
 * The display list: what a picture paints, in order, as immutable geometry and paints. Painting
 * makes it, each level turns it into another, and the writer and a drawing read it. It holds
 * nothing of the document. Read {@code Item} first.
 */
@NullMarked
package io.github.arcless.redraw.list;

import org.jspecify.annotations.NullMarked;
