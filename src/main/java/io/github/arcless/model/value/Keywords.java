package io.github.arcless.model.value;

import java.util.Locale;

/** The keywords of the properties that drawing depends on. */
public final class Keywords {
  private Keywords() {}

  /** {@code fill-rule} and {@code clip-rule}. */
  public enum FillRule {
    NONZERO,
    EVENODD
  }

  /** {@code visibility}. */
  public enum Visibility {
    VISIBLE,
    HIDDEN,
    COLLAPSE
  }

  /** {@code display}, of which all other values act as {@code inline} in SVG. */
  public enum Display {
    INLINE,
    NONE
  }

  /** {@code overflow}. */
  public enum Overflow {
    VISIBLE,
    AUTO,
    HIDDEN,
    SCROLL,
    CLIP
  }

  /** {@code vector-effect}. */
  public enum VectorEffect {
    NONE,
    NON_SCALING_STROKE
  }

  /** {@code transform-box}. */
  public enum TransformBox {
    VIEW_BOX,
    FILL_BOX,
    CONTENT_BOX,
    STROKE_BOX,
    BORDER_BOX
  }

  /** {@code mask-type}. */
  public enum MaskType {
    LUMINANCE,
    ALPHA
  }

  /** {@code color-interpolation}. */
  public enum ColorInterpolation {
    AUTO,
    SRGB,
    LINEARRGB
  }

  /** {@code shape-rendering}, whose keywords have capitals. */
  public enum ShapeRendering {
    AUTO("auto"),
    OPTIMIZE_SPEED("optimizeSpeed"),
    CRISP_EDGES("crispEdges"),
    GEOMETRIC_PRECISION("geometricPrecision");

    private final String spelling;

    ShapeRendering(String spelling) {
      this.spelling = spelling;
    }

    /** Whether browsers draw edges without anti-aliasing. */
    public boolean isCrisp() {
      return this == CRISP_EDGES || this == OPTIMIZE_SPEED;
    }
  }

  /** The parts of {@code paint-order}. */
  public enum Part {
    FILL,
    STROKE,
    MARKERS
  }

  /** A keyword as CSS spells it. */
  public static String of(Enum<?> keyword) {
    if (keyword instanceof ShapeRendering hint) {
      return hint.spelling;
    }
    return keyword.name().toLowerCase(Locale.ROOT).replace('_', '-').replace("rgb", "RGB");
  }
}
