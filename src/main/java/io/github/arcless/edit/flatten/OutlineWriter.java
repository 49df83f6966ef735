package io.github.arcless.edit.flatten;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Tally;
import io.github.arcless.edit.SideEffects;
import io.github.arcless.model.Progress;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.BakedOutline;
import io.github.arcless.model.tree.CopyLimit;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.value.PathData;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.text.CopyingSplice;
import io.github.arcless.text.TextBuffer;
import io.github.arcless.text.XmlEscapes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts the path data that flattening made or moved, and reports on it. */
final class OutlineWriter {
  /** How many times the limit on copies the path data of the result may be. */
  private static final int GROWTH = 3;

  private final SideEffects sideEffects;
  private final Progress progress;
  private final CopyLimit limit;

  OutlineWriter(Analysis analysis, Settings settings, Progress progress) {
    this.sideEffects = new SideEffects(analysis);
    this.progress = progress;
    this.limit = new CopyLimit(analysis.document(), settings);
  }

  /** Appends the value of a draft's {@code d}, for quotes of one kind. */
  void append(Draft draft, Draft.NewPathData outline, char quote, TextBuffer out) {
    BakedOutline.Conversion conversion = outline.conversion();
    byte[] text = conversion.data().text().toByteArray();
    PathJob job = new PathJob(text, 0, text.length, conversion.settings());
    CopyingSplice converted = new CopyingSplice(text);
    int start = draft.element.start();
    Excerpt typed = isTyped(conversion.data(), draft) ? conversion.data().text() : null;
    int before = out.length();
    PathSyntaxException error = progress.rewrite(job, converted, typed, start);
    if (error == null) {
      byte[] bytes = converted.toByteArray();
      out.append(bytes, 0, bytes.length);
    } else {
      warn(draft, Progress.place(error.offset(), typed, start), Progress.malformed(error));
      out.append(XmlEscapes.asciiValue(converted.toString(), quote));
    }
    limit.spend(draft.isCopy ? (out.length() - before) / (double) GROWTH : 0, draft.element);
    Tally tally = job.tally();
    tally.widen(conversion.spent());
    boolean inPx = conversion.settings().accuracy().hasTolerance();
    progress.count(
        tally, inPx ? outline.space().scale() : 1, inPx ? outline.space().doubt() : null, start);
    if (!outline.space().inClip()) {
      warn(draft, start, sideEffect(draft, conversion, tally));
    }
  }

  /** How the conversion changes what a marker or a dash shows, if it does. */
  private @Nullable String sideEffect(
      Draft draft, BakedOutline.Conversion conversion, Tally tally) {
    Settings settings = conversion.settings();
    if (!sideEffects.mayHaveAny(tally, settings)) {
      return null;
    }
    Node node = draft.node;
    return sideEffects.of(
        property -> SideEffects.isSet(node, property),
        List.of(node),
        conversion.data(),
        tally,
        settings);
  }

  /**
   * Whether path data is the element's own attribute, so that its faults have places in the
   * document.
   */
  private static boolean isTyped(PathData data, Draft draft) {
    return !draft.style().isSetByCss(Property.D)
        && data.equals(draft.style().get(Property.D).atRest());
  }

  private void warn(Draft draft, int offset, @Nullable String warning) {
    if (warning != null && progress.warnings().isFirst("path data", draft.element)) {
      progress.warnings().add(offset, warning);
    }
  }
}
