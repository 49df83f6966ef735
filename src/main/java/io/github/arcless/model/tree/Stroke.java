package io.github.arcless.model.tree;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.geometry.Affine;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Units.Axis;
import io.github.arcless.model.value.Keywords.VectorEffect;
import io.github.arcless.model.value.Value;
import io.github.arcless.model.value.ValueReader;
import io.github.arcless.plane.Transforms;
import io.github.arcless.plane.stroke.LineCap;
import io.github.arcless.plane.stroke.LineJoin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The geometry of a stroke, in the user units of its element.
 *
 * @param dashes none for a solid line
 * @param pathLength the length that the dashes take the path to have; 0 for its own
 * @param nonScaling whether its lengths are in px of the picture instead
 * @param isRelative whether any of them was a share of the viewport
 */
public record Stroke(
    double width,
    LineCap cap,
    LineJoin join,
    double miterLimit,
    List<Double> dashes,
    double dashOffset,
    double pathLength,
    boolean nonScaling,
    boolean isRelative) {
  /** Reads a node's stroke, whatever its paint. */
  public static Value<Stroke> of(Node node) {
    Units units = node.units();
    double width = units.of(units.take(Property.STROKE_WIDTH), Axis.DIAGONAL);
    List<Double> dashes = new ArrayList<>();
    boolean solid = true;
    for (Length dash : units.take(Property.STROKE_DASHARRAY).list()) {
      double length = units.of(dash, Axis.DIAGONAL);
      dashes.add(length);
      solid &= length == 0;
    }
    double offset = solid ? 0 : units.of(units.take(Property.STROKE_DASHOFFSET), Axis.DIAGONAL);
    double pathLength = solid ? 0 : pathLength(node, units);
    return units.result(
        new Stroke(
            width,
            units.take(Property.STROKE_LINECAP),
            units.take(Property.STROKE_LINEJOIN),
            Math.max(1, units.take(Property.STROKE_MITERLIMIT)),
            solid ? List.of() : List.copyOf(dashes),
            offset,
            pathLength,
            units.take(Property.VECTOR_EFFECT) == VectorEffect.NON_SCALING_STROKE,
            units.usedViewport()));
  }

  /** A node's {@code pathLength}; 0 if it has none that counts. */
  private static double pathLength(Node node, Units units) {
    double length =
        units.attribute(List.of(node.element()), "pathLength", ValueReader::number, -1.0);
    units.doubtIf(length == 0, "renderers disagree about a pathLength of 0");
    units.doubtIf(
        length > 0 && !node.style().isInitial(Property.VECTOR_EFFECT),
        "renderers disagree about the pathLength of a non-scaling stroke");
    return Math.max(0, length);
  }

  /** This stroke with its dashes in user units, given the true length of its outline. */
  public Stroke along(double length) {
    double scale = length / pathLength;
    return new Stroke(
        width,
        cap,
        join,
        miterLimit,
        scale > 0 ? dashes.stream().map(dash -> scale * dash).toList() : List.of(),
        scale * dashOffset,
        0,
        nonScaling,
        isRelative);
  }

  /** This stroke without dashes. */
  public Stroke solid() {
    return new Stroke(width, cap, join, miterLimit, List.of(), 0, 0, nonScaling, isRelative);
  }

  /** This stroke at a scale. */
  public Stroke at(double scale) {
    List<Double> scaled = dashes.stream().map(dash -> scale * dash).toList();
    return new Stroke(
        scale * width, cap, join, miterLimit, scaled, scale * dashOffset, 0, false, isRelative);
  }

  /** The lengths of dashes and gaps in turn, at a scale: an odd list goes round twice. */
  public double[] dashes(double scale) {
    double[] lengths = new double[dashes.size() * (1 + dashes.size() % 2)];
    Arrays.setAll(lengths, i -> scale * dashes.get(i % dashes.size()));
    return lengths;
  }

  /** How far into those the stroke starts, from 0 on. */
  public double dashOffset(double scale) {
    double period = Arrays.stream(dashes(scale)).sum();
    double offset = scale * dashOffset;
    if (period == 0) {
      return 0;
    }
    return offset >= 0 ? offset : Math.max(0, offset - period * Math.floor(offset / period));
  }

  /** Whether a dash has no length but square caps, which Chromium aligns with the axes. */
  public boolean hasSquareDots() {
    if (cap != LineCap.SQUARE) {
      return false;
    }
    double[] lengths = dashes(1);
    for (int dash = 0; dash < lengths.length; dash += 2) {
      if (lengths[dash] == 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a corner that turns by an angle has a pointed miter, and not a bevel or a round join.
   */
  public boolean isPointedAt(double turn) {
    return join == LineJoin.MITER && turn <= sharpestMiter();
  }

  /** The largest turn within the miter limit. A miter is 1 / cos(turn / 2) widths long. */
  double sharpestMiter() {
    return 2 * Math.acos(1 / miterLimit);
  }

  /** The farthest that the stroke reaches from its outline. */
  public double reach() {
    double atJoins = join == LineJoin.MITER ? miterLimit : 1;
    double atCaps = cap == LineCap.SQUARE ? Math.sqrt(2) : 1;
    return width / 2 * Math.max(atJoins, atCaps);
  }

  /**
   * How far the stroke, at a transform's mean scale, may be from its true image along an outline of
   * some length.
   */
  public double errorUnder(Affine transform, double length) {
    double spread = transform.largestScale() - Transforms.smallestScale(transform);
    if (spread <= 1e-12 * transform.largestScale()) {
      return 0;
    }
    return spread / 2 * (reach() + (dashes.isEmpty() ? 0 : length));
  }
}
