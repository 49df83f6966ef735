package io.github.arcless.edit;

import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.model.style.Vocabulary;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Templates;
import io.github.arcless.syntax.Warnings;
import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.css.Rule;
import io.github.arcless.syntax.css.Shorthands;
import io.github.arcless.syntax.css.StyleSheet;
import io.github.arcless.syntax.css.Tokens;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.dom.References;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.dom.Smil;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.Characters;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the path data of a document, and what else may hold arcs. */
final class PlaceFinder {

  private static final Set<String> ADDRESSES =
      Set.of("src", "data", "poster", "background", "data-src");

  /**
   * The functions whose strings are addresses. Other strings are text, or are compared with some.
   */
  private static final Set<String> IMAGES =
      Set.of("url", "src", "image", "image-set", "-webkit-image-set");

  private final Warnings warnings;
  private final Leftovers leftovers;
  private final boolean findsShapes;

  /** The places that are no element's own path data, in order. */
  private final List<PathPlace> others = new ArrayList<>();

  /** The data: URIs that hold SVG. */
  private final List<Excerpt> addresses = new ArrayList<>();

  /** HTML may put one tag into the tree several times. */
  private final Set<Integer> seen = new HashSet<>();

  PlaceFinder(Analysis analysis, Settings settings, Warnings warnings, Leftovers leftovers) {
    this.leftovers = leftovers;
    this.findsShapes = settings.has(Switch.SHAPES);

    this.warnings = warnings;
    for (Element element : analysis.document().elements()) {
      String own = ownAttribute(element);
      if (!element.isSvg() && !analysis.document().elements().get(0).isSvg()) {
        reportStray(element);
      }
      for (int index = 0; !element.name().isEmpty() && index < element.attributeCount(); index++) {
        if (own == null || !element.attributeIs(index, own)) {
          findInAttribute(element, index);
        }
      }
      if (ElementKinds.isSheet(element) && mayHoldArcs(element.content())) {
        StyleSheet sheet = Objects.requireNonNull(analysis.sheets().all().get(element));
        List<Rule> rules = new ArrayList<>(sheet.rules());
        rules.addAll(sheet.keyframes().values());
        findInCss(element, "", sheet.tokens(), rules, "");
      }
    }
  }

  List<PathPlace> others() {
    return others;
  }

  List<Excerpt> addresses() {
    return addresses;
  }

  /** In a page, the {@link LiteralPaths} take care of paths outside any {@code svg}. */
  private void reportStray(Element element) {
    if (!element.namespace().isEmpty() && !element.namespace().equals(Element.XHTML)) {
      return;
    }
    String name = element.localName();
    int index = name.equals("path") && !element.ignoresCase() ? element.indexOf("d") : -1;
    if (index >= 0 && SegmentScan.hasArc(element.value(index))) {
      warnings.addLeftover(
          element.start(),
          "this path is not converted, because it is not in SVG's namespace; if it is meant to be drawn, put it in an svg element");
    }
    boolean isRoundedRect =
        name.equals("rect") && (element.indexOf("rx") >= 0 || element.indexOf("ry") >= 0);
    if (findsShapes && (name.equals("circle") || name.equals("ellipse") || isRoundedRect)) {
      warnings.addLeftover(
          element.start(),
          "this "
              + name
              + " stays, because it is in no svg element, so its styles are not known; write it as a path");
    }
  }

  private static @Nullable String ownAttribute(Element element) {
    return switch (element.name()) {
      case "path", "glyph", "missing-glyph" -> "d";
      case "animateMotion", "textPath" -> "path";
      default -> null;
    };
  }

  /** An element's own path data, if its tag has any. */
  static @Nullable PathPlace own(Element element) {
    String name = ownAttribute(element);
    int index = name == null ? -1 : element.indexOf(name);
    return name == null || index < 0
        ? null
        : new PathPlace(element, name, PathPlace.Kind.OWN, name, null, element.value(index));
  }

