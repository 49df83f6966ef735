package io.github.arcless.scene;

import io.github.arcless.convert.Settings;
import io.github.arcless.source.Refusal;
import io.github.arcless.xml.Document;
import io.github.arcless.xml.Element;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** What a document would be with every {@code use} written out, found without doing so. */
public final class Expansion {
  /** A walk through no more levels and references than these fits on any thread's stack. */
  private static final int SHALLOW = 24;

  private static final long STACK_BYTES = 1L << 28;

  private final Scene scene;
  private final double[] sizes;
  private final int[] depths;
  private final BitSet cyclic = new BitSet();

  Expansion(Scene scene) {
    this.scene = scene;
    List<Element> elements = scene.useOrder().elements();
    sizes = new double[elements.size()];
    depths = new int[elements.size()];
    for (int i = elements.size() - 1; i >= 0; i--) {
      Element element = elements.get(i);
      int index = element.index();
      double size = element.end() - element.start();
      for (Element child = element.firstChild(); child != null; child = child.next()) {
        size += take(index, child) - (child.end() - child.start());
      }
      Element target = element.is("use") ? scene.links().target(element) : null;
      if (target != null && (depths[target.index()] == 0 || cyclic.get(target.index()))) {
        cyclic.set(index);
      } else if (target != null) {
        size += take(index, target) - (element.tagEnd() - element.start());
      }
      sizes[index] = size;
      depths[index]++;
    }
  }

  private double take(int index, Element part) {
    depths[index] = Math.max(depths[index], depths[part.index()]);
    cyclic.set(index, cyclic.get(index) || cyclic.get(part.index()));
    return sizes[part.index()];
  }

  /** Whether drawing an element leads into a cycle of {@code use}. */
  public boolean isCyclic(Element element) {
    return cyclic.get(element.index());
  }

  /** Refuses a document that would pass the size limit, or the limit of nesting. */
  public void check(Settings settings) {
    boolean deep = depths[0] > Document.MAX_DEPTH;
    if (deep || sizes[0] > settings.maxSize()) {
      Element worst =
          scene.document().elements().stream()
              .filter(element -> element.is("use"))
              .max(
                  Comparator.comparingDouble(
                      use -> deep ? depths[use.index()] : sizes[use.index()]))
              .orElse(scene.document().elements().get(0));
      throw new Refusal(
          worst.start(),
          "with each use written out, the document would exceed "
              + (deep
                  ? "the limit of " + Document.MAX_DEPTH + " levels"
                  : settings.describeMaxSize()));
    }
  }

  /** Runs a walk that recurses for each level, on a stack of its own if the caller's may not do. */
  public <T> T walk(Supplier<T> walk) {
    if (depths[0] < SHALLOW) {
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
