package io.github.arcless.testing;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;

/** Fonts from Maven artifacts, so that no test depends on the installed ones. */
public final class TestFonts {
  private static final String DEJAVU = "/net/sf/jasperreports/fonts/dejavu/DejaVu";
  private static final String AWESOME = "/META-INF/resources/webjars/font-awesome/4.7.0/fonts/";

  /** A folder with DejaVu Sans, Serif and Sans Mono. */
  public static final Path FOLDER = unpack();

  /** Redraws with those fonts. */
  public static final Arcless PATHS = Arcless.defaults().withFonts(FOLDER).withRedraw(Redraw.PATHS);

  private TestFonts() {}

  private static Path unpack() {
    try {
      Path folder = Files.createDirectories(Path.of("target/test-fonts").toAbsolutePath());
      for (String name :
          List.of(
              "Sans",
              "Sans-Bold",
              "Sans-Oblique",
              "SansCondensed",
              "SansMono",
              "Serif",
              "Serif-BoldItalic")) {
        Files.write(folder.resolve(name + ".ttf"), dejaVu(name));
      }
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A face of DejaVu, such as {@code Sans-Bold}. */
  public static byte[] dejaVu(String face) {
    return read(DEJAVU + face + ".ttf");
  }

  /** Font Awesome, by the suffix of its file. Its glyphs start at U+F000. */
  public static byte[] awesome(String suffix) {
    return read(
        AWESOME + (suffix.equals("otf") ? "FontAwesome." : "fontawesome-webfont.") + suffix);
  }

  private static byte[] read(String resource) {
    try (InputStream in = TestFonts.class.getResourceAsStream(resource)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A style sheet that embeds a font as the family {@code own}. */
  public static String fontFace(byte[] font, String descriptors) {
    return "<style>@font-face{font-family:own;src:url(data:font/ttf;base64,"
        + Base64.getEncoder().encodeToString(font)
        + ");"
        + descriptors
        + "}</style>";
  }

  /**
   * A page of 200 by 100 in DejaVu Sans. Content that starts with {@code HTML } is put into a
   * label.
   */
  public static String page(String content) {
    return "<svg "
        + Samples.XMLNS
        + " width='200' height='100' font-family='DejaVu Sans' font-size='20'>"
        + content.replaceFirst(
            "^HTML (.*)",
            "<foreignObject width='200' height='100'><div xmlns='http://www.w3.org/1999/xhtml'>$1</div></foreignObject>")
        + "</svg>";
  }
}
