package io.github.arcless.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Keeps the first warnings about a document, and counts them all. */
public final class Warnings {
  /** How many are kept, so that a bad file cannot fill memory with them. */
  public static final int KEPT = 100;

  /** One line about the place at an offset in the text. */
  public record Warning(int offset, String message) {}

  private final List<Warning> entries = new ArrayList<>();
  private final Set<List<Object>> topics = new HashSet<>();
  private BitSet silenced = new BitSet(0);
  private long count;
  private @Nullable Warning firstLoss;

  /** From now on, drops the warnings about some offsets. */
  public void silence(BitSet offsets) {
    silenced = offsets;
  }

  /** Warns about the place at an offset in the document's text. */
  public void add(int offset, String message) {
    if (offset >= 0 && silenced.get(offset)) {
      return;
    }
    count++;
    int index = entries.size();
    while (index > 0 && entries.get(index - 1).offset() > offset) {
      index--;
    }
    entries.add(index, new Warning(offset, message));
    if (entries.size() > KEPT) {
      entries.remove(KEPT);
    }
  }

  /**
   * Whether a topic comes up for the first time, so that a warning about it is not a repeat.
   *
   * @param topic values that together tell it from all others, such as a kind and an element
   */
  public boolean isFirst(Object... topic) {
    return topics.add(List.of(topic));
  }

  /** Warns that something visible is left out of the result. */
  public void addLoss(int offset, String message) {
    add(offset, message);
    firstLoss =
        firstLoss == null || offset < firstLoss.offset() ? new Warning(offset, message) : firstLoss;
  }

  /** The first warning that something visible is left out, if there is one. */
  public @Nullable Warning firstLoss() {
    return firstLoss;
  }

  /** How many there were. */
  public long count() {
    return count;
  }

  /** The first ones, in the order of the document. */
  public List<Warning> first() {
    return List.copyOf(entries);
  }

  /** Takes in the warnings about another text, given the way from its offsets to ours. */
  public void addAll(Warnings other, IntUnaryOperator place, String prefix) {
    for (Warning warning : other.entries) {
      add(place.applyAsInt(warning.offset()), prefix + warning.message());
    }
    count += other.count - other.entries.size();
  }
}
