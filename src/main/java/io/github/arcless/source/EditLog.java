package io.github.arcless.source;

import io.github.arcless.text.Splice;
import io.github.arcless.text.TextBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Passes edits on, and keeps the way back from the edited text's offsets. */
public final class EditLog implements Splice {
  private static final int STRIDE = 3;

  private final Splice output;

  /** For each edit: its range, and the offset after its replacement. */
  private final IntList edits = new IntList();

  private @Nullable TextBuffer open;
  private int openLength;
  private int growth;

  /** Logs the edits for an output. */
  public EditLog(Splice output) {
    this.output = output;
  }

  @Override
  public TextBuffer replace(int from, int to) {
    finish();
    TextBuffer out = output.replace(from, to);
    open = out;
    openLength = out.length();
    edits.add(from).add(to);
    return out;
  }

  /** The offset in the edited text of what is appended next to the edit in hand. */
  public int position() {
    return edits.get(edits.size() - 2)
        + growth
        + Objects.requireNonNull(open).length()
        - openLength;
  }

  /** Ends the last edit. */
  public void finish() {
    if (open != null) {
      int to = edits.get(edits.size() - 1);
      growth += open.length() - openLength - (to - edits.get(edits.size() - 2));
      edits.add(to + growth);
      open = null;
    }
  }

  /** Where an offset of the edited text was; inside a replacement, where that edit started. */
  public int before(int offset) {
    int shift = 0;
    for (int i = 0; i < edits.size() && offset >= edits.get(i) + shift; i += STRIDE) {
      if (offset < edits.get(i + 2)) {
        return edits.get(i);
      }
      shift = edits.get(i + 2) - edits.get(i + 1);
    }
    return offset - shift;
  }
}
