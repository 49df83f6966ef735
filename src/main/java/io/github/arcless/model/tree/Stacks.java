package io.github.arcless.model.tree;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Gives a walk that recurses for each level a stack that is deep enough. */
public final class Stacks {
  /** A walk through no more levels than these fits on any thread's stack. */
  static final int SHALLOW = 32;

  private static final long STACK_BYTES = 1L << 29;

  private Stacks() {}

  /** Runs a walk of a given depth, on a stack of its own if the caller's may not do. */
  public static <T> T run(int levels, Supplier<T> walk) {
    if (levels <= SHALLOW) {
      return walk.get();
    }
    try {
      return CompletableFuture.supplyAsync(
              walk, task -> new Thread(null, task, "arcless-walk", STACK_BYTES).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
