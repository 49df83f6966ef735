package io.github.arcless.model.html;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.value.Color;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** A block or some lines after layout. Its origin is the top left corner of its border. */
final class Fragment {
  private record Placed(Fragment fragment, double x, double y) {}

  double width;
  double height;

  /** That of its last line; NaN if it has none. */
  double baseline = Double.NaN;

  /** Its margins, with those of its content that pass through it. */
  double marginTop;

  double marginBottom;
  double marginLeft;
  double marginRight;

  Color background = new Color(0, 0);
  boolean clips;

  /** What it paints itself, given its origin. */
  BiConsumer<Vector, List<Label.Ink>> content = (origin, out) -> {};

  private final List<Placed> children = new ArrayList<>();

  void add(Fragment child, double x, double y) {
    children.add(new Placed(child, x, y));
  }

  /** The width with its margins. */
  double outerWidth() {
    return marginLeft + width + marginRight;
  }

  double outerHeight() {
    return marginTop + height + marginBottom;
  }

  /** Adds what it paints at a place. As in a browser, a background has its edges on whole px. */
  void paint(Vector origin, List<Label.Ink> out) {
    Vector start = snapped(origin);
    Vector end = snapped(origin.plus(new Vector(Math.max(0, width), Math.max(0, height))));
    Bounds box = new Bounds(start.x(), start.y(), end.x(), end.y());
    if (background.alpha() > 0 && Rectangles.hasArea(box)) {
      out.add(new Label.Ink(PathGeometry.of(box), background, List.of()));
    }
    int first = out.size();
    content.accept(origin, out);
    children.forEach(
        child -> child.fragment().paint(origin.plus(new Vector(child.x(), child.y())), out));
    if (clips) {
      out.subList(first, out.size()).replaceAll(ink -> ink.within(box));
    }
  }

  /** The nearest whole px. A half goes up, even if round-off has made it slightly less. */
  static Vector snapped(Vector point) {
    return new Vector(Math.round(point.x() + 1e-6), Math.round(point.y() + 1e-6));
  }
}
