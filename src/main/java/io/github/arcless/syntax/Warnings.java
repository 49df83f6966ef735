package io.github.arcless.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the first warnings about a document, and counts them all. A plain warning goes with a right
 * picture. A <em>leftover</em> is something that was to be converted, but stays. A <em>loss</em> is
 * something visible that a redrawn picture lacks.
 */
public final class Warnings {
  /** How many are kept, so that a bad file cannot fill memory with them. */
  public static final int KEPT = 100;

  /** One line about the place at an offset in the text. */
  public record Warning(int offset, String message) {}

  private final List<Warning> entries = new ArrayList<>();
  private final Set<List<Object>> topics = new HashSet<>();
  private BitSet silenced = new BitSet(0);
  private long count;
  private long leftovers;
  private long losses;
  private @Nullable Warning firstLoss;

  /** From now on, drops the warnings about some offsets. */
  public void silence(BitSet offsets) {
    silenced = offsets;
  }

  /** Warns about the place at an offset in the document's text. */
  public void add(int offset, String message) {
    if (isSilenced(offset)) {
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

  private boolean isSilenced(int offset) {
    return offset >= 0 && silenced.get(offset);
  }

  /** Warns that the path data or the shape at an offset was to be converted, but stays. */
  public void addLeftover(int offset, String message) {
    addLeftovers(offset, 1, message);
  }

  /** Gives one warning for a number of paths or shapes that stay for the same reason. */
  public void addLeftovers(int offset, int number, String message) {
    leftovers += isSilenced(offset) ? 0 : number;
    add(offset, message);
  }

  /** The number of paths, shapes and other values that stay. */
  public long leftovers() {
    return leftovers;
  }

  /** The number of losses. */
  public long losses() {
    return losses;
  }

  /** Warns that something visible is left out of the result. */
  public void addLoss(int offset, String message) {
    losses++;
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
    leftovers += other.leftovers;
  }
}
