package io.github.arcless.model.tree;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.convert.parse.TransformReader;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.ViewBox;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds how large a picture is in the units of each of its elements, which limits the default
 * bound. In most files only the {@code viewBox} and {@code transform} attributes scale a path.
 * Those are read without a render tree, which would make a folder of icons a third slower.
 */
public final class PictureScales {
  private static final Set<String> SCALING_ELEMENTS = Set.of("symbol", "animateTransform");

  /** The most parents and {@code use} elements in a row that are followed without the tree. */
  private static final int DEEPEST = 64;

  private final Analysis analysis;

  /** The outermost {@code svg} around each element, by its index; null if there is none. */
  private final @Nullable Element[] roots;

  /** Whether anything else than those attributes may scale an element. */
  private final boolean needsTree;

  private boolean hasTransforms;
  private final Map<Element, Double> plainScales = new HashMap<>();
  private final Map<Element, Double> plainSides = new HashMap<>();

  PictureScales(Analysis analysis) {
    this.analysis = analysis;
    this.roots = new Element[analysis.document().elements().size()];
    boolean scales = false;
    for (Element element : analysis.document().elements()) {
      Element parent = element.parent();
      if (ElementKinds.isOutermost(element)) {
        roots[element.index()] = element;
      } else if (parent != null && !element.is("font")) {
        // A glyph has units of its own, and is drawn at any size.
        roots[element.index()] = roots[parent.index()];
      }
      scales = scales || mayScale(element);
      hasTransforms = hasTransforms || element.attribute("transform") != null;
    }
    this.needsTree = scales;
  }

  /** The larger side in px of the picture that a node opens; 0 if it opens none of a known size. */
  public static double sideOf(Node root) {
    return root instanceof Viewport picture && picture.isSized()
        ? Rectangles.size(picture.area().atRest())
        : 0;
  }

  /**
   * The larger side of an element's picture, in the units of the element's content where that is
   * drawn largest; 0 if it is not known.
   */
  public double sideIn(Element element) {
    Element root = roots[element.index()];
    if (root == null) {
      return 0;
    }
    double plain = needsTree ? Double.NaN : plainSide(root) / plainScale(element, 0);
    if (Double.isFinite(plain)) {
      return plain;
    }
    double scale = analysis.instances().ctm(element).largestScale();
    return scale > 0 ? sideOf(analysis.tree().node(root)) / scale : 0;
  }

  /**
   * A scale that the attributes around an element, and around each {@code use} of it, do not
   * exceed. It is 0 if nothing draws the element, and NaN if only the tree can tell.
   */
  private double plainScale(Element element, int depth) {
    Double known = hasTransforms ? plainScales.get(element) : Double.valueOf(1);
    if (known != null) {
      return known;
    }
    // A cycle of references finds this.
    plainScales.put(element, Double.NaN);
    Element parent = element.parent();
    if (depth == DEEPEST || Role.of(element) == Role.RESOURCE) {
      return Double.NaN;
    }
    double around = 1;
    if (parent != null && parent.isSvg()) {
      around = parent.is("defs") ? 0 : plainScale(parent, depth + 1);
    }
    for (Element user :
        element.indexOf("id") < 0 ? List.<Element>of() : analysis.references().referrers(element)) {
      around = Math.max(around, plainScale(user, depth + 1));
    }
    double scale = around * ownScale(element);
    plainScales.put(element, scale);
    return scale;
  }

  private static double ownScale(Element element) {
    String transform = element.attribute("transform");
    try {
      return transform == null ? 1 : TransformReader.read(transform).largestScale();
    } catch (PathSyntaxException malformed) {
      return Double.NaN;
    }
  }

  private double plainSide(Element root) {
    Double side = plainSides.get(root);
    if (side == null) {
      side = readSide(root);
      plainSides.put(root, side);
    }
    return side;
  }

  /** The side in user units, if the root's attributes tell it; otherwise NaN. */
  private static double readSide(Element root) {
    String viewBox = root.attribute("viewBox");
    if (viewBox == null) {
      return Math.max(side(root.attribute("width")), side(root.attribute("height")));
    }
    ViewBox box = ViewBox.of(viewBox, root.attribute("preserveAspectRatio")).atRest().orElse(null);
    return box != null && box.fit() == ViewBox.Fit.MEET ? Rectangles.size(box.box()) : Double.NaN;
  }

  private static double side(@Nullable String attribute) {
    Length length = attribute == null ? LengthList.ZERO : Length.parse(attribute);
    BigDecimal px = length == null ? null : length.resolve(0);
    return px == null ? Double.NaN : px.doubleValue();
  }

  private static boolean mayScale(Element element) {
    if (ElementKinds.isSheet(element)) {
      return mayScale(element.content());
    }
    if (!element.isSvg()) {
      return false;
    }
    boolean isInnerViewport = element.is("svg") && !ElementKinds.isOutermost(element);
    if (isInnerViewport || SCALING_ELEMENTS.contains(element.name())) {
      return true;
    }
    int style = element.indexOf("style");
    return style >= 0 && mayScale(element.value(style));
  }

  /** An escape can hide any word. */
  private static boolean mayScale(Excerpt css) {
    String text = css.toString().toLowerCase(Locale.ROOT).replace("text-transform", "");
    return text.contains("transform") || text.contains("\\");
  }
}
