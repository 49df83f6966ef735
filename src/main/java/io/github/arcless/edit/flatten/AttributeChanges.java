package io.github.arcless.edit.flatten;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.tree.GradientServer;
import io.github.arcless.model.tree.Mask;
import io.github.arcless.model.tree.PatternServer;
import io.github.arcless.model.tree.Resource;
import io.github.arcless.model.value.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The attributes in which a copy of a resource differs from its original. */
final class AttributeChanges {
  /** Null for an attribute that goes. */
  private final Map<String, Draft.@Nullable NewValue> values = new LinkedHashMap<>();

  void set(String name, String text) {
    values.put(name, new Draft.Text(text));
  }

  void link(String name, Draft target) {
    values.put(name, new Draft.Link(target, null));
  }

  void remove(String... names) {
    for (String name : names) {
      values.put(name, null);
    }
  }

  /** Sets the attributes of a rectangle. */
  void setSides(Bounds box) {
    set("x", Numbers.text(box.minX()));
    set("y", Numbers.text(box.minY()));
    set("width", Numbers.text(box.width()));
    set("height", Numbers.text(box.height()));
  }

  /** Sets the lengths of a mask or a paint server, as numbers in its own units. */
  void setLengths(Resource resource) {
    if (resource instanceof GradientServer gradient) {
      gradient.lengthAttributes().forEach((name, value) -> set(name, Numbers.text(value)));
    } else {
      setSides(resource instanceof Mask mask ? mask.region() : ((PatternServer) resource).tile());
    }
  }

  void applyTo(Draft draft) {
    values.forEach(draft::set);
  }

  /**
   * Values that are equal for equal changes. Records are left out, because the JDK is slow to
   * generate their comparison.
   */
  List<@Nullable Object> identity() {
    List<@Nullable Object> identity = new ArrayList<>(List.of(values.keySet()));
    for (Draft.NewValue value : values.values()) {
      if (value instanceof Draft.Link link) {
        identity.add(link.target());
      } else {
        identity.add(value instanceof Draft.Text text ? text.text() : null);
      }
    }
    return identity;
  }
}
