package io.github.arcless.model.text;

import io.github.arcless.geometry.Affine;
import io.github.arcless.model.font.FontMetrics;
import io.github.arcless.model.text.TextContent.Span;
import io.github.arcless.model.tree.Units;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Places the letters of a {@code text} element, by the steps of SVG 2, section 11.5. */
final class TextLayout {
  private final TextContent content;
  private final Typesetter typesetter;
  private final SpanAttributes attributes;
  private final Positions positions;

  /** The chunks in order, each from left to right. */
  private final List<Letter> letters = new ArrayList<>();

  private TextLayout(TextContent content, Typesetter typesetter, Consumer<String> losses) {
    this.content = content;
    this.typesetter = typesetter;
    this.attributes = new SpanAttributes(typesetter.lengths(), losses);
    this.positions = new Positions(content, attributes);
  }

  static List<Letter> of(TextContent content, Typesetter typesetter, Consumer<String> losses) {
    TextLayout layout = new TextLayout(content, typesetter, losses);
    layout.shapeChunks(losses);
    layout.advance();
    for (int i = content.spans.size() - 1; i >= 0; i--) {
      layout.fitTextLength(content.spans.get(i));
    }
    layout.placeChunks();
    return layout.letters;
  }

  private void shapeChunks(Consumer<String> losses) {
    for (int from = 0, to = 1; from < content.text.length(); to++) {
      if (to < content.text.length() && !positions.startsChunk(to)) {
        continue;
      }
      List<Span> owners = content.owners.subList(from, to);
      // In SVG, letters of two elements are not kerned, and make no ligature.
      IntPredicate startsRun = at -> !owners.get(at).equals(owners.get(at - 1));
      Paragraph paragraph =
          new Paragraph(
              content.text.substring(from, to),
              owners.stream().map(span -> span.style).toList(),
              startsRun,
              content.spans.get(0).style.isRightToLeft);
      List<Cluster> clusters = typesetter.shape(paragraph, losses);
      if (clusters.stream().mapToDouble(cluster -> cluster.advance).sum() < 0) {
        losses.accept(
            Typesetter.mayDiffer(
                "renderers disagree about text whose spacing makes it run backward"));
      }
      int first = letters.size();
      for (Cluster cluster : Cluster.inVisualOrder(clusters)) {
        letters.add(
            new Letter(
                cluster, content.owners.get(from + cluster.from), from, letters.size() == first));
      }
      from = to;
    }
  }

  /** Sets each letter after the one before it, and moves it by its {@code dx} and {@code dy}. */
  private void advance() {
    double x = 0;
    double y = 0;
    for (Letter letter : letters) {
      int first = letter.chunk + letter.cluster.from;
      letter.x = x + positions.dx[first];
      letter.y = y + positions.dy[first];
      x += letter.cluster.advance;
      for (int at = first; at < letter.chunk + letter.cluster.to; at++) {
        x += positions.dx[at];
        y += positions.dy[at];
      }
    }
  }

  /**
   * Spreads or stretches the letters of a span to its {@code textLength}, and moves the later ones.
   */
  private void fitTextLength(Span span) {
    double[] wanted =
        span.node.element().is("a")
            ? new double[0]
            : attributes.lengths(span, "textLength", Units.Axis.X);
    if (wanted.length != 1 || wanted[0] <= 0) {
      return;
    }
    List<Letter> own = letters.stream().filter(letter -> isIn(letter, span)).toList();
    double left = own.stream().mapToDouble(letter -> letter.x).min().orElse(0);
    double width =
        own.stream().mapToDouble(letter -> letter.x + letter.width()).max().orElse(0) - left;
    boolean stretches = "spacingAndGlyphs".equals(attributes.text(span, "lengthAdjust"));
    int gaps = own.size() - 1;
    if (width <= 0 || (!stretches && gaps == 0)) {
      return;
    }
    double added = 0;
    for (Letter letter : own) {
      if (stretches) {
        letter.x = left + (letter.x - left) * wanted[0] / width;
        letter.stretch *= wanted[0] / width;
      } else {
        letter.x += added;
        added += (wanted[0] - width) / gaps;
      }
    }
    // Chromium also puts a gap after the last letter.
    double shift = stretches ? wanted[0] - width : added;
    letters
        .subList(letters.indexOf(own.get(own.size() - 1)) + 1, letters.size())
        .forEach(later -> later.x += shift);
  }

  private static boolean isIn(Letter letter, Span span) {
    int first = letter.chunk + letter.cluster.from;
    return first >= span.from && first < span.to;
  }

