/**
 * What callers meet around path data: its errors, the kinds of curve, and ready-made sinks.
 *
 * <p>A sink takes the segments of a converted path, and gives path data or a Java 2D shape. Read
 * {@link io.github.arcless.path.PathDataSink} first.
 */
@NullMarked
package io.github.arcless.path;

import org.jspecify.annotations.NullMarked;
