package io.github.arcless.plane.stroke;

/**
 * How a path is stroked.
 *
 * @param miterLimit the longest miter, in widths
 * @param dashes the lengths of dashes and gaps in turn, whose sum is above 0; none for a solid line
 * @param dashOffset how far into them each subpath starts, 0 or more
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Pen(
    double width,
    LineCap cap,
    LineJoin join,
    double miterLimit,
    double[] dashes,
    double dashOffset) {}
