package io.github.arcless.convert.parse;

import org.apache.batik.parser.PathHandler;
import org.apache.batik.parser.PathParser;

/**
 * Turns the parser's nineteen callbacks into one. Their floats are not used: the exact numbers are
 * already in the segment.
 */
abstract class SegmentEvents extends PathParser implements PathHandler {
  abstract void segment(char command);

  abstract void arc(char command, boolean largeArc, boolean sweep);

  @Override
  public final void startPath() {
    // The reader's own start and end frame the segments.
  }

  @Override
  public final void endPath() {
    // As for startPath.
  }

  @Override
  public final void movetoRel(float x, float y) {
    segment('m');
  }

  @Override
  public final void movetoAbs(float x, float y) {
    segment('M');
  }

  @Override
  public final void linetoRel(float x, float y) {
    segment('l');
  }

  @Override
  public final void linetoAbs(float x, float y) {
    segment('L');
  }

  @Override
  public final void linetoHorizontalRel(float x) {
    segment('h');
  }

  @Override
  public final void linetoHorizontalAbs(float x) {
    segment('H');
  }

  @Override
  public final void linetoVerticalRel(float y) {
    segment('v');
  }

  @Override
  public final void linetoVerticalAbs(float y) {
    segment('V');
  }

  @Override
  public final void curvetoCubicRel(float x1, float y1, float x2, float y2, float x, float y) {
    segment('c');
  }

  @Override
  public final void curvetoCubicAbs(float x1, float y1, float x2, float y2, float x, float y) {
    segment('C');
  }

  @Override
  public final void curvetoCubicSmoothRel(float x2, float y2, float x, float y) {
    segment('s');
  }

  @Override
  public final void curvetoCubicSmoothAbs(float x2, float y2, float x, float y) {
    segment('S');
  }

  @Override
  public final void curvetoQuadraticRel(float x1, float y1, float x, float y) {
    segment('q');
  }

  @Override
  public final void curvetoQuadraticAbs(float x1, float y1, float x, float y) {
    segment('Q');
  }

  @Override
  public final void curvetoQuadraticSmoothRel(float x, float y) {
    segment('t');
  }

  @Override
  public final void curvetoQuadraticSmoothAbs(float x, float y) {
    segment('T');
  }

  @Override
  public final void arcRel(
      float rx, float ry, float angle, boolean large, boolean sweep, float x, float y) {
    arc('a', large, sweep);
  }

  @Override
  public final void arcAbs(
      float rx, float ry, float angle, boolean large, boolean sweep, float x, float y) {
    arc('A', large, sweep);
  }
}
