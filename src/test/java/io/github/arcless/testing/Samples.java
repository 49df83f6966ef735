package io.github.arcless.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Small inputs that many tests share. */
public final class Samples {
  public static final String QUARTER = "M2 10A8 8 0 0 1 10 2";
  public static final String CUBIC = "M2 10C2 5.5817 5.5817 2 10 2";
  public static final String XMLNS = "xmlns=\"http://www.w3.org/2000/svg\"";
  public static final String ICON = svg("<path d=\"" + QUARTER + "\"/>");
  public static final String CONVERTED = ICON.replace(QUARTER, CUBIC);

  private Samples() {}

  public static String svg(String content) {
    return "<svg " + XMLNS + " viewBox=\"0 0 20 20\">" + content + "</svg>";
  }

  public static String testdata(String name) {
    try {
      return Files.readString(Path.of("testdata", name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The values of every attribute with this name. */
  public static List<String> attributes(String document, String name) {
    return Pattern.compile("\\s" + name + "=([\"'])(.*?)\\1", Pattern.DOTALL)
        .matcher(document)
        .results()
        .map(match -> match.group(2))
        .toList();
  }
}
