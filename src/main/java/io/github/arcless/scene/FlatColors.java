package io.github.arcless.scene;

import io.github.arcless.xml.Element;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reduces a paint to one colour, and reports what that loses. */
final class FlatColors {
  private static final int BLACK = 0xff000000;

  private final Function<Element, Style> styles;
  private final BiConsumer<Element, String> report;
  private final Map<Element, Optional<Integer>> means = new HashMap<>();

  FlatColors(Function<Element, Style> styles, BiConsumer<Element, String> report) {
    this.styles = styles;
    this.report = report;
  }

  /** A fill or a stroke as 0xAARRGGBB, with its own opacity; null if it paints nothing. */
  @Nullable Integer of(Style style, String property) throws Unknown {
    Paint paint = Paint.of(style, property);
    Element server = paint.server();
    Integer color;
    if (server == null) {
      color = paint.isNone() ? null : color(style, paint.plain());
    } else if (server.is("pattern")) {
      report.accept(style.element(), "is drawn without the pattern of its " + property);
      color = null;
    } else {
      report.accept(style.element(), "has the mean colour of the gradient in its " + property);
      if (!means.containsKey(server)) {
        means.put(server, mean(style.scene, server));
      }
      color = means.get(server).orElse(null);
    }
    return color == null
        ? null
        : Colors.faded(color, Colors.opacity(style.get(property + "-opacity").known()));
  }

  private static int color(Style style, @Nullable String text) throws Unknown {
    String plain = "currentColor".equalsIgnoreCase(text) ? style.get("color").known() : text;
    Integer color = plain == null ? Integer.valueOf(BLACK) : Colors.parse(plain);
    if (color == null) {
      throw new Unknown("a colour is not understood");
    }
    return color;
  }

  /** The mean of the stops, each weighed by its alpha. */
  private Optional<Integer> mean(Scene scene, Element gradient) throws Unknown {
    double[] sums = new double[4];
    int stops = 0;
    for (Iterator<Element> chain = Paint.templates(scene, gradient).iterator();
        stops == 0 && chain.hasNext(); ) {
      for (Element stop = chain.next().firstChild(); stop != null; stop = stop.next()) {
        if (stop.is("stop")) {
          Style style = styles.apply(stop);
          int color =
              Colors.faded(
                  color(style, style.get("stop-color").known()),
                  Colors.opacity(style.get("stop-opacity").known()));
          for (int channel = 0; channel < 4; channel++) {
            sums[channel] += (color >>> 24) * (channel == 3 ? 1 : (color >> (8 * channel)) & 0xff);
          }
          stops++;
        }
      }
    }
    int mean = 0;
    for (int channel = 0; sums[3] > 0 && channel < 4; channel++) {
      mean |= (int) Math.round(sums[channel] / (channel == 3 ? stops : sums[3])) << (8 * channel);
    }
    return stops == 0 ? Optional.empty() : Optional.of(mean);
  }
}
