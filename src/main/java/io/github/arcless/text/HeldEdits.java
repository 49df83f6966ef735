package io.github.arcless.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Holds edits back, for a caller that must see them all first, or spell them otherwise. */
public final class HeldEdits implements Splice {
  /** A range, and what replaces it. */
  public record Edit(int from, int to, TextBuffer text) {}

  private final List<Edit> edits = new ArrayList<>();

  @Override
  public TextBuffer replace(int from, int to) {
    Edit last =
        edits.isEmpty() || edits.get(edits.size() - 1).to() != from
            ? new Edit(from, to, new TextBuffer(32))
            : edits.remove(edits.size() - 1);
    edits.add(new Edit(last.from(), to, last.text()));
    return last.text();
  }

  /** The edits, in order. Those that touch are one. */
  public List<Edit> edits() {
    return edits;
  }

  /** Makes the edits, with each replacement respelled. */
  public void replay(Splice output, UnaryOperator<String> spelling) {
    for (Edit edit : edits) {
      output.replace(edit.from(), edit.to()).append(spelling.apply(edit.text().toString()));
    }
  }
}
