package io.github.arcless.model.tree;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Point;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Units.Axis;
import io.github.arcless.model.value.Keywords;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.xml.Element;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A linear or a radial gradient.
 *
 * @param stops those of the first template that has any
 */
public record GradientServer(
    List<Node> templates,
    GradientGeometry geometry,
    boolean inBox,
    Affine transform,
    Spread spread,
    Value<Stops> stops,
    boolean usesViewport,
    @Nullable String doubt)
    implements PaintServer {
  /** What a gradient shows past its ends. */
  public enum Spread {
    PAD,
    REFLECT,
    REPEAT
  }

  static GradientServer read(Value<List<Node>> chain) {
    List<Node> templates = chain.atRest();
    Node node = templates.get(0);
    Units units = node.units();
    units.doubt(chain.doubt());
    List<Element> all = templates.stream().map(Node::element).toList();
    List<Element> alike =
        all.stream().filter(template -> template.is(node.element().name())).toList();
    boolean inBox = units.isInBox(all, "gradientUnits", true);
    Coordinates coordinates = new Coordinates(units, alike, inBox);
    GradientGeometry geometry =
        node.element().is("linearGradient") ? coordinates.linear() : coordinates.radial();
    Affine transform = PaintServer.transform(templates, units);
    Spread spread =
        switch (String.valueOf(units.text(all, "spreadMethod"))) {
          case "reflect" -> Spread.REFLECT;
          case "repeat" -> Spread.REPEAT;
          default -> Spread.PAD;
        };
    return new GradientServer(
        templates,
        geometry,
        inBox,
        transform,
        spread,
        stops(templates),
        units.usedViewport(),
        units.firstDoubt());
  }

  /**
   * Reads coordinates from the templates of the gradient's own kind, with the defaults of SVG 2,
   * 14.2.
   */
  private record Coordinates(Units units, List<Element> templates, boolean inBox) {
    GradientGeometry linear() {
      return new GradientGeometry.Linear(
          new Point(read("x1", Axis.X, LengthList.ZERO), read("y1", Axis.Y, LengthList.ZERO)),
          new Point(
              read("x2", Axis.X, LengthList.percent(100)), read("y2", Axis.Y, LengthList.ZERO)));
    }

    GradientGeometry radial() {
      Length half = LengthList.percent(50);
      Length x = units.length(templates, "cx", half);
      Length y = units.length(templates, "cy", half);
      return new GradientGeometry.Radial(
          new Point(units.of(x, Axis.X, inBox), units.of(y, Axis.Y, inBox)),
          read("r", Axis.DIAGONAL, half),
          new Point(read("fx", Axis.X, x), read("fy", Axis.Y, y)),
          read("fr", Axis.DIAGONAL, LengthList.ZERO));
    }

    private double read(String name, Axis axis, Length missing) {
      return units.of(units.length(templates, name, missing), axis, inBox);
    }
  }

  private static Value<Stops> stops(List<Node> templates) {
    boolean isLinearRgb = isLinearRgb(templates.get(0));
    for (Node template : templates) {
      Value<Stops> stops = template.analysis.tree().stops(template, isLinearRgb);
      if (!stops.atRest().list().isEmpty()) {
        return stops;
      }
    }
    return templates.get(0).analysis.tree().stops(templates.get(0), isLinearRgb);
  }

  /** Its coordinates as attributes. A focus that no template gives is left to follow the centre. */
  public Map<String, Double> lengthAttributes() {
    Map<String, Double> values = geometry.attributes();
    for (String optional : List.of("fx", "fy", "fr")) {
      if (templates.stream().noneMatch(template -> template.element().indexOf(optional) >= 0)) {
        values.remove(optional);
      }
    }
    return values;
  }

  /** Whether its colours are mixed in linear light. */
  public boolean isLinearRgb() {
    return isLinearRgb(node());
  }

  private static boolean isLinearRgb(Node gradient) {
    return gradient.style().get(Property.COLOR_INTERPOLATION).atRest()
        == Keywords.ColorInterpolation.LINEARRGB;
  }
}
