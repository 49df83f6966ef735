/**
 * The render tree: what a document draws, with its styles, units, viewports and references
 * resolved.
 */
@NullMarked
package io.github.arcless.tree;

import org.jspecify.annotations.NullMarked;
