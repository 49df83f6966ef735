package io.github.arcless.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import io.github.arcless.Arcless;
import io.github.arcless.Figure;
import io.github.arcless.Redraw;
import io.github.arcless.SvgException;
import io.github.arcless.path.Curves;
import io.github.arcless.testing.Polylines;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Any strokes and fills, under any transform, give an outline that winds once or not at all, and in
 * which each stroke of a round pen has its centre line.
 */
public final class OutlineFuzzer {
  private static final double BOUND = 0.004;

  private OutlineFuzzer() {}

  /** Mostly on a coarse lattice, so that edges coincide; sometimes just off it, or far away. */
  private static String number(FuzzedDataProvider data) {
    int kind = data.consumeInt(0, 15);
    double whole = 2 * data.consumeInt(-1, 11);
    if (kind < 11) {
      return String.valueOf(whole);
    }
    return String.valueOf(
        kind < 15 ? whole + Math.pow(10, 10 - kind) * data.consumeInt(-9, 9) : Math.pow(whole, 5));
  }

  private static String path(FuzzedDataProvider data) {
    StringBuilder path = new StringBuilder("M" + number(data) + " " + number(data));
    for (int left = data.consumeInt(1, 5); left > 0; left--) {
      for (char part :
          data.pickValue(
                  List.of("L##", "H#", "C######", "S####", "Q####", "A###!!##", "Z", "M##L##"))
              .toCharArray()) {
        path.append(
            switch (part) {
              case '#' -> " " + number(data);
              case '!' -> " " + data.consumeInt(0, 1);
              default -> String.valueOf(part);
            });
      }
    }
    return path.toString();
  }

  public static void fuzzerTestOneInput(FuzzedDataProvider data) {
    StringBuilder svg =
        new StringBuilder(
            "<svg viewBox='0 0 20 20'><clipPath id='c'><path d='" + path(data) + "'/></clipPath>");
    for (int left = data.consumeInt(0, 3); left > 0; left--) {
      svg.append("<path d='" + path(data) + "' stroke-width='" + number(data) + "'");
      for (String choices :
          List.of(
              "fill=none,red,white",
              "fill-rule=evenodd,nonzero",
              "stroke=red,white,none",
              "stroke-linecap=butt,round,square",
              "stroke-linejoin=miter,round,bevel",
              "stroke-dasharray=none,none,2,0 2,4 0",
              "clip-path=none,url(#c)",
              "transform=scale(1),rotate(90 10 10),scale(1 .5),matrix(-1 1 0 1 9 0)")) {
        svg.append(
            " "
                + choices.split("=")[0]
                + "='"
                + data.pickValue(choices.split("=")[1].split(","))
                + "'");
      }
      svg.append("/>");
    }
    String center = path(data);
    svg.append(
        "<path d='"
            + center
            + "' fill='none' stroke='red' stroke-linecap='round' stroke-linejoin='round'/></svg>");
    List<Figure> figures;
    try {
      figures =
          Arcless.defaults()
              .withRedraw(Redraw.SILHOUETTE)
              .withAllowLoss(true)
              .withCurves(data.pickValue(Curves.values()))
              .drawDocument(svg.toString().getBytes(UTF_8))
              .output()
              .figures();
    } catch (SvgException e) {
      assertThat(e.getMessage()).contains("would give the picture more than");
      return;
    }
    Polylines outline = new Polylines();
    figures.forEach(figure -> figure.outline().draw(outline));
    Polylines line = Polylines.of(center);
    Random random = new Random(1);
    for (int i = 0; i < 40 && !outline.chords.isEmpty(); i++) {
      double[] beside = outline.beside(random, (i % 2 == 0 ? 0.2 : -0.2) * BOUND);
      assertThat(outline.winding(beside[0], beside[1]))
          .as("%s at %s", svg, Arrays.toString(beside))
          .isBetween(0, 1);
    }
    // The chords of a far larger curve are too coarse to judge by.
    for (int i = 0; i < 20 && line.length() > 0 && line.length() < 500; i++) {
      double[] on = line.beside(random, 0);
      if (Math.min(on[0], on[1]) > BOUND && Math.max(on[0], on[1]) < 20 - BOUND) {
        assertThat(outline.winding(on[0], on[1]))
            .as("%s at %s", svg, Arrays.toString(on))
            .isEqualTo(1);
      }
    }
  }
}
