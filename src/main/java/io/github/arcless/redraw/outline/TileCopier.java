package io.github.arcless.redraw.outline;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.curve.Bezier;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.plane.curve.Piece;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Paint;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/**
 * Repeats the content of a pattern's tile over a window. It has filled outlines and centre lines.
 */
final class TileCopier {
  private final Paint.Tiling pattern;
  private final Bounds window;
  private final Area user;
  private final ErrorBudget budget;

  /** Each figure, by the first of its graphics. */
  private final IdentityHashMap<Item, TileFigure> figures = new IdentityHashMap<>();

  private final List<Item> content;
  private double bytes;

  /**
   * Prepares the copies for one user of a pattern.
   *
   * @param window in the tile's units
   * @param budget the tile's
   */
  TileCopier(
      Paint.Tiling pattern, List<Item> content, Bounds window, Area user, ErrorBudget budget) {
    this.pattern = pattern;
    this.content = content;
    this.window = window;
    this.user = user;
    this.budget = budget;
    addFigures(content);
  }

  /** Lines in a row that are stroked alike make one figure, since one may go on as the next. */
  private void addFigures(List<Item> items) {
    List<Item.Graphic> alike = new ArrayList<>();
    for (Item item : items) {
      if (!alike.isEmpty() && !areStrokedAlike(alike.get(0), item)) {
        addFigure(alike);
      }
      if (item instanceof Item.Group group) {
        bytes += group.mask() == null ? 0 : Double.POSITIVE_INFINITY;
        addFigures(group.items());
      } else if (item instanceof Item.Graphic graphic) {
        alike.add(graphic);
      }
    }
    if (!alike.isEmpty()) {
      addFigure(alike);
    }
  }

  private static boolean areStrokedAlike(Item.Graphic first, Item item) {
    boolean isOpaque = first.stroke() instanceof Paint.Solid solid && solid.color().alpha() == 1;
    return isOpaque
        && first.fill() == null
        && item instanceof Item.Graphic other
        && other.fill() == null
        && Objects.equals(first.stroke(), other.stroke())
        && Objects.equals(first.pen(), other.pen());
  }

  /** Adds the figure of some graphics, and empties their list. */
  private void addFigure(List<Item.Graphic> graphics) {
    TileFigure figure =
        new TileFigure(graphics, new Vector(pattern.width(), pattern.height()), window, budget);
    figures.put(figure.graphic, figure);
    bytes += figure.bytes();
    graphics.clear();
  }

  /**
   * About how much text the copies take; infinite if the tile has a mask or a pattern that stays.
   */
  double bytes() {
    return bytes;
  }

  List<Item> copy() {
    return copy(content);
  }

  private List<Item> copy(List<Item> items) {
    List<Item> out = new ArrayList<>();
    for (Item item : items) {
      TileFigure figure = figures.get(item);
      if (item instanceof Item.Group group) {
        new Item.Group(user.origin(), copy(group.items()), group.opacity(), List.of(), null)
            .addTo(out);
      } else if (figure != null) {
        addCopies(figure, out);
      }
    }
    return out;
  }

  /** One path has one gradient, so a figure with a gradient needs a path for each copy. */
  private void addCopies(TileFigure figure, List<Item> out) {
    Area owner = user.withCrispEdges(figure.graphic.area().isCrisp());

    if (figure.paint instanceof Paint.Shading shading) {
      for (Affine shift : figure.shifts()) {
        Affine transform = shift.then(pattern.transform());
        Paint moved =
            new Paint.Shading(
                shading.gradient(),
                shading.transform().then(transform),
                shading.opacity(),
                shading.isAlphaOnly());
        out.add(
            painted(owner.derived(figure.graphic.area().path(), transform), moved, figure.graphic));
      }
      return;
    }
    List<Subpath> copies = figure.copies();
    if (!copies.isEmpty()) {
      Area area = owner.derived(rounded(copies, figure.graphic.pen() != null), pattern.transform());
      out.add(
          painted(area.withEvenOdd(figure.graphic.area().evenOdd()), figure.paint, figure.graphic));
    }
  }

  /**
   * A copy of a graphic on another area, with another paint for its stroke, or else for its fill.
   */
  private static Item.Graphic painted(Area area, Paint paint, Item.Graphic graphic) {
    if (graphic.pen() == null) {
      return Item.Graphic.filled(area, paint);
    }
    return new Item.Graphic(
        area, graphic.fill(), paint, graphic.pen(), area.transform(), graphic.isStrokeFirst());
  }

  private PathGeometry rounded(List<Subpath> copies, boolean areLines) {
    if (!areLines) {
      return RoundedPaths.ofContours(
          copies.stream().map(TileCopier::pieces).toList(), budget.copyRounding());
    }
    return RoundedPaths.ofLines(
        copies.stream()
            .map(line -> new RoundedPaths.FittedLine(pieces(line), line.isClosed()))
            .toList(),
        budget.copyRounding());
  }

  /** A figure of a tile has only lines and cubics. */
  private static List<Piece> pieces(Subpath subpath) {
    List<Piece> pieces = new ArrayList<>();
    for (Primitive curve : subpath.curves()) {
      pieces.add(
          curve instanceof Bezier cubic
              ? new Piece(cubic.p0(), cubic.p1(), cubic.p2(), cubic.p3())
              : new Piece(curve.at(0), curve.at(1)));
    }
    return pieces;
  }
}
