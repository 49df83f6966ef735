package io.github.arcless.flatten;

import io.github.arcless.convert.Settings;
import io.github.arcless.edit.DocumentRewriter;
import io.github.arcless.edit.Progress;
import io.github.arcless.scene.Scene;
import io.github.arcless.scene.Unknown;
import io.github.arcless.source.EditLog;
import io.github.arcless.source.Refusal;
import io.github.arcless.source.Revision;
import io.github.arcless.source.Source;
import io.github.arcless.source.Warnings;
import io.github.arcless.text.Characters;
import io.github.arcless.xml.Document;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * Flattens a document in rounds of two steps. The first step resolves styles and {@code use}, and
 * bakes transforms. The second is the ordinary conversion of that result, for all the path data
 * that did not move.
 *
 * <p>A round can remove what held it back, such as a percentage in a viewport. Rounds follow until
 * one changes nothing, so that the user's next run does not either.
 */
public final class Flattener {
  private static final int MAX_ROUNDS = 5;

  private final Document document;
  private final Settings settings;
  private final Progress progress;

  /** What could not be flattened. Only the last round that changes anything is right about it. */
  private final Warnings kept = new Warnings();

  /** Whether another round may find more to do. */
  private boolean mayGoOn;

  /** Where the first step has written path data that the second need not read. */
  private final BitSet finished = new BitSet();

  private final byte[] output;

  /** From the offsets of the output to those of the document. */
  private final IntUnaryOperator back;

  /** Does one round. */
  private Flattener(Document document, Settings settings, Progress progress) {
    this.document = document;
    this.settings = settings;
    this.progress = progress;
    Source source = document.source();
    Revision revision = source.revise();
    EditLog baking = new EditLog(revision);
    boolean known = bake(baking);
    baking.finish();
    byte[] baked = revision.toByteArray();
    Source flat = source.isOriginal(baked) ? source : source.with(baked);
    Progress rest = progress.branch();
    rest.passOver(finished);
    Revision result = flat.revise();
    EditLog converting = new EditLog(result);
    try {
      if (flat.text().length > Math.max(settings.maxSize(), source.text().length)) {
        throw new Refusal("the flat document would exceed " + settings.describeMaxSize());
      }
      DocumentRewriter.rewrite(
          source.isOriginal(baked) ? document : Document.parse(flat, false),
          settings.withShapes(!known),
          converting,
          rest);
    } catch (Refusal e) {
      throw e.moved(baking::before, "");
    }
    converting.finish();
    progress.merge(rest, baking::before, "");
    this.output = result.toByteArray();
    this.back = offset -> baking.before(converting.before(offset));
  }

  /**
   * Gives the bytes of the flat document.
   *
   * @throws Refusal if it cannot be converted
   */
  public static byte[] flatten(Document document, Settings settings, Progress progress) {
    Flattener last = new Flattener(document, settings, progress);
    IntUnaryOperator toInput = IntUnaryOperator.identity();
    for (int round = 1;
        round < MAX_ROUNDS && last.mayGoOn && !document.source().isOriginal(last.output);
        round++) {
      Source flat = document.source().with(last.output);
      IntUnaryOperator back = last.back.andThen(toInput);
      Flattener next;
      try {
        next = new Flattener(Document.parse(flat, true), settings, progress.branch());
      } catch (Refusal e) {
        throw e.moved(back, "");
      }
      if (flat.isOriginal(next.output)) {
        break;
      }
      progress.merge(next.progress, back, "");
      last = next;
      toInput = back;
    }
    progress.warnings().addAll(last.kept, toInput, "");
    return last.output;
  }

  /** Gives false, with a warning, if nothing in the document is known well enough. */
  private boolean bake(EditLog edits) {
    Scene scene = new Scene(document, Scene.PLACES);
    scene.expansion().check(settings);
    return scene
        .expansion()
        .walk(
            () -> {
              try {
                checkKnown(scene);
                bake(scene, new Pins(scene), edits);
                return true;
              } catch (Unknown e) {
                kept.add(
                    document.elements().get(0).start(),
                    "this document is not flattened, because " + e.reason());
                return false;
              }
            });
  }

  private static void checkKnown(Scene scene) throws Unknown {
    Unknown.when(scene.sheets().doubt() != null, String.valueOf(scene.sheets().doubt()));
    Unknown.when(
        scene.document().hasDefaultsForNewElements()
            || scene.document().elements().stream()
                .flatMap(element -> element.defaults().keySet().stream())
                .anyMatch(name -> !name.startsWith("xmlns")),
        "its DTD gives attributes by the names of elements");
  }

  private void bake(Scene scene, Pins pins, EditLog edits) {
    Nodes nodes = new Nodes(scene, settings, pins);
    Definitions definitions = new Definitions(scene, pins.css().allowsNewElements());
    SheetEdits sheets = new SheetEdits(scene, pins.css());
    sheets.needAll(definitions);
    Baker baker = new Baker(scene, nodes, pins, definitions, settings, progress, kept);
    baker.run();
    mayGoOn = baker.mayGoOn() || Characters.contains(document.source().text(), "var(");
    scene
        .sheets()
        .all()
        .forEach(
            (element, sheet) ->
                nodes.of(element).removed = element.parent() != null && sheets.isSpent(sheet));
    if (pins.css().allowsNewElements()) {
      definitions.prune(nodes.root(), false);
    }
    nodes.assignIds();
    new NodeWriter(scene, sheets, () -> finished.set(edits.position())).write(nodes.root(), edits);
  }
}
