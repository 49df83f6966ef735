/**
 * An input as bytes: its encoding, values decoded from it, and edits and warnings at its places.
 */
@NullMarked
package io.github.arcless.source;

import org.jspecify.annotations.NullMarked;
