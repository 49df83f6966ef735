package io.github.arcless.xml;

/**
 * Something to tell the user about a document.
 *
 * @param line counted from 1, or 0 if the whole document is meant
 * @param column in characters from 1, or 0 likewise
 * @param message one line of text
 */
public record Finding(int line, int column, String message) {}
