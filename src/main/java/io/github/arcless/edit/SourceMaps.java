package io.github.arcless.edit;

import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Warnings;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.Characters;
import io.github.arcless.text.Splice;
import io.github.arcless.text.TextBuffer;
import java.util.Map;
import java.util.TreeMap;

/**
 * Passes edits on, and reports each sheet that they change although a source map names its columns.
 */
final class SourceMaps implements Splice {
  private final Splice output;
  private final Warnings warnings;

  /**
   * For the start of each sheet with a map that is not edited yet: its end, and where it names the
   * map.
   */
  private final TreeMap<Integer, int[]> sheets = new TreeMap<>();

  SourceMaps(Document document, Splice output, Warnings warnings) {
    this.output = output;
    this.warnings = warnings;
    byte[] text = document.source().text();
    for (Element element : document.elements()) {
      if (ElementKinds.isSheet(element)) {
        Excerpt sheet = element.content();
        int from = sheet.sourceOffset(sheet.from());
        int to = sheet.sourceOffset(sheet.to());
        int named = Characters.find(text, "sourceMappingURL=", from, Math.max(from, to));
        if (named < to) {
          sheets.put(from, new int[] {to, named});
        }
      }
    }
  }

  @Override
  public TextBuffer replace(int from, int to) {
    Map.Entry<Integer, int[]> sheet = sheets.floorEntry(from);
    if (sheet != null && from < sheet.getValue()[0]) {
      sheets.remove(sheet.getKey());
      warnings.add(
          sheet.getValue()[1],
          "this source map no longer fits the edited style sheet; convert the source file instead, or generate the map again");
    }
    return output.replace(from, to);
  }
}
