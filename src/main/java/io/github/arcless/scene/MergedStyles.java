package io.github.arcless.scene;

import io.github.arcless.xml.Element;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The styles of elements over all the places where they are drawn. An inherited value is known
 * where all those places agree. Each property takes one pass over the document, when it is first
 * needed.
 */
final class MergedStyles {
  /** The most custom properties whose inheritance is followed. */
  private static final int MAX_VARIABLES = 64;

  private final Scene scene;
  private final DrawingOrder order;
  private final Map<String, @Nullable Value[]> inherited = new HashMap<>();
  private int variables;

  MergedStyles(Scene scene) {
    this.scene = scene;
    this.order = scene.useOrder();
  }

  Style of(Element element) {
    return new Style(scene, element) {
      @Override
      public Matches matches() {
        return scene.cascade().matches(element);
      }

      @Override
      public Value inherited(String property) {
        if (!inherited.containsKey(property)
            && property.startsWith("--")
            && ++variables > MAX_VARIABLES) {
          return Value.INITIAL.withDoubt("it depends on more than " + MAX_VARIABLES + " variables");
        }
        Value value = pass(property)[element.index()];
        return value != null ? value : Value.INITIAL.withDoubt("its variables form a cycle");
      }
    };
  }

  /** What each element inherits. While the pass runs, later ones have nothing yet. */
  private @Nullable Value[] pass(String property) {
    @Nullable Value[] values = inherited.get(property);
    if (values == null) {
      values = new Value[scene.document().elements().size()];
      inherited.put(property, values);
      @Nullable Value[] computed = new Value[values.length];
      for (Element element : order.elements()) {
        values[element.index()] = merge(element, property, computed);
        if (element.firstChild() != null || element.is("use")) {
          computed[element.index()] = of(element).get(property);
        }
      }
    }
    return values;
  }

  private Value merge(Element element, String property, @Nullable Value[] computed) {
    Value merged = null;
    for (Element source : order.sources(element)) {
      Value value = computed[source.index()];
      if (value == null) {
        continue; // A use in a cycle draws nothing.
      }
      if (merged != null && !Objects.equals(merged.text(), value.text())) {
        merged =
            merged.withDoubt("its " + property + " differs between the places where it is used");
      }
      merged = merged == null ? value : merged.withDoubt(value.doubt());
    }
    merged = merged == null ? Value.INITIAL : merged;
    return scene.links().mayBeLinked(element)
        ? merged.withDoubt("an animation may use it elsewhere")
        : merged;
  }
}
