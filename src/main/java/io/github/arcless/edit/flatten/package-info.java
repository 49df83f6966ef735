/**
 * Turns the render tree into edits of a document's own text, which leave no transforms, {@code use}
 * or static CSS. Read {@code Flattener} first.
 *
 * <p>To <b>bake</b> a transform is to apply it to coordinates, so that the attribute can go. A
 * <b>draft</b> is an element of the result, with what changes in it. An element is <b>shared</b> if
 * the result still draws it in several places, such as through a {@code use} that stays.
 */
@NullMarked
package io.github.arcless.edit.flatten;

import org.jspecify.annotations.NullMarked;
