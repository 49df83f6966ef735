/**
 * Lays out the HTML labels that diagrams have in a {@code foreignObject}. It is no browser: {@code
 * HtmlDefaults} lists the elements that it knows, {@code BoxStyle} the properties, and anything
 * else is a loss. Read {@code Label} first.
 */
@NullMarked
package io.github.arcless.model.html;

import org.jspecify.annotations.NullMarked;
