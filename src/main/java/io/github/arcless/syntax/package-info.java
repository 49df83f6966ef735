/**
 * Where things stand in text. It takes bytes, and gives elements, rules and values with their exact
 * offsets, so that they can be edited in place. {@code xml}, {@code html} and {@code css} parse,
 * and {@code dom} adds roles and references. This package has the encodings, the edits and the
 * warnings.
 *
 * <p>Read {@code Source} first, and then {@code xml.Document}.
 */
@NullMarked
package io.github.arcless.syntax;

import org.jspecify.annotations.NullMarked;
