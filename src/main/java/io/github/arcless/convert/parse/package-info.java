/** Batik's parsers, made to deliver exact numbers and exact offsets. */
@NullMarked
package io.github.arcless.convert.parse;

import org.jspecify.annotations.NullMarked;
