package io.github.arcless.io;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Messages name the command's options. For a caller of the library, a note at the end of the
 * message gives the methods for them, which the command takes off again.
 */
public final class JavaNames {
  private static final String NOTE = " (in Java: ";

  private JavaNames() {}

  /** A message with a note for the options that it names, if it names any. */
  public static String addTo(String message) {
    String plain = removeFrom(message);
    if (!plain.contains(" -") && !plain.contains("(-") && !plain.startsWith("-")) {
      return plain;
    }
    String methods =
        Options.NAMED
            .matcher(plain)
            .results()
            .map(JavaNames::method)
            .distinct()
            .collect(Collectors.joining(", "));
    return methods.isEmpty() ? plain : plain + NOTE + methods + ")";
  }

  /** A message without its note. */
  public static String removeFrom(String message) {
    return message.contains(NOTE) ? Options.NOTED.matcher(message).replaceAll("") : message;
  }

  /** Compiled only for a message that may name an option. */
  private static final class Options {
    static final Pattern NAMED =
        Pattern.compile(
            "(?<![-\\w'])--(allow-loss|flatten|font|max-size|path|pieces|precision|redraw|shapes|standalone|tolerance|to)(?![-\\w'])(?: (paths|fills)\\b)?");
    static final Pattern NOTED =
        Pattern.compile(
            Pattern.quote(NOTE) + "(?:(?:with|convert)\\w+(?:\\([\\w.]+\\))?(?:, )?)+\\)");
  }

  private static String method(MatchResult option) {
    return switch (option.group(1)) {
      case "allow-loss" -> "withAllowLoss(true)";
      case "flatten" -> "withFlatten(true)";
      case "font" -> "withFonts";
      case "max-size" -> "withMaxSize";
      case "path" -> "convertPath";
      case "pieces" -> "withPieces";
      case "precision" -> "withPrecision";
      case "redraw" ->
          option.group(2) == null
              ? "withRedraw"
              : "withRedraw(Redraw." + option.group(2).toUpperCase(Locale.ROOT) + ")";
      case "shapes" -> "withShapes(true)";
      case "standalone" -> "withStandalone(true)";
      case "tolerance" -> "withTolerance";
      default -> "withCurves";
    };
  }
}
