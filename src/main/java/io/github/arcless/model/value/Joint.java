package io.github.arcless.model.value;

import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.ArcLengthTable;
import io.github.arcless.plane.curve.Hooks;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayList;
import java.util.List;

/**
 * A place where two segments of a path meet, or where a subpath ends. Segments are counted from 0,
 * with the moves, and those without length are passed over.
 *
 * @param arriving the segment that ends here, or {@link #NONE}
 * @param leaving the segment that starts here, or {@link #NONE}
 * @param turn the angle between their directions in a stroke, from 0 to π
 * @param distance how far along its subpath it lies
 * @param endsSubpath whether its subpath starts or ends here, open or closed
 */
public record Joint(int arriving, int leaving, double turn, double distance, boolean endsSubpath) {
  /** Stands for the missing segment at the end of an open subpath. */
  public static final int NONE = -1;

  /** Whether a stroke has a cap here, and no join. */
  public boolean isOpenEnd() {
    return arriving == NONE || leaving == NONE;
  }

  /** The joints of a path, in order. Their distances are not measured, and are 0. */
  public static List<Joint> of(PathGeometry path) {
    return new Finder(false).find(path);
  }

  /** The joints of a path with their distances, in order. */
  public static List<Joint> measured(PathGeometry path) {
    return new Finder(true).find(path);
  }

  private static final class Finder implements PathGeometry.Visitor {
    private final boolean measures;
    private final List<Joint> joints = new ArrayList<>();
    private int segment;

    // Of the subpath in hand.
    private int first = NONE;
    private int last = NONE;
    private Vector firstDirection = Vector.ZERO;
    private Vector lastDirection = Vector.ZERO;
    private double distance;

    Finder(boolean measures) {
      this.measures = measures;
    }

    List<Joint> find(PathGeometry path) {
      path.accept(this);
      endSubpath(false);
      return joints;
    }

    @Override
    public void moveTo(Vector point) {
      endSubpath(false);
      segment++;
    }

    @Override
    public void curveTo(Primitive curve, Vector end) {
      if (Rectangles.size(curve.box()) > 0) {
        Primitive stroked = Hooks.unhooked(curve);
        if (last == NONE) {
          first = segment;
          firstDirection = stroked.direction(0);
        } else {
          joints.add(new Joint(last, segment, turnTo(stroked.direction(0)), distance, false));
        }
        last = segment;
        lastDirection = stroked.direction(1);
        distance += measures ? new ArcLengthTable(curve).length() : 0;
      }
      segment++;
    }

    @Override
    public void close(Line line) {
      curveTo(line, line.end());
      endSubpath(true);
    }

    private void endSubpath(boolean isClosed) {
      if (last != NONE && isClosed) {
        joints.add(new Joint(last, first, turnTo(firstDirection), distance, true));
      } else if (last != NONE) {
        joints.add(new Joint(NONE, first, 0, 0, true));
        joints.add(new Joint(last, NONE, 0, distance, true));
      }
      last = NONE;
      distance = 0;
    }

    private double turnTo(Vector direction) {
      return Math.abs(Math.atan2(lastDirection.cross(direction), lastDirection.dot(direction)));
    }
  }
}
