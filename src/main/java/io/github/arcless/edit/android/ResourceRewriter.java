package io.github.arcless.edit.android;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.convert.Tally;
import io.github.arcless.convert.parse.PathReader;
import io.github.arcless.edit.ArcSpotter;
import io.github.arcless.model.JobRunner;
import io.github.arcless.path.Curves;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.syntax.Edits;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.text.HeldEdits;
import io.github.arcless.text.Splice;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Converts the path data of one resource file. */
public final class ResourceRewriter {
  /** aapt2 puts STRING_TOO_LARGE in place of a value of this many bytes, and still succeeds. */
  private static final int AAPT_LIMIT = 32_768;

  /** Enough for any arc by the default bound, so both ends of a morph get it without meeting. */
  private static final int MORPH_PIECES = 4;

  /**
   * One path, converted but not yet written.
   *
   * @param size the bytes that its value would have
   */
  private record Conversion(
      ResourceFinder.Place place, Excerpt data, Tally tally, HeldEdits edits, long size) {
    boolean isTooLong() {
      return size >= AAPT_LIMIT && !edits.edits().isEmpty();
    }
  }

  /**
   * The commands of each path that may morph, and stays. Only a path with the same ones can be its
   * other end.
   */
  private final Set<String> keptMorphs = new HashSet<>();

  private final Settings settings;
  private final Accuracy morphing;
  private final Edits edits;
  private final JobRunner runner;
  private boolean warnedOfOptions;

  private ResourceRewriter(Settings settings, Splice output, JobRunner runner) {
    this.settings = settings;
    this.morphing =
        settings.accuracy().withPieces(Math.max(MORPH_PIECES, settings.accuracy().pieces()));
    this.edits = new Edits(output);
    this.runner = runner;
  }

  /**
   * Makes the edits that convert a resource file.
   *
   * @throws Refusal if it cannot be converted
   */
  public static void rewrite(
      Document document, Settings settings, Splice output, JobRunner runner) {
    ResourceRewriter rewriter = new ResourceRewriter(settings, output, runner);
    BitSet ignored = document.ignored();
    runner.report().warnings().silence(ignored);
    List<Conversion> conversions = new ArrayList<>();
    for (ResourceFinder.Place place : ResourceFinder.places(document)) {
      Excerpt data = AndroidPath.asSvg(place.data());
      if (!place.mayBeProse() || rewriter.isPathData(place.data(), data)) {
        if (ignored.get(place.data().sourceOffset(place.data().from()))) {
          rewriter.noteIgnored(place, data);
        } else {
          conversions.add(rewriter.convert(place, data));
        }
      }
    }
    conversions.forEach(rewriter::commit);
    rewriter.reportEntities(document);
    rewriter.edits.ofInput();
    runner.report().checkPieces(rewriter.morphing);
  }

  /**
   * Whether a string is wholly path data, with a moveto and more. If it only nearly is, its arc is
   * reported.
   */
  private boolean isPathData(Excerpt asWritten, Excerpt data) {
    StringBuilder kinds = new StringBuilder();
    PathSyntaxException error =
        new PathReader(data.text(), data.from(), data.to(), segment -> kinds.append(segment.kind()))
            .readUpToError();
    if (kinds.length() < 2) {
      return false;
    }
    boolean hasMoveto = (asWritten.toString().strip().charAt(0) | 0x20) == 'm';
    if (kinds.indexOf("A") >= 0 && (hasMoveto ? error != null : ArcSpotter.isIn(asWritten))) {
      runner
          .report()
          .warnings()
          .addLeftover(
              data.sourceOffset(data.from() + (error == null ? 0 : error.offset())),
              "this string stays, because "
                  + (error == null
                      ? "it does not start with a moveto, so it may be ordinary text; if it is path data, start it with M"
                      : "only a part of it is path data: "
                          + error.reason()
                          + "; if it is meant as a path, correct it"));
    }
    return hasMoveto && error == null;
  }

