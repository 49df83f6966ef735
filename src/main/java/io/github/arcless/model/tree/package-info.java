/**
 * The render tree: what a document draws, with its styles, units, viewports and references
 * resolved. Read {@code Node} first, and then {@code TreeBuilder}.
 */
@NullMarked
package io.github.arcless.model.tree;

import org.jspecify.annotations.NullMarked;
