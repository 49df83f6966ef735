package io.github.arcless.flatten;

import io.github.arcless.css.Declaration;
import io.github.arcless.css.Properties;
import io.github.arcless.css.Rule;
import io.github.arcless.scene.Colors;
import io.github.arcless.scene.Matches;
import io.github.arcless.scene.Matches.Match;
import io.github.arcless.scene.Matches.Ranked;
import io.github.arcless.scene.Presentation;
import io.github.arcless.scene.Scene;
import io.github.arcless.scene.Shapes;
import io.github.arcless.scene.Transform;
import io.github.arcless.scene.Value;
import io.github.arcless.xml.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moves the static CSS of each element into attributes; what has none, into its own style. */
final class StaticStyles {
  private static final String NUMBER = "[+]?(?:\\d*\\.)?\\d+(?:e[-+]?\\d+)?";
  private static final String LENGTH = NUMBER + "(?:px|pt|pc|mm|cm|in|em|%)?";
  private static final String ADDRESS = "url\\((?:#[^\\s'\"()]+|'#[^']*'|\"#[^\"]*\")\\)";

  /** For some properties, values that every browser accepts. */
  private static final Map<String, Pattern> GRAMMARS = new HashMap<>();

  static {
    define("opacity fill-opacity stroke-opacity stop-opacity flood-opacity", "-?" + NUMBER + "%?");
    define("stroke-width font-size r rx ry width height", LENGTH);
    define("stroke-dashoffset x y cx cy", "-?" + LENGTH);
    define("stroke-miterlimit", NUMBER);
    define("stroke-dasharray", "none|" + LENGTH + "(?:(?: ?, ?| )" + LENGTH + ")*+");
    define("stroke-linecap", "butt|round|square");
    define("stroke-linejoin", "miter|round|bevel");
    define("fill-rule clip-rule", "nonzero|evenodd");
    define("display", "none|inline|block");
    define("visibility", "visible|hidden|collapse");
    define("overflow", "visible|hidden|auto|scroll");
    define("text-anchor", "start|middle|end");
    define("font-weight", "normal|bold|[1-9]00");
    define("font-style", "normal|italic|oblique");
    define("vector-effect", "none|non-scaling-stroke");
    define("clip-path mask filter marker marker-start marker-mid marker-end", "none|" + ADDRESS);
    define("fill stroke", "none|" + ADDRESS + "(?: none)?");
  }

  private final Scene scene;
  private final RemainingCss remaining;

  /** Whether any {@code var()} is left, so that the custom properties must be. */
  private boolean variablesRemain;

  StaticStyles(Scene scene, RemainingCss remaining) {
    this.scene = scene;
    this.remaining = remaining;
    this.variablesRemain =
        remaining.rules().stream().anyMatch(Rule::usesVariables)
            || scene.sheets().all().values().stream()
                .flatMap(sheet -> sheet.keyframes().values().stream())
                .anyMatch(Rule::usesVariables);
  }

  private static void define(String properties, String grammar) {
    Pattern pattern = Pattern.compile(grammar, Pattern.CASE_INSENSITIVE);
    Stream.of(properties.split(" ", -1)).forEach(property -> GRAMMARS.put(property, pattern));
  }

  /** Whether a value certainly counts. One that browsers drop would let the next one through. */
  static boolean isValid(String property, String value) {
    boolean takesColor =
        property.equals("fill") || property.equals("stroke") || property.endsWith("color");
    Pattern grammar = GRAMMARS.get(property);
    return value.equalsIgnoreCase("inherit")
        || (takesColor && (value.equalsIgnoreCase("currentColor") || Colors.parse(value) != null))
        || (grammar != null && grammar.matcher(value).matches());
  }

  /** Rewrites a node's own styles. Where other documents may use it, they may set its variables. */
  void apply(Node node, boolean isOpen) {
    node.isStyled = true;
    Rule typed = scene.cascade().inline(node.element);
    resolveAttributes(node, isOpen);
    if (typed.declarations().isEmpty() && node.style.matches().list().isEmpty()) {
      return;
    }
    List<Declaration> left = new ArrayList<>();
    for (Declaration declaration : cascade(node, typed)) {
      left.add(
          declaration.usesVariables() && !declaration.isCustom()
              ? resolve(node, declaration, isOpen)
              : declaration);
    }
    // The declarations that may set each property, from the weakest to the strongest.
    Map<String, List<Declaration>> rivals = new LinkedHashMap<>();
    for (Declaration declaration : left) {
      Properties.setBy(declaration.name())
          .forEach(
              property ->
                  rivals.computeIfAbsent(property, key -> new ArrayList<>()).add(declaration));
    }
    Map<String, String> moved = new LinkedHashMap<>();
    rivals.forEach(
        (property, declarations) ->
            moved.compute(
                property, (key, none) -> attributeValue(node, property, declarations, typed)));
    // A shorthand that stays would overrule the attributes of its other parts.
    for (Declaration declaration : left) {
      if (!moved.keySet().containsAll(Properties.setBy(declaration.name()))) {
        Properties.setBy(declaration.name()).forEach(moved::remove);
      }
    }
    moved.forEach(node::set);
    left.removeIf(declaration -> moved.containsKey(Properties.setBy(declaration.name()).get(0)));
    left.forEach(
        declaration -> variablesRemain |= declaration.usesVariables() && !declaration.isCustom());
    node.inline = left;
  }

