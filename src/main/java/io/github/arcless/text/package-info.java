/**
 * Numbers and edits at the level of bytes. It takes digits and ranges of text, and gives exact
 * decimals and edited copies.
 *
 * <p>Read {@code Decimal} first, and then {@code Splice}.
 */
@NullMarked
package io.github.arcless.text;

import org.jspecify.annotations.NullMarked;
