package io.github.arcless.scene;

import io.github.arcless.css.Declaration;
import io.github.arcless.css.Rule;
import io.github.arcless.css.Selector;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules that match an element. Elements that match alike share one, and its answers. */
public final class Matches {
  /**
   * A rule that applies, or may.
   *
   * @param doubt what it depends on, such as "@media" or ":hover"; null if it certainly applies
   */
  public record Match(Rule rule, int specificity, @Nullable String doubt) {}

  /** A declaration and its place in the cascade, where the higher rank wins. */
  public record Ranked(Declaration declaration, long rank, @Nullable String doubt) {}

  /** The best certain declaration of a property, and the best that may apply. */
  record Winners(@Nullable Ranked certain, @Nullable Ranked possible) {}

  /** Answers are kept only where finding them again would cost more than keeping them. */
  private static final int FEW = 4;

  private static final int ORDER_BITS = 31;
  private static final long INLINE = 1L << 61;
  private static final long IMPORTANT = 1L << 62;

  private final List<Match> list;
  private final Sheets sheets;
  private final boolean complete;
  private final @Nullable Map<String, Winners> winners;

  Matches(List<Match> list, Sheets sheets, boolean complete) {
    this.list = list;
    this.sheets = sheets;
    this.complete = complete;
    this.winners = list.size() > FEW ? new HashMap<>() : null;
  }

  /** In the order of the sheets. */
  public List<Match> list() {
    return list;
  }

  /** False if matching gave up, so that the list has every rule as one that may apply. */
  public boolean isComplete() {
    return complete;
  }

  /** Ranks a declaration of a matching rule. */
  public Ranked rank(Match match, Declaration declaration) {
    long specificity = match.rule().isUnordered() ? Selector.HIGHEST : match.specificity();
    return new Ranked(
        declaration,
        (declaration.important() ? IMPORTANT : 0)
            | specificity << ORDER_BITS
            | sheets.order(match.rule(), declaration),
        match.doubt());
  }

  /** Ranks a declaration of a {@code style} attribute. */
  public static Ranked rankInline(Declaration declaration) {
    return new Ranked(
        declaration,
        (declaration.important() ? IMPORTANT : 0) | INLINE | declaration.first(),
        null);
  }

  static @Nullable Ranked better(@Nullable Ranked a, @Nullable Ranked b) {
    return a == null || (b != null && b.rank() > a.rank()) ? b : a;
  }

  Winners winners(String property) {
    Winners known = winners == null ? null : winners.get(property);
    if (known == null) {
      Ranked certain = null;
      Ranked possible = null;
      for (Match match : list) {
        Declaration declaration = match.rule().winner(property);
        if (declaration != null && match.doubt() == null) {
          certain = better(certain, rank(match, declaration));
        } else if (declaration != null) {
          possible = better(possible, rank(match, declaration));
        }
      }
      known = new Winners(certain, possible);
      if (winners != null) {
        winners.put(property, known);
      }
    }
    return known;
  }
}
