package io.github.arcless.edit;

import io.github.arcless.css.Declaration;
import io.github.arcless.css.Properties;
import io.github.arcless.css.Rule;
import io.github.arcless.css.StyleSheet;
import io.github.arcless.css.Tokens;
import io.github.arcless.scene.Links;
import io.github.arcless.scene.Presentation;
import io.github.arcless.scene.Scene;
import io.github.arcless.scene.Sheets;
import io.github.arcless.source.Excerpt;
import io.github.arcless.source.Warnings;
import io.github.arcless.text.Characters;
import io.github.arcless.xml.Element;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the path data of a document, and what else may hold arcs. */
final class PlaceFinder {

  private final Warnings warnings;

  /** For each element that has any, its places other than its own path data, in order. */
  private final Map<Element, List<PathPlace>> others = new LinkedHashMap<>();

  PlaceFinder(Scene scene, Warnings warnings) {

    this.warnings = warnings;
    for (Element element : scene.document().elements()) {
      String own = ownAttribute(element);
      for (int index = 0; !element.name().isEmpty() && index < element.attributeCount(); index++) {
        if (own == null || !element.attributeIs(index, own)) {
          findInAttribute(element, index);
        }
      }
      if (Sheets.isSheet(element) && mayHoldArcs(element.content())) {
        StyleSheet sheet = Objects.requireNonNull(scene.sheets().all().get(element));
        List<Rule> rules = new ArrayList<>(sheet.rules());
        rules.addAll(sheet.keyframes().values());
        findInCss(element, "", sheet.tokens(), rules, "");
      }
    }
  }

  Map<Element, List<PathPlace>> others() {
    return others;
  }

  private static @Nullable String ownAttribute(Element element) {
    return switch (element.name()) {
      case "path", "glyph", "missing-glyph" -> "d";
      case "animateMotion", "textPath" -> "path";
      default -> null;
    };
  }

  /** An element's own path data, if it has typed any. */
  static @Nullable PathPlace own(Element element) {
    String name = ownAttribute(element);
    int index = name == null ? -1 : element.indexOf(name);
    return name == null || index < 0
        ? null
        : new PathPlace(element, name, PathPlace.Kind.OWN, name, null, element.value(index));
  }

  private void add(PathPlace place) {
    others.computeIfAbsent(place.element(), key -> new ArrayList<>()).add(place);
  }

  private void findInAttribute(Element element, int index) {
    if ((element.is("animate") || element.is("set"))
        && List.of("values", "from", "to", "by").contains(element.attributeName(index))) {
      findInFrames(element, index);
    } else if (mayHoldArcs(element.value(index))) {
      String name = element.attributeName(index);
      if (Links.isHref(name) || name.equals("src")) {
        findInAddress(element.value(index));
      } else if (name.equals("style") || (element.isSvg() && Presentation.isAttribute(name))) {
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

  private void findInFrames(Element animation, int index) {
    String property = Links.animatedAttribute(animation);
    String attribute = animation.attributeName(index);
    boolean isPath = property.equals("d") || property.equals("path");
    Excerpt value = isPath ? animation.value(index) : animation.normalizedValue(index);
    if (property.equals("href")) {
      for (int at = value.from();
          at < value.to();
          at = Characters.find(value.text(), ';', at, value.to()) + 1) {
        findInAddress(value.slice(at, value.to()));
      }
    } else if (mayHoldArcs(value)) {
      findInCss(animation, attribute, new Tokens(value), List.of(), property);
    } else if (isPath) {
      for (int at = value.from(); at < value.to(); ) {
        int end = Characters.find(value.text(), ';', at, value.to());
        int start = Characters.skipSpaces(value.text(), at, end);
        if (start < end) {
          add(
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
    int start = Characters.skipSpaces(address.text(), address.from(), address.to());
    if (Characters.startsWithIgnoringCase(address.text(), start, address.to(), "data:image/svg")) {
      warnings.add(address.sourceOffset(start), "the SVG in this data: URI is not converted");
    }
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
    for (int at = 0; at < tokens.size(); at++) {
      int offset = tokens.source().sourceOffset(tokens.start(at));
      if (tokens.kind(at) == Tokens.Kind.URL || tokens.kind(at) == Tokens.Kind.STRING) {
        findInAddress(tokens.content(at));
      } else if (tokens.is(at, Tokens.Kind.FUNCTION, "shape")) {
        shapeEnd = tokens.closer(at);
      } else if (at < shapeEnd && tokens.is(at, Tokens.Kind.IDENT, "arc")) {
        warnings.add(offset, "the arc in this CSS shape() is not converted; write it as path()");
      } else if (tokens.is(at, Tokens.Kind.FUNCTION, "path")) {
        int string = tokens.skipSpace(at + 1);
        string = tokens.is(tokens.next(string), ',') ? tokens.next(tokens.next(string)) : string;
        if (tokens.kind(string) != Tokens.Kind.STRING) {
          warnings.add(
              offset, "this path() has no string of its own, so any arcs in it are not converted");
          continue;
        }
        var around = declarations.floorEntry(at);
        boolean declared = around != null && at < around.getValue().getValue().end();
        add(
            new PathPlace(
                element,
                attribute,
                Links.isAnimation(element) ? PathPlace.Kind.FRAME : PathPlace.Kind.CSS,
                declared
                    ? Properties.setBy(Objects.requireNonNull(around).getValue().getValue().name())
                        .get(0)
                    : property,
                declared && attribute.isEmpty()
                    ? Objects.requireNonNull(around).getValue().getKey()
                    : null,
                tokens.content(string)));
      }
    }
  }
}
