package io.github.arcless.flatten;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.edit.Progress;
import io.github.arcless.edit.SideEffects;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.scene.Extent;
import io.github.arcless.scene.Pen;
import io.github.arcless.scene.Unknown;
import io.github.arcless.source.Excerpt;
import io.github.arcless.source.Refusal;
import io.github.arcless.text.CopyingSplice;
import io.github.arcless.text.Decimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Bakes a map into one path or shape, and into its stroke. */
final class Outlines {
  static final String UNEVEN = "it has a stroke under an uneven scale";

  /** What Inkscape would redraw an object from, in its old place. */
  private static final Pattern EDITORS_GEOMETRY =
      Pattern.compile(
          "sodipodi:(type|nodetypes|c[xy]|r[xy12]|start|end|open|arc-type|sides|arg[12]|t0|radius|revolution|expansion|argument)"
              + "|inkscape:(original-d|original|path-effect|radius|flatsided|rounded|randomized|transform-center-[xy]|box3d\\w*|corner\\d|perspectiveID)");

  /** The share of a tolerance that rounding the mapped points may take. */
  private static final double ROUNDING_SHARE = 0.03;

  /** Rounding may turn a stroke's shortest leg, and its cap or join, by so many radians. */
  private static final double TURN = 0.002;

  /** A figure more than this many times as long as wide takes its digits from its width. */
  private static final double THIN = 100;

  private final Settings settings;
  private final RemainingCss css;
  private final Progress progress;

  Outlines(Settings settings, RemainingCss css, Progress progress) {
    this.settings = settings;
    this.css = css;
    this.progress = progress;
  }

  boolean morphs() {
    return settings.accuracy().pieces() > 0;
  }

  static void dropEditorsGeometry(Node node) {
    for (String name : node.element.attributeNames()) {
      if (name.indexOf(':') > 0 && EDITORS_GEOMETRY.matcher(name).matches()) {
        node.remove(name);
      }
    }
  }

  /** Adds the steps that bake a space's pending map into an outline, or refuses. */
  void plan(Node node, String outline, Space space, List<Runnable> steps) throws Unknown {
    Affine map = space.pending();
    css.checkFree(node.style, "d");
    Unknown.when(!space.inClip() && node.style.hasMarkers(), "it has markers");
    Extent extent = Extent.of(outline, map);
    Accuracy accuracy = settings.accuracy().atScale(space.scale(), space.doubt() == null);
    boolean stroked = !space.inClip() && !node.style.get("stroke").isInitial("none");
    double strokeError = stroked ? planStroke(node, space, extent, accuracy, steps) : 0;

    Bounds box = extent.bounds();
    double detail =
        box == null
            ? 0
            : Math.min(
                extent.size(),
                Math.max(THIN * Math.min(box.width(), box.height()), extent.size() / THIN));
    double allowed =
        Math.min(Accuracy.COARSEST_ROUNDING * detail, ROUNDING_SHARE * accuracy.tolerance());
    int decimals =
        accuracy.precision() != Accuracy.AUTOMATIC
            ? Decimal.MAX_SCALE
            : Accuracy.decimalsWithin(
                stroked ? Math.min(allowed, TURN * extent.shortestLeg()) : allowed);
    double spent = strokeError + Accuracy.roundingError(decimals);

    byte[] text = outline.getBytes(UTF_8);
    PathJob job =
        new PathJob(
            text,
            0,
            text.length,
            settings.withAccuracy(accuracy.less(spent)).withTransform(map, decimals));
    job.share(progress.limit());
    Object baked = convert(job, text, node);
    steps.add(
        () -> {
          node.set("d", baked);
          job.tally().widen(spent);
          boolean inPx = settings.accuracy().hasTolerance();
          progress.count(
              job.tally(),
              inPx ? space.scale() : 1,
              inPx ? space.doubt() : null,
              node.element.start());
          String caps =
              job.tally().emptyArcs() > 0
                  ? SideEffects.onCaps(node.style, Excerpt.of(outline))
                  : null;
          if (caps != null) {
            progress.warnings().add(node.element.start(), caps);
          }
        });
  }

  /** Gives the new value of {@code d}. */
  private static Object convert(PathJob job, byte[] text, Node node) throws Unknown {
    CopyingSplice baked = new CopyingSplice(text);
    try {
      job.rewrite(baked);
      return baked.edited() ? new Node.Finished(baked.toByteArray()) : baked.toString();
    } catch (PathSyntaxException e) {
      Unknown.when(
          e.expected().contains("float range"), "it would reach beyond 32-bit float range");
      // The rest stays an error, and is reported when the flat document is converted.
      return baked.toString();
    } catch (AccuracyException e) {
      throw new Refusal(node.element.start(), e.reason(), e);
    }
  }

  /** Gives how far the scaled stroke may be from the true one. */
  private double planStroke(
      Node node, Space space, Extent extent, Accuracy accuracy, List<Runnable> steps)
      throws Unknown {
    Affine map = space.pending();
    double scale = Pen.meanScale(map);
    boolean rigid =
        Math.abs(map.largestScale() - 1) < 1e-12 && Math.abs(Pen.smallestScale(map) - 1) < 1e-12;
    if (rigid || Pen.isNonScaling(node.style)) {
      return 0;
    }
    Pen pen = Pen.of(node.style, space.viewport());
    if (pen.width() == 0) {
      return 0;
    }
    double error = pen.errorUnder(map, extent.length());
    // A fixed precision may need all the rest of a tolerance.
    double share = accuracy.precision() == Accuracy.AUTOMATIC ? 0.5 : 1e-3;
    double bound = Math.min(accuracy.bound(extent.size()), share * accuracy.tolerance());
    Unknown.when(error > bound, UNEVEN);
    Map<String, String> scaled =
        new LinkedHashMap<>(Map.of("stroke-width", Markup.length(scale * pen.width())));
    // With a pathLength, dashes are in its units, which the map does not change.
    if (!pen.dashes().isEmpty() && node.element.indexOf("pathLength") < 0) {
      scaled.put(
          "stroke-dasharray",
          pen.dashes().stream()
              .map(dash -> Markup.length(scale * dash))
              .collect(Collectors.joining(" ")));
      if (pen.dashOffset() != 0) {
        scaled.put("stroke-dashoffset", Markup.length(scale * pen.dashOffset()));
      }
    }
    for (String property : scaled.keySet()) {
      css.checkFree(node.style, property);
    }
    steps.add(() -> scaled.forEach(node::set));
    return error;
  }
}
