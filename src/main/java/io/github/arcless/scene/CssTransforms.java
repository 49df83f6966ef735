package io.github.arcless.scene;

import io.github.arcless.css.Tokens;
import io.github.arcless.geometry.Affine;
import io.github.arcless.parse.Length;
import io.github.arcless.parse.TransformReader;
import java.util.ArrayList;
import java.util.List;

/** Reads the two-dimensional transforms of CSS, by putting them into the attribute's syntax. */
final class CssTransforms {
  private CssTransforms() {}

  static Affine read(String css) throws Unknown {
    Tokens tokens = Tokens.of(css);
    StringBuilder list = new StringBuilder();
    for (int at = 0; at < tokens.size() && !css.equalsIgnoreCase("none"); at = tokens.next(at)) {
      if (tokens.kind(at) != Tokens.Kind.FUNCTION) {
        throw unknown();
      }
      String name = tokens.keyword(at);
      List<String> numbers = new ArrayList<>();
      for (int from = at + 1; from <= tokens.closer(at); ) {
        int comma = tokens.find(",", from, tokens.closer(at));
        numbers.add(Double.toString(number(name, tokens.text(from, comma))));
        from = comma + 1;
      }
      list.append(function(name, numbers));
    }
    return TransformReader.read(list.toString());
  }

  private static String function(String name, List<String> n) throws Unknown {
    String all = String.join(" ", n);
    return switch (name + n.size()) {
      case "matrix6", "translate1", "translate2", "scale1", "scale2", "rotate1" ->
          name + "(" + all + ")";
      case "translatex1" -> "translate(" + all + ")";
      case "translatey1" -> "translate(0 " + all + ")";
      case "scalex1" -> "scale(" + all + " 1)";
      case "scaley1" -> "scale(1 " + all + ")";
      case "skewx1", "skew1" -> "skewX(" + all + ")";
      case "skewy1" -> "skewY(" + all + ")";
      case "skew2" -> "matrix(1 " + slope(n.get(1)) + " " + slope(n.get(0)) + " 1 0 0)";
      default -> throw unknown();
    };
  }

  private static double slope(String degrees) {
    return TransformReader.read("skewX(" + degrees + ")").c();
  }

  /** An argument in user units, in degrees, or as a plain factor. */
  private static double number(String function, String text) throws Unknown {
    Length length = Lengths.hasBarePoint(text) ? null : Length.parse(text);
    if (length == null) {
      throw unknown();
    }
    double value = length.number().doubleValue();
    if (function.equals("matrix") || function.startsWith("scale")) {
      if (!length.unit().isEmpty()
          && !(length.unit().equals("%") && function.startsWith("scale"))) {
        throw unknown();
      }
      return length.unit().isEmpty() ? value : value / 100;
    }
    if (length.unit().isEmpty()) {
      if (value != 0) {
        throw unknown();
      }
      return 0;
    }
    if (function.startsWith("translate")) {
      return Lengths.exact(text, "transform", Double.NaN, null).doubleValue();
    }
    return switch (length.unit()) {
      case "deg" -> value;
      case "grad" -> value * 0.9;
      case "rad" -> Math.toDegrees(value);
      case "turn" -> value * 360;
      default -> throw unknown();
    };
  }

  private static Unknown unknown() {
    return new Unknown("a transform is not understood");
  }
}
