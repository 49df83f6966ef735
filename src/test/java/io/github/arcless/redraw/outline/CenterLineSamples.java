package io.github.arcless.redraw.outline;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.testing.Cuts;
import io.github.arcless.testing.Redrawn;

/** Small documents, redrawn as centre lines. */
final class CenterLineSamples {
  static final Arcless LINES = Arcless.defaults().withAllowLoss(true).withRedraw(Redraw.LINES);

  /** A square clip in the middle of the page, with the id {@code c}. */
  static final String BOX =
      "<clipPath id='c'><rect x='10' y='10' width='20' height='20'/></clipPath>";

  private CenterLineSamples() {}

  /** Redraws content on a page, whose size is in millimetres. */
  static Result<String> page(String content) {
    return LINES.convertDocument(Cuts.page(content));
  }

  /** Redraws content in an icon, which has no physical size. */
  static Result<String> icon(String content) {
    return LINES.convertDocument(Redrawn.svg(content));
  }
}
