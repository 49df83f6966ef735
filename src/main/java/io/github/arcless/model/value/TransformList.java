package io.github.arcless.model.value;

import io.github.arcless.convert.parse.FloatRange;
import io.github.arcless.convert.parse.Length;
import io.github.arcless.convert.parse.TransformReader;
import io.github.arcless.geometry.Affine;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.plane.Transforms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes transform lists. */
public final class TransformList {
  private TransformList() {}

  /** Reads {@code transform}, whose attribute has a grammar of its own. */
  public static @Nullable Affine read(ValueReader in) throws Unknown {
    if (in.keyword("none")) {
      return Affine.IDENTITY;
    }
    if (in.dialect() == Dialect.ATTRIBUTE) {
      return readAttribute(in);
    }
    StringBuilder list = new StringBuilder();
    do {
      String function = readFunction(in);
      if (function == null) {
        return null;
      }
      list.append(function);
    } while (!in.atEnd());
    try {
      return TransformReader.read(list.toString());
    } catch (PathSyntaxException outOfRange) {
      throw in.notUnderstood();
    }
  }

  private static @Nullable Affine readAttribute(ValueReader in) throws Unknown {
    String text = in.whole();
    try {
      Affine transform = TransformReader.read(text);
      // Other renderers read these, and browsers drop the whole attribute.
      String tight = "(" + text.replace(" ", "") + ")";
      if (Numbers.hasBarePoint(text)
          || tight.contains("(,")
          || tight.contains(",,")
          || tight.contains(",)")) {
        throw in.notUnderstood();
      }
      return transform;
    } catch (PathSyntaxException e) {
      if (FloatRange.isExceeded(e) || text.matches("(?is).*(px|deg).*")) {
        throw in.notUnderstood();
      }
      return null;
    }
  }

  /** Puts one function of CSS into the attribute's syntax. */
  private static @Nullable String readFunction(ValueReader outer) throws Unknown {
    String name = outer.function();
    if (name.matches(".*(3d|z)|rotate[xy]|perspective")) {
      throw outer.notUnderstood();
    }
    if (name.isEmpty()) {
      return null;
    }
    ValueReader in = outer.arguments();
    List<String> numbers = new ArrayList<>();
    do {
      Double number = readArgument(name, in);
      if (number == null) {
        return null;
      }
      numbers.add(number.toString());
    } while (in.delimiter(','));
    String all = String.join(" ", numbers);
    return switch (in.atEnd() ? name + numbers.size() : "") {
      case "matrix6", "translate1", "translate2", "scale1", "scale2", "rotate1" ->
          name + "(" + all + ")";
      case "translatex1" -> "translate(" + all + ")";
      case "translatey1" -> "translate(0 " + all + ")";
      case "scalex1" -> "scale(" + all + " 1)";
      case "scaley1" -> "scale(1 " + all + ")";
      case "skewx1", "skew1" -> "skewX(" + all + ")";
      case "skewy1" -> "skewY(" + all + ")";
      case "skew2" -> "matrix(1 " + slope(numbers.get(1)) + " " + slope(numbers.get(0)) + " 1 0 0)";
      default -> null;
    };
  }

  private static double slope(String degrees) {
    return Math.tan(Math.toRadians(Double.parseDouble(degrees)));
  }

  /** An argument in user units, in degrees, or as a plain factor. */
  private static @Nullable Double readArgument(String function, ValueReader in) throws Unknown {
    if (!function.startsWith("translate")) {
      if (function.equals("matrix")) {
        return in.number();
      }
      return function.startsWith("scale") ? in.fraction() : in.angle(false);
    }
    Length length = in.length(false);
    BigDecimal px = length == null ? null : length.resolve(Double.NaN);
    if (length != null && px == null) {
      throw in.notUnderstood();
    }
    return px == null ? null : px.doubleValue();
  }

  /** A transform as an attribute has it. */
  public static String text(Affine transform) {
    String shift = Numbers.text(transform.e()) + " " + Numbers.text(transform.f()) + ")";
    return Transforms.isShift(transform)
        ? "translate(" + shift
        : String.join(
            " ",
            "matrix(" + Numbers.text(transform.a()),
            Numbers.text(transform.b()),
            Numbers.text(transform.c()),
            Numbers.text(transform.d()),
            shift);
  }
}
