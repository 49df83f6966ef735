package io.github.arcless.scene;

import io.github.arcless.xml.Element;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The style of an element in one of the places where it is drawn. */
public final class Instance extends Style {
  private final @Nullable Style parent;

  /** The element that the nearest {@code use} draws, above which selectors see nothing. */
  private final @Nullable Element root;

  /** If set, values are those of the document at rest, and this hears why they may be others. */
  private final @Nullable BiConsumer<Element, String> doubts;

  private @Nullable Matches matches;
  private @Nullable Map<String, Value> passedOn;

  private Instance(
      Scene scene,
      Element element,
      @Nullable Style parent,
      @Nullable Element root,
      @Nullable BiConsumer<Element, String> doubts) {
    super(scene, element);
    this.doubts = doubts;
    this.parent = parent;
    this.root = root;
  }

  /** The document's root. */
  public static Instance ofRoot(Scene scene) {
    return new Instance(scene, scene.document().elements().get(0), null, null, null);
  }

  /** The root of the document as it is at rest: no state, script or animation has a say. */
  static Instance atRest(Scene scene, BiConsumer<Element, String> doubts) {
    return new Instance(scene, scene.document().elements().get(0), null, null, doubts);
  }

  private static @Nullable BiConsumer<Element, String> doubtsOf(Style style) {
    return style instanceof Instance instance ? instance.doubts : null;
  }

  /** A child of an element. */
  public static Instance ofChild(Style parent, Element child) {
    return new Instance(
        parent.scene,
        child,
        parent,
        parent instanceof Instance instance ? instance.root : null,
        doubtsOf(parent));
  }

  /** What a {@code use} draws. */
  public static Instance ofUsed(Style use, Element target) {
    return new Instance(use.scene, target, use, target, doubtsOf(use));
  }

  @Override
  public Value declared(String property) {
    Value value = super.declared(property);
    if (doubts == null || value.doubt() == null) {
      return value;
    }
    doubts.accept(element(), value.doubt());
    return new Value(value.text(), value.fromCss(), null);
  }

  @Override
  public Matches matches() {
    if (matches == null) {
      matches = scene.cascade().matches(element(), root);
    }
    return matches;
  }

  @Override
  public Value inherited(String property) {
    if (!(parent instanceof Instance above)) {
      return parent == null ? Value.INITIAL : parent.get(property);
    }
    Map<String, Value> known = above.passedOn == null ? new HashMap<>() : above.passedOn;
    above.passedOn = known;
    Value value = known.get(property);
    if (value == null) {
      value = above.get(property);
      known.put(property, value);
    }
    return value;
  }
}