  private void reportEntities(Document document) {
    for (Document.Insertion insertion : document.insertions()) {
      String markup = insertion.markup();
      if (markup == null || settings.rewritesAll() || ArcSpotter.isIn(Excerpt.of(markup))) {
        runner
            .report()
            .warnings()
            .addLeftover(
                insertion.offset(),
                "any path data in the entity &"
                    + insertion.name()
                    + "; is not converted; write it into the document");
      }
    }
  }

  private void noteIgnored(ResourceFinder.Place place, Excerpt data) {
    if (place.morphs()) {
      keptMorphs.add(commands(data));
    }
  }

  /** The letter of each segment, in capitals. */
  private static String commands(Excerpt data) {
    StringBuilder kinds = new StringBuilder();
    new PathReader(data.text(), data.from(), data.to(), segment -> kinds.append(segment.kind()))
        .readUpToError();
    return kinds.toString();
  }

  private Conversion convert(ResourceFinder.Place place, Excerpt data) {
    int offset = data.sourceOffset(data.from());
    checkOptions(place, offset);
    Accuracy accuracy = place.morphs() ? morphing : settings.accuracy();
    PathJob job =
        new PathJob(
            data.text(),
            data.from(),
            data.to(),
            settings.withAccuracy(
                accuracy.inPicture(place.picture()).atScale(place.scale(), place.doubt() == null)));
    job.spellPlainly();
    HeldEdits held = new HeldEdits();
    runner.rewrite(job, data, held);
    long size = (long) place.data().to() - place.data().from();
    for (HeldEdits.Edit edit : held.edits()) {
      size +=
          edit.text().length()
              - (data.offsetAsWritten(edit.to()) - data.offsetAsWritten(edit.from()));
    }
    Conversion conversion = new Conversion(place, data, job.tally(), held, size);
    if (place.morphs() && conversion.isTooLong()) {
      keptMorphs.add(commands(data));
    }
    return conversion;
  }

  /** Writes a converted path, unless it or the other end of its morph must stay. */
  private void commit(Conversion conversion) {
    ResourceFinder.Place place = conversion.place();
    Excerpt data = conversion.data();
    int offset = data.sourceOffset(data.from());
    String reason = whyKept(conversion);
    if (reason != null) {
      runner.report().warnings().addLeftover(offset, "this path stays, because " + reason);
      return;
    }
    conversion.edits().replay(edits.of(data), UnaryOperator.identity());
    boolean inDp = settings.accuracy().hasTolerance();
    runner
        .report()
        .count(conversion.tally(), inDp ? place.scale() : 1, inDp ? place.doubt() : null, offset);
  }

  private @Nullable String whyKept(Conversion conversion) {
    boolean morphs = conversion.place().morphs();
    if (conversion.isTooLong()) {
      return "it would have "
          + conversion.size()
          + " bytes, and aapt2 drops a value of "
          + AAPT_LIMIT
          + (morphs
              ? "; split the path, and if it morphs into a path in another file, keep that as it was too"
              : "; split the path, or use a larger tolerance");
    }
    boolean mayLosePartner =
        morphs && !keptMorphs.isEmpty() && !conversion.edits().edits().isEmpty();
    return mayLosePartner && keptMorphs.contains(commands(conversion.data()))
        ? "it may morph into a path with the same commands that stays; convert both, or put both under an arcless-ignore comment"
        : null;
  }

  /** Only a file that holds path data is asked about options, so that a layout stays quiet. */
  private void checkOptions(ResourceFinder.Place place, int offset) {
    if (settings.has(Switch.FLATTEN)) {
      throw Refusal.onlySvg("flattened", ResourceFinder.KIND);
    }
    boolean coarse =
        place.morphs()
            && settings.curves() != Curves.CUBICS
            && settings.accuracy().pieces() == 0
            && !settings.accuracy().hasTolerance();
    if (!warnedOfOptions && (settings.has(Switch.SHAPES) || coarse)) {
      warnedOfOptions = true;
      runner
          .report()
          .warnings()
          .add(
              offset,
              coarse
                  ? "this path may morph, so each curve gets "
                      + MORPH_PIECES
                      + " pieces, which may miss the default bound; choose a larger number with --pieces"
                  : "--shapes does nothing here, because Android resources have only paths; leave it out");
    }
  }
}