  /** The declarations that are the node's own or leave their sheet, from the weakest on. */
  private List<Declaration> cascade(Node node, Rule typed) {
    Matches matches = node.style.matches();
    IdentityHashMap<Declaration, Ranked> ranked = new IdentityHashMap<>();
    for (Match match : matches.list()) {
      for (Declaration declaration :
          match.doubt() == null ? match.rule().declarations() : List.<Declaration>of()) {
        if (!remaining.stays(match.rule(), declaration)) {
          ranked.merge(
              declaration, matches.rank(match, declaration), (a, b) -> a.rank() > b.rank() ? a : b);
        }
      }
    }
    typed
        .declarations()
        .forEach(declaration -> ranked.put(declaration, Matches.rankInline(declaration)));
    return ranked.values().stream()
        .sorted(Comparator.comparingLong(Ranked::rank))
        .map(Ranked::declaration)
        .toList();
  }

  private static Declaration resolve(Node node, Declaration declaration, boolean isOpen) {
    Value value = node.style.substitute(declaration.value());
    String name = declaration.name();
    // With a variable, a value that is not valid unsets the property, and lets no other through.
    String text =
        Objects.requireNonNullElse(value.text(), Presentation.inherits(name) ? "inherit" : "unset");
    boolean sure =
        value.text() == null
            || isValid(name, text)
            || (name.equals("transform") && Transform.read(value).doubt() == null);
    return isOpen || value.doubt() != null || !sure
        ? declaration
        : new Declaration(
            name, text, declaration.important(), false, declaration.first(), declaration.end());
  }

  private void resolveAttributes(Node node, boolean isOpen) {
    for (int index = 0; node.element.isSvg() && index < node.element.attributeCount(); index++) {
      String value =
          node.element.attributeIs(index, "d") || node.element.attributeIs(index, "style")
              ? ""
              : node.element.normalizedValue(index).toString();
      if (scene.hasVariables(value)) {
        String name = node.element.attributeName(index);
        boolean resolvable =
            !name.equals("transform") && name.equals(Presentation.attribute(node.element, name));
        Declaration resolved =
            resolve(node, new Declaration(name, value, false, true, 0, 0), isOpen || !resolvable);
        variablesRemain |= resolved.usesVariables();
        node.set(name, resolved.value());
      }
    }
  }

  /** The attribute's value that does what some declarations do; null if none is sure to. */
  private @Nullable String attributeValue(
      Node node, String property, List<Declaration> declarations, Rule typed) {
    Element element = node.element;
    Declaration winner = declarations.get(declarations.size() - 1);
    boolean isRoot = element.is("svg") && scene.frame(element).isOutermost();
    if (!property.equals(Presentation.attribute(element, property))
        || winner.usesVariables()
        || property.equals("mask-type") // Its attribute is newer than many renderers.
        || declarations.stream().anyMatch(declaration -> !Properties.isDirect(declaration.name()))
        || (isRoot && !Presentation.inherits(property) && !property.equals("opacity"))
        || (element.is("svg") && !Presentation.isAttribute(property))
        || (remaining.sets(node.style, property) && typed.winner(property) != null)
        || (winner.important()
            && scene.cascade().isAnimated(element, node.style.matches(), property))) {
      return null;
    }
    String value = winner.value();
    if (property.equals("transform")) {
      Transform transform = Transform.read(new Value(value, true, null));
      return transform.doubt() == null ? Markup.transform(Markup.tidy(transform.map())) : null;
    }
    if (property.equals("d")) {
      return Shapes.pathData(value);
    }
    // An attribute that browsers drop does no more harm than the declaration did, if it hides none.
    boolean alone =
        declarations.size() == 1 && element.indexOf(property) < 0 && value.indexOf('!') < 0;
    return alone || isValid(property, value) ? value : null;
  }

  /** Removes the custom properties, if nothing uses them any more. */
  void finish(Node root) {
    if (!variablesRemain) {
      root.forEach(
          node ->
              node.inline =
                  node.inline.isEmpty()
                      ? node.inline
                      : node.inline.stream()
                          .filter(declaration -> !declaration.isCustom())
                          .toList());
    }
  }
}
