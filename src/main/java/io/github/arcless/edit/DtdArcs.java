package io.github.arcless.edit;

import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.syntax.Warnings;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Reports the arcs that a DTD may bring into a document, where no edit of its text can reach. */
final class DtdArcs {
  private static final String START =
      "data:image/svg|(?:\\s(?:d|path|values|from|to|by)\\s*+=\\s*+|path\\([^\"'()]*+)[\"']\\s*+[Mm]";

  private final Pattern paths;
  private final Pattern shapes = Pattern.compile("[<:](?:circle|ellipse)\\s|\\sr[xy]\\s*+=");
  private final Settings settings;

  /** Each text of the DTD is searched once, however often it is used. */
  private final IdentityHashMap<String, Boolean> searched = new IdentityHashMap<>();

  private DtdArcs(Settings settings) {
    this.settings = settings;
    this.paths = Pattern.compile(settings.rewritesAll() ? START : START + "[^\"'Aa]*+[Aa]");
  }

  static void report(Document document, Settings settings, Warnings warnings) {
    DtdArcs arcs = null;
    for (Document.Insertion insertion : document.insertions()) {
      arcs = arcs == null ? new DtdArcs(settings) : arcs;
      String markup = insertion.markup();
      if (markup == null) {
        warnings.addLeftover(
            insertion.offset(),
            "the entity &"
                + insertion.name()
                + "; is in another file, so it is not loaded and not converted; convert that file too");
      } else if (arcs.holds("", markup)) {
        warnings.addLeftover(
            insertion.offset(),
            "the markup in the entity &"
                + insertion.name()
                + "; is not converted; write it into the document");
      }
    }
    for (Element element : document.elements()) {
      if (element.isSvg() && !element.defaults().isEmpty()) {
        arcs = arcs == null ? new DtdArcs(settings) : arcs;
        for (Map.Entry<String, String> entry : element.defaults().entrySet()) {
          if (arcs.holds(" " + entry.getKey() + "='", entry.getValue())
              && element.indexOf(entry.getKey()) < 0) {
            warnings.addLeftover(
                element.start(),
                "the DTD's default for "
                    + entry.getKey()
                    + " is not converted; write it into the element");
          }
        }
      }
    }
  }

  private boolean holds(String before, String text) {
    return searched.computeIfAbsent(
        text,
        key ->
            paths.matcher(before + text).find()
                || (settings.has(Switch.SHAPES) && shapes.matcher(text).find()));
  }
}
