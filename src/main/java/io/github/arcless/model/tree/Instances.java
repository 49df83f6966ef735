package io.github.arcless.model.tree;

import io.github.arcless.geometry.Affine;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows the render tree from its root and through its references, to where each node is drawn.
 */
public final class Instances {
  /** The places that are followed exactly, unless more are asked for. */
  public static final int PLACES = 16;

  /** What is drawn at scales that are not followed. */
  private static final Set<String> REPEATED = Set.of("pattern", "marker", "font");

  private final Analysis analysis;
  private final RenderTree tree;
  private final int places;

  /** For each node, what surrounds it; and once it is reached, what its content is in. */
  private final @Nullable Ctm[] ctms;

  /** For each node, the most steps that lead to it from the root. */
  private final int[] levels;

  private final BitSet cyclic = new BitSet();
  private final BitSet usedInOtherViewport = new BitSet();

  /** For each element, the nodes that {@code use} elements draw. */
  private final Map<Element, List<Node>> used = new HashMap<>();

  /** Why a node may be drawn in more places than the tree has. */
  private final Map<Node, String> unseen = new HashMap<>();

  /** Those of them, and all in them, that may be styled otherwise there. */
  private final BitSet restyled = new BitSet();

  /** Why any clip path or mask may have users that the tree does not show. */
  private @Nullable String unseenClips;

  /** Why the whole picture may be enlarged. */
  private @Nullable String zoomed;

  private int depth;

  private Instances(Analysis analysis, int places) {
    this.analysis = analysis;
    this.tree = analysis.tree();
    this.places = places;
    this.ctms = new Ctm[tree.nodes().size()];
    this.levels = new int[tree.nodes().size()];
  }

  /** Follows a document's tree, and keeps at most {@code places} transforms for each node. */
  public static Instances of(Analysis analysis, int places) {
    Instances instances = new Instances(analysis, places);
    List<List<Node>> links = new ArrayList<>();
    for (Node node : analysis.tree().nodes()) {
      links.add(instances.survey(node));
    }
    instances.walkInTopologicalOrder(links);
    return instances;
  }

  /**
   * Reaches each node after all that lead to it, by Kahn's algorithm. In a cycle those never all
   * come, so a node that is still waiting is reached after its parent, and counts as cyclic.
   *
   * @param links the nodes that each node refers to
   */
  private void walkInTopologicalOrder(List<List<Node>> links) {
    List<Node> nodes = tree.nodes();
    int[] waiting = new int[nodes.size()];
    for (Node node : nodes) {
      for (Node next : union(node.parts(), links.get(node.index))) {
        waiting[next.index]++;
      }
    }
    ctms[tree.root().index] = Ctm.OUTSIDE.withDoubt(zoomed);
    BitSet done = new BitSet();
    Deque<Node> ready = new ArrayDeque<>();
    for (int last = nodes.size() - 1; last >= 0; last--) {
      if (!done.get(last)) {
        cyclic.set(last, waiting[last] > 0);
        done.set(last);
        ready.add(nodes.get(last));
      }
      for (Node node = ready.poll(); node != null; node = ready.poll()) {
        for (Node next : reach(node, links.get(node.index))) {
          levels[next.index] = Math.max(levels[next.index], levels[node.index] + 1);
          inherit(cyclic, node, next);
          if (--waiting[next.index] == 0 && !done.get(next.index)) {
            done.set(next.index);
            ready.add(next);
          }
        }
      }
    }
  }

  private static void inherit(BitSet flags, Node from, Node to) {
    if (flags.get(from.index)) {
      flags.set(to.index);
    }
  }

  /** Notes what a node says of others, and gives those that it refers to. */
  private List<Node> survey(Node node) {
    Element element = node.element();
    Element target = analysis.references().target(element);
    List<Node> linked = new ArrayList<>();
    tree.resources(node).forEach(resource -> linked.add(resource.node()));
    if (!tree.isInPlace(node)) {
      used.computeIfAbsent(element, key -> new ArrayList<>()).add(node);
    } else if (analysis.smil().mayBeLinked(element)) {
      unseen.put(node, "an animation may use it elsewhere");
      restyled.set(node.index);
    }
    if (target != null) {
      surveyHref(node, tree.node(target), linked);
    }
    boolean isZoomingView = element.is("view") && element.attribute("viewBox") != null;
    if (isZoomingView && !analysis.viewer().standalone()) {
      zoomed = "a view element may enlarge it (use --standalone if it does not)";
    }
    String clipDoubt =
        node.style()
            .get(Property.CLIP_PATH)
            .withDoubt(node.style().get(Property.MASK).doubt())
            .doubt();
    unseenClips = clipDoubt != null ? clipDoubt : unseenClips;
    return List.copyOf(linked);
  }

  private void surveyHref(Node node, Node target, List<Node> linked) {
    Use.Problem problem = node instanceof Use use ? use.problem() : null;
    if (problem == Use.Problem.CYCLE || problem == Use.Problem.TOO_MANY) {
      unseen.put(
          target,
          problem == Use.Problem.CYCLE
              ? "its references form a cycle"
              : "it is used in too many places");
      restyled.set(target.index, problem == Use.Problem.TOO_MANY);
      return;
    }
    switch (node.element().name()) {
      case "mpath" -> unseen.put(target, "an animateMotion follows it");
      case "feImage" -> unseen.put(target, "a filter draws it");
      case "textPath", "pattern" -> linked.add(target);
      default -> {}
    }
  }

