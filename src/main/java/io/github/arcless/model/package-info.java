/**
 * What a document means. It takes elements and style sheets, and gives a render tree in which
 * styles, {@code use} and units are resolved. {@code value} has the types of values, {@code style}
 * the cascade, and {@code tree} the nodes. This package counts the work on one document.
 *
 * <p>Read {@code tree.Analysis} first.
 */
@NullMarked
package io.github.arcless.model;

import org.jspecify.annotations.NullMarked;
