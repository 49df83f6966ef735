package io.github.arcless.model.style;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.geometry.Affine;
import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.Dialect;
import io.github.arcless.model.value.Grammar;
import io.github.arcless.model.value.Keywords.ColorInterpolation;
import io.github.arcless.model.value.Keywords.Display;
import io.github.arcless.model.value.Keywords.FillRule;
import io.github.arcless.model.value.Keywords.MaskType;
import io.github.arcless.model.value.Keywords.Overflow;
import io.github.arcless.model.value.Keywords.Part;
import io.github.arcless.model.value.Keywords.ShapeRendering;
import io.github.arcless.model.value.Keywords.TransformBox;
import io.github.arcless.model.value.Keywords.VectorEffect;
import io.github.arcless.model.value.Keywords.Visibility;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.PaintValue;
import io.github.arcless.model.value.PathData;
import io.github.arcless.model.value.Screen;
import io.github.arcless.model.value.TransformList;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.Url;
import io.github.arcless.model.value.Value;
import io.github.arcless.model.value.ValueReader;
import io.github.arcless.plane.stroke.LineCap;
import io.github.arcless.plane.stroke.LineJoin;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A property that drawing depends on: its name, grammar and initial value, and whether it inherits.
 */
public final class Property<T> {
  private static final List<Property<?>> ALL = new ArrayList<>();
  private static final Map<String, Property<?>> BY_NAME = new HashMap<>();

  private static final Set<String> DISPLAYS =
      ElementKinds.names(
          """
      inline block inline-block flow flow-root list-item flex inline-flex grid inline-grid table inline-table
      table-row-group table-header-group table-footer-group table-row table-column-group table-column
      table-cell table-caption ruby ruby-text math -webkit-box -webkit-inline-box -webkit-flex -webkit-inline-flex""");

  private static final Set<String> BLEND_MODES =
      ElementKinds.names(
          """
      normal multiply screen overlay darken lighten color color-dodge color-burn hard-light soft-light
      difference exclusion hue saturation luminosity plus-lighter plus-darker""");

  /** The elements whose position and size are properties. */
  private static final Set<String> BOXES =
      Set.of("rect", "image", "foreignObject", "svg", "symbol", "use");

  public static final Property<Length> FONT_SIZE =
      inherited("font-size", LengthList.px(16), Property::readFontSize);
  public static final Property<Screen> COLOR_SCHEME =
      inherited("color-scheme", Screen.LIGHT, Property::readColorScheme);
  public static final Property<Color> COLOR = inherited("color", Color.BLACK, Color::read);
  public static final Property<PaintValue> FILL =
      inherited("fill", new PaintValue.Solid(Color.BLACK), PaintValue::read);
  public static final Property<Double> FILL_OPACITY =
      inherited("fill-opacity", 1.0, Color::readOpacity);
  public static final Property<FillRule> FILL_RULE = inherited("fill-rule", FillRule.NONZERO);
  public static final Property<PaintValue> STROKE =
      inherited("stroke", PaintValue.Keyword.NONE, PaintValue::read);
  public static final Property<Double> STROKE_OPACITY =
      inherited("stroke-opacity", 1.0, Color::readOpacity);
  public static final Property<Length> STROKE_WIDTH =
      inherited("stroke-width", LengthList.px(1), in -> in.size(true));
  public static final Property<LineCap> STROKE_LINECAP = inherited("stroke-linecap", LineCap.BUTT);
  public static final Property<LineJoin> STROKE_LINEJOIN =
      inherited("stroke-linejoin", LineJoin.MITER);
  public static final Property<Double> STROKE_MITERLIMIT =
      inherited("stroke-miterlimit", 4.0, Property::readMiterLimit);
  public static final Property<LengthList> STROKE_DASHARRAY =
      inherited("stroke-dasharray", LengthList.NONE, LengthList::readDashes);
  public static final Property<Length> STROKE_DASHOFFSET =
      inherited("stroke-dashoffset", LengthList.ZERO, in -> in.length(true));
  public static final Property<List<Part>> PAINT_ORDER =
      inherited("paint-order", List.of(Part.values()), Property::readPaintOrder);
  public static final Property<Url> MARKER_START = inherited("marker-start", Url.NONE, Url::read);
  public static final Property<Url> MARKER_MID = inherited("marker-mid", Url.NONE, Url::read);
  public static final Property<Url> MARKER_END = inherited("marker-end", Url.NONE, Url::read);
  public static final Property<FillRule> CLIP_RULE = inherited("clip-rule", FillRule.NONZERO);
  public static final Property<Visibility> VISIBILITY = inherited("visibility", Visibility.VISIBLE);
  public static final Property<ColorInterpolation> COLOR_INTERPOLATION =
      inherited("color-interpolation", ColorInterpolation.SRGB);

