package io.github.arcless.redraw.outline;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.JobRunner;
import io.github.arcless.model.tree.BakedOutline;
import io.github.arcless.model.tree.Stroke;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import io.github.arcless.plane.curve.Extent;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.paint.Painting;
import io.github.arcless.syntax.Refusal;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** How much of a painting becomes filled outlines. */
public enum Level {
  /** Only the strokes that no one width can draw. */
  PATHS,
  /** Every fill and every stroke, within its clips. */
  FILLS,
  /** All the ink, as one. */
  SILHOUETTE,
  /** Every fill. Strokes become centre lines instead. */
  LINES,
  /**
   * What the figures of a drawing cannot have: patterns, masks, and strokes under an uneven scale.
   */
  DRAWING;

  /**
   * The painting at this level.
   *
   * @param frame the picture's, in px
   * @param view from those px to the units of the painting
   * @throws Refusal if it would pass a limit
   */
  public Painting apply(
      Painting painting, Bounds frame, Affine view, Settings settings, JobRunner runner) {
    if (!Rectangles.hasArea(frame) || view.inverse().isEmpty()) {
      return painting.withItems(List.of());
    }
    Attempt attempt = new Attempt(painting, settings, null);
    List<Item> items;
    try {
      items = items(painting, Outliner.of(frame, view, budget(frame), attempt));
    } catch (Refusal pastALimit) {
      if (!attempt.tookExtraWork()) {
        throw pastALimit;
      }
      attempt = new Attempt(painting, settings, pastALimit.reason());
      items = items(painting, Outliner.of(frame, view, budget(frame), attempt));
    }
    runner.report().tally().add(attempt.tally, 1);
    return painting.withItems(items);
  }

  private List<Item> items(Painting painting, Outliner outliner) {
    return switch (this) {
      case PATHS -> withUnevenStrokesOutlined(painting, outliner);
      case DRAWING -> forDrawing(withPatternsDrawnOut(painting, outliner));
      case LINES -> CenterLines.ofPicture(painting, outliner);
      case FILLS -> Fills.ofTiled(withPatternsDrawnOut(painting, outliner));
      case SILHOUETTE -> {
        PatternTiler.Tiled tiled = withPatternsDrawnOut(painting, outliner);
        yield new Silhouette(painting, tiled.outliner()).of(tiled.items());
      }
    };
  }

  private static PatternTiler.Tiled withPatternsDrawnOut(Painting painting, Outliner outliner) {
    return PatternTiler.drawOut(painting.items(), outliner, Fills::ofTiled);
  }

  private static List<Item> withUnevenStrokesOutlined(Painting painting, Outliner outliner) {
    double picture = Rectangles.size(outliner.frame) * outliner.view.largestScale();
    Settings settings = outliner.attempt.settings;
    // Nothing else is cut to the frame here, and a picture without a size shows what lies beside
    // it.
    Outliner wide = outliner.widened();
    return Fills.ofSomeStrokes(wide, graphic -> isUneven(graphic, settings, picture))
        .of(painting.items());
  }

  private static List<Item> forDrawing(PatternTiler.Tiled tiled) {
    Outliner outliner = tiled.outliner();
    Accuracy accuracy =
        outliner
            .attempt
            .settings
            .accuracy()
            .inPicture(Rectangles.size(outliner.frame) * outliner.view.largestScale());
    Predicate<Item.Graphic> isStretched =
        graphic -> {
          Extent extent = graphic.area().extent();
          double error =
              Objects.requireNonNull(graphic.pen())
                  .errorUnder(graphic.penTransform(), extent.length());
          return error > accuracy.bound(extent.size() * graphic.area().transform().largestScale());
        };
    return Fills.forDrawing(outliner, outliner.widened(), isStretched).of(tiled.items());
  }

  /** The budget unless a tolerance is given. */
  private ErrorBudget budget(Bounds frame) {
    return this == LINES ? ErrorBudget.forLines(frame) : ErrorBudget.usual(frame);
  }

  /** Whether a stroke would pass the bound if its transform were baked. */
  private static boolean isUneven(Item.Graphic graphic, Settings settings, double picture) {
    Stroke pen = Objects.requireNonNull(graphic.pen());
    Area area = graphic.area();
    if (pen.nonScaling()) {
      return pen.errorUnder(graphic.penTransform(), 0) > 0;
    }
    if (Transforms.isIdentity(area.transform())) {
      return false;
    }
    try {
      new BakedOutline(area.path(), area.transform(), settings.accuracy(), picture).scale(pen);
      return false;
    } catch (Unknown cannotBeBaked) {
      return true;
    }
  }
}
