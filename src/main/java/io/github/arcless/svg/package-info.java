/** What a document means: where it holds arcs, how large they are drawn, and their replacement. */
@NullMarked
package io.github.arcless.svg;

import org.jspecify.annotations.NullMarked;
