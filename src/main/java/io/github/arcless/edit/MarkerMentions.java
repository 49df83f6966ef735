package io.github.arcless.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.arcless.model.tree.Analysis;
import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.css.Rule;
import io.github.arcless.syntax.dom.Bindings;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.Characters;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the text of a document says of markers, for the paths whose style does not settle it. */
final class MarkerMentions {
  private final Analysis analysis;
  private final Document document;
  private @Nullable Boolean mayHaveAny;
  private @Nullable Boolean namesMid;
  private @Nullable Boolean hasMarker;

  /** Compiled only for a file that has the word. */
  private static final class Patterns {
    /**
     * The property, also as JSX and scripts spell it, or its shorthand; with another value than
     * none.
     */
    static final Pattern MID =
        Pattern.compile(
            "(?i)marker-?mid(?![\"']?\\s*+[:=,]\\s*+[\"']?none)"
                + "|(?<![-\\w])marker[\"']?\\s*+[:=,][\\s\"'`]*+(?:url\\(|var\\(|[$@]|#\\{|\\{\\{)"
                + "|style\\.marker\\s*+=|attributeName\\s*+=\\s*+[\"']marker[\"']");
  }

  MarkerMentions(Analysis analysis) {
    this.analysis = analysis;
    this.document = analysis.document();
  }

  /**
   * Whether any path may have a marker. This quick look spares most documents their render tree.
   */
  boolean mayHaveAny() {
    if (mayHaveAny == null) {
      boolean found = !document.insertions().isEmpty() || (mayHaveCode() && textNamesMid());
      for (int i = 0; !found && i < document.elements().size(); i++) {
        found = mayGiveMarkers(document.elements().get(i));
      }
      mayHaveAny = found;
    }
    return mayHaveAny;
  }

  /**
   * Whether a path of unknown style is taken to have {@code marker-mid}: if the file names that, or
   * has a marker for a style sheet in another file to use. A script alone is no reason.
   */
  boolean suggestMid() {
    if (namesMid == null) {
      namesMid =
          textNamesMid() || analysis.sheets().rules().stream().anyMatch(MarkerMentions::setsMid);
    }
    return namesMid || (analysis.sheets().hasUnreadSheet() && hasMarker());
  }

  /** Whether it is a page or may have a script, where a property can be named in any place. */
  private boolean mayHaveCode() {
    if (document.prose() != null) {
      return true;
    }
    for (Element element : document.elements()) {
      for (int index = 0; index < element.attributeCount(); index++) {
        if (Characters.startsWith(
            document.source().text(),
            element.attributeStart(index),
            element.valueStart(index),
            "on")) {
          return true;
        }
      }
      if (element.localName().equals("script")) {
        return true;
      }
    }
    return false;
  }

  private boolean hasMarker() {
    if (hasMarker == null) {
      hasMarker =
          document.elements().stream().anyMatch(element -> element.localName().equals("marker"));
    }
    return hasMarker;
  }

  private boolean textNamesMid() {
    byte[] text = document.source().text();
    return Characters.find(text, "marker", 0, text.length) < text.length
        && Patterns.MID.matcher(new String(text, ISO_8859_1)).find();
  }

  /** A rule may spell the name with escapes. */
  private static boolean setsMid(Rule rule) {
    Declaration mid = rule.winner("marker-mid");
    return mid != null && mid.name().startsWith("marker") && !mid.value().equalsIgnoreCase("none");
  }

  /**
   * Whether a template may give an element, or one around it, a style that is not in its
   * attributes.
   */
  static boolean isStyledByTemplate(Element element) {
    for (Element above = element;
        above != null && above.isSvg() && above.ignoresCase();
        above = above.parent()) {
      boolean hasJsxName = above.indexOf("markermid") >= 0 || above.indexOf("classname") >= 0;
      boolean isComponent = Role.of(above) == Role.OTHER_GRAPHIC;
      if (hasJsxName || isComponent || !Bindings.of(above).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayGiveMarkers(Element element) {
    for (int index = 0; index < element.attributeCount(); index++) {
      boolean css =
          element.attributeIs(index, "style") || element.attributeIs(index, "attributeName");
      boolean own =
          element.attributeIs(index, "marker-mid")
              || element.attributeIs(index, "marker-start")
              || element.attributeIs(index, "marker-end");
      if ((css && namesMarkers(element.value(index).toString()))
          || (own && !element.value(index).toString().equals("none"))) {
        return true;
      }
    }
    return element.localName().equals("marker")
        || !element.defaults().isEmpty()
        || (ElementKinds.isSheet(element) && namesMarkers(element.content().toString()));
  }

  /** Inkscape writes {@code marker:none} all over its files. */
  private static boolean namesMarkers(String css) {
    return css.indexOf('\\') >= 0
        || css.replace("marker:none", "").toLowerCase(Locale.ROOT).contains("marker");
  }
}
