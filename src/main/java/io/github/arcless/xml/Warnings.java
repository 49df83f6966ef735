package io.github.arcless.xml;

import io.github.arcless.text.LineCounter;
import java.util.ArrayList;
import java.util.List;

/** Keeps the first warnings about a document, and counts them all. */
public final class Warnings {
  /** How many are kept, so that a bad file cannot fill memory with them. */
  public static final int KEPT = 100;

  private record Entry(int offset, String message) {}

  private final List<Entry> entries = new ArrayList<>();
  private long count;

  /** Warns about the place at an offset in the document's text. */
  public void add(int offset, String message) {
    count++;
    int index = entries.size();
    while (index > 0 && entries.get(index - 1).offset() > offset) {
      index--;
    }
    entries.add(index, new Entry(offset, message));
    if (entries.size() > KEPT) {
      entries.remove(KEPT);
    }
  }

  /** How many there were. */
  public long count() {
    return count;
  }

  /** The first ones, in the order of the document. */
  public List<Finding> findings(Source source) {
    List<Finding> findings = new ArrayList<>();
    LineCounter lines = new LineCounter(source.text());
    for (Entry entry : entries) {
      lines.moveTo(entry.offset());
      findings.add(new Finding(lines.line(), lines.column(), entry.message()));
    }
    return findings;
  }
}
