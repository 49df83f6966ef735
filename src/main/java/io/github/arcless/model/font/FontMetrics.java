package io.github.arcless.model.font;

/** The heights of a face, in em. Each is above 0. */
public record FontMetrics(double ascent, double descent, double lineGap, double xHeight) {}
