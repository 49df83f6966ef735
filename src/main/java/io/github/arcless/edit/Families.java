package io.github.arcless.edit;

import io.github.arcless.model.style.Cascade;
import io.github.arcless.model.style.Matches;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.Ctm;
import io.github.arcless.model.tree.Instances;
import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.css.Rule;
import io.github.arcless.syntax.css.Transitions;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Groups the path data that may be the value of one property of one element, at different times.
 * That tells where a value of an animation or a style sheet is drawn, and what it may blend with.
 */
final class Families {
  /** Path data that may follow one another, and the elements that they may be drawn for. */
  static final class Family {
    final List<PathPlace> places = new ArrayList<>();
    final Set<Element> targets = new LinkedHashSet<>();

    /** Whether it may be the outline of a path, rather than a clip or a track. */
    boolean isOutline;

    /** Whether keyframes or a transition may lead from one of its values to another. */
    boolean blendsByCss;

    boolean addsByCss;
    private @Nullable Ctm ctm;
  }

  /**
   * The property of an element, of a rule, or of a selector's subject. Custom properties, which can
   * lead anywhere, share one.
   */
  private record Key(@Nullable Object owner, String property) {}

  private static final Key VARIABLES = new Key(null, "");

  private final Analysis analysis;
  private final boolean hasCss;
  private final Map<Key, Key> leaders = new HashMap<>();
  private final Map<Key, Family> families = new LinkedHashMap<>();

  Families(Analysis analysis, List<PathPlace> places) {
    this.analysis = analysis;
    this.hasCss = places.stream().anyMatch(place -> place.kind() == PathPlace.Kind.CSS);
    Set<String> properties = new TreeSet<>();
    for (PathPlace place : places) {
      leaders.put(key(place), key(place));
      if (place.property().startsWith("--")) {
        Collections.addAll(properties, "d", "clip-path", "offset-path");
      } else if (place.rule() != null) {
        properties.add(place.property());
      }
    }
    Set<Key> written = new HashSet<>(leaders.keySet());
    for (String property : properties) {
      for (Element element : analysis.document().elements()) {
        joinRules(element, property, written);
      }
    }
    List<Key> blended = new ArrayList<>();
    if (analysis.document().prose() != null) {
      // A sheet or a template also styles elements that are not in its file.
      places.stream()
          .filter(place -> place.rule() != null && place.rule().isKeyframes())
          .forEach(place -> blended.add(key(place)));
    }
    if (ElementKinds.isSheet(analysis.document().elements().get(0))) {
      properties.forEach(property -> joinBySubject(property, written, blended));
    }
    places.forEach(place -> family(key(place)).places.add(place));
    blended.forEach(key -> family(key).blendsByCss = true);
    for (Key key : List.copyOf(leaders.keySet())) {
      if (key.owner() instanceof Element target) {
        family(key).targets.add(target);
      }
    }
    for (Element element : analysis.document().elements()) {
      describe(element);
    }
  }

  private Key key(PathPlace place) {
    if (place.property().startsWith("--")) {
      return VARIABLES;
    }
    Element target =
        place.kind() == PathPlace.Kind.FRAME ? analysis.smil().target(place.element()) : null;
    Element owner = target != null ? target : place.element();
    return new Key(place.rule() != null ? place.rule() : owner, place.property());
  }

  private Key leader(Key key) {
    Key leader = key;
    for (Key next = leaders.computeIfAbsent(key, same -> same);
        !next.equals(leader);
        next = leaders.getOrDefault(leader, leader)) {
      leaders.put(leader, leaders.getOrDefault(next, next));
      leader = next;
    }
    return leader;
  }

  private Family family(Key key) {
    return families.computeIfAbsent(leader(key), leader -> new Family());
  }

