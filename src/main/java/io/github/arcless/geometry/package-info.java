/**
 * Ellipses and arcs as a centre C and two conjugate-diameter ends P and Q, and their cubics.
 *
 * <pre>{@code
 * // An ellipse with radii of 40 and 20, turned by 30 degrees.
 * Ellipse ellipse = Ellipse.fromRadii(new Point(50, 50), 40, 20, Math.toRadians(30));
 * Arc half = ellipse.arc(0, Math.PI); // Angles are in radians.
 * PathDataSink data = new PathDataSink(2);
 * half.draw(data, half.piecesForTolerance(0.01));
 * }</pre>
 *
 * <p>Lengths are in the caller's units. Angles are in radians unless a name says degrees. An angle
 * on an ellipse is the parameter θ of C + (P − C) cos θ + (Q − C) sin θ: it grows from P toward Q.
 * An angle in the plane grows from the x axis toward the y axis, which is clockwise on SVG's
 * screen. All values here are immutable. NaN and infinity are refused with {@link
 * java.lang.IllegalArgumentException}, except that a tolerance or a largest angle may be infinite,
 * which sets no limit. A value whose coordinates would overflow is refused in the same way; a plain
 * number that overflows, such as a length, is infinite.
 *
 * <p>It takes the numbers of an SVG arc or of an ellipse, and gives cubics with their error bound.
 * Read {@link io.github.arcless.geometry.Ellipse} first.
 */
@NullMarked
package io.github.arcless.geometry;

import org.jspecify.annotations.NullMarked;
