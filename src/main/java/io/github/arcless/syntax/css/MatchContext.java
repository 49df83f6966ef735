package io.github.arcless.syntax.css;

import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What matching needs to know about a document's elements, and how much more work it may do. */
public final class MatchContext {
  /** Matching has used up its steps. What it was asked is unknown. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super("the style sheets are too complex to match", null, false, false);
    }
  }

  /** Among the values that an attribute may get, it stands for all. */
  public static final String ANY_VALUE = "\0";

  private static final int FREE_STEPS = 10_000_000;
  private static final int STEPS_PER_BYTE = 8;

  final List<Element> elements;

  /** Whether nobody is using the document, so that nothing is hovered over or in focus. */
  final boolean atRest;

  /**
   * For each element, the values that an animation or a template may give to each of its
   * attributes.
   */
  private final Map<Element, Map<String, List<String>>> animated;

  /** The elements that have children from an entity, which we do not see. */
  private final Set<Element> incomplete = new HashSet<>();

  private final Map<String, Set<String>> wordLists = new HashMap<>();
  private final List<@Nullable Set<String>> classes;
  private final @Nullable Element[] usedAbove;
  private long steps;

  /** Prepares to match in a document, in which a {@code use} draws some elements as roots. */
  public MatchContext(
      Document document,
      Map<Element, Map<String, List<String>>> animated,
      Set<Element> used,
      boolean atRest) {
    this.atRest = atRest;
    this.elements = document.elements();
    this.animated = animated;
    this.steps = FREE_STEPS + (long) STEPS_PER_BYTE * document.source().text().length;
    this.classes = new ArrayList<>(Collections.nCopies(elements.size(), null));
    this.usedAbove = new Element[elements.size()];
    document.insertions().forEach(insertion -> incomplete.add(insertion.parent()));
    for (Element element : elements) {
      usedAbove[element.index()] = used.contains(element) ? element : usedRoot(element.parent());
    }
  }

  /**
   * Counts work.
   *
   * @throws Exhausted past a limit that grows with the document
   */
  public void spend(long work) {
    steps -= work;
    if (steps < 0) {
      throw new Exhausted();
    }
  }

  /** The nearest of an element and its ancestors that a {@code use} draws. */
  @Nullable Element usedRoot(@Nullable Element element) {
    return element == null ? null : usedAbove[element.index()];
  }

  boolean isIncomplete(@Nullable Element parent) {
    return !incomplete.isEmpty() && incomplete.contains(parent);
  }

  List<String> animatedValues(Element element, String attribute) {
    return animated.isEmpty()
        ? List.of()
        : animated.getOrDefault(element, Map.of()).getOrDefault(attribute, List.of());
  }

  Set<String> animatedAttributes(Element element) {
    return animated.getOrDefault(element, Map.of()).keySet();
  }

  Set<String> classes(Element element) {
    Set<String> known = classes.get(element.index());
    if (known == null) {
      String list = element.exactAttribute("class");
      known = list == null ? Set.of() : words(list);
      classes.set(element.index(), known);
    }
    return known;
  }

  Set<String> words(String list) {
    return wordLists.computeIfAbsent(
        list,
        key ->
            new HashSet<>(
                Arrays.asList(
                    key.replace('\t', ' ')
                        .replace('\n', ' ')
                        .replace('\r', ' ')
                        .replace('\f', ' ')
                        .split(" ", -1))));
  }
}
