package io.github.arcless.convert.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.geometry.Affine;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.text.Decimal;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.batik.parser.TransformListHandler;
import org.apache.batik.parser.TransformListParser;

/** Reads SVG's transform syntax through Batik's {@link TransformListParser}, in doubles. */
public final class TransformReader extends TransformListParser implements TransformListHandler {
  private final Cursor cursor;
  private final Decimal number = new Decimal();
  private final double[] asWritten = new double[6];
  private int count;
  private Affine transform = Affine.IDENTITY;

  private TransformReader(byte[] text) {
    cursor = new Cursor(text, 0, text.length);
    reader = cursor;
    transformListHandler = this;
  }

  /**
   * The transform that a transform list stands for.
   *
   * @throws PathSyntaxException if the list is malformed, or an entry is beyond float range
   */
  public static Affine read(String list) {
    if (list.strip().equals("none")) {
      return Affine.IDENTITY;
    }
    TransformReader parser = new TransformReader(list.getBytes(UTF_8));
    try {
      parser.doParse();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return parser.transform;
  }

  /** Whether a renderer can hold a transform in 32-bit floats. */
  public static boolean fitsFloat(Affine transform) {
    return Math.max(
            transform.largestScale(), Math.max(Math.abs(transform.e()), Math.abs(transform.f())))
        <= Float.MAX_VALUE;
  }

  @Override
  protected float parseFloat() {
    cursor.number(number);
    asWritten[count++] = number.doubleValue();
    current = cursor.current();
    return 0;
  }

  @Override
  protected void reportCharacterExpectedError(char expected, int found) {
    throw cursor.error("'" + expected + "'");
  }

  @Override
  protected void reportUnexpectedCharacterError(int found) {
    throw cursor.error("matrix, translate, scale, rotate, skewX or skewY");
  }

  private void append(Affine inner) {
    transform = inner.then(transform);
    count = 0;
    if (!fitsFloat(transform)) {
      throw outOfRange();
    }
  }

  private PathSyntaxException outOfRange() {
    return FloatRange.error(cursor.at, "a transform", "one beyond it");
  }

  /** Quarter turns are exact. */
  private static Affine rotation(double degrees) {
    Affine near = Affine.rotation(Math.toRadians(degrees % 360));
    return degrees % 90 != 0
        ? near
        : new Affine(
            Math.rint(near.a()),
            Math.rint(near.b()),
            Math.rint(near.c()),
            Math.rint(near.d()),
            0,
            0);
  }

  private double slope(double degrees) {
    if (Math.abs(degrees % 180) == 90) {
      throw outOfRange();
    }
    double slope = Math.tan(Math.toRadians(degrees % 180));
    return degrees % 45 == 0 ? Math.rint(slope) : slope;
  }

  @Override
  public void startTransformList() {
    // The transform starts as the identity.
  }

  @Override
  public void endTransformList() {
    // Each item of the list is applied as soon as it is read.
  }

  @Override
  public void matrix(float a, float b, float c, float d, float e, float f) {
    append(
        new Affine(
            asWritten[0], asWritten[1], asWritten[2], asWritten[3], asWritten[4], asWritten[5]));
  }

  @Override
  public void rotate(float angle) {
    append(rotation(asWritten[0]));
  }

  @Override
  public void rotate(float angle, float x, float y) {
    append(
        Affine.translation(-asWritten[1], -asWritten[2])
            .then(rotation(asWritten[0]))
            .then(Affine.translation(asWritten[1], asWritten[2])));
  }

  @Override
  public void translate(float x) {
    append(Affine.translation(asWritten[0], 0));
  }

  @Override
  public void translate(float x, float y) {
    append(Affine.translation(asWritten[0], asWritten[1]));
  }

  @Override
  public void scale(float factor) {
    append(Affine.scaling(asWritten[0], asWritten[0]));
  }

  @Override
  public void scale(float x, float y) {
    append(Affine.scaling(asWritten[0], asWritten[1]));
  }

  @Override
  public void skewX(float angle) {
    append(new Affine(1, 0, slope(asWritten[0]), 1, 0, 0));
  }

  @Override
  public void skewY(float angle) {
    append(new Affine(1, slope(asWritten[0]), 0, 1, 0, 0));
  }
}
