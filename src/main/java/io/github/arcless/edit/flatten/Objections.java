package io.github.arcless.edit.flatten;

import io.github.arcless.model.tree.Node;
import io.github.arcless.model.value.Unknown;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Remembers, for each node, why a check refused it. */
final class Objections {
  /** A check that refuses by throwing. */
  interface Check {
    void run() throws Unknown;
  }

  /** Empty for a node that passed. */
  private final Map<Node, Optional<String>> reasons = new HashMap<>();

  /** Why a check refuses; null if it passes. */
  static @Nullable String of(Check check) {
    try {
      check.run();
      return null;
    } catch (Unknown e) {
      return e.reason();
    }
  }

  /**
   * Why a check refuses a node, which is checked only once; null if it passes. The check may ask
   * about other nodes.
   */
  @Nullable String to(Node node, Check check) {
    Optional<String> reason = reasons.get(node);
    if (reason == null) {
      reason = Optional.ofNullable(of(check));
      reasons.put(node, reason);
    }
    return reason.orElse(null);
  }

  /** Has some nodes checked again when they are next asked about. */
  void forget(Predicate<Node> nodes) {
    reasons.keySet().removeIf(nodes);
  }
}
