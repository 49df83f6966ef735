package io.github.arcless.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.arcless.io.SvgFiles;
import io.github.arcless.io.WrongFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.jspecify.annotations.Nullable;

/** Guesses what the user meant. A hint starts with a semicolon, and is empty without a guess. */
final class Hints {
  /** What other tools call some of our options. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "in-place",
          "write",
          "overwrite",
          "write",
          "dry-run",
          "check",
          "ignore",
          "exclude",
          "outdir",
          "output",
          "outfile",
          "output");

  private static final int HEAD = 256;

  private Hints() {}

  private static boolean isPathData(String text) {
    return Pattern.compile(
                "\\W*[Mm]\\s*[-+]?[\\d.]+(?:[eE][-+]?\\d+)?[\\s,]*+(?:(?<=[\\s,])|[-+])\\.?\\d")
            .matcher(text)
            .lookingAt()
        || text.matches("(?s)\\s*[Mm]\\d*\\.\\d+\\.\\d.*");
  }

  /** For inputs that were given with nowhere to write them. */
  static String forInputs(List<String> inputs) {
    String quoted = forName(String.join(" ", inputs));
    if (!quoted.isEmpty() && !Place.exists(inputs.get(0))) {
      return quoted;
    }
    return inputs.size() == 2
        ? "; if " + inputs.get(1) + " is for the result, write -o " + inputs.get(1)
        : "";
  }

  /** The whole warning for an {@code --include} that matches no file. */
  static String forUnusedInclude(String glob) {
    boolean isList = glob.contains(",") && !glob.contains("{");
    String advice =
        isList
            ? "for several globs, repeat --include or write '{" + glob + "}'"
            : "check its spelling, or leave it out";
    return "--include '" + glob + "' matches no file; " + advice;
  }

  /** For a file that cannot be found. */
  static String forName(String name) {
    return isPathData(name) ? "; for path data, write -d 'DATA'" : "";
  }

  /** For an input that was refused. */
  static String forRefusal(@Nullable Path file, byte[] bytes, WrongFormat.@Nullable Found found) {
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD), ISO_8859_1).replace("\0", "");
    if (head.indexOf('<') < 0 && isPathData(head)) {
      return "; for path data, add --lines, or write -d 'DATA'";
    }
    if (file == null) {
      return found == null || found == WrongFormat.Found.MALFORMED_XML
          ? ""
          : "; use --format if the input is android, html or css";
    }
    return found == null
            || hasSuffix(file, ".svg", ".svgz")
            || (hasSuffix(file, ".xml") && found != WrongFormat.Found.OTHER_XML)
        ? ""
        : "; Arcless reads SVG, Android XML, HTML and CSS, so for other files pass the path data with --path or --lines";
  }

  /** Whether a file's name promises path data, so that to find none is an error. */
  static boolean namesPaths(Path file) {
    return hasSuffix(file, ".svg", ".svgz", ".xaml", ".axaml", ".fxml");
  }

  private static boolean hasSuffix(Path file, String... suffixes) {
    return Stream.of(suffixes).anyMatch(suffix -> SvgFiles.hasSuffix(file, suffix));
  }

  /** The long option that a mistyped name is nearest to, if any is near. */
  static @Nullable String nearestOption(String name, Options options) {
    String given = name.toLowerCase(Locale.ROOT);
    String nearest = SYNONYMS.get(given);
    int least = nearest != null ? 0 : mostTypos(given);
    for (Option option : options.getOptions()) {
      String known = option.getLongOpt();
      int distance = given.length() >= 3 && known.startsWith(given) ? 0 : distance(given, known);
      if (distance < least) {
        least = distance;
        nearest = known;
      }
    }
    return nearest;
  }

  /** A longer word may be further from what was meant. */
  private static int mostTypos(String given) {
    if (given.length() < 4) {
      return 1;
    }
    return given.length() < 7 ? 2 : 3;
  }

  /** Edits between two words, with a swap as one. It is not worth a library in the jar. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        int least = i + j;
        if (i > 0 && j > 0) {
          least = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
          least = Math.min(least, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        }
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          least = Math.min(least, edits[i - 2][j - 2] + 1);
        }
        edits[i][j] = least;
      }
    }
    return edits[a.length()][b.length()];
  }
}
