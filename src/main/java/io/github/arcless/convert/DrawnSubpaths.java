package io.github.arcless.convert;

import io.github.arcless.text.Decimal;
import io.github.arcless.text.TextBuffer;

/**
 * Writes normalised path data for a new document. A move is held back until something is drawn from
 * it, so a subpath that is only a move is never written.
 */
public final class DrawnSubpaths implements SegmentOutput {
  private final TextBuffer text;
  private final boolean closesAll;
  private final TextBuffer heldMove = new TextBuffer(64);
  private boolean isOpen;

  /**
   * Starts with no data.
   *
   * @param capacity a guess at its bytes
   * @param closesAll whether each subpath ends with a close, as suits one that is only filled
   */
  public DrawnSubpaths(int capacity, boolean closesAll) {
    this.text = new TextBuffer(capacity);
    this.closesAll = closesAll;
  }

  @Override
  public int add(char command, Decimal[] numbers, int count) {
    if (command == 'M') {
      endSubpath();
      heldMove.clear();
      return AsText.append(command, numbers, count, heldMove);
    }
    if (heldMove.length() > 0) {
      text.append(heldMove);
      heldMove.clear();
    }
    isOpen = command != 'Z';
    return AsText.append(command, numbers, count, text);
  }

  /** Ends the last subpath, and gives all the data. */
  public TextBuffer finish() {
    endSubpath();
    return text;
  }

  private void endSubpath() {
    if (isOpen && closesAll) {
      text.append('Z');
    }
    isOpen = false;
  }
}
