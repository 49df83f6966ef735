package io.github.arcless.redraw.paint;

import io.github.arcless.geometry.Affine;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.ClipPath;
import io.github.arcless.model.tree.CopyLimit;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.RenderTree;
import io.github.arcless.model.tree.Shape;
import io.github.arcless.model.tree.Use;
import io.github.arcless.model.value.Keywords.FillRule;
import io.github.arcless.model.value.Keywords.Visibility;
import io.github.arcless.model.value.PathData;
import io.github.arcless.model.value.Url;
import io.github.arcless.model.value.Value;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Clip;
import io.github.arcless.syntax.dom.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Resolves clip paths into the picture's px. */
final class ClipResolver {
  /** About what it takes to write that a clip applies. */
  private static final int GROUP_BYTES = 32;

  private final RenderTree tree;
  private final Omissions omissions;
  private final CopyLimit limit;
  private final Painter painter;

  /** For each clip path, what it is under each transform so far. */
  private final Map<Node, Map<Affine, Clip>> known = new HashMap<>();

  /** The clip paths that are being resolved. */
  private final Set<Node> open = new HashSet<>();

  ClipResolver(RenderTree tree, Painter painter) {
    this.tree = tree;
    this.painter = painter;
    this.omissions = painter.omissions;
    this.limit = painter.limit;
  }

  /** The clips of a node whose user space has a transform. */
  List<Clip> of(Node node, Affine transform) {
    List<Clip> all = new ArrayList<>(0);
    add(node, node, transform, all);
    return all;
  }

  /**
   * Adds the clip path that a node names, after those that clip that in turn.
   *
   * @param owner the node with the property: the user itself, or a clip path of it
   * @param user the node whose user space and bounding box count
   */
  private void add(Node owner, Node user, Affine transform, List<Clip> all) {
    Value<Url> url = owner.style().get(Property.CLIP_PATH);
    if (!(omissions.resource(owner, url.atRest()) instanceof ClipPath clip)) {
      omissions.doubt(owner.element(), url.doubt());

      return;
    }
    omissions.doubt(owner.element(), url.withDoubt(clip.doubt()).doubt());
    if (!open.add(clip.node())) {
      omissions.report(
          owner.element(),
          "is drawn without its clip, because its clips form a cycle; remove one of the references");
      return;
    }
    limit.spend(GROUP_BYTES, owner.element());
    add(clip.node(), user, transform, all);
    Affine inner = omissions.enter(clip.node(), transform);
    if (clip.inBox() && inner != null) {
      Affine box = omissions.boxUnits(user);
      inner = box == null ? null : box.then(inner);
    }
    all.add(inner == null ? new Clip(List.of()) : union(clip.node(), inner));
    open.remove(clip.node());
  }

  private Clip union(Node clip, Affine transform) {
    Map<Affine, Clip> byTransform = known.computeIfAbsent(clip, key -> new HashMap<>());
    Clip union = byTransform.get(transform);
    if (union == null) {
      List<Clip.Part> parts = new ArrayList<>();
      clip.children().forEach(child -> addPart(child, transform, List.of(), parts));
      union = new Clip(parts);
      byTransform.put(transform, union);
    }
    return union;
  }

  private void addPart(Node node, Affine outer, List<Clip> around, List<Clip.Part> parts) {
    limit.spend(node.element());
    boolean counts =
        node instanceof Shape
            || node.role() == Role.TEXT
            || (node instanceof Use && tree.isInPlace(node));
    Affine transform = counts && omissions.isDisplayed(node) ? omissions.enter(node, outer) : null;
    if (transform == null) {
      return;
    }
    List<Clip> clips = Stream.concat(around.stream(), of(node, transform).stream()).toList();
    if (node instanceof Use use) {
      Node content = use.content();
      if (content != null) {
        addPart(content, transform, clips, parts);
      }
    } else if (node instanceof Shape shape) {
      addShape(shape, transform, clips, parts);
    } else if (node.role() == Role.TEXT && !Clip.hideAll(clips)) {
      painter
          .texts
          .clipAreas(node, transform)
          .forEach(area -> parts.add(new Clip.Part(area, clips)));
    }
  }

  private void addShape(Shape shape, Affine transform, List<Clip> clips, List<Clip.Part> parts) {
    if (omissions.atRest(shape, Property.VISIBILITY) != Visibility.VISIBLE) {
      return;
    }
    boolean evenOdd = omissions.atRest(shape, Property.CLIP_RULE) == FillRule.EVENODD;
    PathData data = omissions.atRest(shape, shape.outline(false));
    if (!data.path().isEmpty() && !Clip.hideAll(clips)) {
      parts.add(
          new Clip.Part(
              Area.of(
                  omissions.origin(shape.element()),
                  painter.geometry(data, transform),
                  transform,
                  evenOdd,
                  false),
              clips));
    }
  }
}
