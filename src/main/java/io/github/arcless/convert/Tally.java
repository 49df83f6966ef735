package io.github.arcless.convert;

import io.github.arcless.io.JavaNames;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.Curves;

/** Counts what conversions did. */
public final class Tally {
  private long arcs;
  private long cubics;
  private long quadratics;
  private long lines;
  private long joints;
  private long emptyArcs;
  private double errorBound;
  private int piecesNeeded;
  private int piecesNeededAt;

  /** The arcs removed, those that became lines included. */
  public long arcs() {
    return arcs;
  }

  /** The cubics written for arcs. */
  public long cubics() {
    return cubics;
  }

  /** The quadratics written for arcs and cubics. */
  public long quadratics() {
    return quadratics;
  }

  /** The lines of polylines written for curves. */
  public long lines() {
    return lines;
  }

  /** The pieces of all three kinds. */
  public long pieces() {
    return cubics + quadratics + lines;
  }

  /** How many more vertices there are than in the input. A coarse precision can leave fewer. */
  public long joints() {
    return joints;
  }

  /** The largest error bound of any segment, rounding and arithmetic included. */
  public double errorBound() {
    return errorBound;
  }

  /** The fixed count of pieces that would have done for every curve; 0 if the one given did. */
  public int piecesNeeded() {
    return piecesNeeded;
  }

  /** Counts an arc that became {@code count} pieces, or none if it is a line. */
  void addArc(Curves curves, int count) {
    arcs++;
    addPieces(curves, curves == Curves.POLYLINES ? Math.max(1, count) : count);
  }

  void addPieces(Curves curves, int count) {
    if (curves == Curves.CUBICS) {
      cubics += count;
    } else if (curves == Curves.QUADRATICS) {
      quadratics += count;
    } else {
      lines += count;
    }
    joints += Math.max(0, count - 1);
  }

  /** Counts the arcs that went into outlines, and the curved pieces of those. */
  public void addOutlined(int arcsGone, Curves curves, int pieces, double error) {
    arcs += arcsGone;
    addPieces(curves, pieces);
    bound(error);
  }

  /** Takes back a piece that rounding left no length. */
  void dropPiece(Curves curves) {
    addPieces(curves, -1);
    joints--;
  }

  /** The arcs of one path whose ends are equal. */
  public long emptyArcs() {
    return emptyArcs;
  }

  /** Notes that every point may have moved so much further. */
  public void widen(double error) {
    errorBound += error;
  }

  void addEmptyArc() {
    emptyArcs++;
  }

  void addJoint() {
    joints++;
  }

  /** Notes that some point may have moved so far. */
  void bound(double error) {
    if (error > errorBound) {
      errorBound = error;
    }
  }

  /** Notes a curve for which the fixed count is too few. */
  void lackPieces(int needed, int offset) {
    if (needed > piecesNeeded) {
      piecesNeeded = needed;
      piecesNeededAt = offset;
    }
  }

  /** Refuses a fixed count that was too few, at the curve that needs the most. */
  public void checkPieces(Accuracy accuracy) {
    if (piecesNeeded > 0) {
      throw new AccuracyException(
          piecesNeededAt,
          JavaNames.addTo(
              accuracy.pieces()
                  + " pieces are too few for the tolerance or the largest angle; "
                  + (piecesNeeded > Accuracy.MOST_PIECES
                      ? "it takes "
                          + piecesNeeded
                          + ", and "
                          + Accuracy.MOST_PIECES
                          + " is the most that --pieces allows"
                      : "use " + piecesNeeded + " pieces")));
    }
  }

  /** Takes in the counts of a path that is drawn at some scale. */
  public void add(Tally path, double scale) {
    arcs += path.arcs;
    cubics += path.cubics;
    quadratics += path.quadratics;
    lines += path.lines;
    joints += path.joints;
    bound(path.errorBound * scale);
    lackPieces(path.piecesNeeded, path.piecesNeededAt);
  }
}
