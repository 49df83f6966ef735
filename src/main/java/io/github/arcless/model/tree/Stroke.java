package io.github.arcless.model.tree;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.geometry.Affine;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Units.Axis;
import io.github.arcless.model.value.Keywords.LineCap;
import io.github.arcless.model.value.Keywords.LineJoin;
import io.github.arcless.model.value.Keywords.VectorEffect;
import io.github.arcless.model.value.Value;
import io.github.arcless.model.value.ValueReader;
import io.github.arcless.plane.Transforms;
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
    double pathLength =
        solid
            ? -1
            : units.attribute(List.of(node.element()), "pathLength", ValueReader::number, -1.0);
    units.doubt(pathLength == 0 ? "renderers disagree about a pathLength of 0" : null);
    units.doubt(
        pathLength > 0 && !node.style().isInitial(Property.VECTOR_EFFECT)
            ? "renderers disagree about the pathLength of a non-scaling stroke"
            : null);
    return units.result(
        new Stroke(
            width,
            units.take(Property.STROKE_LINECAP),
            units.take(Property.STROKE_LINEJOIN),
            Math.max(1, units.take(Property.STROKE_MITERLIMIT)),
            solid ? List.of() : List.copyOf(dashes),
            offset,
            Math.max(0, pathLength),
            units.take(Property.VECTOR_EFFECT) == VectorEffect.NON_SCALING_STROKE,
            units.usedViewport()));
  }

  /** The same, with its dashes in user units, given the true length of its outline. */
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

  /** The same without dashes. */
  public Stroke solid() {
    return new Stroke(width, cap, join, miterLimit, List.of(), 0, 0, nonScaling, isRelative);
  }

  /** The same without dashes, at a scale. */
  public Stroke solidAt(double scale) {
    return new Stroke(scale * width, cap, join, miterLimit, List.of(), 0, 0, false, isRelative);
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
    // An odd list goes round twice, so that each of its lengths is a dash once.
    for (int i = 0; cap == LineCap.SQUARE && i < dashes.size(); i += 2 - dashes.size() % 2) {
      if (dashes.get(i) == 0) {
        return true;
      }
    }
    return false;
  }

  /** The farthest that the stroke reaches from its outline. */
  public double reach() {
    return width
        / 2
        * Math.max(
            join == LineJoin.MITER ? miterLimit : 1, cap == LineCap.SQUARE ? Math.sqrt(2) : 1);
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
