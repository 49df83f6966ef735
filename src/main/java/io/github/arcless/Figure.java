package io.github.arcless;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.PathSink;
import io.github.arcless.model.value.Color;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Paint;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One path or shape of a {@link Drawing}: its fill, and then its stroke. It is immutable. Colours
 * are sRGB as {@code 0xAARRGGBB}, where the alpha includes the fill's or the stroke's own opacity.
 */
public final class Figure {
  private final Item.Graphic graphic;
  private final List<Layer> layers;
  private final Outline outline;
  private final List<List<Outline>> clips;

  Figure(Item.Graphic graphic, List<Layer> layers, List<List<Outline>> clips) {
    this.graphic = graphic;
    this.layers = layers;
    this.outline = new Outline(graphic.area());
    this.clips = clips;
  }

  /** {@return its element's id, which every use of that element shares; empty if it has none} */
  public String id() {
    return Objects.requireNonNullElse(graphic.area().origin().id(), "");
  }

  /** {@return what is filled and stroked} */
  public Outline outline() {
    return outline;
  }

  /** {@return the colour that it is filled with, if it is; for a gradient, its mean colour} */
  public OptionalInt fill() {
    Color fill =
        graphic.fill() == null || graphic.fill() instanceof Paint.Image
            ? null
            : graphic.fill().mean();
    return fill == null ? OptionalInt.empty() : OptionalInt.of(fill.argb());
  }

  /** {@return the gradient that it is filled with, if it is} */
  public Optional<Gradient> fillGradient() {
    return gradient(graphic.fill());
  }

  /**
   * {@return the bitmap that shows within its outline, if it is one; it then has no fill and no
   * stroke}
   */
  public Optional<Image> image() {
    return graphic.fill() instanceof Paint.Image image
        ? Optional.of(new Image(image))
        : Optional.empty();
  }

  private static Optional<Gradient> gradient(@Nullable Paint paint) {
    return paint instanceof Paint.Shading shading
        ? Optional.of(new Gradient(shading))
        : Optional.empty();
  }

  /** {@return how it is stroked, if it is} */
  public Optional<Stroke> stroke() {
    var pen = graphic.pen();
    Paint paint = graphic.stroke();
    return pen == null || paint == null ? Optional.empty() : Optional.of(new Stroke(paint, pen));
  }

  /**
   * {@return a box that holds its fill and its stroke, before any clip} It leaves room for the
   * longest miter.
   */
  public Bounds bounds() {
    return graphic.bounds();
  }

  /**
   * {@return the layers that it is in, from the outermost on} A painter that fades each of them
   * needs no {@link #opacity}, and lets no overlap show through.
   */
  public List<Layer> layers() {
    return layers;
  }

  /** {@return the opacity of fill and stroke together, with that of its groups, from 0 to 1} */
  public double opacity() {
    return layers.stream().mapToDouble(Layer::opacity).reduce(1, (outer, inner) -> outer * inner);
  }

  /**
   * {@return its clips} It shows only within all of them, and each is the union of its outlines.
   */
  public List<List<Outline>> clips() {
    return clips;
  }

