package io.github.arcless.redraw.outline;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.value.PathData;
import io.github.arcless.plane.curve.Bezier;
import io.github.arcless.plane.curve.Piece;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.region.Rounding;
import io.github.arcless.redraw.paint.Area;
import io.github.arcless.redraw.paint.Item;
import io.github.arcless.redraw.paint.Paint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Repeats the outlined figures of a pattern's tile over a window. */
final class TileCopier {
  private final Paint.Tiling pattern;
  private final Bounds window;
  private final Area user;
  private final Rounding rounding;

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
   */
  TileCopier(Paint.Tiling pattern, Bounds window, Area user, Rounding rounding) {
    this.pattern = pattern;
    this.window = window;
    this.user = user;
    this.rounding = rounding;
  }

  private Span columns(Area figure) {
    Bounds box = Objects.requireNonNull(figure.extent().bounds());
    return Span.of(box.minX(), box.maxX(), window.minX(), window.maxX(), pattern.width());
  }

  private Span rows(Area figure) {
    Bounds box = Objects.requireNonNull(figure.extent().bounds());
    return Span.of(box.minY(), box.maxY(), window.minY(), window.maxY(), pattern.height());
  }

  /** How many copies a figure needs. */
  double count(Area figure) {
    return columns(figure).count() * rows(figure).count();
  }

  /** The copies of filled figures, and of groups of them that have only an opacity. */
  List<Item> copy(List<Item> figures) {
    List<Item> out = new ArrayList<>();
    for (Item item : figures) {
      if (item instanceof Item.Group group) {
        new Item.Group(user.element(), copy(group.items()), group.opacity(), List.of(), null)
            .addTo(out);
      } else if (item instanceof Item.Graphic figure && count(figure.area()) > 0) {
        addCopies(figure, out);
      }
    }
    return out;
  }

  /** One path has one gradient, so a figure with a gradient needs a path for each copy. */
  private void addCopies(Item.Graphic figure, List<Item> out) {
    List<Vector> shifts = shifts(figure.area());
    Area owner = user.withCrispEdges(figure.area().isCrisp());
    if (!(figure.fill() instanceof Paint.Shading shading)) {
      Area all = owner.derived(repeated(figure.area().data(), shifts), pattern.transform());
      out.add(new Item.Graphic(all, figure.fill(), null, null, all.transform()));
      return;
    }
    for (Vector shift : shifts) {
      Affine transform = Affine.translation(shift.x(), shift.y()).then(pattern.transform());
      Paint moved =
          new Paint.Shading(
              shading.gradient(),
              shading.transform().then(transform),
              shading.opacity(),
              shading.isWhite());
      out.add(
          new Item.Graphic(
              owner.derived(figure.area().data(), transform), moved, null, null, transform));
    }
  }

  private List<Vector> shifts(Area figure) {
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

  private PathData repeated(PathData outline, List<Vector> shifts) {
    List<Subpath> subpaths = outline.path().subpaths();
    List<List<Piece>> contours = new ArrayList<>();
    for (Vector shift : shifts) {
      for (Subpath subpath : subpaths) {
        contours.add(subpath.curves().stream().map(curve -> shifted(curve, shift)).toList());
      }
    }
    return ContourWriter.write(contours, rounding);
  }

  /** An outline has only lines and cubics. */
  private static Piece shifted(Primitive curve, Vector shift) {
    Vector start = curve.at(0).plus(shift);
    Vector end = curve.at(1).plus(shift);
    return curve instanceof Bezier cubic
        ? new Piece(start, cubic.p1().plus(shift), cubic.p2().plus(shift), end)
        : new Piece(start, end);
  }
}
