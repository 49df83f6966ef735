package io.github.arcless.redraw.java2d;

import io.github.arcless.redraw.list.Clip;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Paint;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns a translucent group into coats that can be painted one by one, because Java 2D has no
 * groups.
 *
 * <p>In a group of opacity α, a coat under others that together have the alpha A counts with α (1 −
 * A). Those others let 1 − α A of it through, so it is painted with the ratio of the two. A is the
 * same within each part that the edges of the others cut it into.
 */
final class FadedCoats {
  /** The most segments that are cut with each other, in all, and in one shape. */
  private static final int MOST_SEGMENTS = 500_000;

  private static final int MOST_IN_ONE = 5_000;

  /** The most coats in a group, whose boxes are all compared. */
  private static final int MOST_COATS = 10_000;

  private final ClipShapes clips;
  private final double pixels;
  private long segmentsLeft = MOST_SEGMENTS;

  /** A part of a coat, and the alpha of all that lies over it. */
  private record Part(Area area, double alphaAbove) {}

  /** The group cannot be painted so. */
  private static final class NeedsBitmap extends Exception {
    private static final long serialVersionUID = 1;
  }

  /** For a device with a number of pixels in each unit. */
  FadedCoats(ClipShapes clips, double pixels) {
    this.clips = clips;
    this.pixels = pixels;
  }

  /**
   * The coats for a group's content; null if they are too much work, or the alpha above one varies.
   */
  @Nullable List<Coat> of(List<Item> items, double opacity) {
    try {
      return fade(coats(items), opacity);
    } catch (NeedsBitmap e) {
      return null;
    }
  }

  private List<Coat> coats(List<Item> items) throws NeedsBitmap {
    List<Coat> coats = new ArrayList<>();
    for (Item item : items) {
      if (item instanceof Item.Graphic graphic) {
        coats.addAll(Coat.of(graphic, pixels));
      } else if (item instanceof Item.Group group) {
        for (Coat coat : fade(coats(group.items()), group.opacity())) {
          coats.add(clipped(coat, group.clips()));
        }
      }
    }
    return coats;
  }

  private Coat clipped(Coat coat, List<Clip> all) throws NeedsBitmap {
    if (all.isEmpty()) {
      return coat;
    }
    Area inside = copy(coat.outline());
    for (Clip clip : all) {
      inside.intersect(copy(clips.of(clip)));
    }
    return new Coat(inside, null, coat.paint());
  }

  private List<Coat> fade(List<Coat> coats, double opacity) throws NeedsBitmap {
    if (opacity == 1) {
      return coats;
    }
    if (coats.size() > MOST_COATS) {
      throw new NeedsBitmap();
    }
    List<Shape> outlines = coats.stream().map(Coat::outline).toList();
    List<Rectangle2D> boxes = outlines.stream().map(Shape::getBounds2D).toList();
    List<Coat> faded = new ArrayList<>();
    for (int i = 0; i < coats.size(); i++) {
      List<Part> parts = null;
      for (int above = i + 1; above < coats.size(); above++) {
        if (boxes.get(i).intersects(boxes.get(above))) {
          parts =
              cut(
                  parts == null ? List.of(new Part(copy(outlines.get(i)), 0)) : parts,
                  outlines.get(above),
                  coats.get(above).paint());
        }
      }
      Coat coat = coats.get(i);
      if (parts == null) {
        add(coat, opacity, faded);
        continue;
      }
      for (Part part : parts) {
        double share = opacity * (1 - part.alphaAbove()) / (1 - opacity * part.alphaAbove());
        add(new Coat(part.area(), null, coat.paint()), share, faded);
      }
    }
    return faded;
  }

  private static void add(Coat coat, double opacity, List<Coat> out) {
    Paint paint = coat.paint().faded(opacity);
    if (paint != null) {
      out.add(new Coat(coat.shape(), coat.pen(), paint));
    }
  }

  /** Cuts some parts along the outline of a coat above them, and drops what that hides. */
  private List<Part> cut(List<Part> parts, Shape outline, Paint paint) throws NeedsBitmap {
    List<Part> cut = new ArrayList<>();
    for (Part part : parts) {
      Area above = copy(outline);
      Area under = copy(part.area());
      under.intersect(above);
      if (under.isEmpty()) {
        cut.add(part);
        continue;
      }
      double alpha = evenAlpha(paint);
      part.area().subtract(above);
      if (!part.area().isEmpty()) {
        cut.add(part);
      }
      if (alpha < 1) {
        cut.add(new Part(under, 1 - (1 - part.alphaAbove()) * (1 - alpha)));
      }
    }
    return cut;
  }

  private static double evenAlpha(Paint paint) throws NeedsBitmap {
    if (paint instanceof Paint.Image) {
      throw new NeedsBitmap();
    }
    if (!(paint instanceof Paint.Shading shading)) {
      return Objects.requireNonNull(paint.mean()).alpha();
    }
    double alpha = shading.stops().get(0).color().alpha();
    if (shading.gradient().geometry().isCone()
        || shading.stops().stream().anyMatch(stop -> stop.color().alpha() != alpha)) {
      throw new NeedsBitmap();
    }
    return alpha;
  }

  private Area copy(Shape shape) throws NeedsBitmap {
    int segments = 0;
    for (PathIterator walk = shape.getPathIterator(null); !walk.isDone(); walk.next()) {
      segments++;
    }
    segmentsLeft -= segments;
    if (segmentsLeft < 0 || segments > MOST_IN_ONE) {
      throw new NeedsBitmap();
    }
    return new Area(shape);
  }
}