  private void findInAttribute(Element element, int index) {
    if ((element.is("animate") || element.is("set"))
        && List.of("values", "from", "to", "by").contains(element.attributeName(index))) {
      findInFrames(element, index);
    } else if (element.attributeIs(index, "srcdoc")) {
      Excerpt page = element.value(index);
      if (ArcSpotter.isIn(page)
          || (findsShapes
              && page.toString().matches("(?is).*(<circle|<ellipse|\\sr[xy]\\s*=).*"))) {
        warnings.addLeftover(
            element.valueStart(index),
            "the page in this srcdoc attribute is not converted; convert it as a file of its own");
        leftovers.settle(page);
      }
    } else if (mayHoldArcs(element.value(index))
        && (!element.ignoresCase() || seen.add(element.valueStart(index)))) {
      String name = element.attributeName(index);
      if (element.ignoresCase() && Templates.isIn(element.value(index))) {
        if (element.value(index).toString().matches("(?is).*shape\\(.*\\barc\\s.*")) {
          warnings.addLeftover(element.valueStart(index), Leftovers.TEMPLATE);
        }
      } else if (name.endsWith("srcset")) {
        findInList(element.normalizedValue(index), ' ');
      } else if (References.isHref(name)
          || ADDRESSES.contains(name)
          || (element.ignoresCase() && isAddress(element, index))) {
        findInAddress(element.normalizedValue(index));
      } else if (name.equals("style") || (element.isSvg() && Vocabulary.isPresentation(name))) {
        Tokens tokens = new Tokens(element.normalizedValue(index));
        findInCss(
            element,
            name,
            tokens,
            name.equals("style") ? List.of(StyleSheet.parseAttribute(tokens)) : List.of(),
            name);
      }
    }
  }

  /**
   * Whether all of a value is a data: URI. A class or an id is a name that something else must
   * match.
   */
  private static boolean isAddress(Element element, int index) {
    return DataUri.holdsSvg(element.value(index))
        && !element.attributeIs(index, "class")
        && !element.attributeIs(index, "id");
  }

  private void findInFrames(Element animation, int index) {
    String property = Smil.attribute(animation);
    String attribute = animation.attributeName(index);
    boolean isPath = property.equals("d") || property.equals("path");
    Excerpt value = isPath ? animation.value(index) : animation.normalizedValue(index);
    if (References.isHref(property)) {
      if (attribute.equals("values")) {
        findInList(value, ';');
      } else {
        findInAddress(value);
      }
    } else if (mayHoldArcs(value)) {
      findInCss(animation, attribute, new Tokens(value), List.of(), property);
    } else if (isPath && animation.ignoresCase() && Templates.isInPath(value)) {
      others.add(new PathPlace(animation, attribute, PathPlace.Kind.FRAME, property, null, value));
    } else if (isPath) {
      for (int at = value.from(); at < value.to(); ) {
        int end = Characters.find(value.text(), ';', at, value.to());
        int start = Characters.skipSpaces(value.text(), at, end);
        if (start < end) {
          others.add(
              new PathPlace(
                  animation,
                  attribute,
                  PathPlace.Kind.FRAME,
                  property,
                  null,
                  value.slice(start, end)));
        }
        at = end + 1;
      }
    }
  }

  /** A quick look that spares most values their tokens. An escape can hide any word. */
  private static boolean mayHoldArcs(Excerpt value) {
    byte[] text = value.text();
    for (int at = value.from(); at < value.to(); at++) {
      byte c = text[at];
      if (c == '\\'
          || (c == '(' && (follows(value, at, "path") || follows(value, at, "shape")))
          || (c == ':' && follows(value, at, "data"))) {
        return true;
      }
    }
    return false;
  }

  private static boolean follows(Excerpt value, int at, String word) {
    return Characters.startsWithIgnoringCase(
        value.text(), Math.max(value.from(), at - word.length()), at, word);
  }

