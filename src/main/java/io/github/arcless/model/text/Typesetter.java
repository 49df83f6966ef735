package io.github.arcless.model.text;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.font.FontException;
import io.github.arcless.model.font.FontLibrary;
import io.github.arcless.model.font.FontMetrics;
import io.github.arcless.model.style.Applied;
import io.github.arcless.model.style.AppliedDeclarations;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.style.Vocabulary;
import io.github.arcless.model.text.TextContent.Span;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.BoundingBox;
import io.github.arcless.model.tree.Lettering;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.Shape;
import io.github.arcless.model.tree.Stroke;
import io.github.arcless.model.value.Dialect;
import io.github.arcless.model.value.Value;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.css.Shorthands;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lays out the text of one document. It knows the styles and the fonts. */
public final class Typesetter implements Lettering {
  private final Analysis analysis;
  private final FontChooser chooser;
  private final TextLengths lengths;
  private final AppliedDeclarations declarations;
  private final Function<Element, List<Applied>> defaults;
  private final IdentityHashMap<Style, TextStyle> styles = new IdentityHashMap<>();
  private final Map<Node, OutlinedText> texts = new HashMap<>();
  private final Map<Node, TextPath> paths = new HashMap<>();

  /**
   * Prepares for a document.
   *
   * @param defaults what a browser's own sheet and the attributes say of an element that is not SVG
   */
  public Typesetter(
      Analysis analysis, FontLibrary fonts, Function<Element, List<Applied>> defaults) {
    this.analysis = analysis;
    this.chooser = new FontChooser(analysis.sheets(), fonts, analysis.settings());
    this.lengths = new TextLengths(this, analysis.viewer().unitsPerInch());
    this.declarations =
        new AppliedDeclarations(
            analysis.cascade(), name -> readsProperty(name) || name.equals(Shorthands.ALL));
    this.defaults = defaults;
  }

  /** Whether a property is one of text, so that a {@link TextStyle} has it or a doubt about it. */
  public static boolean readsProperty(String name) {
    return TextStyleReader.isOfText(Shorthands.unprefixed(name));
  }

  /** The loss for a doubt. */
  public static String mayDiffer(String doubt) {
    return "may look different in the result, because "
        + doubt
        + "; convert it to paths in your editor";
  }

  /**
   * The outlines of a {@code text} element.
   *
   * @throws Refusal if no font can be read, or the glyphs are too many
   */
  public OutlinedText outline(Node text) {
    OutlinedText outlined = texts.get(text);
    if (outlined == null) {
      outlined = withFonts(text.element(), () -> OutlinedText.of(text, this));
      texts.put(text, outlined);
    }
    return outlined;
  }

  /** Does some work with fonts, and refuses at an element if they cannot be read. */
  public static <T> T withFonts(Element element, Supplier<T> work) {
    try {
      return work.get();
    } catch (FontException e) {
      throw new Refusal(
          element.start(),
          "this " + element.localName() + " cannot be drawn, because " + e.getMessage());
    }
  }

  @Override
  public BoundingBox box(Node text, boolean painted) {
    OutlinedText outlined = outline(text);
    if (!painted) {
      return new BoundingBox(outlined.box(), false, null);
    }
    Bounds box = null;
    for (OutlinedText.Run run : outlined.runs()) {
      Node span = run.painter();
      double reach = span.style().isInitial(Property.STROKE) ? 0 : Stroke.of(span).atRest().reach();
      Bounds own = run.path().extent().bounds();
      box = own == null ? box : Rectangles.unionOfAny(box, Rectangles.grown(own, reach));
    }
    return new BoundingBox(box, false, null);
  }

  @Override
  public Object textStyleOf(Style style) {
    return withFonts(style.element(), () -> style(style));
  }

  /** Some text of a node, in the letter case that its style asks for. */
  public String inLetterCase(String text, Node node, Consumer<String> losses) {
    String changed = style(node).transform(text);
    if (!changed.equals(text) && languageOf(node.style()).matches("(?i)(tr|az|lt|el)(-.*)?")) {
      losses.accept(mayDiffer("its language has its own rules for text-transform"));
    }
    return changed;
  }