  /** {@return its element, paints and bounds, for people to read} */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "Figure[", "]");
    text.add(graphic.area().origin().localName() + (id().isEmpty() ? "" : " #" + id()));
    fill().ifPresent(color -> text.add("fill " + describe(color, fillGradient())));
    stroke()
        .ifPresent(
            stroke ->
                text.add(
                    "stroke "
                        + describe(stroke.color(), stroke.gradient())
                        + " of width "
                        + describe(stroke.width())));
    if (!layers.isEmpty()) {
      text.add("opacity " + describe(opacity()));
    }
    if (!clips.isEmpty()) {
      text.add("clipped");
    }
    Bounds box = bounds();
    text.add(
        "from (%s, %s) to (%s, %s)"
            .formatted(
                describe(box.minX()),
                describe(box.minY()),
                describe(box.maxX()),
                describe(box.maxY())));
    return text.toString();
  }

  private static String describe(int argb, Optional<Gradient> gradient) {
    return gradient.isPresent()
        ? "gradient"
        : new Color(argb & 0xffffff, Math.round((argb >>> 24) / 2.55) / 100.0).toString();
  }

  private static String describe(double number) {
    return new BigDecimal(number, new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  /**
   * Figures in a row that are painted together, and then faded as one. They share this very object.
   */
  public static final class Layer {
    private final double opacity;

    Layer(double opacity) {
      this.opacity = opacity;
    }

    /** {@return its own opacity, above 0 and below 1} */
    public double opacity() {
      return opacity;
    }
  }

  /** Segments without arcs, and the rule for their inside. */
  public static final class Outline {
    private final Area area;

    Outline(Area area) {
      this.area = area;
    }

    /**
     * Sends the segments to a sink.
     *
     * @param sink receives them as from {@link Arcless#drawPath}
     */
    public void draw(PathSink sink) {
      area.path().draw(sink);
    }

    /** {@return whether the rule is even-odd, and not nonzero} */
    public boolean evenOdd() {
      return area.evenOdd();
    }
  }

  /** A PNG or a JPEG, of at most 64 million pixels. */
  public static final class Image {
    private final Paint.Image paint;

    Image(Paint.Image paint) {
      this.paint = paint;
    }

    /** {@return a copy of its file, as the document has it} */
    public byte[] bytes() {
      return paint.file().bytes();
    }

    /**
     * {@return the transform from the unit square onto it, where the origin is its top left corner}
     */
    public Affine transform() {
      return paint.transform();
    }

    /** {@return its own opacity, above 0 and up to 1} */
    public double opacity() {
      return paint.opacity();
    }
  }

  /** How an open end is drawn. */
  public enum Cap {
    /** Cut off at the end. */
    BUTT,
    /** With a half disc. */
    ROUND,
    /** With a half square. */
    SQUARE
  }

  /** How a corner is drawn. */
  public enum Join {
    /** Pointed, up to the miter limit. */
    MITER,
    /** With a disc. */
    ROUND,
    /** Cut off. */
    BEVEL
  }

  /** A stroke, with its lengths in the units of the outline. */
  public static final class Stroke {
    private final Paint paint;
    private final io.github.arcless.model.tree.Stroke pen;

    Stroke(Paint paint, io.github.arcless.model.tree.Stroke pen) {
      this.paint = paint;
      this.pen = pen;
    }

    /** {@return its colour; for a gradient, its mean colour} */
    public int color() {
      return Objects.requireNonNull(paint.mean()).argb();
    }

    /** {@return its gradient, if it has one} */
    public Optional<Gradient> gradient() {
      return Figure.gradient(paint);
    }

    /** {@return its width, above 0} */
    public double width() {
      return pen.width();
    }

    /** {@return its caps} */
    public Cap cap() {
      return switch (pen.cap()) {
        case BUTT -> Cap.BUTT;
        case ROUND -> Cap.ROUND;
        case SQUARE -> Cap.SQUARE;
      };
    }

    /** {@return its joins} */
    public Join join() {
      return switch (pen.join()) {
        case MITER -> Join.MITER;
        case ROUND -> Join.ROUND;
        case BEVEL -> Join.BEVEL;
      };
    }

    /** {@return the longest miter, in widths, at least 1} */
    public double miterLimit() {
      return pen.miterLimit();
    }

    /** {@return a new array of the lengths of dashes and gaps in turn; empty for a solid line} */
    public double[] dashes() {
      return pen.dashes(1);
    }

    /** {@return how far into the dashes the stroke starts, 0 or more} */
    public double dashOffset() {
      double period = Arrays.stream(dashes()).sum();
      return period == 0 ? 0 : pen.dashOffset(1) % period;
    }
  }
}
