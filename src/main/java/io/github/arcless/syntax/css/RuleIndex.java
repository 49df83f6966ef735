package io.github.arcless.syntax.css;

import io.github.arcless.syntax.css.Selector.AnyOf;
import io.github.arcless.syntax.css.Selector.Attribute;
import io.github.arcless.syntax.css.Selector.Compound;
import io.github.arcless.syntax.css.Selector.Name;
import io.github.arcless.syntax.css.Selector.Simple;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the few selectors that could match an element.
 *
 * <p>Each selector is filed under the rarest thing that it demands of its subject or of an
 * ancestor: a name, a class, an attribute or an attribute's value. One that demands what no element
 * has is not filed at all.
 */
public final class RuleIndex {
  /** The most alternatives of an {@code :is} that a selector is filed under. */
  private static final int MOST_KEYS = 16;

  /**
   * One selector of a rule.
   *
   * @param order the index of the rule among those that were given
   */
  public record Entry(Rule rule, SelectorList list, Selector selector, int order) {}

  /** The entries that an element's ancestors have brought into reach. */
  private record Reach(List<Entry> entries, @Nullable Reach outer) {}

  private final MatchContext matchContext;
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, List<Entry>> bySubject = new HashMap<>();
  private final Map<String, List<Entry>> byAncestor = new HashMap<>();
  private final List<Entry> universal = new ArrayList<>();
  private final Set<String> attributes = new HashSet<>(List.of("id"));
  private final @Nullable Reach[] reaches;

  /** Files some style rules, for the document as it is and with its shapes as paths. */
  public RuleIndex(List<Rule> rules, MatchContext matchContext) {
    this.matchContext = matchContext;
    this.reaches = new Reach[matchContext.elements.size()];
    for (Rule rule : rules) {
      attributes.addAll(Objects.requireNonNull(rule.selectors()).attributes());
    }
    for (Element element : matchContext.elements) {
      for (String key : keys(element)) {
        counts.merge(key, 1, Integer::sum);
      }
    }
    for (int order = 0; order < rules.size(); order++) {
      SelectorList list = Objects.requireNonNull(rules.get(order).selectors());
      for (Selector selector : list.selectors) {
        file(new Entry(rules.get(order), list, selector, order));
      }
    }
    for (Element element : byAncestor.isEmpty() ? List.<Element>of() : matchContext.elements) {
      Reach reach = reachAbove(element);
      for (String key : element.firstChild() == null ? Set.<String>of() : keys(element)) {
        List<Entry> entries = byAncestor.get(key);
        reach = entries == null ? reach : new Reach(entries, reach);
      }
      reaches[element.index()] = reach;
    }
  }

  private @Nullable Reach reachAbove(Element element) {
    Element parent = element.parent();
    return parent == null ? null : reaches[parent.index()];
  }

  private Set<String> keys(Element element) {
    Set<String> keys = new HashSet<>();
    keys.add(element.localName().toLowerCase(Locale.ROOT));
    if (List.of("circle", "ellipse", "rect", "line", "polyline", "polygon")
        .contains(element.name())) {
      Collections.addAll(keys, "path", "[d");
    }
    matchContext.spend(1 + matchContext.classes(element).size());
    for (String name : matchContext.classes(element)) {
      keys.add("." + name);
    }
    for (String name : element.attributeNames()) {
      String key = name.toLowerCase(Locale.ROOT);
      if (attributes.contains(key)) {
        keys.add("[" + key);
        keys.add("[" + key + "=" + String.valueOf(element.exactAttribute(name)).hashCode());
      }
    }
    for (String name : matchContext.animatedAttributes(element)) {
      Collections.addAll(
          keys, "[" + name.toLowerCase(Locale.ROOT), "~" + name.toLowerCase(Locale.ROOT));
      for (String value :
          name.equals("class") ? matchContext.animatedValues(element, name) : List.<String>of()) {
        matchContext.words(value).forEach(word -> keys.add("." + word));
      }
    }
    return keys;
  }

  private void file(Entry entry) {
    List<Compound> compounds = entry.selector().compounds;
    List<String> best = List.of();
    boolean ofSubject = true;
    for (int index = compounds.size() - 1; index >= 0; index--) {
      boolean subject = index == compounds.size() - 1;
      boolean ancestor = !subject && " >".indexOf(compounds.get(index + 1).combinator()) >= 0;
      List<String> keys = demands(compounds.get(index));
      if (count(keys) == 0) {
        return;
      }
      if ((subject || ancestor) && count(keys) < count(best)) {
        best = keys;
        ofSubject = subject;
      }
    }
    if (best.isEmpty()) {
      universal.add(entry);
    }
    for (String key : best) {
      (ofSubject ? bySubject : byAncestor)
          .computeIfAbsent(key, absent -> new ArrayList<>())
          .add(entry);
    }
  }

  /** The rarest keys of which an element must have one; none if it need have no key. */
  private List<String> demands(Compound compound) {
    List<String> best = List.of();
    for (Simple test : compound.tests()) {
      matchContext.spend(1);
      List<String> keys = demands(test);
      best = count(keys) < count(best) ? keys : best;
    }
    return best;
  }

  private List<String> demands(Simple test) {
    if (test instanceof Name type && type.name() != null) {
      return List.of(type.name().toLowerCase(Locale.ROOT));
    }
    if (test instanceof Attribute attribute) {
      String name = attribute.name().toLowerCase(Locale.ROOT);
      if (attribute.operator() == '~' && !attribute.ignoresCase() && name.equals("class")) {
        return List.of("." + attribute.value(), "~class");
      }
      boolean exact = attribute.operator() == '=' && !attribute.ignoresCase() && !name.equals("d");
      return exact
          ? List.of("[" + name + "=" + attribute.value().hashCode(), "~" + name)
          : List.of("[" + name);
    }
    List<String> keys = new ArrayList<>();
    if (test instanceof AnyOf any && !any.negated() && any.list().selectors.size() <= MOST_KEYS) {
      for (Selector selector : any.list().selectors) {
        List<String> own = demands(selector.compounds.get(selector.compounds.size() - 1));
        if (own.isEmpty() || keys.size() > MOST_KEYS) {
          return List.of();
        }
        keys.addAll(own);
      }
    }
    return keys;
  }

  private long count(List<String> keys) {
    long count = keys.isEmpty() ? Long.MAX_VALUE : 0;
    for (String key : keys) {
      count += counts.getOrDefault(key, 0);
    }
    return count;
  }

  /** The selectors that may match an element, in the order of their rules; some perhaps twice. */
  public List<Entry> candidates(Element element) {
    List<Entry> found = new ArrayList<>(universal);
    for (String key : keys(element)) {
      found.addAll(bySubject.getOrDefault(key, List.of()));
    }
    for (Reach reach = reachAbove(element); reach != null; reach = reach.outer()) {
      matchContext.spend(reach.entries().size());
      found.addAll(reach.entries());
    }
    matchContext.spend(found.size());
    found.sort(Comparator.comparingInt(Entry::order));
    return found;
  }
}
