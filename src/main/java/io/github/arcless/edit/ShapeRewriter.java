package io.github.arcless.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.convert.parse.FloatRange;
import io.github.arcless.model.JobRunner;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.Ctm;
import io.github.arcless.model.tree.Shape;
import io.github.arcless.model.value.PathData;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.Characters;
import io.github.arcless.text.CopyingSplice;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the round shapes of a document into paths. */
final class ShapeRewriter {

  private final Analysis analysis;
  private final Settings settings;
  private final JobRunner runner;

  private final RoundShapes round;
  private final SideEffects sideEffects;

  ShapeRewriter(Analysis analysis, Settings settings, JobRunner runner) {
    this.analysis = analysis;
    this.settings = settings;
    this.runner = runner;

    this.sideEffects = new SideEffects(analysis);
    this.round = new RoundShapes(analysis, settings);
  }

  /** The edits that convert an element if it is a round shape. If that stays, it says why. */
  List<Site> rewrite(Element element) {
    String outline = outline(element);
    return outline == null ? List.of() : replaceShape(element, outline);
  }

  /** The arc-free path data for a shape, or null if it stays. */
  private @Nullable String outline(Element shape) {
    String arcs = round.outline(shape);
    String objection = round.objection(shape);
    if (arcs != null && RoundShapes.hasAutoRadius((Shape) analysis.tree().node(shape))) {
      boolean stays = !settings.has(Switch.ALLOW_LOSS);
      RoundShapes.AUTO_RADIUS.report(
          runner.report().warnings(), shape.start(), shape.name(), stays ? 1 : 0);
      if (stays) {
        return null;
      }
    }
    if (arcs != null) {
      Ctm ctm = settings.accuracy().hasTolerance() ? analysis.instances().ctm(shape) : Ctm.OUTSIDE;
      byte[] text = arcs.getBytes(UTF_8);
      Settings local = ctm.localize(settings).inPicture(analysis.pictureScales().sideIn(shape));
      PathJob job = new PathJob(text, 0, text.length, local);
      CopyingSplice copy = new CopyingSplice(text);
      if (runner.rewrite(job, copy, null, shape.start()) == null) {
        runner.report().count(job.tally(), ctm, shape.start());
        String warning =
            sideEffects.mayDisagree(job)
                ? sideEffects.disagreement(job, PathData.of(arcs), analysis.instances().of(shape))
                : null;
        if (warning != null) {
          runner.report().warnings().add(shape.start(), warning);
        }
        return copy.toString();
      }
      objection = FloatRange.EXCEEDED;
    }
    if (objection != null) {
      runner
          .report()
          .warnings()
          .addLeftover(
              shape.start(),
              "this "
                  + shape.name()
                  + " stays, because "
                  + objection
                  + "; if your reader cannot draw it, convert it to a path in your editor");
    }
    return null;
  }

  /** Puts {@code d} in place of the first geometry attribute, and removes the others. */
  private List<Site> replaceShape(Element shape, String outline) {
    List<Site> edits = new ArrayList<>(List.of(rename(shape, shape.nameEnd())));
    String data = outline;
    for (int index = 0; index < shape.attributeCount(); index++) {
      if (ElementKinds.geometryProperties(shape).contains(shape.attributeName(index))) {
        char quote = shape.quote(index) == 0 ? '"' : shape.quote(index);
        String text = data.isEmpty() ? "" : "d=" + quote + data + quote;
        int from =
            data.isEmpty() && !isLoose(shape)
                ? shape.attributeEnd(index - 1)
                : shape.attributeStart(index);
        int to = shape.attributeEnd(index);
        edits.add(new Site.Markup(from, to, text));
        data = "";
      }
    }
    if (shape.endNameEnd() >= 0) {
      edits.add(rename(shape, shape.endNameEnd()));
    }
    return edits;
  }

  private static Site rename(Element shape, int nameEnd) {
    return new Site.Markup(nameEnd - shape.name().length(), nameEnd, "path");
  }

  /**
   * Whether a tag has a value without quotes, or two attributes that touch, and so needs its
   * spaces.
   */
  private boolean isLoose(Element shape) {
    for (int index = 0; shape.ignoresCase() && index < shape.attributeCount(); index++) {
      int end = index == 0 ? shape.nameEnd() : shape.attributeEnd(index - 1);
      byte[] text = analysis.document().source().text();
      if (shape.quote(index) == 0
          || end == shape.attributeStart(index)
          || Characters.skipSpaces(text, end, text.length) != shape.attributeStart(index)) {
        return true;
      }
    }
    return false;
  }
}
