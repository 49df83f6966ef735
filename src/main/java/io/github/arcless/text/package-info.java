/** Exact decimal numbers, read from and written to bytes, and edits of those bytes. */
@NullMarked
package io.github.arcless.text;

import org.jspecify.annotations.NullMarked;
