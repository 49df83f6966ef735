package io.github.arcless.syntax.css;

import io.github.arcless.syntax.css.Selector.AnyOf;
import io.github.arcless.syntax.css.Selector.Attribute;
import io.github.arcless.syntax.css.Selector.Compound;
import io.github.arcless.syntax.css.Selector.Name;
import io.github.arcless.syntax.css.Selector.Nth;
import io.github.arcless.syntax.css.Selector.Position;
import io.github.arcless.syntax.css.Selector.Simple;
import io.github.arcless.syntax.css.Selector.State;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Matches selectors against a document, as it is or as if some shapes were paths. */
public final class SelectorMatcher {
  /** The most compounds that one match follows. Past them, it may match. */
  private static final int MAX_DEPTH = 200;

  /** Numbering a sibling costs about as much as this many tests. */
  private static final int STEPS_TO_COUNT = 16;

  /**
   * What browsers put into the copy for a {@code use}. Selectors see no other siblings or children
   * there.
   */
  private static final Set<String> COPIED =
      Set.of(
          "a circle desc ellipse g image line metadata path polygon polyline rect svg switch symbol text textPath title tspan use"
              .split(" ", -1));

  /** A compound's last answer for "this element, or any ancestor or earlier sibling". */
  private record Recent(Element element, @Nullable Element root, long truth) {}

  private final MatchContext matchContext;
  private final Map<Element, List<String>> renamed;
  private final IdentityHashMap<Compound, Recent> recent = new IdentityHashMap<>();

  /**
   * For each way of counting, each element's place among its siblings from the start and the end.
   */
  private final Map<Object, Map<Element, long[]>> places = new HashMap<>();

  private @Nullable Element root;
  private int depth;

  /**
   * Matches as if the elements in a map were paths, with {@code d} in place of those attributes.
   */
  public SelectorMatcher(MatchContext matchContext, Map<Element, List<String>> renamed) {
    this.matchContext = matchContext;
    this.renamed = renamed;
  }

  /**
   * Whether a selector of a list matches wherever an element is drawn. Through a {@code use}, SVG 2
   * sees no further than the used element, while SVG 1.1 sees the document; both count.
   */
  public long everywhere(SelectorList list, Selector selector, Element element) {
    long truth = within(list, selector, element, null);
    long merged = truth;
    for (Element top = matchContext.usedRoot(element);
        top != null;
        top = matchContext.usedRoot(top.parent())) {
      long there = within(list, selector, element, top);
      merged = there == truth ? merged : Truth.combine(merged, there);
    }
    return merged;
  }

  /** Whether it matches in the copy that a {@code use} makes of an ancestor, or in the document. */
  public long within(SelectorList list, Selector selector, Element element, @Nullable Element top) {
    root = top;
    depth = 0;
    long truth = match(selector, selector.compounds.size() - 1, element);
    return list.mayBeInvalid ? Truth.and(truth, Truth.combine(0, 0)) : truth;
  }

  /** Whether an element may pass the tests of the subject, whatever its attribute says. */
  public boolean maySelect(Selector selector, Element element, String attribute) {
    for (Simple test : selector.compounds.get(selector.compounds.size() - 1).tests()) {
      boolean own =
          test instanceof Name
              || (test instanceof Attribute named && !named.name().equalsIgnoreCase(attribute));
      if (own && test(test, element) == Truth.NO) {
        return false;
      }
    }
    return true;
  }

  private long match(Selector selector, int index, Element element) {
    if (depth >= MAX_DEPTH) {
      return Truth.unknown(renamed.size(), element);
    }
    depth++;
    Compound compound = selector.compounds.get(index);
    long truth = Truth.YES;
    matchContext.spend(1);
    for (int i = 0; i < compound.tests().size() && truth != Truth.NO; i++) {
      matchContext.spend(1);
      truth = Truth.and(truth, test(compound.tests().get(i), element));
    }
    if (truth != Truth.NO && index > 0) {
      truth = Truth.and(truth, related(selector, index, element));
    }
    depth--;
    return truth;
  }

  private long related(Selector selector, int index, Element element) {
    Compound compound = selector.compounds.get(index);
    char combinator = compound.combinator();
    boolean upward = combinator == ' ' || combinator == '>';
    if (!upward && hasUnseenSiblings(element)) {
      return Truth.unknown(renamed.size(), element);
    }
    Element nearest = step(element, upward);
    if (nearest == null || combinator == '>' || combinator == '+') {
      return nearest == null ? Truth.NO : match(selector, index - 1, nearest);
    }
    // Elements are asked in the order of the document, so the last answer is usually on the way.
    Recent last = recent.get(compound);
    Deque<Element> way = new ArrayDeque<>();
    long truth = Truth.NO;
    for (Element other = nearest; other != null; other = step(other, upward)) {
      if (last != null && last.element().equals(other) && Objects.equals(last.root(), root)) {
        truth = last.truth();
        break;
      }
      way.push(other);
    }
    matchContext.spend(way.size());
    while (!way.isEmpty() && truth != Truth.YES) {
      truth = Truth.or(truth, match(selector, index - 1, way.pop()));
    }
    recent.put(compound, new Recent(nearest, root, truth));
    return truth;
  }

  private boolean hasUnseenSiblings(Element element) {
    return !element.equals(root) && matchContext.isIncomplete(element.parent());
  }

  private @Nullable Element step(Element element, boolean upward) {
    if (element.equals(root)) {
      return null;
    }
    return upward ? element.parent() : seen(element.previous(), false);
  }

  /** The first of an element and its later or earlier siblings that is in the copy at hand. */
  private @Nullable Element seen(@Nullable Element from, boolean later) {
    Element element = from;
    while (root != null && element != null && !COPIED.contains(element.name())) {
      matchContext.spend(1);
      element = later ? element.next() : element.previous();
    }
    return element;
  }