  private void joinRules(Element element, String property, Set<Key> written) {
    Cascade cascade = analysis.cascade();
    Matches matches = cascade.matches(element);
    // Elements that match alike are joined through their matches, whose rules are gone through
    // once.
    Key alike = new Key(matches, property);
    if (written.add(alike)) {
      matches.list().forEach(match -> join(alike, match.rule(), written));
    }
    Key own = new Key(element, property);
    if (leaders.containsKey(alike)) {
      leaders.put(leader(own), leader(alike));
    }
    join(own, cascade.inline(element), written);
    cascade.keyframes(element).forEach(frames -> join(own, frames, written));
  }

  /**
   * In a file of CSS, a class, an id or a name stands for the elements that have it. Its rules are
   * joined if one of them starts a transition or an animation.
   */
  private void joinBySubject(String property, Set<Key> written, List<Key> blended) {
    Map<String, List<Rule>> bySubject = new LinkedHashMap<>();
    for (Rule rule : analysis.sheets().rules()) {
      for (String subject : Objects.requireNonNull(rule.selectors()).subjects()) {
        bySubject.computeIfAbsent(subject, name -> new ArrayList<>()).add(rule);
      }
    }
    bySubject.forEach(
        (subject, rules) -> {
          List<Rule> keyframes =
              rules.stream()
                  .flatMap(rule -> analysis.cascade().keyframes(rule).stream())
                  .filter(frames -> frames.winner(property) != null)
                  .toList();
          if (!keyframes.isEmpty()
              || rules.stream().anyMatch(rule -> Transitions.mayBlend(rule, property))) {
            Key key = new Key(subject, property);
            Stream.concat(rules.stream(), keyframes.stream())
                .forEach(rule -> join(key, rule, written));
            blended.add(key);
          }
        });
  }

  private void join(Key key, Rule rule, Set<Key> written) {
    Declaration declaration = rule.winner(key.property());
    if (declaration == null) {
      return;
    }
    // Keyframes declare one property many times, and any of those may use a variable.
    boolean variables =
        declaration.usesVariables() || (rule.selectors() == null && rule.usesVariables());
    for (Key source :
        List.of(
            new Key(rule, key.property()), variables ? VARIABLES : new Key(rule, key.property()))) {
      if (written.contains(source)) {
        leaders.put(leader(key), leader(source));
      }
    }
  }

  private void describe(Element element) {
    for (String property : List.of("d", "path", "clip-path", "offset-path")) {
      Key key = new Key(element, property);
      if (leaders.containsKey(key)) {
        Family family = family(key);
        Cascade cascade = analysis.cascade();
        boolean keyed =
            analysis.cascade().keyframes(element).stream()
                .anyMatch(frames -> frames.winner(property) != null);
        family.isOutline |= property.equals("d");
        family.blendsByCss |=
            keyed
                || Transitions.mayBlend(cascade.inline(element), property)
                || cascade.matches(element).list().stream()
                    .anyMatch(match -> Transitions.mayBlend(match.rule(), property));
        family.addsByCss |=
            keyed
                && (cascade.maySet(element, "animation-composition", "replace")
                    || analysis.cascade().keyframes(element).stream()
                        .anyMatch(frames -> frames.winner("animation-composition") != null));
        PathPlace own = PlaceFinder.own(element);
        if (own != null && own.property().equals(property)) {
          family.places.add(own);
        }
      }
    }
  }

  /** Whether any path data stands in CSS. */
  boolean hasCss() {
    return hasCss;
  }

  /** The family of a place; null for an element's own data that nothing else may replace. */
  @Nullable Family of(PathPlace place) {
    return leaders.containsKey(key(place)) ? family(key(place)) : null;
  }

  /** Where a family's path data is drawn. */
  Ctm ctm(Family family) {
    if (family.ctm == null) {
      Ctm merged = null;
      for (Element target : family.targets) {
        Ctm own = analysis.instances().ctm(target);
        merged = merged == null ? own : merged.merge(own, Instances.PLACES);
      }
      family.ctm =
          merged == null
              ? analysis
                  .instances()
                  .ctm(analysis.document().elements().get(0))
                  .withDoubt("no element is known to use it")
              : merged;
    }
    return family.ctm;
  }
}
