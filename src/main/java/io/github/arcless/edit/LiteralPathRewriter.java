package io.github.arcless.edit;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.model.Progress;
import io.github.arcless.model.tree.Ctm;
import io.github.arcless.syntax.Edits;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.text.Characters;
import io.github.arcless.text.HeldEdits;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts the {@link LiteralPaths} that nothing else has seen to. Their styles are not known. */
final class LiteralPathRewriter {
  private final byte[] text;
  private final Settings settings;
  private final Progress progress;
  private final Edits edits;
  private final Ctm ctm;
  private @Nullable Boolean namesMarkers;

  LiteralPathRewriter(Document document, Settings settings, Progress progress, Edits edits) {
    this.text = document.source().text();
    this.settings = settings;
    this.progress = progress;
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
    progress.rewrite(job, data, held);
    // Data without a space may stand where one would end it, as in an address.
    boolean hasSpace = Characters.find(text, ' ', data.from(), data.to()) < data.to();
    held.replay(edits.of(data), written -> hasSpace ? written : written.replace(' ', ','));
    progress.count(job.tally(), ctm, data.from());
    if (job.tally().joints() != 0 && namesMarkers()) {
      progress
          .warnings()
          .add(
              data.from(),
              "the number of vertices of this path changes, and the file uses marker-mid; check that no marker applies to this path");
    }
  }

  private boolean namesMarkers() {
    if (namesMarkers == null) {
      namesMarkers =
          Pattern.compile("(?i)marker-?mid|marker\\s*:\\s*url")
              .matcher(Characters.string(text, 0, text.length))
              .find();
    }
    return namesMarkers;
  }
}
