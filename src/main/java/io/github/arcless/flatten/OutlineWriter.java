package io.github.arcless.flatten;

import io.github.arcless.bake.BakedOutline;
import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Tally;
import io.github.arcless.edit.Progress;
import io.github.arcless.edit.SideEffects;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.source.Excerpt;
import io.github.arcless.source.Refusal;
import io.github.arcless.style.Property;
import io.github.arcless.text.CopyingSplice;
import io.github.arcless.text.TextBuffer;
import io.github.arcless.tree.Analysis;
import io.github.arcless.tree.CopyLimit;
import io.github.arcless.xml.Element;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Converts the path data that flattening made or moved, and reports on it. */
final class OutlineWriter {
  /** How many times the limit on copies the path data of the result may be. */
  private static final int GROWTH = 3;

  private final SideEffects sideEffects;
  private final Progress progress;
  private final CopyLimit limit;
  private final Set<Element> reported = new HashSet<>();

  OutlineWriter(Analysis analysis, Settings settings, Progress progress) {
    this.sideEffects = new SideEffects(analysis);
    this.progress = progress;
    this.limit = new CopyLimit(analysis.document(), settings);
  }

  /** Appends the value of a draft's {@code d}, for quotes of one kind. */
  void append(Draft draft, Draft.Outline outline, char quote, TextBuffer out) {
    BakedOutline.Conversion conversion = outline.conversion();
    Excerpt data = conversion.data().text();
    BakedOutline.Rewrite rewrite = conversion.prepare(progress.limit());
    PathJob job = rewrite.job();
    CopyingSplice converted = rewrite.output();
    int start = draft.element.start();
    boolean isTyped =
        !draft.style().isSetByCss(Property.D)
            && data.equals(draft.style().get(Property.D).atRest().text());
    IntUnaryOperator place = offset -> isTyped ? data.sourceOffset(data.from() + offset) : start;
    int before = out.length();
    try {
      job.rewrite(converted);
      byte[] bytes = converted.toByteArray();
      out.append(bytes, 0, bytes.length);
    } catch (PathSyntaxException e) {
      warn(
          draft,
          place.applyAsInt(e.offset()),
          "malformed path data is kept from here on: " + e.reason());
      out.append(Markup.escape(converted.toString(), quote));
    } catch (AccuracyException e) {
      throw new Refusal(place.applyAsInt(e.offset()), e.reason(), e);
    }
    limit.spend(draft.isCopy ? (out.length() - before) / (double) GROWTH : 0, draft.element);
    Tally tally = job.tally();
    tally.widen(conversion.spent());
    boolean inPx = conversion.settings().accuracy().hasTolerance();
    progress.count(
        tally, inPx ? outline.space().scale() : 1, inPx ? outline.space().doubt() : null, start);
    if (!outline.space().inClip() && sideEffects.mayHaveAny(tally, conversion.settings())) {
      warn(
          draft,
          start,
          sideEffects.of(
              property -> SideEffects.isSet(draft.node, property),
              List.of(draft.node),
              conversion.data(),
              tally,
              conversion.settings()));
    }
  }

  private void warn(Draft draft, int offset, @Nullable String warning) {
    if (warning != null && reported.add(draft.element)) {
      progress.warnings().add(offset, warning);
    }
  }
}