  private void findInAddress(Excerpt address) {
    if (DataUri.holdsSvg(address)) {
      addresses.add(address);
    }
  }

  /** In a list that spaces divide, a comma at an address's end is not part of it. */
  private void findInList(Excerpt list, char divider) {
    byte[] text = list.text();
    for (int at = list.from(); at < list.to(); ) {
      int end = at;
      while (end < list.to()
          && text[end] != divider
          && !(divider == ' ' && Characters.isSpace(text[end]))) {
        end++;
      }
      findInAddress(list.slice(at, end > at && text[end - 1] == ',' ? end - 1 : end));
      at = end + 1;
    }
  }

  /** Whether a token follows {@code $name:} or {@code @name:}, as in Sass and Less. */
  private static boolean setsVariable(Tokens tokens, int value) {
    int colon = value - (value > 0 && tokens.kind(value - 1) == Tokens.Kind.SPACE ? 2 : 1);
    return colon > 0
        && tokens.is(colon, ':')
        && (tokens.kind(colon - 1) == Tokens.Kind.AT_KEYWORD
            || (colon > 1 && tokens.is(colon - 2, '$')));
  }

  /** The property is the one that the whole text is a value of, where no rule says otherwise. */
  private void findInCss(
      Element element, String attribute, Tokens tokens, List<Rule> rules, String property) {
    TreeMap<Integer, Map.Entry<Rule, Declaration>> declarations = new TreeMap<>();
    for (Rule rule : rules) {
      rule.declarations()
          .forEach(
              declaration -> declarations.put(declaration.first(), Map.entry(rule, declaration)));
    }
    int shapeEnd = -1;
    int imageEnd = -1;
    for (int at = 0; at < tokens.size(); at++) {
      int offset = tokens.source().sourceOffset(tokens.start(at));
      var around = declarations.floorEntry(at);
      Map.Entry<Rule, Declaration> declared =
          around != null && at < around.getValue().getValue().end() ? around.getValue() : null;
      if (tokens.kind(at) == Tokens.Kind.URL
          || (tokens.kind(at) == Tokens.Kind.STRING
              && (at < imageEnd
                  || setsVariable(tokens, at)
                  || (declared != null && declared.getValue().isCustom())))) {
        findInAddress(tokens.content(at));
      } else if (tokens.kind(at) == Tokens.Kind.FUNCTION
          && IMAGES.contains(tokens.name(at).toLowerCase(Locale.ROOT))) {
        imageEnd = Math.max(imageEnd, tokens.closer(at));
      } else if (tokens.is(at, Tokens.Kind.FUNCTION, "shape")) {
        shapeEnd = tokens.closer(at);
      } else if (at < shapeEnd && tokens.is(at, Tokens.Kind.IDENT, "arc")) {
        warnings.addLeftover(
            offset, "the arc in this CSS shape() is not converted; write it as path()");
      } else if (tokens.is(at, Tokens.Kind.FUNCTION, "path")) {
        int string = tokens.skipSpace(at + 1);
        string = tokens.is(tokens.next(string), ',') ? tokens.next(tokens.next(string)) : string;
        if (tokens.kind(string) != Tokens.Kind.STRING) {
          // A variable of Sass or of a template is looked for where it is set.
          if (!Templates.isInName(tokens.source().slice(tokens.start(string), tokens.end(string)))
              && !tokens.is(string + 1, '{')) {
            warnings.addLeftover(
                offset,
                "this path() does not contain its path data, so any arcs in it are not converted; write the string into it, or accept it with an arcless-ignore comment on the line before");
          }
          continue;
        }
        others.add(
            new PathPlace(
                element,
                attribute,
                Role.of(element) == Role.ANIMATION ? PathPlace.Kind.FRAME : PathPlace.Kind.CSS,
                declared != null ? Shorthands.setBy(declared.getValue().name()).get(0) : property,
                declared != null && attribute.isEmpty() ? declared.getKey() : null,
                tokens.content(string)));
      }
    }
  }
}
