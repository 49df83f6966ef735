package io.github.arcless.svg;

import io.github.arcless.convert.Settings;
import io.github.arcless.xml.Document;
import io.github.arcless.xml.Element;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a document's elements mean to each other. Most documents never need it worked out. */
final class Context {
  private final Document document;
  private final int mapLimit;
  private @Nullable Styles styles;
  private @Nullable References references;
  private @Nullable Placements placements;
  private @Nullable Boolean mentionsMarkers;

  /** Keeps up to {@code mapLimit} of the places where an element is drawn. */
  Context(Document document, int mapLimit) {
    this.document = document;
    this.mapLimit = mapLimit;
  }

  Styles styles() {
    if (styles == null) {
      styles = new Styles(document);
    }
    return styles;
  }

  References references() {
    if (references == null) {
      references = new References(document, styles());
    }
    return references;
  }

  Placement placement(Element element) {
    if (placements == null) {
      placements = new Placements(document, styles(), references(), mapLimit);
    }
    return placements.of(element);
  }

  /** The placement that the units of a slot's path data have. */
  Placement placement(Slot slot) {
    Element element = slot.element();
    return switch (element.name()) {
      case "style" -> placement(element).withDoubt("it is in a style sheet");
      case "animate", "set" -> placement(references().target(element));
      case "animateMotion" ->
          placement(Objects.requireNonNullElse(references().target(element).parent(), element));
      default -> placement(element);
    };
  }

  /** Whether anything could give markers; a quick look that spares the whole analysis. */
  boolean mentionsMarkers() {
    if (mentionsMarkers == null) {
      mentionsMarkers = false;
      for (Element element : document.elements()) {
        mentionsMarkers = mentionsMarkers || mentionsMarkers(element);
      }
    }
    return mentionsMarkers;
  }

  private static boolean mentionsMarkers(Element element) {
    return isSet(element.attribute("marker"))
        || isSet(element.attribute("marker-mid"))
        || setsMarker(element.attribute("style"))
        || setsMarker(element.attribute("attributeName"))
        || (element.name().endsWith("style") && setsMarker(element.content().toString()));
  }

  private static boolean isSet(@Nullable String marker) {
    return marker != null && !marker.equals("none");
  }

  /** Inkscape writes {@code marker:none} all over its files. */
  private static boolean setsMarker(@Nullable String css) {
    return css != null
        && css.toLowerCase(Locale.ROOT).replace("marker:none", "").contains("marker");
  }

  /** The settings for path data with a placement: the tolerance goes from px to its own units. */
  static Settings localize(Settings settings, Placement placement) {
    double scale = placement.maps().largestScale();
    return settings.withAccuracy(settings.accuracy().atScale(scale, placement.doubt() == null));
  }
}
