package io.github.arcless.edit.flatten;

import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.edit.DocumentRewriter;
import io.github.arcless.model.JobRunner;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.CopyLimit;
import io.github.arcless.model.tree.Stacks;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.Revision;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.HeldEdits;
import io.github.arcless.text.Splice;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Flattens a document in one pass: decides what must stay, drafts the rest, and writes the edits.
 */
public final class Flattener {
  private Flattener() {}

  /**
   * Gives the bytes of the flat document.
   *
   * @throws Refusal if it cannot be converted
   */
  public static byte[] flatten(Document document, Settings settings, JobRunner runner) {
    Analysis analysis = new Analysis(document, settings);

    Revision revision = document.source().revise();
    Stacks.run(analysis.instances().depth(), () -> edit(analysis, settings, runner, revision));
    byte[] output = revision.toByteArray();
    if (output.length > settings.maxSize() && !document.source().isOriginal(output)) {
      throw new Refusal("the flattened document would exceed " + settings.describeMaxSize());
    }
    return output;
  }

  /** Flattens a document, or else converts it with a warning, and gives the revision back. */
  private static Revision edit(
      Analysis analysis, Settings settings, JobRunner runner, Revision revision) {
    CopyLimit limit = new CopyLimit(analysis.document(), settings);
    try {
      checkKnown(analysis);
      analysis.tree().checkExpansion(limit);
      flatten(Guards.of(analysis), settings, limit, runner, revision);
    } catch (Unknown e) {
      int root = analysis.document().elements().get(0).start();
      runner
          .report()
          .warnings()
          .add(
              root,
              "this document is not flattened, because "
                  + e.reason()
                  + "; only its paths and round shapes are converted, so use --redraw paths if your reader needs more");
      DocumentRewriter.rewrite(
          analysis, null, settings.with(Switch.SHAPES, true), revision, runner);
    }
    return revision;
  }

  /** Refuses a document that has parts which flattening would not see. */
  private static void checkKnown(Analysis analysis) throws Unknown {
    Unknown.check(analysis.sheets().doubt());
    Document document = analysis.document();
    Unknown.when(
        !document.ignored().isEmpty(),
        "an arcless-ignore comment asks to keep a part of it unchanged");
    boolean hasDefaults = document.hasDefaultsForNewElements();
    for (Element element : document.elements()) {
      for (String name : element.defaults().keySet()) {
        hasDefaults |= !name.startsWith("xmlns");
      }
    }
    Unknown.when(hasDefaults, "its DTD sets default attributes, which may differ for new elements");
    Set<String> seen = new HashSet<>();
    for (Document.Insertion insertion : document.insertions()) {
      Unknown.when(
          seen.add(insertion.name())
              && dependsOnDocument(String.valueOf(insertion.markup()), analysis),
          "the markup of an entity may depend on CSS or ids that would change");
    }
  }

  /** Whether the markup of an entity may depend on the document's CSS, or repeat one of its ids. */
  private static boolean dependsOnDocument(String markup, Analysis analysis) {
    boolean inherits = Pattern.compile("(?i)var\\(|inherit").matcher(markup).find();
    if (inherits || !analysis.sheets().rules().isEmpty()) {
      return true;
    }
    Matcher ids = Pattern.compile("\\sid\\s*=\\s*[\"']([^\"']*+)").matcher(markup);
    return ids.results().anyMatch(id -> analysis.references().owner(id.group(1)) != null);
  }

  private static void flatten(
      Guards guards, Settings settings, CopyLimit limit, JobRunner runner, Splice output) {
    Analysis analysis = guards.analysis;
    DraftTree drafts = DraftTree.of(analysis, guards.addresses);
    SheetEdits sheets = new SheetEdits(analysis, guards.css());
    LiveDefinitions definitions = LiveDefinitions.of(guards);
    sheets.needAll(guards.addresses, definitions);
    new Baker(guards, drafts, definitions, settings, limit, runner.report().warnings()).run();
    sheets.removeEmptied(drafts);
    if (guards.css().allowsNewElements()) {
      definitions.prune(drafts.root(), false);
    }
    drafts.assignIds();

    // Path data that did not move is converted as in any document, and its edits go wherever it
    // does.
    BitSet gone = drafts.replacedPathData(guards.css());
    sheets.addCuts(gone);
    HeldEdits conversions = new HeldEdits();
    DocumentRewriter.rewrite(
        analysis, gone, settings.with(Switch.SHAPES, false), conversions, runner);
    OutlineWriter outlines = new OutlineWriter(guards, settings, runner);
    AttributeWriter attributes = new AttributeWriter(analysis.cascade(), guards.css(), outlines);
    new DraftWriter(analysis.document().source().text(), sheets, attributes, conversions.edits())
        .write(drafts.root(), output);
  }
}
