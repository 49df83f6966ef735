package io.github.arcless.testing;

import io.github.arcless.Diagnostic;
import io.github.arcless.Result;
import java.util.stream.Collectors;

/** Reads what a redrawing wrote. */
public final class Redrawn {
  private Redrawn() {}

  /** A document of 20 by 20. */
  public static String svg(String content) {
    return "<svg " + Samples.XMLNS + " viewBox='0 0 20 20'>" + content + "</svg>";
  }

  /** What is inside the root, on one line and with single quotes. */
  public static String body(Result<String> result) {
    return result
        .output()
        .replace("\n", "")
        .replace('"', '\'')
        .replaceAll("^<svg[^>]*>|</svg>$", "");
  }

  /** All the paths as one outline. */
  public static Polylines outline(Result<String> result) {
    return Polylines.of(String.join("", Samples.attributes(result.output(), "d")));
  }

  /** The text of all warnings, a line each. */
  public static String warnings(Result<?> result) {
    return result.report().diagnostics().stream()
        .map(Diagnostic::message)
        .collect(Collectors.joining("\n"));
  }

  /** The text of the first warning that keeps a file from being written over; or nothing. */
  public static String loss(Result<?> result) {
    return result.report().omission().map(Diagnostic::message).orElse("");
  }
}
