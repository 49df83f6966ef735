package io.github.arcless.redraw;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.parse.FloatRange;
import io.github.arcless.model.JobRunner;
import io.github.arcless.model.tree.BakedOutline;
import io.github.arcless.model.tree.ShownDirections;
import io.github.arcless.model.tree.Stroke;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.plane.Transforms;
import io.github.arcless.plane.curve.Dots;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.plane.stroke.LineCap;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Origin;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.text.Decimal;
import org.jspecify.annotations.Nullable;

/**
 * Gives an area the place, the curves and the digits that it has in a new document, or in a
 * drawing.
 */
final class PathBaker {
  /**
   * How far the line that stands for a dot in a drawing reaches, as a share of the width of its
   * stroke.
   */
  private static final double DOT = 1e-4;

  private final Settings settings;
  private final JobRunner runner;

  /** The larger side of the picture, in px. */
  private final double picture;

  PathBaker(Settings settings, double picture, JobRunner runner) {
    this.settings = settings.inPicture(picture);
    this.picture = picture;
    this.runner = runner;
  }

  /** An area's path, for a stroke or for none. */
  PathGeometry bake(Area area, @Nullable Stroke pen) {
    boolean moves = !Transforms.isIdentity(area.transform());
    if (!moves && isFinished(area)) {
      return area.path();
    }
    try {
      return moves || area.path().isComposite()
          ? move(area, pen)
          : convert(area.path(), settings, pen, 0, area.origin());
    } catch (Unknown e) {
      throw refusal(area.origin(), e.reason());
    }
  }

  private PathGeometry move(Area area, @Nullable Stroke pen) throws Unknown {
    BakedOutline baking =
        new BakedOutline(area.path(), area.transform(), settings.accuracy(), picture);
    if (pen != null && !pen.nonScaling()) {
      baking.scale(pen);
    }
    BakedOutline.Conversion plan = baking.finish(settings, pen != null);
    return convert(baking.path(), plan.settings(), pen, plan.spent(), area.origin());
  }

  /** An area's path for a drawing, which needs no short numbers. */
  PathGeometry map(Area area, @Nullable Stroke pen) {
    boolean moves = !Transforms.isIdentity(area.transform());
    if (!moves && isFinished(area)) {
      return area.path();
    }
    if (moves && !area.extent().fitsFloatUnder(area.transform())) {
      throw refusal(area.origin(), FloatRange.EXCEEDED);
    }
    PathGeometry path = area.path();
    double reach = 0;
    if (pen != null && turnsSquareDot(area, pen)) {
      double scale = area.transform().largestScale();
      reach = Math.min(DOT * pen.width() * scale, settings.accuracy().tolerance() / 2);
      path = Dots.widen(path, reach / scale);
    }
    return convert(
        path,
        settings.withTransform(moves ? area.transform() : null, Decimal.MAX_SCALE),
        pen,
        reach,
        area.origin());
  }

  private PathGeometry convert(
      PathGeometry path, Settings own, @Nullable Stroke pen, double spent, Origin origin) {
    try {
      return runner.convert(path, own, ShownDirections.of(own, path, pen), spent, origin.start());
    } catch (PathSyntaxException outOfRange) {
      throw refusal(origin, FloatRange.EXCEEDED);
    }
  }

  /**
   * The square cap of a subpath without length turns with a transform only if it has a direction.
   */
  private static boolean turnsSquareDot(Area area, Stroke pen) {
    boolean turns = !pen.nonScaling() && !Transforms.keepsAxes(area.transform());
    return turns && pen.cap() == LineCap.SQUARE && area.extent().hasDot();
  }

  private boolean isFinished(Area area) {
    return area.isFitted() && settings.accuracy().precision() == Accuracy.AUTOMATIC;
  }

  private static Refusal refusal(Origin origin, String reason) {
    return new Refusal(
        origin.start(), "this " + origin.localName() + " cannot be redrawn, because " + reason);
  }
}
