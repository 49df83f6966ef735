package io.github.arcless.svg;

import io.github.arcless.convert.Settings;
import io.github.arcless.css.Css;
import io.github.arcless.xml.Document;
import io.github.arcless.xml.Element;
import io.github.arcless.xml.Excerpt;
import io.github.arcless.xml.Warnings;
import java.util.Map;
import java.util.regex.Pattern;

/** Reports the arcs that a document may hold where no edit of its text can reach. */
final class Leftovers {
  private static final String EMBEDDED = "the SVG in this data: URI is not converted";

  private final Settings settings;
  private final Warnings warnings;

  Leftovers(Settings settings, Warnings warnings) {
    this.settings = settings;
    this.warnings = warnings;
  }

  void checkEntities(Document document) {
    for (Document.Insertion insertion : document.insertions()) {
      String markup = insertion.markup();
      if (markup == null) {
        warnings.add(
            insertion.offset(),
            "the entity &"
                + insertion.name()
                + "; lies outside the document, so it is not loaded and not converted");
      } else if (Markup.ARCS.matcher(markup).find()
          || (settings.rewritesAll() && Markup.PATHS.matcher(markup).find())
          || (settings.shapes() && Markup.SHAPES.matcher(markup).find())) {
        warnings.add(
            insertion.offset(),
            "the elements in the entity &"
                + insertion.name()
                + "; are not converted; write them into the document");
      }
    }
  }

  void checkElement(Element element) {
    for (int index = 0; index < element.attributeCount(); index++) {
      if (References.isHref(element, index) || element.attributeIs(index, "src")) {
        Excerpt uri = element.value(index);
        if (Css.embedsSvg(uri.text(), uri.from(), uri.to())) {
          warnings.add(uri.typedOffset(uri.from()), EMBEDDED);
        }
      }
    }
    if (element.isSvg() && !element.defaults().isEmpty()) {
      for (Map.Entry<String, String> entry : element.defaults().entrySet()) {
        String attribute = " " + entry.getKey() + "='" + entry.getValue();
        if (element.indexOf(entry.getKey()) < 0
            && (settings.rewritesAll() ? Markup.PATHS : Markup.ARCS).matcher(attribute).find()) {
          warnings.add(
              element.start(),
              "the DTD's default for "
                  + entry.getKey()
                  + " is not converted; write it into the element");
        }
      }
    }
  }

  void checkCss(Css css, Excerpt value) {
    for (int offset : css.embeddedSvg()) {
      warnings.add(value.typedOffset(offset), EMBEDDED);
    }
    for (int offset : css.shapeArcs()) {
      warnings.add(
          value.typedOffset(offset),
          "the arc in this CSS shape() is not converted; write it as path()");
    }
  }

  /** A class of its own, so that only documents with a DTD compile the patterns. */
  private static final class Markup {
    private static final String START =
        "data:image/svg|(?:\\s(?:d|path|values|from|to|by)\\s*+=\\s*+|path\\([^\"'()]*+)[\"']\\s*+[Mm]";

    static final Pattern PATHS = Pattern.compile(START);
    static final Pattern ARCS = Pattern.compile(START + "[^\"'Aa]*+[Aa]");
    static final Pattern SHAPES = Pattern.compile("[<:](?:circle|ellipse)\\s|\\sr[xy]\\s*+=");
  }
}
