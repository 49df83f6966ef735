package io.github.arcless.convert;

import io.github.arcless.convert.parse.Segment;

/** A handler that edits the path data it is given. */
interface Rewriter extends Segment.Handler {
  /** Whether the last segment now has another command, which bare numbers after it would repeat. */
  boolean replacedLast();
}
