package io.github.arcless.edit.flatten;

import io.github.arcless.text.HeldEdits;
import io.github.arcless.text.Splice;
import io.github.arcless.text.TextBuffer;
import java.util.List;

/** Takes edits of a range of the document, and converts the path data in the text between them. */
final class ConvertedText implements Splice {
  private final List<HeldEdits.Edit> conversions;
  private final Splice output;
  private int next;

  /** Starts at an offset, given the edits that convert the whole document. */
  ConvertedText(List<HeldEdits.Edit> conversions, int start, Splice output) {
    this.conversions = conversions;
    this.output = output;
    skipTo(start);
  }

  private void skipTo(int offset) {
    for (int end = conversions.size(); next < end && conversions.get(next).from() < offset; ) {
      int middle = (next + end) >>> 1;
      if (conversions.get(middle).from() < offset) {
        next = middle + 1;
      } else {
        end = middle;
      }
    }
  }

  @Override
  public TextBuffer replace(int from, int to) {
    catchUp(from);
    skipTo(to);
    return output.replace(from, to);
  }

  /** Makes the conversions that end by an offset. */
  void catchUp(int offset) {
    for (; next < conversions.size() && conversions.get(next).to() <= offset; next++) {
      HeldEdits.Edit edit = conversions.get(next);
      output.replace(edit.from(), edit.to()).append(edit.text());
    }
  }
}
