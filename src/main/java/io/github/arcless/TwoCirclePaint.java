package io.github.arcless;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Point;
import java.awt.Paint;
import java.awt.PaintContext;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.List;

/**
 * A radial gradient between any two circles, as SVG 2 defines it. It is written by hand because
 * Java 2D's own radial gradient must start at a point inside its circle.
 */
final class TwoCirclePaint implements Paint {
  private final Gradient gradient;
  private final List<Gradient.Stop> stops;

  TwoCirclePaint(Gradient gradient) {
    this.gradient = gradient;
    this.stops = gradient.stops();
  }

  @Override
  public int getTransparency() {
    return TRANSLUCENT;
  }

  @Override
  public PaintContext createContext(
      ColorModel model,
      Rectangle deviceBounds,
      Rectangle2D userBounds,
      AffineTransform toDevice,
      RenderingHints hints) {
    double[] matrix = new double[6];
    toDevice.getMatrix(matrix);
    Affine whole =
        gradient
            .transform()
            .then(new Affine(matrix[0], matrix[1], matrix[2], matrix[3], matrix[4], matrix[5]));
    return new Context(whole.inverse().orElse(Affine.IDENTITY));
  }

  /**
   * The colour at a point in the gradient's own space. Outside of all its circles there is none.
   */
  private int colorAt(Point point) {
    double offset = offsetAt(point);
    if (!Double.isFinite(offset)) {
      return 0;
    }
    return colorAt(
        switch (gradient.spread()) {
          case PAD -> offset;
          case REPEAT -> offset - Math.floor(offset);
          case REFLECT -> Math.abs(Math.IEEEremainder(offset, 2));
        });
  }

  /**
   * The centre and the radius both move linearly with the offset t. This finds the largest t whose
   * circle passes through a point, from a t² − 2 b t + c = 0. It is not finite if there is none.
   */
  private double offsetAt(Point point) {
    Point start = gradient.start();
    double radius = gradient.startRadius();
    double moveX = gradient.end().x() - start.x();
    double moveY = gradient.end().y() - start.y();
    double growth = gradient.endRadius() - radius;
    double x = point.x() - start.x();
    double y = point.y() - start.y();
    double a = moveX * moveX + moveY * moveY - growth * growth;
    double b = x * moveX + y * moveY + radius * growth;
    double c = x * x + y * y - radius * radius;
    if (moveX == 0 && moveY == 0 && growth == 0) {
      // Between equal circles, Chromium draws a sharp edge from the first colour to the last.
      return c < 0 ? 0 : 1;
    }
    // This form of the two roots also holds where a is 0.
    double q = b + Math.copySign(Math.sqrt(b * b - a * c), b);
    double largest = Double.NEGATIVE_INFINITY;
    for (double root : new double[] {q / a, c / q}) {
      if (Double.isFinite(root) && radius + root * growth >= 0) {
        largest = Math.max(largest, root);
      }
    }
    return largest;
  }

  private int colorAt(double offset) {
    int next = 0;
    while (next < stops.size() && stops.get(next).offset() <= offset) {
      next++;
    }
    if (next == 0 || next == stops.size()) {
      return stops.get(Math.max(0, next - 1)).color();
    }
    Gradient.Stop before = stops.get(next - 1);
    Gradient.Stop after = stops.get(next);
    double share = (offset - before.offset()) / (after.offset() - before.offset());
    int color = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      int from = (before.color() >> shift) & 0xff;
      int to = (after.color() >> shift) & 0xff;
      color |= (int) Math.round(from + share * (to - from)) << shift;
    }
    return color;
  }

  private final class Context implements PaintContext {
    private final Affine fromDevice;

    Context(Affine fromDevice) {
      this.fromDevice = fromDevice;
    }

    @Override
    public ColorModel getColorModel() {
      return ColorModel.getRGBdefault();
    }

    @Override
    public Raster getRaster(int left, int top, int width, int height) {
      int[] pixels = new int[width * height];
      for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
          pixels[y * width + x] =
              colorAt(fromDevice.apply(new Point(left + x + 0.5, top + y + 0.5)));
        }
      }
      WritableRaster raster = getColorModel().createCompatibleWritableRaster(width, height);
      raster.setDataElements(0, 0, width, height, pixels);
      return raster;
    }

    @Override
    public void dispose() {}
  }
}
