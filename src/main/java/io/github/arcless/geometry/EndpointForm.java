package io.github.arcless.geometry;

import java.util.ArrayList;
import java.util.List;

/** Writes an arc as SVG commands that read back as that arc, though their ends are rounded. */
final class EndpointForm {
  /** How far a command may read back from the arc, as a share of the larger radius. */
  private static final double DRIFT = 1e-6;

  /** A gap of fewer radians would have to fix a whole ellipse by the direction of its chord. */
  private static final double SMALLEST_GAP = 1e-3;

  /** No cut is steadier than one into quarter turns. */
  private static final double STEADIEST = Math.PI / 2;

  private final Arc arc;
  private final Ellipse frame;

  /** How far round-off may have moved an end. */
  private final double roundOff;

  EndpointForm(Arc arc) {
    this.arc = arc;
    this.frame = arc.frame();
    double size = frame.majorRadius() * Math.min(1, Math.abs(arc.sweepAngle()));
    this.roundOff =
        2 * Math.ulp(Math.max(size, Math.max(Math.abs(frame.startX), Math.abs(frame.startY))));
  }

  List<EndpointArc> commands() {
    // Lines stray by the minor radius, and arcs by round-off × major ÷ minor. The lesser wins.
    double minor = arc.ellipse().minorRadius();
    boolean flat = minor <= Math.sqrt(roundOff) * Math.sqrt(frame.majorRadius());
    List<Double> cuts = flat ? arc.runsTo(frame.tipAngle(), Math.PI) : equalCuts(roundOff / minor);
    List<EndpointArc> commands = new ArrayList<>();
    Point from = arc.start();
    double done = 0;
    for (double run : cuts) {
      Point to = frame.pointAt(Math.copySign(run, arc.sweepAngle()));
      commands.add(command(from, flat ? 0 : minor, run - done, to));
      from = to;
      done = run;
    }
    commands.add(command(from, flat ? 0 : minor, Math.abs(arc.sweepAngle()) - done, arc.end()));
    return List.copyOf(commands);
  }

  private List<Double> equalCuts(double noise) {
    double sweep = Math.abs(arc.sweepAngle());
    int pieces = 1;
    while (sweep / pieces > STEADIEST && !isSteady(sweep / pieces, noise)) {
      pieces++;
    }
    List<Double> cuts = new ArrayList<>();
    for (int i = 1; i < pieces; i++) {
      cuts.add(sweep * i / pieces);
    }
    return cuts;
  }

  /** Whether a piece of the unit circle keeps its centre when its ends move by some noise. */
  private static boolean isSteady(double angle, double noise) {
    double byChordLength = Math.min(Math.sqrt(2 * noise), noise / Math.abs(Math.cos(angle / 2)));
    double byChordDirection = noise / Math.sin(angle / 2);
    return angle <= 2 * Math.PI - SMALLEST_GAP && byChordLength + byChordDirection <= DRIFT;
  }

  private EndpointArc command(Point from, double minor, double angle, Point to) {
    Ellipse ellipse = arc.ellipse();
    double major = Math.max(ellipse.majorRadius(), Double.MIN_NORMAL);
    boolean towardY = ellipse.px / major * ellipse.qy > ellipse.py / major * ellipse.qx;
    return new EndpointArc(
        from,
        ellipse.majorRadius(),
        minor,
        Math.toDegrees(ellipse.rotation()),
        angle > Math.PI,
        towardY == (arc.sweepAngle() > 0),
        to);
  }
}
