/**
 * What a document draws, where, and in what style. It edits nothing.
 *
 * <p>Every answer is known, or unknown for a reason that a warning can give. What is not modelled
 * makes unknown all that it could touch.
 */
@NullMarked
package io.github.arcless.scene;

import org.jspecify.annotations.NullMarked;
