package io.github.arcless.model.text;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.font.FontMetrics;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.text.TextContent.Span;
import io.github.arcless.model.tree.Node;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.plane.curve.PlacedPaths;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A {@code text} element as paths in its user space.
 *
 * @param box the object bounding box, which holds the cell of each letter; null if it has none
 * @param losses what is wrong with it, each as the rest of a sentence about the element
 */
public record OutlinedText(List<Run> runs, @Nullable Bounds box, List<String> losses) {
  /**
   * Glyphs or a decoration that are painted alike.
   *
   * @param spans the elements that it is in, from the innermost on
   * @param painter the node whose fill and stroke it has
   */
  public record Run(PathGeometry path, List<Node> spans, Node painter) {}

  static OutlinedText of(Node element, Typesetter typesetter) {
    Set<String> losses = new LinkedHashSet<>();
    List<Letter> letters =
        new ArrayList<>(
            TextLayout.of(
                new TextContent(element, typesetter, losses::add), typesetter, losses::add));
    letters.removeIf(letter -> letter.place == null);
    List<Run> runs = new ArrayList<>();
    Bounds box = null;
    for (int from = 0, to = 1; from < letters.size(); to++) {
      Span span = letters.get(from).span;
      if (to == letters.size() || !letters.get(to).span.equals(span)) {
        FontMetrics metrics = typesetter.metrics(span.style);
        addRuns(letters.subList(from, to), typesetter, runs);
        box = Rectangles.unionOfAny(box, cells(letters.subList(from, to), metrics));
        from = to;
      }
    }
    runs.removeIf(run -> run.path().isEmpty());
    return new OutlinedText(List.copyOf(runs), box, List.copyOf(losses));
  }

  private static Bounds cells(List<Letter> letters, FontMetrics metrics) {
    double size = letters.get(0).span.style.size();
    return letters.stream()
        .map(
            letter ->
                Rectangles.under(
                    Objects.requireNonNull(letter.place),
                    new Bounds(
                        0,
                        -size * Math.max(0, metrics.ascent()),
                        Math.max(0, letter.cluster.advance),
                        size * Math.max(0, metrics.descent()))))
        .reduce(Rectangles::union)
        .orElseThrow();
  }

  /**
   * Adds the letters of one span, with the lines under them first, and the line through them last.
   */
  private static void addRuns(List<Letter> letters, Typesetter typesetter, List<Run> runs) {
    List<Node> spans = new ArrayList<>();
    for (Span span = letters.get(0).span; span != null; span = span.parent) {
      spans.add(span.node);
    }
    PlacedPaths glyphs = new PlacedPaths();
    letters.forEach(letter -> letter.cluster.addTo(glyphs, Objects.requireNonNull(letter.place)));
    int start = runs.size();
    runs.add(new Run(glyphs.build(), spans, spans.get(0)));
    // All the lines around a text are painted like the nearest element that asks for any.
    Set<TextStyle.Decoration> lines = EnumSet.noneOf(TextStyle.Decoration.class);
    Style nearest = null;
    for (Style around = spans.get(0).style(); around != null; around = around.parent()) {
      lines.addAll(typesetter.style(around).decorations);
      nearest = nearest == null && !lines.isEmpty() ? around : nearest;
    }
    FontMetrics metrics = typesetter.metrics(letters.get(0).span.style);
    for (TextStyle.Decoration line : lines) {
      Node painter = spans.get(0).styledAs(Objects.requireNonNull(nearest));
      runs.add(
          line == TextStyle.Decoration.LINE_THROUGH ? runs.size() : start,
          new Run(decoration(line, letters, metrics), spans, painter));
    }
  }

  /** One rectangle for each row of letters that follow each other without a gap or a turn. */
  private static PathGeometry decoration(
      TextStyle.Decoration line, List<Letter> letters, FontMetrics metrics) {
    PlacedPaths rectangles = new PlacedPaths();
    int first = 0;
    double width = 0;
    for (int i = 0; i < letters.size(); i++) {
      width += letters.get(i).cluster.advance;
      Affine place = Objects.requireNonNull(letters.get(first).place);
      if (i + 1 == letters.size()
          || !goesOn(place, width, Objects.requireNonNull(letters.get(i + 1).place))) {
        List<Cluster> row =
            letters.subList(first, i + 1).stream().map(letter -> letter.cluster).toList();
        Decorations.add(line, row, letters.get(0).span.style.size(), metrics, place, rectangles);
        first = i + 1;
        width = 0;
      }
    }
    return rectangles.build();
  }

  private static boolean goesOn(Affine start, double width, Affine next) {
    boolean isParallel = start.a() == next.a() && start.b() == next.b();
    return isParallel
        && new Vector(width, 0).under(start).distance(Vector.ZERO.under(next))
            <= 1e-6 * Math.abs(width);
  }
}
