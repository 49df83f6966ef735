package io.github.arcless.testing;

import io.github.arcless.geometry.Point;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads arc-free path data in doubles, without any of the product's code. */
public final class Outlines {
  private static final Pattern TOKEN =
      Pattern.compile("[a-df-zA-DF-Z]|[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");

  private Outlines() {}

  /** Every number, as written. */
  public static List<BigDecimal> numbers(String data) {
    return TOKEN
        .matcher(data)
        .results()
        .map(MatchResult::group)
        .filter(token -> !Character.isLetter(token.charAt(0)))
        .map(BigDecimal::new)
        .toList();
  }

  /** The letters alone. */
  public static String commands(String data) {
    return data.replaceAll("[^A-Za-z]", "");
  }

  /** The outline of data with M, L, H, Q, C, S and Z, each with its letter. */
  public static Recorder read(String data) {
    Recorder outline = new Recorder();
    for (String command : data.strip().split("(?=[a-df-zA-DF-Z])")) {
      double[] n = numbers(command).stream().mapToDouble(BigDecimal::doubleValue).toArray();
      Point from = outline.current();
      for (int i = 0; i < n.length && Character.isLowerCase(command.charAt(0)); i++) {
        n[i] += i % 2 == 0 ? from.x() : from.y();
      }
      switch (Character.toUpperCase(command.charAt(0))) {
        case 'M' -> outline.moveTo(n[0], n[1]);
        case 'L' -> outline.lineTo(n[0], n[1]);
        case 'H' -> outline.lineTo(n[0], from.y());
        case 'Q' -> outline.quadTo(n[0], n[1], n[2], n[3]);
        case 'C' -> outline.cubicTo(n[0], n[1], n[2], n[3], n[4], n[5]);
        case 'S' -> {
          Recorder.Step last = outline.steps.get(outline.steps.size() - 1);
          Point control = last.kind() == 'C' ? last.point(2) : from;
          outline.cubicTo(
              2 * from.x() - control.x(), 2 * from.y() - control.y(), n[0], n[1], n[2], n[3]);
        }
        case 'Z' -> outline.close();
        default -> throw new AssertionError("unexpected command: " + command);
      }
    }
    return outline;
  }
}
