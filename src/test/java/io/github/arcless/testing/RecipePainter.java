package io.github.arcless.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Drawing;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Paints a drawing with the manual's own recipe for Java 2D. */
public final class RecipePainter {
  private static final Method PAINT = compile();

  private RecipePainter() {}

  private static Method compile() {
    try {
      Matcher recipe =
          Pattern.compile("(?s)```java Painter.java\\n(.*?)```")
              .matcher(Files.readString(Path.of("docs/recipes.md")));
      assertThat(recipe.find()).isTrue();
      Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "recipe");
      return Snippets.compile(folder, "Painter", recipe.group(1))
          .loadClass("Painter")
          .getMethod("paint", Drawing.class, Graphics2D.class);
    } catch (IOException | ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  /**
   * Paints a square drawing at twice the size and halves that, since Java 2D's clips have hard
   * edges.
   */
  public static Rendering paint(Drawing drawing, int size) {
    BufferedImage large = new BufferedImage(2 * size, 2 * size, BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D graphics = large.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(2 * size / drawing.width(), 2 * size / drawing.height());
    try {
      PAINT.invoke(null, drawing, graphics);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D halving = image.createGraphics();
    halving.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    halving.drawImage(large, 0, 0, size, size, null);
    return new Rendering(image);
  }
}
