package io.github.arcless.redraw.outline;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.line.Hatching;
import io.github.arcless.plane.line.LineJoiner;
import io.github.arcless.plane.line.TileLines;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Paint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A filled outline or some centre lines in a pattern's tile, and their copies in a window. */
final class TileFigure {
  /** What each copy of a gradient counts as, for itself and for each stop. */
  private static final double GRADIENT_BYTES = 512;

  private static final double STOP_BYTES = 128;

  /** About the text of one segment, and of one line that crosses the window. */
  private static final double SEGMENT_BYTES = 24;

  private static final double CROSSING_BYTES = 128;

  final Item.Graphic graphic;
  final Paint paint;
  private final Vector tile;
  private final Bounds window;
  private final ErrorBudget budget;

  /**
   * What goes on from tile to tile is copied once for each line or stripe, and not for each tile.
   */
  private final List<Hatching> hatchings = new ArrayList<>();

  private final List<Repeat> repeats = new ArrayList<>();

  /** The numbers of some tiles in a row or a column. They are doubles, since they may be huge. */
  private record Span(double first, double count) {
    static final Span ONE = new Span(0, 1);

    /** Those in which what lies between two places of a tile meets a part of the axis. */
    static Span of(double least, double most, double from, double to, double period) {
      double first = Math.floor((from - most) / period) + 1;
      return new Span(first, Math.max(0, Math.ceil((to - least) / period) - first));
    }
  }

  /** Some subpaths, and the tiles that they are copied to. */
  private record Repeat(List<Subpath> subpaths, Span columns, Span rows) {
    double count() {
      return columns.count() * rows.count();
    }
  }

  /**
   * Plans the copies.
   *
   * @param graphics one, or several that are stroked alike
   * @param window in the tile's units
   * @param budget the tile's
   */
  TileFigure(List<Item.Graphic> graphics, Vector tile, Bounds window, ErrorBudget budget) {
    this.graphic = graphics.get(0);
    this.paint = Objects.requireNonNull(graphic.pen() == null ? graphic.fill() : graphic.stroke());
    this.tile = tile;
    this.window = window;
    this.budget = budget;
    List<Subpath> subpaths = new ArrayList<>();
    graphics.forEach(own -> subpaths.addAll(own.area().path().subpaths()));
    if (!(paint instanceof Paint.Solid) || hasTwoPaints()) {
      addRepeat(subpaths);
    } else if (graphic.pen() == null) {
      subpaths.removeIf(this::addAsStripe);
      addRepeat(subpaths);
    } else {
      TileLines lines = new TileLines(subpaths, tile, budget.copyJoining());
      hatchings.addAll(lines.hatchings());
      addRepeat(lines.repeated());
    }
  }

  private boolean hasTwoPaints() {
    return graphic.fill() != null && graphic.stroke() != null;
  }

  private void addRepeat(List<Subpath> subpaths) {
    if (subpaths.isEmpty()) {
      return;
    }
    // A centre line that only touches the window is needed too.
    Bounds box = Rectangles.grown(box(subpaths), graphic.pen() == null ? 0 : budget.bound());
    repeats.add(new Repeat(subpaths, columns(box), rows(box)));
  }

  private static Bounds box(List<Subpath> subpaths) {
    return subpaths.stream()
        .flatMap(subpath -> subpath.curves().stream())
        .map(Primitive::box)
        .reduce(Rectangles::union)
        .orElseThrow();
  }

  private Span columns(Bounds box) {
    return Span.of(box.minX(), box.maxX(), window.minX(), window.maxX(), tile.x());
  }

  private Span rows(Bounds box) {
    return Span.of(box.minY(), box.maxY(), window.minY(), window.maxY(), tile.y());
  }

  /** Stretches a rectangle across the window, if it is as wide or as high as the tile. */
  private boolean addAsStripe(Subpath contour) {
    Bounds box = box(List.of(contour));
    boolean isWide = box.width() >= tile.x() - budget.copyJoining();
    boolean isHigh = box.height() >= tile.y() - budget.copyJoining();
    if (!(isWide || isHigh) || !isRectangle(contour)) {
      return false;
    }
    Bounds around = aroundWindow();
    Bounds stripe =
        new Bounds(
            (isWide ? around : box).minX(), (isHigh ? around : box).minY(),
            (isWide ? around : box).maxX(), (isHigh ? around : box).maxY());
    Affine stretch = Rectangles.units(box).inverse().orElseThrow().then(Rectangles.units(stripe));
    repeats.add(
        new Repeat(
            List.of(contour.under(stretch)),
            isWide ? Span.ONE : columns(box),
            isHigh ? Span.ONE : rows(box)));
    return true;
  }

  private static boolean isRectangle(Subpath contour) {
    return contour.curves().size() == 4
        && contour.curves().stream()
            .allMatch(side -> side instanceof Line && !Rectangles.hasArea(side.box()))
        && Rectangles.hasArea(box(List.of(contour)));
  }

  /** The window with a margin, so that what crosses it ends outside of it. */
  private Bounds aroundWindow() {
    return Rectangles.grown(window, Math.min(tile.x(), tile.y()));
  }

  /** About how much text the copies take; infinite if it is an image, or has a pattern itself. */
  double bytes() {
    if (paint instanceof Paint.Tiling || paint instanceof Paint.Image) {
      return Double.POSITIVE_INFINITY;
    }
    double gradient =
        paint instanceof Paint.Shading shading
            ? GRADIENT_BYTES + STOP_BYTES * shading.stops().size()
            : 0;
    double bytes = 0;
    for (Repeat repeat : repeats) {
      int segments = repeat.subpaths().stream().mapToInt(subpath -> subpath.curves().size()).sum();
      bytes += repeat.count() * (SEGMENT_BYTES * segments + gradient);
    }
    for (Hatching hatching : hatchings) {
      bytes += CROSSING_BYTES * hatching.count(aroundWindow());
    }
    return bytes;
  }

  /** The shifts to the tiles that need a copy of all of it, as they do if it has a gradient. */
  List<Affine> shifts() {
    return shifts(repeats.get(0));
  }

  private List<Affine> shifts(Repeat repeat) {
    List<Affine> shifts = new ArrayList<>();
    for (int row = 0; row < repeat.rows().count() && repeat.count() > 0; row++) {
      for (int column = 0; column < repeat.columns().count(); column++) {
        shifts.add(
            Affine.translation(
                (repeat.columns().first() + column) * tile.x(),
                (repeat.rows().first() + row) * tile.y()));
      }
    }
    return shifts;
  }

  /** All its copies. Centre lines that go on from tile to tile are joined. */
  List<Subpath> copies() {
    List<Subpath> copies = new ArrayList<>();
    for (Repeat repeat : repeats) {
      for (Affine shift : shifts(repeat)) {
        repeat.subpaths().forEach(subpath -> copies.add(subpath.under(shift)));
      }
    }
    if (graphic.fill() != null) {
      return copies;
    }
    List<Subpath> lines = new ArrayList<>();
    hatchings.forEach(hatching -> lines.addAll(hatching.lines(aroundWindow())));
    lines.addAll(LineJoiner.join(copies, budget.copyJoining()));
    return lines;
  }
}
