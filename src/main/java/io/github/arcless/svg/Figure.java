package io.github.arcless.svg;

import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.xml.Document;
import io.github.arcless.xml.Element;
import io.github.arcless.xml.Excerpt;
import io.github.arcless.xml.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An outline that a document draws.
 *
 * @param data its path data, as UTF-8
 * @param settings how it is converted, with the tolerance in its own units
 * @param maps from its units to the picture's, for each place where it is drawn
 * @param id its element's id, or nothing
 * @param converted whether a conversion replaces its arcs
 */
public record Figure(
    Excerpt data, Settings settings, List<Affine> maps, String id, boolean converted) {
  /** The most places of use that are followed for one element. */
  private static final int MAP_LIMIT = 256;

  /** The paths and shapes that a document draws; for a sheet of unused symbols, those. */
  public static List<Figure> in(Source source, Settings settings) {
    Document document = Document.parse(source);
    Context context = new Context(document, MAP_LIMIT);
    List<Figure> drawn = new ArrayList<>();
    List<Figure> unused = new ArrayList<>();
    for (Element element : document.elements()) {
      String arcs = Shape.geometry(element).isEmpty() ? null : arcs(element, context);
      String data = arcs != null ? arcs : outline(element);
      if (data != null) {
        Placement placement = context.placement(element);
        boolean converted =
            arcs == null
                || (settings.shapes()
                    && new ShapeGuard(context).againstConverting(element) == null);
        Settings local = converted ? Context.localize(settings, placement) : Settings.DEFAULT;
        (placement.drawn() ? drawn : unused)
            .add(
                new Figure(
                    Excerpt.of(data),
                    local,
                    placement.maps().kept(),
                    Objects.requireNonNullElse(element.attribute("id"), ""),
                    converted));
      }
    }
    return drawn.isEmpty() ? unused : drawn;
  }

  private static @Nullable String arcs(Element shape, Context context) {
    try {
      return new Shape(shape, context).pathData();
    } catch (Shape.Unresolved e) {
      return null;
    }
  }

  /** A length with a unit makes malformed data, of which the picture shows nothing. */
  private static @Nullable String outline(Element element) {
    return switch (element.name()) {
      case "path" -> element.attribute("d");
      case "line" -> "M" + numbers(element, "x1", "y1", "x2", "y2");
      case "polyline" -> "M" + numbers(element, "points");
      case "polygon" -> "M" + numbers(element, "points") + "z";
      case "rect" ->
          "M"
              + numbers(element, "x", "y")
              + "h"
              + numbers(element, "width")
              + "v"
              + numbers(element, "height")
              + "H"
              + numbers(element, "x")
              + "z";
      default -> null;
    };
  }

  private static String numbers(Element element, String... names) {
    StringJoiner numbers = new StringJoiner(" ");
    for (String name : names) {
      numbers.add(Objects.requireNonNullElse(element.attribute(name), "0"));
    }
    return numbers.toString();
  }
}
