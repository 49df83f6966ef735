package io.github.arcless.syntax.css;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One complex selector: compounds from left to right, of which the last is its subject. */
public final class Selector {
  /** One test of one element. */
  sealed interface Simple {}

  /** A name and a namespace, of which null stands for any. */
  record Name(@Nullable String namespace, @Nullable String name) implements Simple {}

  /**
   * A test of an attribute. Classes and ids are such tests too.
   *
   * @param operator what stands before the "=", itself for equality, or 0 for mere presence
   */
  record Attribute(String name, char operator, String value, boolean ignoresCase)
      implements Simple {}

  /** The element is number step × n + offset among its siblings: all, of its type, or of a list. */
  record Nth(int step, int offset, boolean fromEnd, boolean ofType, @Nullable SelectorList among)
      implements Simple {}

  /** {@code :is}, {@code :where}, {@code &} or, negated, {@code :not}. */
  record AnyOf(SelectorList list, boolean negated) implements Simple {}

  /** {@code :root}, or else {@code :empty}. */
  record Position(boolean root) implements Simple {}

  /** What cannot be judged from the document, such as {@code :hover}. */
  record State(String text) implements Simple {
    boolean needsUser() {
      return text.matches("(?i):(hover|active|focus(-visible|-within)?|target|visited)");
    }
  }

  /**
   * Tests of one element.
   *
   * @param combinator how it relates to the compound before it: a space, or one of {@code >+~}
   */
  record Compound(char combinator, List<Simple> tests) {}

  private static final int FIELD_BITS = 10;
  private static final int FIELD = (1 << FIELD_BITS) - 1;
  static final int TYPE = 1;
  static final int CLASS = 1 << FIELD_BITS;
  static final int ID = 1 << (2 * FIELD_BITS);

  /** Above any selector's specificity. */
  public static final int HIGHEST = (1 << (3 * FIELD_BITS)) - 1;

  final List<Compound> compounds;
  private final int specificity;

  Selector(List<Compound> compounds, int specificity) {
    this.compounds = List.copyOf(compounds);
    this.specificity = specificity;
  }

  /** Ids, classes and types in one number that orders as they do. */
  public int specificity() {
    return specificity;
  }

  /**
   * Whether it could select a new element of some name, which may have a new id, but no other
   * attributes.
   */
  public boolean maySelectNew(String element) {
    return compounds.get(compounds.size() - 1).tests().stream()
        .noneMatch(
            test ->
                (test instanceof Attribute attribute
                        && !(attribute.name().equals("id") && attribute.operator() == 0))
                    || (test instanceof Position position && position.root())
                    || (test instanceof Name type
                        && type.name() != null
                        && !type.name().equalsIgnoreCase(element)));
  }

  /** Adds specificities. Each count stops at its largest, as in browsers. */
  static int add(int a, int b) {
    int sum = 0;
    for (int shift = 0; shift < 3 * FIELD_BITS; shift += FIELD_BITS) {
      sum |= Math.min(FIELD, (a >> shift & FIELD) + (b >> shift & FIELD)) << shift;
    }
    return sum;
  }
}
