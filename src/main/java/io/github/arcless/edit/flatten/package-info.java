/**
 * Turns the render tree into edits of a document's own text, which leave no transforms, {@code use}
 * or static CSS.
 */
@NullMarked
package io.github.arcless.edit.flatten;

import org.jspecify.annotations.NullMarked;
