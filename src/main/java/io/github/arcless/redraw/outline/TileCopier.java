package io.github.arcless.redraw.outline;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.tree.Stroke;
import io.github.arcless.model.value.PathData;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.Bezier;
import io.github.arcless.plane.curve.Piece;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.line.LineJoiner;
import io.github.arcless.redraw.paint.Area;
import io.github.arcless.redraw.paint.Item;
import io.github.arcless.redraw.paint.Paint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Repeats the figures of a pattern's tile over a window. Each is a filled outline or a centre line.
 */
final class TileCopier {
  private final Paint.Tiling pattern;
  private final Bounds window;
  private final Area user;
  private final ErrorBudget budget;

  /** The numbers of some tiles in a row or a column. They are doubles, since they may be huge. */
  private record Span(double first, double count) {
    /** Those in which what lies between two places of a tile meets a part of the axis. */
    static Span of(double least, double most, double from, double to, double period) {
      double first = Math.floor((from - most) / period) + 1;
      return new Span(first, Math.max(0, Math.ceil((to - least) / period) - first));
    }
  }

  /**
   * Prepares the copies for one user of a pattern.
   *
   * @param window in the tile's units
   * @param budget the tile's
   */
  TileCopier(Paint.Tiling pattern, Bounds window, Area user, ErrorBudget budget) {
    this.pattern = pattern;
    this.window = window;
    this.user = user;
    this.budget = budget;
  }

  /** A figure's one paint. */
  static Paint paint(Item.Graphic figure) {
    return Objects.requireNonNull(figure.pen() == null ? figure.fill() : figure.stroke());
  }

  /** A centre line that only touches the window is needed too, so its box has a margin. */
  private Bounds box(Item.Graphic figure) {
    Bounds box = Objects.requireNonNull(figure.area().extent().bounds());
    return figure.pen() == null ? box : Rectangles.grown(box, budget.bound());
  }

  private Span columns(Item.Graphic figure) {
    Bounds box = box(figure);
    return Span.of(box.minX(), box.maxX(), window.minX(), window.maxX(), pattern.width());
  }

  private Span rows(Item.Graphic figure) {
    Bounds box = box(figure);
    return Span.of(box.minY(), box.maxY(), window.minY(), window.maxY(), pattern.height());
  }

  /** How many copies a figure needs. */
  double count(Item.Graphic figure) {
    return columns(figure).count() * rows(figure).count();
  }

  /** The copies of figures, and of groups of them that have only an opacity. */
  List<Item> copy(List<Item> figures) {
    List<Item> out = new ArrayList<>();
    for (Item item : figures) {
      if (item instanceof Item.Group group) {
        new Item.Group(user.element(), copy(group.items()), group.opacity(), List.of(), null)
            .addTo(out);
      } else if (item instanceof Item.Graphic figure && count(figure) > 0) {
        addCopies(figure, out);
      }
    }
    return out;
  }

  /** One path has one gradient, so a figure with a gradient needs a path for each copy. */
  private void addCopies(Item.Graphic figure, List<Item> out) {
    List<Vector> shifts = shifts(figure);
    Area owner = user.withCrispEdges(figure.area().isCrisp());
    if (!(paint(figure) instanceof Paint.Shading shading)) {
      out.add(
          painted(
              owner.derived(repeated(figure, shifts), pattern.transform()),
              paint(figure),
              figure.pen()));
      return;
    }
    for (Vector shift : shifts) {
      Affine transform = Affine.translation(shift.x(), shift.y()).then(pattern.transform());
      Paint moved =
          new Paint.Shading(
              shading.gradient(),
              shading.transform().then(transform),
              shading.opacity(),
              shading.isAlphaOnly());
      out.add(painted(owner.derived(figure.area().data(), transform), moved, figure.pen()));
    }
  }

  private static Item.Graphic painted(Area area, Paint paint, @Nullable Stroke pen) {
    return pen == null
        ? Item.Graphic.filled(area, paint)
        : new Item.Graphic(area, null, paint, pen, area.transform());
  }

  private List<Vector> shifts(Item.Graphic figure) {
    Span columns = columns(figure);
    Span rows = rows(figure);
    List<Vector> shifts = new ArrayList<>();
    for (int row = 0; row < rows.count(); row++) {
      for (int column = 0; column < columns.count(); column++) {
        shifts.add(
            new Vector(
                (columns.first() + column) * pattern.width(),
                (rows.first() + row) * pattern.height()));
      }
    }
    return shifts;
  }

  private PathData repeated(Item.Graphic figure, List<Vector> shifts) {
    List<Subpath> subpaths = figure.area().data().path().subpaths();
    List<Subpath> copies = new ArrayList<>();
    for (Vector shift : shifts) {
      for (Subpath subpath : subpaths) {
        copies.add(subpath.under(Affine.translation(shift.x(), shift.y())));
      }
    }
    if (figure.pen() == null) {
      return ContourWriter.write(
          copies.stream().map(TileCopier::pieces).toList(), budget.copyRounding());
    }
    List<ContourWriter.FittedLine> lines = new ArrayList<>();
    for (Subpath line : LineJoiner.join(copies, budget.copyJoining())) {
      lines.add(new ContourWriter.FittedLine(pieces(line), line.isClosed()));
    }
    return ContourWriter.writeLines(lines, budget.copyRounding());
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
