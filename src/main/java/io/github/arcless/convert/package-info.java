/** Handlers on the stream of segments: each turns path data into something without arcs. */
@NullMarked
package io.github.arcless.convert;

import org.jspecify.annotations.NullMarked;
