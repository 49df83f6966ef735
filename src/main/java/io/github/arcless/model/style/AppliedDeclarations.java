package io.github.arcless.model.style;

import io.github.arcless.model.value.Dialect;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the CSS of an element in the order of the cascade, for the properties that are not in the
 * table.
 */
public final class AppliedDeclarations {
  private record Ranked(
      long rank, Declaration declaration, Dialect dialect, @Nullable String doubt) {}

  private final Cascade cascade;

  /** The declarations of the rules, for all elements that match alike. */
  private final Map<Matches, List<Ranked>> ofRules = new HashMap<>();

  private final Predicate<String> isWanted;

  /** For the properties whose names pass a test. */
  public AppliedDeclarations(Cascade cascade, Predicate<String> isWanted) {
    this.cascade = cascade;
    this.isWanted = isWanted;
  }

  /**
   * The declarations of an element in one place, from the weakest on. Animations come last, as
   * doubts.
   */
  public List<Applied> of(Style style) {
    Element element = style.element();
    List<Ranked> all = new ArrayList<>(ofRules.computeIfAbsent(style.matches(), this::rank));
    // HTML has none of SVG's lengths without a unit.
    Dialect dialect = element.isSvg() ? Dialect.INLINE : Dialect.SHEET;
    for (Declaration declaration : cascade.inline(element).declarations()) {
      if (isWanted.test(declaration.name())) {
        all.add(new Ranked(Matches.rankInline(declaration), declaration, dialect, null));
      }
    }
    all.sort(Comparator.comparingLong(Ranked::rank));
    List<Applied> applied = new ArrayList<>();
    all.forEach(ranked -> applied.add(apply(ranked, style)));
    Stream.concat(
            cascade.smil().animated(element).stream(),
            cascade.keyframes(element).stream()
                .flatMap(frames -> frames.declarations().stream())
                .map(Declaration::name))
        .filter(isWanted)
        .forEach(
            name ->
                applied.add(new Applied(name, "inherit", dialect, "its " + name + " is animated")));
    return applied;
  }

  /** Of declarations that say the same, only the strongest counts. */
  private List<Ranked> rank(Matches matches) {
    Map<List<Object>, Ranked> strongest = new HashMap<>();
    for (Matches.Match match : matches.list()) {
      for (Declaration declaration : match.rule().declarations()) {
        if (isWanted.test(declaration.name())) {
          String doubt =
              match.doubt() == null
                  ? null
                  : "CSS may set " + declaration.name() + " under " + match.doubt();
          strongest.merge(
              List.of(declaration.name(), declaration.value(), doubt == null),
              new Ranked(matches.rank(match, declaration), declaration, Dialect.SHEET, doubt),
              (a, b) -> a.rank() > b.rank() ? a : b);
        }
      }
    }
    return strongest.values().stream().sorted(Comparator.comparingLong(Ranked::rank)).toList();
  }

  private static Applied apply(Ranked ranked, Style style) {
    Declaration declaration = ranked.declaration();
    if (!declaration.usesVariables()) {
      return new Applied(declaration.name(), declaration.value(), ranked.dialect(), ranked.doubt());
    }
    Value<Optional<String>> value = style.substitute(declaration.value()).withDoubt(ranked.doubt());
    return new Applied(
        declaration.name(), value.atRest().orElse("unset"), ranked.dialect(), value.doubt());
  }
}
