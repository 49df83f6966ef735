package io.github.arcless.plane.fitting;

import io.github.arcless.plane.curve.Piece;
import io.github.arcless.plane.curve.Vector;

/**
 * Tells whether pieces cross, by halving them until they are clear of each other, or until each has
 * its ends clearly on both sides of the other. However shallow a crossing is, small enough parts
 * around it are that straight.
 */
final class Crossings {
  /** What reaches across by less than this share of the detail only touches. */
  private static final double TOUCH = 1e-8;

  /** The round-off of a coordinate, as a share of it, with room to spare. */
  private static final double ROUND_OFF = 1e-14;

  private final double touch;

  /** For an outline with some detail, and with coordinates up to some size. */
  Crossings(double detail, double farthest) {
    touch = Math.max(TOUCH * detail, ROUND_OFF * farthest);
  }

  /** Whether two pieces cross. */
  boolean cross(Piece a, Piece b) {
    if (isBeside(a, b) || isBeside(b, a)) {
      return false;
    }
    double bulge = a.bulge();
    double otherBulge = b.bulge();
    if (straddles(a, b, bulge + touch) && straddles(b, a, otherBulge + touch)) {
      return true;
    }
    if (Math.max(bulge, otherBulge) <= touch) {
      return false;
    }
    Piece[] halves = (bulge > otherBulge ? a : b).halves();
    Piece whole = bulge > otherBulge ? b : a;
    return cross(halves[0], whole) || cross(halves[1], whole);
  }

  /** Whether a piece crosses itself. It cannot while each of its legs leads on along its chord. */
  boolean hasLoop(Piece piece) {
    Vector chord = piece.end().minus(piece.start());
    boolean leadsOn = chord.dot(chord) > 0;
    for (int i = 0; i < piece.degree(); i++) {
      leadsOn &= chord.dot(piece.point(i + 1).minus(piece.point(i))) >= 0;
    }
    if (leadsOn || piece.degree() < 3 || piece.bulge() <= touch) {
      return false;
    }
    Piece[] halves = piece.halves();
    return cross(halves[0], halves[1]) || hasLoop(halves[0]) || hasLoop(halves[1]);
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
