package io.github.arcless.model.style;

import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.css.Rule;
import io.github.arcless.syntax.css.Selector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rules that match an element. Elements that match alike share one, and its answers. */
public final class Matches {
  /**
   * A rule that applies, or may.
   *
   * @param doubt what it depends on, such as "@media" or ":hover"; null if it certainly applies
   */
  public record Match(Rule rule, int specificity, @Nullable String doubt) {
    /** Whether its rank is known. If it is not, it counts as the highest, but may be the lowest. */
    public boolean isRanked() {
      return !rule.isUnordered() && specificity != Selector.HIGHEST;
    }
  }

  /** A declaration and its place in the cascade, where the higher rank wins. */
  record Ranked(Declared declared, long rank, @Nullable String doubt) {}

  // From its highest bit down, a rank has the importance, whether the declaration is in a style
  // attribute, the specificity, and the order in the sheets.
  private static final int ORDER_BITS = 31;
  private static final long INLINE = 1L << 61;
  private static final long IMPORTANT = 1L << 62;

  private final List<Match> list;
  private final Cascade cascade;
  private final boolean complete;
  private final boolean setsVariables;
  private @Nullable List<Ranked> contenders;

  Matches(List<Match> list, Cascade cascade, boolean complete) {
    this.list = list;
    this.cascade = cascade;
    this.complete = complete;
    this.setsVariables = list.stream().anyMatch(match -> match.rule().setsVariables());
  }

  /** In the order of the sheets. */
  public List<Match> list() {
    return list;
  }

  /** False if matching gave up, so that the list has every rule as one that may apply. */
  public boolean isComplete() {
    return complete;
  }

  /** Ranks a declaration of a matching rule. The higher wins. */
  public long rank(Match match, Declaration declaration) {
    long specificity = match.isRanked() ? match.specificity() : Selector.HIGHEST;
    return (declaration.important() ? IMPORTANT : 0)
        | (specificity << ORDER_BITS)
        | cascade.sheets().order(match.rule(), declaration);
  }

  /** Ranks a declaration of a {@code style} attribute. */
  public static long rankInline(Declaration declaration) {
    return (declaration.important() ? IMPORTANT : 0) | INLINE | declaration.first();
  }

  /** Whether any of the rules declares a custom property. */
  boolean setsVariables() {
    return setsVariables;
  }

  /**
   * The declarations that decide a style, from the weakest on: for each property, a sure one and a
   * doubt.
   */
  List<Ranked> contenders() {
    if (contenders == null) {
      contenders = list.isEmpty() ? List.of() : findContenders();
    }
    return contenders;
  }

  private List<Ranked> findContenders() {
    Map<Declared.Slot, Ranked> certain = new TreeMap<>();
    Map<Declared.Slot, Ranked> doubtful = new TreeMap<>();
    for (Match match : list) {
      Map<Declared.Slot, Ranked> strongest = match.doubt() == null ? certain : doubtful;
      for (Declared declared : cascade.deciding(match.rule())) {
        Ranked ranked = new Ranked(declared, rank(match, declared.declaration()), match.doubt());
        strongest.merge(declared.slot(), ranked, (a, b) -> a.rank() > b.rank() ? a : b);
      }
    }
    // Equal ranks are of one declaration. If that certainly applies, it comes last and leaves no
    // doubt.
    List<Ranked> all = new ArrayList<>(doubtful.values());
    all.addAll(certain.values());
    all.sort(Comparator.comparingLong(Ranked::rank));
    return all;
  }
}
