package io.github.arcless.svg;

import io.github.arcless.xml.Element;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The markers that an element has or inherits, as bits: start, mid and end.
 *
 * @param set those given by attributes
 * @param possible those that a style sheet or an animation may give
 */
record Markers(int set, int possible) {
  static final Markers NONE = new Markers(0, 0);

  private static final int MID = 2;
  private static final Map<String, Integer> BITS =
      Map.of("marker", 7, "marker-start", 1, "marker-mid", MID, "marker-end", 4);
  private static final List<String> PROPERTIES =
      List.of("marker", "marker-start", "marker-mid", "marker-end");

  boolean any() {
    return (set | possible) != 0;
  }

  boolean hasMid() {
    return (set & MID) != 0;
  }

  boolean mayHaveMid() {
    return ((set | possible) & MID) != 0;
  }

  Markers merge(Markers other) {
    return new Markers(set | other.set, possible | other.possible);
  }

  /** The markers of an element that inherits these, in the order of the cascade. */
  Markers enter(Element element, Styles styles, References references) {
    Markers markers = this;
    for (String property : PROPERTIES) {
      markers = markers.declare(property, element.attribute(property));
    }
    int possible = 0;
    for (String property : PROPERTIES) {
      possible |=
          styles.sheetMaySet(element, property) || references.animates(element, List.of(property))
              ? BITS.getOrDefault(property, 0)
              : 0;
    }
    for (Map.Entry<String, String> declaration : styles.inline(element).entrySet()) {
      markers = markers.declare(declaration.getKey(), declaration.getValue());
    }
    return possible == 0 ? markers : markers.merge(new Markers(0, possible));
  }

  private Markers declare(String property, @Nullable String value) {
    int bits = BITS.getOrDefault(property, 0);
    if (bits == 0 || value == null) {
      return this;
    }
    if (value.startsWith("none") || value.startsWith("initial")) {
      return new Markers(set & ~bits, possible & ~bits);
    }
    return value.contains("(") ? new Markers(set | bits, possible) : this;
  }
}
