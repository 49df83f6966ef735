package io.github.arcless.edit.flatten;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.convert.Tally;
import io.github.arcless.edit.SideEffects;
import io.github.arcless.edit.VisibleChange;
import io.github.arcless.model.JobRunner;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.BakedOutline;
import io.github.arcless.model.tree.CopyLimit;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.value.PathData;
import io.github.arcless.path.Curves;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.text.CopyingSplice;
import io.github.arcless.text.TextBuffer;
import io.github.arcless.text.XmlEscapes;
import java.util.List;

/** Converts the path data that flattening made or moved, and reports on it. */
final class OutlineWriter {
  /** How many times the limit on copies the path data of the result may be. */
  private static final int GROWTH = 3;

  private final Guards guards;
  private final SideEffects sideEffects;
  private final JobRunner runner;
  private final CopyLimit limit;

  OutlineWriter(Guards guards, Settings settings, JobRunner runner) {
    Analysis analysis = guards.analysis;
    this.guards = guards;
    this.sideEffects = new SideEffects(analysis);
    this.runner = runner;
    this.limit = new CopyLimit(analysis.document(), settings);
  }

  /** Appends the value of a draft's {@code d}, for quotes of one kind. */
  void append(Draft draft, Draft.NewPathData outline, char quote, TextBuffer out) {
    BakedOutline.Conversion conversion = outline.conversion();
    List<Node> places = outline.space().inClip() ? List.of() : places(draft);
    Settings settings = conversion.settings();
    if (keepsCurves(draft, outline, places)) {
      if (settings.transform() == null) {
        out.append(XmlEscapes.asciiValue(outline.data().text().toString(), quote));
        return;
      }
      settings = settings.withCurves(Curves.CUBICS);
    }
    byte[] text = outline.data().text().toByteArray();
    PathJob job = job(text, outline.data(), settings, places);
    CopyingSplice converted = new CopyingSplice(text);
    int start = draft.element.start();
    Excerpt asWritten = isOwnAttribute(outline.data(), draft) ? outline.data().text() : null;
    if (asWritten != null) {
      runner.report().checkBarePoints(asWritten);
    }
    int before = out.length();
    PathSyntaxException error = runner.rewrite(job, converted, asWritten, start);
    if (error == null) {
      byte[] bytes = converted.toByteArray();
      out.append(bytes, 0, bytes.length);
    } else {
      if (isFirst(draft)) {
        runner
            .report()
            .reportMalformed(job, error, JobRunner.place(error.offset(), asWritten, start));
      }
      out.append(XmlEscapes.asciiValue(converted.toString(), quote));
    }
    limit.spend(draft.isCopy ? (out.length() - before) / (double) GROWTH : 0, draft.element);
    Tally tally = job.tally();
    tally.widen(conversion.spent());
    boolean inPx = conversion.settings().accuracy().hasTolerance();
    runner
        .report()
        .count(
            tally,
            inPx ? outline.space().scale() : 1,
            inPx ? outline.space().doubt() : null,
            start);
    String warning = sideEffects.disagreement(job, outline.data(), places);
    if (warning != null && isFirst(draft)) {
      runner.report().warnings().add(start, warning);
    }
  }

  /** An original that stays may also be drawn by a {@code use} that stays. */
  private List<Node> places(Draft draft) {
    return guards.whyShared(draft.node) == null
        ? List.of(draft.node)
        : guards.analysis.instances().of(draft.element);
  }

  private PathJob job(byte[] text, PathData data, Settings settings, List<Node> places) {
    PathJob job = new PathJob(text, 0, text.length, settings);
    if (sideEffects.mayHaveAny(settings)) {
      sideEffects.keepDirections(job, data, places, false);
    }
    return job;
  }

  /**
   * Whether curves stay because their conversion would change a marker or a join, which is then
   * reported.
   */
  private boolean keepsCurves(Draft draft, Draft.NewPathData outline, List<Node> places) {
    Settings settings = outline.conversion().settings();
    if (!sideEffects.mayHaveAny(settings) || !draft.element.is("path")) {
      return false;
    }
    byte[] text = outline.data().text().toByteArray();
    PathJob trial = job(text, outline.data(), settings, places);
    CopyingSplice converted = new CopyingSplice(text);
    trial.tryRewrite(converted);
    VisibleChange change =
        sideEffects.of(trial, outline.data(), PathData.of(converted.toString()), places);
    boolean stays = change != null && !settings.has(Switch.ALLOW_LOSS);
    if (change != null && runner.report().warnings().isFirst(change, draft.element)) {
      change.report(runner.report().warnings(), draft.element.start(), "path", stays ? 1 : 0);
    }
    return stays;
  }

  /**
   * Whether path data is the element's own attribute, so that its faults have places in the
   * document.
   */
  private static boolean isOwnAttribute(PathData data, Draft draft) {
    return !draft.style().isSetByCss(Property.D)
        && data.equals(draft.style().get(Property.D).atRest());
  }

  /** An element is reported once, however many copies it has. */
  private boolean isFirst(Draft draft) {
    return runner.report().warnings().isFirst("path data", draft.element);
  }
}
