package io.github.arcless.flatten;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import io.github.arcless.scene.Scene;
import io.github.arcless.scene.Transform;
import io.github.arcless.text.Characters;
import io.github.arcless.xml.Element;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.StringJoiner;

/** Writes numbers, maps and tags for the result. */
final class Markup {
  private static final MathContext MAP_DIGITS = new MathContext(12);
  private static final MathContext LENGTH_DIGITS = new MathContext(7);

  private Markup() {}

  static String number(double value) {
    return new BigDecimal(value, MAP_DIGITS).stripTrailingZeros().toPlainString();
  }

  /** A width or a dash, whose error does not grow with the distance from the origin. */
  static String length(double value) {
    return new BigDecimal(value, LENGTH_DIGITS).stripTrailingZeros().toPlainString();
  }

  /** A map without the round-off that composing leaves in its zeros and ones. */
  static Affine tidy(Affine map) {
    double noise = 0x1p-49 * map.largestScale();
    return new Affine(
        snap(map.a(), noise),
        snap(map.b(), noise),
        snap(map.c(), noise),
        snap(map.d(), noise),
        snap(map.e(), 64 * noise),
        snap(map.f(), 64 * noise));
  }

  private static double snap(double value, double noise) {
    return Math.abs(value - Math.rint(value)) <= noise ? Math.rint(value) : value;
  }

  static boolean isIdentity(Affine map) {
    return Transform.isShift(map) && map.e() == 0 && map.f() == 0;
  }

  static String transform(Affine map) {
    String shift = number(map.e()) + " " + number(map.f()) + ")";
    return Transform.isShift(map)
        ? "translate(" + shift
        : "matrix("
            + number(map.a())
            + " "
            + number(map.b())
            + " "
            + number(map.c())
            + " "
            + number(map.d())
            + " "
            + shift;
  }

  /** A value for an attribute between quotes of one kind, in ASCII, which any encoding has. */
  static String escape(String value, char quote) {
    StringBuilder escaped = new StringBuilder();
    int plain = 0;
    for (int at = 0; at < value.length(); at++) {
      char c = value.charAt(at);
      if (c < ' ' || c > '~' || c == '&' || c == '<' || c == quote) {
        int point = value.codePointAt(at);
        escaped
            .append(value, plain, at)
            .append(
                c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '"' ? "&quot;" : "&#" + point + ";");
        plain = at + Character.charCount(point);
        at = plain - 1;
      }
    }
    return plain == 0 ? value : escaped.append(value, plain, value.length()).toString();
  }

  /** An element's prefix with its colon, or nothing. */
  static String prefix(Scene scene, Element element) {
    String typed =
        Characters.string(scene.document().source().text(), element.start() + 1, element.nameEnd());
    return typed.substring(0, typed.indexOf(':') + 1);
  }

  /** Clips a node's content to the image of a rectangle. */
  static void clipContent(Scene scene, Node node, String id, Bounds area, Affine map) {
    StringJoiner data = new StringJoiner("L", "M", "Z");
    for (int corner = 0; corner < 4; corner++) {
      Point point =
          map.apply(
              new Point(
                  corner == 1 || corner == 2 ? area.maxX() : area.minX(),
                  corner < 2 ? area.minY() : area.maxY()));
      data.add(number(point.x()) + " " + number(point.y()));
    }
    String prefix = prefix(scene, node.element);
    String visible =
        node.style.get("visibility").isInitial("visible") ? "" : " visibility=\"visible\"";
    node.opening =
        "<"
            + prefix
            + "clipPath id=\""
            + id
            + "\"><"
            + prefix
            + "path d=\""
            + data
            + "\""
            + visible
            + "/></"
            + prefix
            + "clipPath><"
            + prefix
            + "g clip-path=\"url(#"
            + id
            + ")\">";
    node.closing = "</" + prefix + "g>";
  }
}
