package io.github.arcless.redraw.java2d;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Point;
import io.github.arcless.model.tree.GradientGeometry;
import java.awt.Paint;
import java.awt.PaintContext;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;

/**
 * A radial gradient between any two circles, as SVG 2 defines it. It is written by hand because
 * Java 2D's own radial gradient must start at a point inside its circle.
 *
 * @param transform from the gradient's units to user space
 */
record TwoCirclePaint(GradientGeometry.Radial circles, ColorRamp ramp, Affine transform)
    implements Paint {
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
    Affine fromDevice =
        transform.then(Java2DValues.affine(toDevice)).inverse().orElse(Affine.IDENTITY);
    return new PaintContext() {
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
    };
  }

  /**
   * The colour at a point in the gradient's own space. Outside of all its circles there is none.
   */
  private int colorAt(Point point) {
    double offset = circles.offsetAt(point);
    return Double.isFinite(offset) ? ramp.colorAt(offset).argb() : 0;
  }
}
