package io.github.arcless.syntax;

import io.github.arcless.text.Splice;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes edits of values, in the order of the input, down through all that they were written in. */
public final class Edits {
  private final Splice input;

  /** The decoded values that are being edited, outermost first, and their editors. */
  private final List<Excerpt> open = new ArrayList<>();

  private final List<Excerpt.Editor> editors = new ArrayList<>();

  /** Starts to edit an input's text. */
  public Edits(Splice input) {
    this.input = input;
  }

  /** Where the edits of a value go, by offsets in its text. It ends those of earlier values. */
  public Splice of(Excerpt value) {
    int depth = reach(value.isLiteral() ? value.outer() : value);
    closeFrom(depth);
    return depth == 0 ? input : editors.get(depth - 1);
  }

  /** Where the edits of the input's own text go. It ends those of any value. */
  public Splice ofInput() {
    closeFrom(0);
    return input;
  }

  /** Opens a value and those around it, and gives how many they are. */
  private int reach(@Nullable Excerpt value) {
    if (value == null) {
      return 0;
    }
    int depth = reach(value.outer());
    if (depth == open.size() || !open.get(depth).equals(value)) {
      closeFrom(depth);
      open.add(value);
      editors.add(value.edit(depth == 0 ? input : editors.get(depth - 1)));
    }
    return depth + 1;
  }

  private void closeFrom(int depth) {
    while (open.size() > depth) {
      open.remove(open.size() - 1);
      editors.remove(editors.size() - 1).finish();
    }
  }
}
