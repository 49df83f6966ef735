package io.github.arcless.model.tree;

import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.value.PaintValue;
import io.github.arcless.model.value.Url;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A document's nodes. A resource has one node, where it stands, since it inherits from there and
 * takes its percentages from there, as in Chromium.
 */
public final class RenderTree {
  /** The most templates of a gradient or a pattern that are followed. */
  private static final int MAX_TEMPLATES = 32;

  private final Analysis analysis;
  private final List<Node> nodes;
  private final Node[] inPlace;
  private final Map<Node, Resource> resources = new HashMap<>();
  private final IdentityHashMap<Url, Optional<Resource>> named = new IdentityHashMap<>();
  private final Map<Node, Value<Stops>> stops = new HashMap<>();
  private final Map<Node, Value<Stops>> linearStops = new HashMap<>();

  RenderTree(Analysis analysis, List<Node> nodes, Node[] inPlace) {
    this.analysis = analysis;
    this.nodes = Collections.unmodifiableList(nodes);
    this.inPlace = inPlace;
  }

  /**
   * Whether an element is of no use in a copy of its parent, since the original serves everyone.
   */
  public static boolean servesAllCopies(Element element) {
    Role role = Role.of(element);
    return role == Role.DEFS
        || role == Role.SYMBOL
        || role == Role.RESOURCE
        || servesDocument(element);
  }

  /** Whether an element acts on the whole document, with nothing that refers to it. */
  public static boolean servesDocument(Element element) {
    return ElementKinds.isSheet(element)
        || element.is("font")
        || element.is("view")
        || element.is("script");
  }

  /**
   * Whether an element counts by being there at all: browsers let a {@code switch} choose what
   * draws nothing, and a pattern with any child has content.
   */
  public static boolean holdsPlace(Element element) {
    Element parent = element.parent();
    if (parent != null && parent.is("pattern") && element.previous() == null) {
      Element drawn = element;
      while (drawn != null && servesAllCopies(drawn)) {
        drawn = drawn.next();
      }
      return drawn == null;
    }
    return parent != null && parent.is("switch") && servesAllCopies(element);
  }

  /** The document's root. */
  public Node root() {
    return inPlace[0];
  }

  /** All nodes, each after its parts. */
  public List<Node> nodes() {
    return nodes;
  }

  /** An element's node where it stands. */
  public Node node(Element element) {
    return inPlace[element.index()];
  }

  /**
   * Whether a node is its element's where it stands, and not an instance that a {@code use} draws.
   */
  public boolean isInPlace(Node node) {
    return node(node.element()).equals(node);
  }

  /** What an address names, if that is a resource; null if it is not. */
  public @Nullable Resource resource(Url url) {
    if (url.isNone()) {
      return null;
    }
    return named.computeIfAbsent(url, this::findResource).orElse(null);
  }

  private Optional<Resource> findResource(Url url) {
    Element element = analysis.references().find(url.address());
    return element == null ? Optional.empty() : Optional.ofNullable(resource(node(element)));
  }

  /** What a node in its place defines; null if it is no resource. */
  public @Nullable Resource resource(Node node) {
    return node.role() == Role.RESOURCE
        ? resources.computeIfAbsent(node, this::readResource)
        : null;
  }

  private Resource readResource(Node node) {
    return switch (node.element().name()) {
      case "clipPath" -> ClipPath.read(node);
      case "mask" -> Mask.read(node);
      case "pattern" -> PatternServer.read(templates(node));
      case "linearGradient", "radialGradient" -> GradientServer.read(templates(node));
      case "marker" -> Marker.read(node);
      default -> Filter.read(node);
    };
  }

  /** The element that an address names, if it is one of SVG's that we do not know. */
  public @Nullable Element unknownElement(Url url) {
    Element found = analysis.references().find(url.address());
    return found != null && Role.of(found) == Role.OTHER_GRAPHIC ? found : null;
  }

  /** The gradient or the pattern that a paint names; null if it names neither. */
  public @Nullable PaintServer server(PaintValue paint) {
    return paint instanceof PaintValue.Server named
            && resource(named.url()) instanceof PaintServer server
        ? server
        : null;
  }

  /** The resources that a node's own properties name, at rest. */
  public List<Resource> resources(Node node) {
    Style style = node.style();
    List<Resource> found = new ArrayList<>(0);
    addAny(resource(style.get(Property.CLIP_PATH).atRest()), found);
    addAny(resource(style.get(Property.MASK).atRest()), found);
    addAny(resource(style.get(Property.FILTER).atRest()), found);
    if (node.role() == Role.SHAPE || node.role() == Role.TEXT || node.element().is("tspan")) {
      for (Property<PaintValue> paint : Property.PAINTS) {
        addAny(server(style.get(paint).atRest()), found);
      }
      for (Property<Url> marker : Property.MARKERS) {
        addAny(resource(style.get(marker).atRest()), found);
      }
    }
    return found;
  }

  private static void addAny(@Nullable Resource resource, List<Resource> found) {
    if (resource != null) {
      found.add(resource);
    }
  }

  /** Many gradients may share one template's stops. */
  Value<Stops> stops(Node template, boolean isLinearRgb) {
    return (isLinearRgb ? linearStops : stops)
        .computeIfAbsent(template, key -> Stops.read(key, isLinearRgb));
  }

  /** A paint server, and then those from which it takes what it lacks. */
  private Value<List<Node>> templates(Node server) {
    List<Node> chain = new ArrayList<>();
    Element next = server.element();
    while (next != null && canBeTemplate(next, server.element()) && !chain.contains(node(next))) {
      if (chain.size() == MAX_TEMPLATES) {
        return new Value<>(
            chain, "its gradient or pattern inherits from more than " + MAX_TEMPLATES + " others");
      }
      chain.add(node(next));
      next = analysis.references().target(next);
    }
    return Value.of(chain);
  }

  private static boolean canBeTemplate(Element template, Element server) {
    return ElementKinds.isPaintServer(template) && template.is("pattern") == server.is("pattern");
  }

  /**
   * Refuses a document that would pass a limit with every {@code use} written out.
   *
   * @throws Refusal at the {@code use} that takes the most
   */
  public void checkExpansion(CopyLimit limit) {
    Node worst = root();
    for (Node node : nodes) {
      if (node instanceof Use use && use.problem() == Use.Problem.TOO_MANY) {
        throw limit.refusal(use.element());
      }
      boolean isWorse = !(worst instanceof Use) || node.expandedBytes > worst.expandedBytes;
      if (node instanceof Use && isWorse) {
        worst = node;
      }
    }
    limit.spend(root().expandedBytes, worst.element());
    if (root().expandedDepth >= Document.MAX_DEPTH) {
      throw new Refusal(
          worst.element().start(),
          "with each use element expanded, the document would exceed the limit of "
              + Document.MAX_DEPTH
              + " levels");
    }
  }
}
