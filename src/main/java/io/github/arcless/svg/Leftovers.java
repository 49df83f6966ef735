package io.github.arcless.svg;

import io.github.arcless.xml.Document;
import io.github.arcless.xml.Element;
import io.github.arcless.xml.Warnings;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reports the arcs that a document may hold where no edit of its text can reach. */
final class Leftovers {
  private final Warnings warnings;

  Leftovers(Warnings warnings) {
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
      } else if (Markup.ARCS.matcher(markup).find()) {
        warnings.add(
            insertion.offset(),
            "the elements in the entity &"
                + insertion.name()
                + "; are not converted; write them into the document");
      }
    }
  }

  /** Checks an attribute that holds path data. */
  void checkDefault(Element element, String name) {
    String value = element.defaults().get(name);
    if (value != null
        && element.indexOf(name) < 0
        && value.toLowerCase(Locale.ROOT).contains("a")) {
      warnings.add(
          element.start(),
          "the DTD's default for " + name + " is not converted; write it into the element");
    }
  }

  /** A class of its own, so that only documents with entities compile the patterns. */
  private static final class Markup {
    static final Pattern ARCS =
        Pattern.compile(
            "(?:\\s(?:d|path|values|from|to|by)\\s*+=\\s*+|path\\([^\"'()]*+)[\"']\\s*+[Mm][^\"'Aa]*+[Aa]|data:image/svg");
  }
}