  private static String languageOf(Style own) {
    for (Style style = own; style != null; style = style.parent()) {
      String language = style.element().attribute("xml:lang");
      language = language != null ? language : style.element().attribute("lang");
      if (language != null) {
        return language;
      }
    }
    return "";
  }

  /** A node's text style. */
  public TextStyle style(Node node) {
    return style(node.style());
  }

  /** The text style for a style. */
  public TextStyle style(Style style) {
    // The chain of styles may be deeper than the stack.
    Deque<Style> unknown = new ArrayDeque<>();
    Style above = style;
    for (; above != null && !styles.containsKey(above); above = above.parent()) {
      unknown.push(above);
    }
    TextStyle known = above == null ? new TextStyle() : Objects.requireNonNull(styles.get(above));
    for (Style own : unknown) {
      List<Applied> all =
          new ArrayList<>(own.element().isSvg() ? attributes(own) : defaults.apply(own.element()));
      all.addAll(declarations.of(own));
      known = TextStyleReader.read(all, known, this);
      known.rootSize = own.parent() == null ? known.size() : known.rootSize;
      styles.put(own, known);
    }
    return known;
  }

  /** What a browser's own sheet and the attributes say of an element of SVG. */
  private static List<Applied> attributes(Style style) {
    Element element = style.element();
    List<Applied> found = new ArrayList<>();
    String space = element.attribute("xml:space");
    if (element.is("text") || (space != null && (element.is("tspan") || element.is("textPath")))) {
      found.add(
          new Applied(
              "white-space-collapse",
              "preserve".equals(space) ? "preserve" : "collapse",
              Dialect.ATTRIBUTE,
              null));
    }
    for (String name : element.attributeNames()) {
      if (Vocabulary.hasAttribute(name)
          || name.equals("font-size")
          || name.equals("font-size-adjust")) {
        String value = Objects.requireNonNull(element.attribute(name));
        Value<Optional<String>> replaced =
            value.contains("var(") ? style.substitute(value) : Value.of(Optional.of(value));
        found.add(
            new Applied(
                name, replaced.atRest().orElse("unset"), Dialect.ATTRIBUTE, replaced.doubt()));
      }
    }
    return found;
  }

  /** The fonts that come before the installed ones. */
  public FontLibrary fonts() {
    return chooser.given;
  }

  /** The resolver of lengths. */
  public TextLengths lengths() {
    return lengths;
  }

  /** The metrics of a style's first font. */
  public FontMetrics metrics(TextStyle style) {
    return chooser.of(style).primary().typeface().metrics();
  }

  /**
   * The clusters of a paragraph, in the order of its characters.
   *
   * @param losses takes what is wrong with it, as the rest of a sentence about its element
   */
  public List<Cluster> shape(Paragraph paragraph, Consumer<String> losses) {
    return new Shaper(paragraph, chooser, losses).shape();
  }

  /** The path that a {@code textPath} names; null if it names none, and so draws nothing. */
  @Nullable TextPath pathOf(Span span, SpanAttributes attributes) {
    Element element = span.node.element();
    boolean hasNewAttributes =
        element.indexOf("path") >= 0 || "right".equals(element.attribute("side"));
    attributes.doubtIf(
        hasNewAttributes, "renderers disagree about the path and the side of a textPath");
    Element target = analysis.references().target(element);
    if (target == null || !target.is("path")) {
      return null;
    }
    Shape shape = (Shape) analysis.tree().node(target);
    PathGeometry path =
        attributes.certain(shape.outline(false).withDoubt(shape.transform().doubt())).path();
    Length nominal = Length.parse(Objects.requireNonNullElse(target.attribute("pathLength"), ""));
    double length = nominal == null ? Double.NaN : nominal.number().doubleValue();
    return paths.computeIfAbsent(
        shape, key -> new TextPath(path, shape.transform().matrix(), length));
  }
}