  /** Steps into a node, hands its matrices on to the nodes that it leads to, and gives those. */
  private List<Node> reach(Node node, List<Node> linked) {
    Ctm ctm = withUnseenPlaces(node, enter(node));
    ctms[node.index] = ctm;
    depth = Math.max(depth, levels[node.index]);
    for (Node part : node.parts()) {
      boolean standsAside = tree.isInPlace(part) && ElementKinds.isDefinition(part.element());
      handOn(part, standsAside ? ctm.withDrawn(false) : ctm);
      inherit(restyled, node, part);
      inherit(usedInOtherViewport, node, part);
    }
    for (Node next : linked) {
      boolean takesUsersSpace =
          next.role() != Role.RESOURCE
              || next.element().is("clipPath")
              || next.element().is("mask");
      if (takesUsersSpace) {
        handOn(next, ctm);
        if (next.isInInnerViewport() || node.isInInnerViewport()) {
          usedInOtherViewport.set(next.index);
        }
      }
    }
    return union(node.parts(), linked);
  }

  /** The matrices of a node's content, from those around the node. */
  private Ctm enter(Node node) {
    NodeTransform transform = node.transform();
    Ctm around = Objects.requireNonNullElse(ctms[node.index], Ctm.OUTSIDE.withDrawn(false));
    Affine inner =
        node instanceof Use use ? use.shift().atRest() : node.contentTransform().atRest();
    return around
        .after(transform.matrix())
        .after(inner)
        .withDoubt(transform.scaleIsKnown() ? null : transform.doubt())
        .withDoubt(node.contentTransform().doubt())
        .withDoubtIf(
            isMatchedOtherwise(node),
            "renderers disagree about a selector that sets a transform through a use")
        .withDoubtIf(cyclic.get(node.index), "its references form a cycle");
  }

  /** Adds the doubts about a node that may be drawn at scales which the tree does not show. */
  private Ctm withUnseenPlaces(Node node, Ctm seen) {
    Ctm ctm = seen;
    Resource resource = tree.resource(node);
    if ((resource instanceof ClipPath clip && clip.inBox())
        || (resource instanceof Mask mask && mask.contentInBox())) {
      ctm = ctm.withDoubt("it is in bounding-box units");
    } else if (resource instanceof ClipPath || resource instanceof Mask) {
      boolean isAnimated = !analysis.smil().animations(node.element()).isEmpty();
      ctm = ctm.withDoubt(unseenClips).withDoubt(isAnimated ? resource.doubt() : null);
    }
    String name = node.element().name();
    String elsewhere =
        unseen.getOrDefault(node, REPEATED.contains(name) ? "it is in a " + name : null);
    return elsewhere == null ? ctm : ctm.withDrawn(true).withDoubt(elsewhere);
  }

  private static List<Node> union(List<Node> parts, List<Node> linked) {
    if (linked.isEmpty()) {
      return parts;
    }
    List<Node> all = new ArrayList<>(parts);
    all.addAll(linked);
    return all;
  }

  private boolean isMatchedOtherwise(Node node) {
    Node inPlace = tree.node(node.element());
    return !inPlace.style().matches().equals(node.style().matches())
        && !inPlace.transform().matrix().equals(node.transform().matrix());
  }

  private void handOn(Node node, Ctm ctm) {
    Ctm known = ctms[node.index];
    ctms[node.index] = known == null ? ctm : known.merge(ctm, places);
  }

  /** The matrices of a node's content. */
  public Ctm ctm(Node node) {
    return Objects.requireNonNull(ctms[node.index]);
  }

  /** Those of an element's content, wherever it is drawn; for null, what surrounds the root. */
  public Ctm ctm(@Nullable Element element) {
    return element == null
        ? Ctm.OUTSIDE
        : of(element).stream().map(this::ctm).reduce((a, b) -> a.merge(b, places)).orElseThrow();
  }

  /** The nodes of an element that are drawn; if none is, all of them. */
  public List<Node> of(Element element) {
    if (!used.containsKey(element)) {
      return List.of(tree.node(element));
    }
    List<Node> all =
        Stream.concat(Stream.of(tree.node(element)), used.get(element).stream()).toList();
    List<Node> drawn = all.stream().filter(node -> ctm(node).drawn()).toList();
    return drawn.isEmpty() ? all : drawn;
  }

  /** Something about an element, which is in doubt unless all its places agree on it. */
  public <T> Value<T> agreed(Element element, String what, Function<Node, Value<T>> question) {
    List<Node> nodes = of(element);
    Value<T> first = question.apply(nodes.get(0));
    if (used.containsKey(element)) {
      for (Node node : rivals(element, nodes)) {
        Value<T> other = question.apply(node);
        first = first.withDoubt(other.doubt());
        if (!other.atRest().equals(first.atRest())) {
          first = first.withDoubt("its " + what + " differs between the places where it is used");
        }
      }
    }
    return first.withDoubtIf(
        restyled.get(tree.node(element).index),
        "it may be used in places that Arcless cannot find");
  }

  /** SVG 1.1 matches selectors where an element stands, so that counts too if it differs. */
  private List<Node> rivals(Element element, List<Node> nodes) {
    Node inPlace = tree.node(element);
    boolean differs =
        nodes.stream().anyMatch(node -> !node.style().matches().equals(inPlace.style().matches()));
    return differs ? Stream.concat(nodes.stream(), Stream.of(inPlace)).toList() : nodes;
  }

  /**
   * Whether a node is in a clip or a mask that may be used in another viewport than it stands in.
   */
  public boolean isUsedInOtherViewport(Node node) {
    return usedInOtherViewport.get(node.index);
  }

  /** Whether a node is in a cycle of resources, or is drawn by one. */
  public boolean isCyclic(Node node) {
    return cyclic.get(node.index);
  }

  /** The most levels that a walk through the tree and its resources goes down. */
  public int depth() {
    return cyclic.isEmpty() ? depth : Integer.MAX_VALUE;
  }
}
