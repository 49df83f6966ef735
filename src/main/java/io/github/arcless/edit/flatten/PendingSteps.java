package io.github.arcless.edit.flatten;

import java.util.ArrayList;
import java.util.List;

/** Changes of drafts that are held back until every part of baking an element is known to work. */
final class PendingSteps {
  private final List<Runnable> steps = new ArrayList<>();

  void add(Runnable step) {
    steps.add(step);
  }

  /** Takes the steps, in order. */
  void apply() {
    steps.forEach(Runnable::run);
  }
}