  /** Moves each chunk to its position and its anchor, and then onto its path. */
  private void placeChunks() {
    Vector shift = Vector.ZERO;
    Span path = null;
    for (int from = 0, to = 1; from < letters.size(); to++) {
      if (to < letters.size() && !letters.get(to).opensChunk) {
        continue;
      }
      List<Letter> chunk = letters.subList(from, to);
      Letter first = chunk.get(0);
      if (!Objects.equals(path, first.span.onPath)) {
        // Text on a path starts at its start, and text after it at its end.
        Vector start = first.span.onPath == null && path != null ? endOf(path) : Vector.ZERO;
        shift = start.minus(penBefore(first));
        path = first.span.onPath;
      }
      shift = absoluteShift(first, shift);
      double anchoring = anchoring(chunk, content.owners.get(first.chunk).style);
      for (Letter letter : chunk) {
        letter.x += shift.x() + anchoring;
        letter.y += shift.y();
        letter.place = place(letter);
      }
      from = to;
    }
  }

  /** Where a letter would be without its own {@code dx} and {@code dy}. */
  private Vector penBefore(Letter letter) {
    int first = letter.chunk + letter.cluster.from;
    return new Vector(letter.x - positions.dx[first], letter.y - positions.dy[first]);
  }

  private Vector absoluteShift(Letter first, Vector shift) {
    double x = positions.x[first.chunk];
    double y = first.span.onPath == null ? positions.y[first.chunk] : Double.NaN;
    Vector pen = penBefore(first);
    return new Vector(
        Double.isNaN(x) ? shift.x() : x - pen.x(), Double.isNaN(y) ? shift.y() : y - pen.y());
  }

  private static double anchoring(List<Letter> chunk, TextStyle style) {
    double left =
        chunk.stream()
            .mapToDouble(letter -> Math.min(letter.x, letter.x + letter.width()))
            .min()
            .orElseThrow();
    double right =
        chunk.stream()
            .mapToDouble(letter -> Math.max(letter.x, letter.x + letter.width()))
            .max()
            .orElseThrow();
    if (style.anchor == TextStyle.Anchor.MIDDLE) {
      return chunk.get(0).x - (left + right) / 2;
    }
    return chunk.get(0).x
        - ((style.anchor == TextStyle.Anchor.END) != style.isRightToLeft ? right : left);
  }

  private Vector endOf(Span span) {
    TextPath path = typesetter.pathOf(span, attributes);
    Affine end = path == null ? null : path.frameAt(path.length());
    return end == null ? Vector.ZERO : new Vector(end.e(), end.f());
  }

  private @Nullable Affine place(Letter letter) {
    double drop = baselineDrop(letter.span);
    Affine turn =
        Affine.rotation(Math.toRadians(positions.rotation[letter.chunk + letter.cluster.from]));
    Affine own = new Affine(letter.stretch, 0, 0, 1, 0, 0);
    Span onPath = letter.span.onPath;
    if (onPath == null) {
      return own.then(turn).then(Affine.translation(letter.x, letter.y + drop));
    }
    attributes.doubtIf(
        letter.span.style.size() > 0 && letter.span.style.size() < 1,
        "browsers space the letters on a path unevenly if their size is below 1");
    TextPath path = typesetter.pathOf(onPath, attributes);
    Affine frame =
        path == null
            ? null
            : path.frameAt(path.startOffset(onPath, attributes) + letter.x + letter.width() / 2);
    return frame == null
        ? null
        : own.then(Affine.translation(-letter.width() / 2, letter.y + drop)).then(turn).then(frame);
  }

  /** How far the alphabetic baseline of a span lies below the line that the text is aligned by. */
  private double baselineDrop(Span span) {
    TextStyle style = span.style;
    TextStyle.Baseline baseline =
        style.alignmentBaseline == TextStyle.Baseline.AUTO
            ? style.dominantBaseline
            : style.alignmentBaseline;
    FontMetrics metrics = typesetter.metrics(style);
    double height =
        switch (baseline) {
          case AUTO, ALPHABETIC -> 0;
          case CENTRAL -> (metrics.ascent() - metrics.descent()) / 2;
          case MIDDLE -> metrics.xHeight() / 2;
          case HANGING -> 0.8 * metrics.ascent();
          case MATHEMATICAL -> metrics.ascent() / 2;
          case TOP -> metrics.ascent();
          case BOTTOM -> -metrics.descent();
        };
    return height * style.size() - span.baselineShift;
  }
}