  private long test(Simple test, Element element) {
    if (test instanceof Attribute attribute) {
      return attribute(attribute, element);
    }
    if (test instanceof Name type) {
      String name = name(element);
      return Truth.of(
          (type.name() == null
                  || name.equals(type.name())
                  || (element.ignoresCase() && name.equalsIgnoreCase(type.name())))
              && (type.namespace() == null || element.namespace().equals(type.namespace())));
    }
    if (test instanceof AnyOf any) {
      long truth = anyOf(any.list(), element);
      return any.negated() ? Truth.not(truth) : truth;
    }
    if (test instanceof Position position) {
      if (position.root()) {
        return Truth.of(element.parent() == null && root == null);
      }
      long empty =
          Truth.of(
              seen(element.firstChild(), true) == null
                  && element.content().from() == element.content().to());
      return matchContext.isIncomplete(element)
          ? Truth.and(empty, Truth.unknown("empty", element))
          : empty;
    }
    if (test instanceof Nth nth) {
      return nth(nth, element);
    }
    State state = (State) test;
    return matchContext.atRest && state.needsUser()
        ? Truth.NO
        : Truth.unknown(state.text(), element);
  }

  private String name(Element element) {
    return !renamed.isEmpty() && renamed.containsKey(element) ? "path" : element.localName();
  }

  private long anyOf(SelectorList list, Element element) {
    long truth = Truth.NO;
    for (int i = 0; i < list.selectors.size() && truth != Truth.YES; i++) {
      Selector selector = list.selectors.get(i);
      truth = Truth.or(truth, match(selector, selector.compounds.size() - 1, element));
    }
    return truth;
  }

  private long attribute(Attribute test, Element element) {
    List<String> gone = renamed.isEmpty() ? null : renamed.get(element);
    if (gone != null && (gone.contains(test.name()) || test.name().equals("d"))) {
      if (gone.contains(test.name())) {
        return Truth.NO;
      }
      return test.operator() == 0 ? Truth.YES : Truth.unknown(test.value(), element);
    }
    boolean byClass =
        test.operator() == '~'
            && !test.ignoresCase()
            && test.name().equals("class")
            && !test.value().isEmpty();
    boolean now =
        byClass
            ? matchContext.classes(element).contains(test.value())
            : accepts(test, element.exactAttribute(test.name()));
    for (String value : matchContext.animatedValues(element, test.name())) {
      // A frame of a list of words or a name is used as it is; numbers pass through other values.
      if (!(byClass || test.name().equals("id"))
          || value.equals(MatchContext.ANY_VALUE)
          || accepts(test, value) != now) {
        return Truth.unknown(test.name() + test.operator() + test.value(), element);
      }
    }
    return Truth.of(now);
  }

  private boolean accepts(Attribute test, @Nullable String asWritten) {
    if (asWritten == null || test.operator() == 0) {
      return asWritten != null;
    }
    matchContext.spend(1 + asWritten.length() / 16);
    String value = test.ignoresCase() ? asWritten.toLowerCase(Locale.ROOT) : asWritten;
    String wanted = test.ignoresCase() ? test.value().toLowerCase(Locale.ROOT) : test.value();
    return switch (test.operator()) {
      case '=' -> value.equals(wanted);
      case '|' -> value.equals(wanted) || value.startsWith(wanted + "-");
      case '~' -> !wanted.isEmpty() && matchContext.words(value).contains(wanted);
      case '^' -> !wanted.isEmpty() && value.startsWith(wanted);
      case '$' -> !wanted.isEmpty() && value.endsWith(wanted);
      default -> !wanted.isEmpty() && value.contains(wanted);
    };
  }

  private long nth(Nth test, Element element) {
    if (hasUnseenSiblings(element)) {
      return Truth.unknown(renamed.size(), element);
    }
    long counted = test.among() == null ? Truth.YES : anyOf(test.among(), element);
    long[] place =
        element.equals(root) || counted == Truth.NO
            ? new long[] {1, 1, Truth.YES}
            : place(test, element);
    long distance = place[test.fromEnd() ? 1 : 0] - test.offset();
    boolean hit =
        test.step() == 0
            ? distance == 0
            : distance % test.step() == 0 && distance / test.step() >= 0;
    return Truth.and(
        counted, place[2] == Truth.YES ? Truth.of(hit) : Truth.combine(place[2], element.index()));
  }

  /** An element's number from the start and from the end, and whether those are certain. */
  private long[] place(Nth test, Element element) {
    Map<Element, long[]> known =
        places.computeIfAbsent(
            test.among() == null
                ? List.of(test.ofType(), root == null)
                : Arrays.asList(test.among(), root),
            key -> new HashMap<>());
    if (!known.containsKey(element)) {
      Element parent = element.parent();
      Map<String, List<Element>> groups = new HashMap<>();
      long certain = Truth.YES;
      for (Element other = parent == null ? element : seen(parent.firstChild(), true);
          other != null;
          other = seen(other.next(), true)) {
        matchContext.spend(STEPS_TO_COUNT);
        long counted = test.among() == null ? Truth.YES : anyOf(test.among(), other);
        if (counted != Truth.NO) {
          certain = counted == Truth.YES ? certain : Truth.combine(certain, counted);
          groups
              .computeIfAbsent(
                  test.ofType() ? name(other) + " " + other.namespace() : "",
                  key -> new ArrayList<>())
              .add(other);
        }
      }
      for (List<Element> group : groups.values()) {
        for (int i = 0; i < group.size(); i++) {
          known.put(group.get(i), new long[] {i + 1, group.size() - i, certain});
        }
      }
    }
    return known.getOrDefault(element, new long[] {1, 1, Truth.unknown("place", element)});
  }
}
