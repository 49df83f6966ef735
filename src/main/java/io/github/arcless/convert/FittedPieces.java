package io.github.arcless.convert;

/**
 * What one curve becomes. Points are offsets from the curve's start, so they keep their digits
 * wherever it lies. The last point stands for the original end, which is what gets written.
 *
 * @param count how many pieces there are; 0 if the curve is simply a line
 * @param points the x and y of each piece's points after its first; good until the next curve
 * @param decimals the decimals to write the points with
 * @param keepsAll whether a piece of no length is written too: to match other paths, or as written
 */
@SuppressWarnings("ArrayRecordComponent") // It lends a buffer, and is never compared.
record FittedPieces(int count, double[] points, int decimals, boolean keepsAll) {
  static final FittedPieces LINE = new FittedPieces(0, new double[0], 0, true);
}
