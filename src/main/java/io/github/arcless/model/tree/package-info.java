/**
 * The render tree: what a document draws, with its styles, units, viewports and references
 * resolved.
 */
@NullMarked
package io.github.arcless.model.tree;

import org.jspecify.annotations.NullMarked;
