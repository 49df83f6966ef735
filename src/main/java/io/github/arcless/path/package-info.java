/**
 * Sinks for converted path data, the kinds of curve that it can have, and its errors.
 *
 * <pre>{@code
 * Path2DSink sink = new Path2DSink();
 * Arcless.defaults().withCurves(Curves.QUADRATICS).drawPath("M2 10A8 8 0 0 1 10 2", sink);
 * graphics.draw(sink.path());
 * }</pre>
 *
 * <p>A sink takes the segments of a converted path, and gives path data or a Java 2D shape. Read
 * {@link io.github.arcless.path.PathDataSink} first.
 */
@NullMarked
package io.github.arcless.path;

import org.jspecify.annotations.NullMarked;
