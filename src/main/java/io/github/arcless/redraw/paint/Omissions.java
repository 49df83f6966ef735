package io.github.arcless.redraw.paint;

import io.github.arcless.convert.parse.TransformReader;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.BoundingBox;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.RenderTree;
import io.github.arcless.model.tree.Resource;
import io.github.arcless.model.tree.Use;
import io.github.arcless.model.value.PaintValue;
import io.github.arcless.model.value.Url;
import io.github.arcless.model.value.Value;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import io.github.arcless.redraw.list.Origin;
import io.github.arcless.syntax.Warnings;
import io.github.arcless.syntax.xml.Element;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reports, once for each element, where a painting is not what a browser may show. */
public final class Omissions {
  private final RenderTree tree;
  private final Warnings warnings;
  private final Map<Node, Boolean> hidden = new HashMap<>();

  /** The doubt that every value of the document has, if there is one. */
  private final @Nullable String everywhere;

  /**
   * For an SVG in an image: that image in the outermost document, and how many images are around
   * it.
   */
  private final @Nullable Origin host;

  private final int depth;

  Omissions(Analysis analysis, Warnings warnings) {
    this(analysis, warnings, null, 0);
  }

  private Omissions(Analysis analysis, Warnings warnings, @Nullable Origin host, int depth) {
    this.host = host;
    this.depth = depth;
    this.tree = analysis.tree();
    this.warnings = warnings;
    this.everywhere = analysis.sheets().doubt();
  }

  /** Those of the SVG in one of this document's images. */
  Omissions inImage(Analysis inner, Element image) {
    return new Omissions(inner, warnings, origin(image), depth + 1);
  }

  int depth() {
    return depth;
  }

  /** What stands for an element in the display list. */
  Origin origin(Element element) {
    return host != null ? host : Origin.of(element);
  }

  private String about(Element element, String what) {
    return host == null ? what : "has an SVG whose " + element.localName() + " " + what;
  }

  /** Warns that the result loses something of an element. The text follows the element's name. */
  public void report(Origin origin, String what) {
    if (warnings.isFirst(origin.start(), what)) {
      warnings.addLoss(origin.start(), "this " + origin.localName() + " " + what);
    }
  }

  void report(Element element, String what) {
    report(origin(element), about(element, what));
  }

  /** Whether any loss has been reported. */
  public boolean hasLoss() {
    return warnings.losses() > 0;
  }

  /** Warns about an element of which nothing is lost. */
  public void remark(Origin origin, String what) {
    if (warnings.isFirst(origin.start(), what)) {
      warnings.add(origin.start(), "this " + origin.localName() + " " + what);
    }
  }

  void remark(Element element, String what) {
    remark(origin(element), about(element, what));
  }

  /** Reports a doubt, if there is one. One about the whole document is told once. */
  void doubt(Element element, @Nullable String why) {
    if (why != null && (!why.equals(everywhere) || warnings.isFirst(why))) {
      report(
          element,
          "may look different in the result, because "
              + why
              + "; check the picture, or use --flatten, which keeps the element as it is");
    }
  }

  /** What an address names for a user. A picture never loads another document. */
  @Nullable Resource resource(Node user, Url url) {
    if (!url.isNone() && !url.address().startsWith("#")) {
      report(
          user.element(),
          "is drawn without a resource that is in another document; copy the resource into this one");
    }
    Resource resource = tree.resource(url);
    if (resource != null && hidden.computeIfAbsent(resource.node(), this::isHidden)) {
      report(
          user.element(),
          "is drawn without its "
              + resource.node().element().name()
              + ", which browsers ignore because it is inside a hidden element; move it into defs");
      return null;
    }
    return resource;
  }

  /**
   * Reports a paint that only editors draw, such as Inkscape's mesh, if no colour stands for it.
   */
  void checkFallback(Node user, PaintValue.Server paint) {
    Element server =
        paint.fallback() instanceof PaintValue.Solid ? null : tree.unknownElement(paint.url());
    if (server != null) {
      report(
          user.element(),
          "is drawn without its "
              + server.localName()
              + ", which browsers do not draw either; give it a colour or a gradient in your editor");
    }
  }

  /**
   * A resource works in a group or in definitions that are not displayed, but in nothing else that
   * is not.
   */
  private boolean isHidden(Node resource) {
    for (Element above = resource.element(); above != null; above = above.parent()) {
      Node node = tree.node(above);
      boolean ignoresDisplay =
          above.is("g") || above.is("defs") || above.is("symbol") || above.is("marker");
      Value<Boolean> shows = ignoresDisplay ? node.passesConditions() : node.isDisplayed();
      if (!shows.atRest()) {
        return true;
      }
    }
    return false;
  }

  /** A value at rest, whose doubt is reported. */
  <T> T atRest(Node node, Value<T> value) {
    doubt(node.element(), value.doubt());
    return value.atRest();
  }

  <T> T atRest(Node node, Property<T> property) {
    return atRest(node, node.style().get(property));
  }

  /** Whether a node is drawn at all. */
  boolean isDisplayed(Node node) {
    return atRest(node, node.isDisplayed());
  }

  /** The transform from the unit square to a node's bounding box; null if that has no area. */
  @Nullable Affine boxUnits(Node node) {
    BoundingBox box = BoundingBox.of(node);
    doubt(node.element(), box.doubt());
    Bounds bounds = box.bounds();
    return bounds == null || !Rectangles.hasArea(bounds) ? null : Rectangles.units(bounds);
  }

  /**
   * The transform from a node's user space, given that from the space around it; null if it leaves
   * nothing to see.
   */
  @Nullable Affine enter(Node node, Affine outer) {
    doubt(node.element(), node.transform().doubt());
    if (!showsAnything(outer) || !showsAnything(node.transform().matrix())) {
      return null;
    }
    Affine own = node.transform().matrix();
    if (node instanceof Use use) {
      own = atRest(node, use.shift()).then(own);
    }
    Affine transform = own.then(outer);
    return showsAnything(transform) ? Transforms.tidy(transform) : null;
  }

  /** Whether a transform keeps an area, and is within the range of a renderer. */
  static boolean showsAnything(Affine transform) {
    return TransformReader.fitsFloat(transform) && transform.determinant() != 0;
  }
}
