package io.github.arcless.testing;

import io.github.arcless.Arcless;
import io.github.arcless.geometry.Affine;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the lines that a machine would cut from a redrawn document, in mm. */
public record Cuts(List<Cut> lines) {
  public static final double PX_IN_A_MM = 96 / 25.4;

  private static final Pattern STROKED =
      Pattern.compile("<path[^>]* d=\"([^\"]*)\"[^>]* stroke=\"([^\"]*)\"");

  /** One subpath. */
  public record Cut(String color, Polylines chords) {
    public boolean isClosed() {
      return chords.contours > 0;
    }
  }

  /** A page of 40 by 40 mm, whose unit is a mm, and whose content is stroked as red hairlines. */
  public static String page(String content) {
    return "<svg "
        + Samples.XMLNS
        + " width='40mm' height='40mm' viewBox='0 0 40 40'"
        + " fill='none' stroke='red' stroke-width='.1'>"
        + content
        + "</svg>";
  }

  public static Cuts of(String document) {
    Arcless toMillimeters =
        Arcless.defaults().withTransform(Affine.scaling(1 / PX_IN_A_MM, 1 / PX_IN_A_MM));
    List<Cut> lines = new ArrayList<>();
    for (Matcher path = STROKED.matcher(document); path.find(); ) {
      for (String subpath : path.group(1).split("(?=M)")) {
        Polylines chords = new Polylines();
        toMillimeters.drawPath(subpath, chords);
        lines.add(new Cut(path.group(2), chords));
      }
    }
    return new Cuts(lines);
  }

  public Cuts inColor(String color) {
    return new Cuts(lines.stream().filter(line -> line.color.equals(color)).toList());
  }

  public double length() {
    return lines.stream().mapToDouble(line -> line.chords.length()).sum();
  }

  public long closed() {
    return lines.stream().filter(Cut::isClosed).count();
  }

  /** The distance to the nearest line. */
  public double distance(double x, double y) {
    return lines.stream()
        .mapToDouble(line -> line.chords.distance(x, y))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
