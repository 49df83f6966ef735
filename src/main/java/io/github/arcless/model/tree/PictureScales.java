package io.github.arcless.model.tree;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.ViewBox;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.xml.Element;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds how large a picture is in the units of each of its elements, which limits the default
 * bound. In most icons nothing can scale a path, and the {@code viewBox} tells it without a render
 * tree.
 */
public final class PictureScales {
  private static final Set<String> SCALING_ELEMENTS = Set.of("symbol", "animateTransform");

  private final Analysis analysis;

  /** The outermost {@code svg} around each element, by its index; null if there is none. */
  private final @Nullable Element[] roots;

  private final boolean mayScale;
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
    }
    this.mayScale = scales;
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
    double plain = mayScale ? Double.NaN : plainSide(root);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    double scale = analysis.instances().ctm(element).largestScale();
    return scale > 0 ? sideOf(analysis.tree().node(root)) / scale : 0;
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
    return element.attribute("transform") != null || (style >= 0 && mayScale(element.value(style)));
  }

  /** An escape can hide any word. */
  private static boolean mayScale(Excerpt css) {
    String text = css.toString().toLowerCase(Locale.ROOT).replace("text-transform", "");
    return text.contains("transform") || text.contains("\\");
  }
}
