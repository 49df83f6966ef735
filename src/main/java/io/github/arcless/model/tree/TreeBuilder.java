package io.github.arcless.model.tree;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.style.StyleResolver;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the render tree, in the one walk that follows {@code use} and opens viewports. */
final class TreeBuilder {
  /** The most levels of elements and references that are followed. */
  private static final int MAX_DEPTH = 16 * Document.MAX_DEPTH;

  /**
   * What decides an instance: uses that agree on it share their content. It holds no records,
   * because the JDK takes tens of milliseconds to generate their comparison.
   */
  private static final class Key {
    private final Style style;
    private final List<@Nullable Object> sizes;

    Key(Style style, Style use, Value<Size> viewport, @Nullable Object textStyle) {
      this.style = style;
      this.sizes =
          Arrays.asList(
              viewport.atRest().width(),
              viewport.atRest().height(),
              viewport.atRest().isInner(),
              viewport.doubt(),
              side(use, Property.WIDTH),
              side(use, Property.HEIGHT),
              textStyle);
    }

    /** All that a viewport takes from one side of the {@code use} that draws it. */
    private static List<@Nullable Object> side(Style use, Property<Length> property) {
      if (use.isInitial(property)) {
        return Collections.singletonList(use.element().attribute(property.name()));
      }
      Value<Length> side = use.get(property);
      return Arrays.asList(LengthList.text(side.atRest()), side.doubt(), use.isSetByCss(property));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && style.element().equals(that.style.element())
          && style.isSameAs(that.style)
          && sizes.equals(that.sizes);
    }

    @Override
    public int hashCode() {
      return Objects.hash(style.element().index(), style.identityHash(), sizes);
    }
  }

  private final Analysis analysis;
  private final StyleResolver styles;
  private final int depthLimit;
  private final List<Node> nodes = new ArrayList<>();
  private final Node[] inPlace;
  private final Map<Key, Node> instances = new HashMap<>();

  /** How often each element is among those that are being built. */
  private final int[] open;

  private long instancesLeft;
  private int depth;
  private int openSymbols;
  private boolean isTooDeep;

  private TreeBuilder(Analysis analysis, CopyLimit limit, int depthLimit) {
    this.analysis = analysis;
    this.styles = new StyleResolver(analysis.cascade(), analysis.viewer());
    this.depthLimit = depthLimit;
    this.inPlace = new Node[analysis.document().elements().size()];
    this.open = new int[inPlace.length];
    this.instancesLeft = limit.most() / CopyLimit.ELEMENT_BYTES;
  }

  /** Most documents are shallow. One that is not is built again, on a stack of its own. */
  static RenderTree build(Analysis analysis, CopyLimit limit) {
    TreeBuilder shallow = new TreeBuilder(analysis, limit, Stacks.SHALLOW);
    RenderTree tree = shallow.build();
    return shallow.isTooDeep
        ? Stacks.run(MAX_DEPTH, new TreeBuilder(analysis, limit, Integer.MAX_VALUE)::build)
        : tree;
  }

  private RenderTree build() {
    Element root = analysis.document().elements().get(0);
    build(styles.compute(root, null, null), Value.of(Size.OPEN), null, null);
    return new RenderTree(analysis, nodes, inPlace);
  }

  /**
   * Builds an element and all in it.
   *
   * @param root what the nearest {@code use} draws; null for an element where it stands
   * @param use the style of that {@code use}, for the root itself
   */
  private Node build(
      Style style, Value<Size> viewport, @Nullable Element root, @Nullable Style use) {
    Element element = style.element();
    int named = cycleIndex(element);
    open[named]++;
    isTooDeep |= ++depth > depthLimit;
    openSymbols += element.is("symbol") ? 1 : 0;
    Node node =
        switch (Role.of(element)) {
          case SHAPE -> new Shape(analysis, style, viewport);
          case SVG, SYMBOL -> new Viewport(analysis, style, viewport, use);
          case USE -> use(style, viewport);
          default -> new Node(analysis, style, viewport);
        };
    node.children = buildChildren(node, root);
    depth--;
    openSymbols -= element.is("symbol") ? 1 : 0;
    open[named]--;
    node.transform = NodeTransform.of(node);
    sumUpParts(node, root == null);
    node.index = nodes.size();
    nodes.add(node);
    if (root == null) {
      inPlace[element.index()] = node;
    } else {
      instancesLeft--;
    }
    return node;
  }

  /** Chromium finds a cycle by the id, so all elements with one id count as the first of them. */
  private int cycleIndex(Element element) {
    String id = element.exactAttribute("id");
    return id == null
        ? element.index()
        : Objects.requireNonNull(analysis.references().owner(id)).index();
  }

  /** What a {@code use} draws has no definitions, since the originals serve it. */
  private List<Node> buildChildren(Node parent, @Nullable Element root) {
    Value<Size> viewport = parent instanceof Viewport opened ? opened.inner() : parent.viewport;
    List<Node> children = new ArrayList<>();
    for (Element child = parent.element().firstChild();
        child != null && !isTooDeep;
        child = child.next()) {
      if (root != null && RenderTree.servesAllCopies(child)) {
        instancesLeft--;
        continue;
      }
      boolean isInSymbol = openSymbols > 0 && Role.of(child) == Role.RESOURCE;
      Value<Size> around =
          viewport.withDoubtIf(
              isInSymbol, "renderers disagree about the viewport of a definition in a symbol");
      children.add(build(styles.compute(child, parent.style(), root), around, root, null));
    }
    return List.copyOf(children);
  }

  /** Finds how large and how deep a node would be with every {@code use} written out. */
  private void sumUpParts(Node node, boolean isInPlace) {
    node.expandedBytes = (double) CopyLimit.bytes(node.element());
    node.leadsIntoCycle = node instanceof Use user && user.problem() == Use.Problem.CYCLE;
    for (Node part : node.parts()) {
      boolean standsAside =
          isInPlace
              && part.equals(inPlace[part.element().index()])
              && ElementKinds.isDefinition(part.element());
      node.expandedBytes += standsAside ? 0 : part.expandedBytes;
      node.leadsIntoCycle |= part.leadsIntoCycle;
      node.expandedDepth = Math.max(node.expandedDepth, part.expandedDepth + 1);
    }
  }

  private Use use(Style use, Value<Size> viewport) {
    Element target = analysis.references().target(use.element());
    if (target == null) {
      return new Use(analysis, use, viewport, null, Use.Problem.NO_TARGET);
    }
    if (!Role.of(target).isGraphic() && !target.is("symbol")) {
      return new Use(analysis, use, viewport, null, Use.Problem.NOT_DRAWABLE);
    }
    if (open[target.index()] > 0) {
      return new Use(analysis, use, viewport, null, Use.Problem.CYCLE);
    }
    Style style = styles.compute(target, use, target);
    Lettering lettering = analysis.lettering();
    Key key = new Key(style, use, viewport, lettering == null ? null : lettering.textStyleOf(use));
    Node content = instances.get(key);
    boolean mayBuildMore = instancesLeft > 0 && depth < MAX_DEPTH && !isTooDeep;
    if (content == null && mayBuildMore) {
      content = build(style, viewport, target, use);
      instances.put(key, content);
    }
    return new Use(analysis, use, viewport, content, content == null ? Use.Problem.TOO_MANY : null);
  }
}
