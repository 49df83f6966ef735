package io.github.arcless;

/**
 * The output of a conversion, with its report.
 *
 * @param <T> the type of the output: text, bytes or a drawing
 * @param output the converted input; bytes that did not change may be the input array itself
 * @param report what was done
 */
public record Result<T>(T output, Report report) {}
