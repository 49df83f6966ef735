package io.github.arcless.cli;

import java.util.concurrent.Semaphore;

/** Lets jobs run side by side only while their documents fit in the heap together. */
final class MemoryGate {
  /** The heap that a byte of a document is taken to need, with room for the collector. */
  private static final int HEAP_PER_BYTE = 32;

  private final int capacity =
      (int) Math.min(Runtime.getRuntime().maxMemory() >> 10, Integer.MAX_VALUE);
  private final Semaphore kibibytes = new Semaphore(capacity, true);

  /** Waits for room. A document too large for its share runs alone. */
  int enter(long documentSize) {
    int share = (int) Math.min(capacity, documentSize / (1024 / HEAP_PER_BYTE) + 1);
    kibibytes.acquireUninterruptibly(share);
    return share;
  }

  void leave(int share) {
    kibibytes.release(share);
  }
}
