package io.github.arcless.region;

import io.github.arcless.curve.Piece;
import io.github.arcless.curve.Vector;

/**
 * Tells whether pieces cross, by halving them until they are clear of each other or nearly
 * straight.
 */
final class Crossings {
  /** Pieces are compared as chords this near to them, as a share of the detail. */
  private static final double FLAT = 0.004;

  /** What reaches across by less than this share of the detail only touches. */
  private static final double TOUCH = 0.001;

  private final double flat;
  private final double touch;

  Crossings(double detail) {
    flat = FLAT * detail;
    touch = TOUCH * detail;
  }

  /**
   * Whether two pieces cross.
   *
   * @param surely whether it must be by more than their chords can err, since in a tip chords cross
   *     where curves do not
   */
  boolean cross(Piece a, Piece b, boolean surely) {
    if (isBeside(a, b) || isBeside(b, a)) {
      return false;
    }
    double bulge = a.bulge();
    double otherBulge = b.bulge();
    if (Math.max(bulge, otherBulge) <= flat) {
      double depth = surely ? 2 * flat : touch;
      return straddles(a, b, depth) && straddles(b, a, depth);
    }
    Piece[] halves = (bulge > otherBulge ? a : b).halves();
    Piece whole = bulge > otherBulge ? b : a;
    return cross(halves[0], whole, surely) || cross(halves[1], whole, surely);
  }

  /** Whether a piece crosses itself. It cannot while each of its legs leads on along its chord. */
  boolean hasLoop(Piece piece) {
    Vector chord = piece.end().minus(piece.start());
    boolean leadsOn = chord.dot(chord) > 0;
    for (int i = 0; i < piece.degree(); i++) {
      leadsOn &= chord.dot(piece.point(i + 1).minus(piece.point(i))) >= 0;
    }
    if (leadsOn || piece.degree() < 3 || piece.bulge() <= flat) {
      return false;
    }
    Piece[] halves = piece.halves();
    return cross(halves[0], halves[1], false) || hasLoop(halves[0]) || hasLoop(halves[1]);
  }

  /** Whether another piece lies outside of the box along a piece's chord. */
  private boolean isBeside(Piece piece, Piece other) {
    Vector ahead = piece.end().minus(piece.start()).unit();
    return areApart(piece, other, ahead) || areApart(piece, other, ahead.normal());
  }

  private boolean areApart(Piece a, Piece b, Vector axis) {
    return a.farthest(axis, 1) + b.farthest(axis, -1) <= touch
        || a.farthest(axis, -1) + b.farthest(axis, 1) <= touch;
  }

  private static boolean straddles(Piece piece, Piece other, double depth) {
    Vector ahead = piece.end().minus(piece.start()).unit();
    double first = ahead.cross(other.start().minus(piece.start()));
    double last = ahead.cross(other.end().minus(piece.start()));
    return Math.min(first, last) < -depth && Math.max(first, last) > depth;
  }
}
