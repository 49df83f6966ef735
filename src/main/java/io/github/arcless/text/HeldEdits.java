package io.github.arcless.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Holds edits back, for a caller that must see them all first, or spell them otherwise. */
public final class HeldEdits implements Splice {
  /** A range, and what replaces it. */
  public record Edit(int from, int to, TextBuffer text) {}

  private final List<Edit> edits = new ArrayList<>();

  /** Where the last edit ends. A path is replaced segment by segment, so its record may lag. */
  private int end = -1;

  @Override
  public TextBuffer replace(int from, int to) {
    if (from != end) {
      edits().add(new Edit(from, to, new TextBuffer(128)));
    }
    end = to;
    return edits.get(edits.size() - 1).text();
  }

  /** The edits, in order. Those that touch are one. */
  public List<Edit> edits() {
    Edit last = edits.isEmpty() ? null : edits.get(edits.size() - 1);
    if (last != null && last.to() != end) {
      edits.set(edits.size() - 1, new Edit(last.from(), end, last.text()));
    }
    return edits;
  }

  /** Makes the edits, with each replacement respelled. */
  public void replay(Splice output, UnaryOperator<String> spelling) {
    for (Edit edit : edits()) {
      output.replace(edit.from(), edit.to()).append(spelling.apply(edit.text().toString()));
    }
  }
}
