package io.github.arcless.flatten;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.scene.Scene;
import io.github.arcless.xml.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the copies of resources that their users need, one for each way of changing one. */
final class Copies {
  /**
   * How a copy differs from its original.
   *
   * @param attributes its new values; null for one that goes
   * @param content the space of its children
   * @param cut what they are clipped to, if any
   */
  record Change(
      Element resource,
      Map<String, @Nullable Object> attributes,
      Space content,
      @Nullable Cut cut) {
    /** Its parts as a key, which spares the JDK generating this record's comparison. */
    List<@Nullable Object> key() {
      return Arrays.asList(resource, attributes, content, cut);
    }
  }

  /** The image of a rectangle. */
  record Cut(Bounds area, Affine map) {}

  private final Scene scene;
  private final Nodes nodes;
  private final Baker baker;
  private final Map<List<@Nullable Object>, Node> copies = new HashMap<>();

  Copies(Scene scene, Nodes nodes, Baker baker) {
    this.scene = scene;
    this.nodes = nodes;
    this.baker = baker;
  }

  /** A copy, which is made and flattened when it is first asked for. */
  Node of(Change change) {
    List<@Nullable Object> key = change.key();
    Node copy = copies.get(key);
    if (copy == null) {
      copy = nodes.copy(scene.style(change.resource()));
      copies.put(key, copy);
      Node original = nodes.of(change.resource());
      original.copies = original.copies.isEmpty() ? new ArrayList<>() : original.copies;
      original.copies.add(copy);
      baker.restyleAround(change.resource());
      baker.restyle(copy, change.content().isOpen());
      change.attributes().forEach(copy::set);
      if (change.cut() != null) {
        Markup.clipContent(
            scene, copy, nodes.newId("region"), change.cut().area(), change.cut().map());
      }
      baker.visitContent(copy, change.content());
    }
    return copy;
  }
}
