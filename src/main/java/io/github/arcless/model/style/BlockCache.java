package io.github.arcless.model.style;

import io.github.arcless.model.value.Screen;
import io.github.arcless.syntax.css.Rule;
import java.util.IdentityHashMap;
import java.util.List;

/** Validates each block of declarations once. */
final class BlockCache {
  private final Screen screen;
  private final IdentityHashMap<Rule, List<Declared>> valid = new IdentityHashMap<>();
  private final IdentityHashMap<Rule, List<Declared>> deciding = new IdentityHashMap<>();

  BlockCache(Screen screen) {
    this.screen = screen;
  }

  /** The declarations of a block that are valid, and not overruled within it. */
  List<Declared> valid(Rule block) {
    return valid.computeIfAbsent(block, key -> Declared.of(key, screen));
  }

  /** Those of them that a style depends on. */
  List<Declared> deciding(Rule block) {
    return deciding.computeIfAbsent(block, key -> Declared.deciding(valid(key)));
  }
}
