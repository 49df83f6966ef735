package io.github.arcless.plane.region;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.ParametricCurve;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Simplifies regions by leaving out what lies beyond a window. Within the window they stay the
 * same.
 */
final class Cropper {
  private final Bounds window;

  /** A region that is shared stays shared. */
  private final IdentityHashMap<Region, Region> cropped = new IdentityHashMap<>();

  private int curves;

  Cropper(Bounds window) {
    this.window = window;
  }

  /** How many curves it has kept. */
  int curves() {
    return curves;
  }

  Region crop(Region whole) {
    Region part = cropped.get(whole);
    if (part == null) {
      part = cropOnce(whole);
      cropped.put(whole, part);
    }
    return part;
  }

  private Region cropOnce(Region whole) {
    if (whole instanceof Region.Filled filled) {
      return cropContours(filled);
    }
    if (whole instanceof Region.Within within) {
      Region content = crop(within.content());
      return isEmpty(content) ? content : new Region.Within(content, cropAll(within.clips()));
    }
    if (whole instanceof Region.Isolated group) {
      return new Region.Isolated(crop(group.content()), crop(group.opaque()));
    }
    List<Region> layers = cropAll(((Region.Stack) whole).layers());
    layers.removeIf(Cropper::isEmpty);
    return new Region.Stack(layers);
  }

  private List<Region> cropAll(List<Region> regions) {
    List<Region> parts = new ArrayList<>();
    for (Region region : regions) {
      parts.add(crop(region));
    }
    return parts;
  }

  private static boolean isEmpty(Region region) {
    if (region instanceof Region.Filled filled) {
      return filled.contours().isEmpty();
    }
    return region instanceof Region.Stack stack && stack.layers().isEmpty();
  }

  private Region cropContours(Region.Filled filled) {
    List<Contour> contours = new ArrayList<>();
    for (Contour contour : filled.contours()) {
      if (Rectangles.sidesBeyond(contour.box, window) == 0) {
        contours.add(cropCurves(contour));
      }
    }
    return new Region.Filled(contours, filled.evenOdd(), filled.keepsJoints(), filled.effect());
  }

  /** Curves in a row beyond one side of the window become one line, which is beyond it too. */
  private Contour cropCurves(Contour contour) {
    List<ParametricCurve> kept = new ArrayList<>();
    int sides = 0;
    for (ParametricCurve curve : contour.curves) {
      int own = Rectangles.sidesBeyond(curve.box(), window);
      if ((sides & own) == 0) {
        kept.add(curve);
        sides = own;
      } else {
        kept.add(new Line(kept.remove(kept.size() - 1).at(0), curve.at(1)));
        sides &= own;
      }
    }
    curves += kept.size();
    return kept.size() == contour.curves.size() ? contour : new Contour(kept);
  }
}
