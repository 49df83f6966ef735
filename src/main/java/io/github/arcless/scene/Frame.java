package io.github.arcless.scene;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.xml.Element;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an {@code svg} or a {@code symbol} says about the viewport that it opens. */
public final class Frame {
  /**
   * A viewport in its place.
   *
   * @param map from the content's units to those outside
   * @param area what it covers outside; null if that is not known
   * @param doubt why the map may be another, if it may
   */
  public record Opened(
      Viewport viewport, Affine map, @Nullable Bounds area, @Nullable String doubt) {
    /** The map of an inner viewport, for those who need it and its area exactly. */
    public Affine known() throws Unknown {
      Unknown.when(
          area == null,
          Objects.requireNonNullElse(doubt, "the size or the place of its viewport is not known"));
      return map;
    }
  }

  private static final List<String> SIDES = List.of("x", "y", "width", "height");

  private final @Nullable String[] sides = new String[4];
  private final @Nullable ViewBox box;
  private final boolean outermost;
  private final boolean shrinks;
  private final boolean boxMoves;
  private @Nullable String doubt;

  /** Reads those of an {@code svg}, a {@code symbol}, or a {@code use} that may size one. */
  Frame(Style style) {
    Element element = style.element();
    Element parent = element.parent();
    Links links = style.scene.links();
    outermost =
        element.is("svg") && (parent == null || !parent.isSvg() || parent.is("foreignObject"));
    box = element.is("use") ? null : ViewBox.of(element);
    boxMoves = links.animates(element, "viewBox");
    shrinks = outermost && !style.get("max-size").isInitial("none");
    for (int i = outermost ? 2 : 0; i < sides.length; i++) {
      Value value = style.get(SIDES.get(i));
      sides[i] = outermost ? value.text() : element.attribute(SIDES.get(i));
      note(value.doubt());
      note(value.fromCss() && !outermost ? "CSS sizes or places an inner viewport" : null);
    }
    note(
        boxMoves || links.animates(element, "preserveAspectRatio")
            ? "its viewport is animated"
            : null);
    note(
        outermost && !style.get("min-size").isInitial("auto")
            ? "CSS may enlarge the picture"
            : null);
    note(box == null ? null : box.doubt());
  }

  private void note(@Nullable String why) {
    doubt = doubt != null ? doubt : why;
  }

  /** Whether nothing of SVG's is around it, so that it is a picture of its own. */
  public boolean isOutermost() {
    return outermost;
  }

  /** The shift of a {@code use}, for those who need it exactly. */
  public Affine knownShift(Viewport outer) throws Unknown {
    Unknown.when(doubt != null, String.valueOf(doubt));
    return shift(outer);
  }

  /** The shift by {@code x} and {@code y}. */
  Affine shift(Viewport outer) throws Unknown {
    return Affine.translation(
        Lengths.of(sides[0], "x", outer.whole("x"), null, 0),
        Lengths.of(sides[1], "y", outer.whole("y"), null, 0));
  }

  /** Opens the viewport inside another. A {@code use} may override its size. */
  public Opened open(Viewport outer, @Nullable Frame use) {
    String why = doubt != null || use == null ? doubt : use.doubt;
    boolean relative = false;
    double[] size = {outer.width(), outer.height()};
    for (int i = 0; i < 2; i++) {
      String given = use == null ? null : use.sides[2 + i];
      String text = given == null || given.equals("auto") ? sides[2 + i] : given;
      try {
        // The size of the window is no part of the picture, so a share of it counts as no size.
        relative |= text == null || text.endsWith("%") || text.equals("auto");
        boolean open = outermost && (text == null || text.endsWith("%"));
        size[i] =
            open
                ? Double.NaN
                : Lengths.of(
                    text, SIDES.get(2 + i), size[i], null, outermost ? Double.NaN : size[i]);
      } catch (Unknown e) {
        size[i] = Double.NaN;
        why = why != null ? why : "the size of its viewport is not known";
      }
    }
    if (!outermost && !(size[0] >= 0 && size[1] >= 0)) {
      why = why != null ? why : "the size of its viewport is not known";
    }
    return open(outer, size[0], size[1], relative && !outermost && outer.varies(), why);
  }

  private Opened open(
      Viewport outer, double width, double height, boolean varies, @Nullable String why) {
    Affine shift = Affine.IDENTITY;
    boolean placed = !varies;
    try {
      shift = shift(outer);
    } catch (Unknown e) {
      placed = false;
    }
    Bounds area =
        placed && why == null && width >= 0 && height >= 0
            ? new Bounds(shift.e(), shift.f(), shift.e() + width, shift.f() + height)
            : null;
    if (box == null || Double.isNaN(box.width())) {
      Viewport viewport = new Viewport(width, height, why != null || shrinks || varies);
      return new Opened(viewport, shift, area, box == null ? null : why);
    }
    Viewport viewport = new Viewport(box.width(), box.height(), boxMoves || box.doubt() != null);
    return new Opened(viewport, box.into(width, height).then(shift), area, why);
  }
}
