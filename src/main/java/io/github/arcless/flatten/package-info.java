/**
 * Resolves transforms, {@code use} and static CSS, so that a document is only paths in one space.
 */
@NullMarked
package io.github.arcless.flatten;

import org.jspecify.annotations.NullMarked;
