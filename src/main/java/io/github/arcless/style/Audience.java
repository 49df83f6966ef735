package io.github.arcless.style;

/**
 * What is known of those who read a document.
 *
 * @param standalone whether they run no script, load nothing, and come from no other document
 * @param atRest whether nothing is hovered over, in focus or otherwise used
 */
public record Audience(boolean standalone, boolean atRest) {}