  public static final Property<ShapeRendering> SHAPE_RENDERING =
      inherited("shape-rendering", ShapeRendering.AUTO);

  /** How many inherit. They come first. */
  static final int INHERITED = ALL.size();

  public static final Property<Display> DISPLAY =
      own("display", Display.INLINE, Property::readDisplay);
  public static final Property<Double> OPACITY = own("opacity", 1.0, Color::readOpacity);
  public static final Property<Overflow> OVERFLOW =
      own("overflow", Overflow.VISIBLE, Property::readOverflow);
  public static final Property<Boolean> CLIP = own("clip", false, in -> onlyKeyword(in, "auto"));
  public static final Property<Affine> TRANSFORM =
      own("transform", Affine.IDENTITY, TransformList::read);
  public static final Property<LengthList> TRANSFORM_ORIGIN =
      own("transform-origin", LengthList.NONE, LengthList::readOrigin);
  public static final Property<TransformBox> TRANSFORM_BOX =
      own("transform-box", TransformBox.VIEW_BOX);
  public static final Property<Url> CLIP_PATH = own("clip-path", Url.NONE, Url::readEffect);
  public static final Property<Url> MASK = own("mask", Url.NONE, Url::readEffect);
  public static final Property<MaskType> MASK_TYPE = own("mask-type", MaskType.LUMINANCE);
  public static final Property<Url> FILTER = own("filter", Url.NONE, Url::readEffect);
  public static final Property<Boolean> MIX_BLEND_MODE =
      own("mix-blend-mode", false, Property::readBlends);
  public static final Property<VectorEffect> VECTOR_EFFECT =
      own("vector-effect", VectorEffect.NONE);
  public static final Property<Color> STOP_COLOR = own("stop-color", Color.BLACK, Color::read);
  public static final Property<Double> STOP_OPACITY = own("stop-opacity", 1.0, Color::readOpacity);
  public static final Property<Color> FLOOD_COLOR = own("flood-color", Color.BLACK, Color::read);
  public static final Property<Double> FLOOD_OPACITY =
      own("flood-opacity", 1.0, Color::readOpacity);
  public static final Property<Color> LIGHTING_COLOR =
      own("lighting-color", Color.WHITE, Color::read);
  public static final Property<Color> BACKGROUND =
      own("background", new Color(0, 0), Property::readBackground);
  public static final Property<PathData> D = own("d", PathData.NONE, PathData::read);
  public static final Property<Length> X = own("x", LengthList.ZERO, in -> in.length(true));
  public static final Property<Length> Y = own("y", LengthList.ZERO, in -> in.length(true));
  public static final Property<Length> WIDTH = own("width", LengthList.AUTO, Property::readSide);
  public static final Property<Length> HEIGHT = own("height", LengthList.AUTO, Property::readSide);
  public static final Property<Length> CX = own("cx", LengthList.ZERO, in -> in.length(true));
  public static final Property<Length> CY = own("cy", LengthList.ZERO, in -> in.length(true));
  public static final Property<Length> R = own("r", LengthList.ZERO, in -> in.size(true));
  public static final Property<Length> RX = own("rx", LengthList.AUTO, Property::readRadius);
  public static final Property<Length> RY = own("ry", LengthList.AUTO, Property::readRadius);

  /** The three markers. */
  public static final List<Property<Url>> MARKERS = List.of(MARKER_START, MARKER_MID, MARKER_END);

  /** The two paints. */
  public static final List<Property<PaintValue>> PAINTS = List.of(FILL, STROKE);

  /** Those that may name a resource. */
  public static final List<Property<?>> LINKS =
      List.of(FILL, STROKE, MARKER_START, MARKER_MID, MARKER_END, CLIP_PATH, MASK, FILTER);

  final int index = ALL.size();
  final Value<T> initial;
  final Grammar<T> grammar;
  private final String name;
  private final boolean inherits;

  private Property(String name, boolean inherits, T initial, Grammar<T> grammar) {
    this.name = name;
    this.inherits = inherits;
    this.initial = Value.of(initial);
    this.grammar = grammar;
    ALL.add(this);
    BY_NAME.put(name, this);
  }

  private static <T> Property<T> inherited(String name, T initial, Grammar<T> grammar) {
    return new Property<>(name, true, initial, grammar);
  }

  private static <E extends Enum<E>> Property<E> inherited(String name, E initial) {
    return inherited(name, initial, Grammar.keywords(initial.getDeclaringClass()));
  }

  private static <T> Property<T> own(String name, T initial, Grammar<T> grammar) {
    return new Property<>(name, false, initial, grammar);
  }

  private static <E extends Enum<E>> Property<E> own(String name, E initial) {
    return own(name, initial, Grammar.keywords(initial.getDeclaringClass()));
  }

