package io.github.arcless.edit;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.model.JobRunner;
import io.github.arcless.model.tree.Ctm;
import io.github.arcless.model.tree.ShownDirections;
import io.github.arcless.model.value.PathData;
import io.github.arcless.path.Curves;
import io.github.arcless.syntax.Edits;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.text.Characters;
import io.github.arcless.text.HeldEdits;

/** Converts the {@link LiteralPaths} that nothing else has seen to. Their styles are not known. */
final class LiteralPathRewriter {
  private final byte[] text;
  private final Settings settings;
  private final KeptPaths kept;
  private final JobRunner runner;
  private final Edits edits;
  private final Ctm ctm;
  private final boolean hasMarkers;

  LiteralPathRewriter(
      Document document, Settings settings, KeptPaths kept, JobRunner runner, Edits edits) {
    this.kept = kept;
    this.text = document.source().text();
    this.settings = settings;
    this.hasMarkers = Characters.contains(text, "marker");
    this.runner = runner;
    this.edits = edits;
    this.ctm =
        Ctm.OUTSIDE.withDoubt(
            settings.accuracy().hasTolerance()
                ? "it is in a template, or in no svg element"
                : null);
  }

  void rewrite(Excerpt data) {
    PathJob job = new PathJob(text, data.from(), data.to(), ctm.localize(settings));
    HeldEdits held = new HeldEdits();
    if (settings.curves() == Curves.POLYLINES && hasMarkers) {
      job.keepDirections(
          new ShownDirections(job.settings(), new PathData(data).path()).atEnds().mostTurns());
    }
    runner.rewrite(job, data, held);
    if (held.edits().isEmpty() || kept.keepsLiteral(job, data.from())) {
      return;
    }
    // Data without a space may stand where one would end it, as in an address.
    boolean hasSpace = Characters.find(text, ' ', data.from(), data.to()) < data.to();
    held.replay(edits.of(data), written -> hasSpace ? written : written.replace(' ', ','));
    runner.report().count(job.tally(), ctm, data.from());
  }
}
