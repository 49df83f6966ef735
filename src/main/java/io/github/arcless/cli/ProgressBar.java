package io.github.arcless.cli;

/** A bar on the last line of a terminal, redrawn ten times a second at most. */
final class ProgressBar {
  private static final int WIDTH = 30;
  private static final long INTERVAL_NANOS = 100_000_000;

  private final Streams streams;
  private final int total;
  private long drawnAt = System.nanoTime();
  private int drawnLength;

  ProgressBar(Streams streams, int total) {
    this.streams = streams;
    this.total = total;
  }

  void show(int done) {
    if (System.nanoTime() - drawnAt >= INTERVAL_NANOS) {
      int filled = (int) ((long) WIDTH * done / total);
      String bar =
          "[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + done + "/" + total;
      streams.errorText("\r" + bar);
      drawnAt = System.nanoTime();
      drawnLength = bar.length();
    }
  }

  void clear() {
    if (drawnLength > 0) {
      streams.errorText("\r" + " ".repeat(drawnLength) + "\r");
      drawnLength = 0;
    }
  }
}