  static List<Property<?>> all() {
    return ALL;
  }

  /** The property of a name; null if drawing depends on none such. */
  public static @Nullable Property<?> named(String name) {
    return BY_NAME.get(name);
  }

  /** The property that an attribute sets on an element, if it sets one. */
  public static @Nullable Property<?> ofAttribute(Element element, String name) {
    if (name.endsWith("Transform")) {
      return name.equals(TRANSFORM.attribute(element)) ? TRANSFORM : null;
    }
    Property<?> property = BY_NAME.get(name);
    return property != null && name.equals(property.attribute(element)) ? property : null;
  }

  /** Its name in CSS. */
  public String name() {
    return name;
  }

  /** Whether it passes to children. */
  public boolean inherits() {
    return inherits;
  }

  /** Whether it is {@code d}, a position or a size. Those come last in the table. */
  public boolean isGeometry() {
    return index >= D.index;
  }

  /** The attribute that sets it on an element, if there is one. */
  public @Nullable String attribute(Element element) {
    if (this == TRANSFORM && ElementKinds.isPaintServer(element)) {
      return element.is("pattern") ? "patternTransform" : "gradientTransform";
    }
    boolean hasOne =
        switch (name) {
          case "color-scheme", "transform-box", "mix-blend-mode", "background" -> false;
          case "d" -> element.is("path");
          case "cx", "cy", "r", "rx", "ry" ->
              ElementKinds.geometryProperties(element).contains(name);
          case "x", "y", "width", "height" -> BOXES.contains(element.name());
          default -> element.isSvg();
        };
    return hasOne ? name : null;
  }

  private static @Nullable Length readFontSize(ValueReader in) throws Unknown {
    if (in.peek().matches("(x+-)?(small|large)|medium|smaller|larger|math|-webkit-xxx-large")) {
      throw in.notUnderstood();
    }
    return in.size(in.dialect() == Dialect.INLINE);
  }

  /** The scheme that a reader who prefers none gets: the light one, unless only dark is offered. */
  private static @Nullable Screen readColorScheme(ValueReader in) {
    Set<String> offered = new HashSet<>();
    do {
      String word = in.keyword();
      if (word.isEmpty()) {
        return null;
      }
      offered.add(word);
    } while (!in.atEnd());
    return offered.contains("dark") && !offered.contains("light") ? Screen.DARK : Screen.LIGHT;
  }

  private static @Nullable Double readMiterLimit(ValueReader in) throws Unknown {
    Double limit = in.number();
    return limit == null || limit < 0 ? null : limit;
  }

  private static @Nullable List<Part> readPaintOrder(ValueReader in) throws Unknown {
    Set<Part> order = new LinkedHashSet<>();
    if (!in.keyword("normal")) {
      do {
        Part part = Grammar.keywords(Part.class).read(in);
        if (part == null || !order.add(part)) {
          return null;
        }
      } while (!in.atEnd());
    }
    order.addAll(List.of(Part.values()));
    return List.copyOf(order);
  }

  private static @Nullable Display readDisplay(ValueReader in) throws Unknown {
    String word = in.keyword();
    if (word.equals("contents") || !in.peek().isEmpty()) {
      throw in.notUnderstood();
    }
    if (word.equals("none")) {
      return Display.NONE;
    }
    return DISPLAYS.contains(word) ? Display.INLINE : null;
  }

  private static @Nullable Overflow readOverflow(ValueReader in) throws Unknown {
    Overflow overflow =
        in.keyword("overlay") ? Overflow.AUTO : Grammar.keywords(Overflow.class).read(in);
    if (!in.peek().isEmpty()) {
      throw in.notUnderstood();
    }
    return overflow;
  }

  private static Boolean onlyKeyword(ValueReader in, String keyword) throws Unknown {
    if (!in.keyword(keyword)) {
      throw in.notUnderstood();
    }
    return false;
  }

  private static @Nullable Boolean readBlends(ValueReader in) {
    String mode = in.keyword();
    return BLEND_MODES.contains(mode) ? !mode.equals("normal") : null;
  }

  private static Color readBackground(ValueReader in) throws Unknown {
    Color color = in.keyword("none") ? new Color(0, 0) : Color.read(in);
    if (color == null || !in.atEnd()) {
      throw in.notUnderstood();
    }
    return color;
  }

  private static @Nullable Length readSide(ValueReader in) throws Unknown {
    String word = in.peek();
    if (word.endsWith("-content") || word.endsWith("-available") || word.equals("stretch")) {
      throw in.notUnderstood();
    }
    return in.keyword("auto") ? LengthList.AUTO : in.size(in.dialect() == Dialect.INLINE);
  }

  private static @Nullable Length readRadius(ValueReader in) throws Unknown {
    return in.keyword("auto") ? LengthList.AUTO : in.size(true);
  }
}
