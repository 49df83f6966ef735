package io.github.arcless.redraw.java2d;

import io.github.arcless.geometry.Affine;
import io.github.arcless.redraw.list.BitmapFile;
import io.github.arcless.redraw.list.Paint;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Paints PNG and JPEG images. It keeps the pixels of the last one, which the next often is again.
 */
final class ImageFills {
  private @Nullable BitmapFile lastFile;
  private @Nullable BufferedImage lastPixels;

  /**
   * Paints an image within a shape.
   *
   * @param hasPixels whether the device has, so that an image with far more is averaged first
   */
  void fill(Shape shape, Paint.Image image, Graphics2D graphics, boolean hasPixels) {
    BufferedImage pixels = decode(image.file());
    Affine onDevice = image.transform().then(Java2DValues.affine(graphics.getTransform()));
    while (hasPixels && isTwiceTooFine(pixels, onDevice)) {
      pixels = halved(pixels);
    }
    Graphics2D own = (Graphics2D) graphics.create();
    own.clip(shape);
    own.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION,
        image.isPixelated()
            ? RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR
            : RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    if (own.getComposite() instanceof AlphaComposite composite) {
      own.setComposite(composite.derive((float) (image.opacity() * composite.getAlpha())));
    }
    AffineTransform place = Java2DValues.transform(image.transform());
    place.scale(1.0 / pixels.getWidth(), 1.0 / pixels.getHeight());
    own.drawImage(pixels, place, null);
    own.dispose();
  }

  private BufferedImage decode(BitmapFile file) {
    if (lastPixels == null || !file.equals(lastFile)) {
      try {
        // The stream in memory keeps ImageIO from writing a temporary file.
        BufferedImage read =
            ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(file.bytes())));
        lastPixels = Optional.ofNullable(read).orElseThrow(IOException::new);
        lastFile = file;
      } catch (IOException e) {
        throw new UncheckedIOException("an image of the drawing is damaged", e);
      }
    }
    return lastPixels;
  }

  private static boolean isTwiceTooFine(BufferedImage pixels, Affine onDevice) {
    return pixels.getWidth() > 2 * Math.max(1, Math.hypot(onDevice.a(), onDevice.b()))
        && pixels.getHeight() > 2 * Math.max(1, Math.hypot(onDevice.c(), onDevice.d()));
  }

  /** Java 2D blends only four pixels, and so would skip the others. */
  private static BufferedImage halved(BufferedImage pixels) {
    BufferedImage half =
        new BufferedImage(
            pixels.getWidth() / 2, pixels.getHeight() / 2, BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D graphics = half.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.drawImage(pixels, 0, 0, half.getWidth(), half.getHeight(), null);
    graphics.dispose();
    return half;
  }
}
