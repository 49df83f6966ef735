package io.github.arcless.model.text;

import io.github.arcless.geometry.Affine;
import io.github.arcless.model.text.TextContent.Span;
import io.github.arcless.plane.curve.ArcLengthTable;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The path of a {@code textPath}, measured along its length. */
final class TextPath {
  private final List<Primitive> curves = new ArrayList<>();
  private final List<ArcLengthTable> tables = new ArrayList<>();

  /** The index of the curve that starts at each distance. */
  private final NavigableMap<Double, Integer> starts = new TreeMap<>();

  private double length;

  /** The length that the author gave it; NaN for none. */
  private final double nominalLength;

  /** Measures a path under a transform. */
  TextPath(PathGeometry path, Affine transform, double nominalLength) {
    this.nominalLength = nominalLength;
    for (Subpath subpath : path.subpaths()) {
      for (Primitive curve : subpath.under(transform).curves()) {
        ArcLengthTable table = new ArcLengthTable(curve);
        if (table.length() > 0) {
          starts.put(length, curves.size());
          curves.add(curve);
          tables.add(table);
          length += table.length();
        }
      }
    }
  }

  /** How far along it the text of a span starts. */
  double startOffset(Span span, SpanAttributes attributes) {
    double whole = nominalLength > 0 ? nominalLength : length;
    double[] offset = attributes.lengths(span, "startOffset", whole);
    return offset.length == 1 && length > 0 ? offset[0] * length / whole : 0;
  }

  double length() {
    return length;
  }

  /**
   * The transform from the origin and the x axis to a point of it and its direction; null beyond
   * its ends.
   */
  @Nullable Affine frameAt(double distance) {
    Map.Entry<Double, Integer> start = starts.floorEntry(distance);
    if (start == null || distance > length) {
      return null;
    }
    Primitive curve = curves.get(start.getValue());
    double t = tables.get(start.getValue()).parameterAt(distance - start.getKey());
    Vector ahead = curve.direction(t);
    return new Affine(
        ahead.x(), ahead.y(), -ahead.y(), ahead.x(), curve.at(t).x(), curve.at(t).y());
  }
}
