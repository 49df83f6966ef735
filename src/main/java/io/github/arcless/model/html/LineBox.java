package io.github.arcless.model.html;

import io.github.arcless.geometry.Affine;
import io.github.arcless.model.font.FontMetrics;
import io.github.arcless.model.html.BoxStyle.VerticalAlign;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.text.Cluster;
import io.github.arcless.model.text.Decorations;
import io.github.arcless.model.text.TextStyle;
import io.github.arcless.model.text.Typesetter;
import io.github.arcless.model.value.Color;
import io.github.arcless.plane.curve.PlacedPaths;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the height of one line and the places of its content, by CSS 2, section 10.8. */
final class LineBox {
  private final InlineContent content;
  private final List<Cluster> clusters;
  private final Map<Block, Fragment> objects;
  private final Fragment line = new Fragment();

  /** How far the line reaches above and below its baseline. */
  private double above = Double.NEGATIVE_INFINITY;

  private double below = Double.NEGATIVE_INFINITY;

  LineBox(InlineContent content, LineBreaker.Row row, Map<Block, Fragment> objects) {
    this.content = content;
    this.clusters = Cluster.inVisualOrder(row.clusters());
    this.objects = objects;
  }

  Fragment layOut() {
    measure();
    line.baseline = above;
    line.height = above + below;
    double x = 0;
    for (int from = 0, to = 1; from < clusters.size(); to++) {
      if (to < clusters.size()
          && object(from) == null
          && object(to) == null
          && owner(to).equals(owner(from))) {
        continue;
      }
      Block object = object(from);
      x +=
          object == null
              ? addText(clusters.subList(from, to), owner(from), x)
              : addObject(object, owner(from), x);
      from = to;
    }
    return line;
  }

  private Box owner(int cluster) {
    return content.owners.get(clusters.get(cluster).from);
  }

  private @Nullable Block object(int cluster) {
    return content.objects.get(clusters.get(cluster).from);
  }

  private Fragment fragment(Block object) {
    return Objects.requireNonNull(objects.get(object));
  }

  /** The inline boxes around a character, from the outermost on. */
  private Deque<Box> inlineBoxes(Box owner) {
    Deque<Box> boxes = new ArrayDeque<>();
    for (Box box = owner; box.isInline(); box = Objects.requireNonNull(box.parent)) {
      boxes.push(box);
    }
    return boxes;
  }

  private void measure() {
    Typesetter typesetter = content.container.label.typesetter;
    include(content.container, typesetter.metrics(content.container.text));
    List<Block> atEdges = new ArrayList<>();
    for (int i = 0; i < clusters.size(); i++) {
      inlineBoxes(owner(i)).forEach(box -> include(box, typesetter.metrics(box.text)));
      Block object = object(i);
      if (object == null && Double.isNaN(owner(i).text.lineHeight())) {
        include(owner(i), clusters.get(i).metrics());
      } else if (object != null && isAtEdge(object.box)) {
        atEdges.add(object);
      } else if (object != null) {
        double top = heightAbove(object, owner(i));
        above = Math.max(above, top);
        below = Math.max(below, fragment(object).outerHeight() - top);
      }
    }
    for (Block object : atEdges) {
      double excess = Math.max(0, fragment(object).outerHeight() - above - below);
      below += object.box.style.verticalAlign == VerticalAlign.TOP ? excess : 0;
      above += object.box.style.verticalAlign == VerticalAlign.TOP ? 0 : excess;
    }
  }

  private static boolean isAtEdge(Box box) {
    return box.style.verticalAlign == VerticalAlign.TOP
        || box.style.verticalAlign == VerticalAlign.BOTTOM;
  }

  /**
   * Makes room for the text of a box in a font. A browser rounds the font's heights to whole px.
   */
  private void include(Box box, FontMetrics font) {
    double size = box.text.size();
    double ascent = Math.round(font.ascent() * size);
    double descent = Math.round(font.descent() * size);
    double height =
        Double.isNaN(box.text.lineHeight())
            ? ascent + descent + Math.round(font.lineGap() * size)
            : box.text.lineHeight();
    double top = ascent + Math.floor((height - ascent - descent) / 2) + rise(box);
    above = Math.max(above, top);
    below = Math.max(below, height - top);
  }

  /** How far the baseline of a box is above that of the line. */
  private static double rise(Box box) {
    if (!box.isInline() || box.parent == null) {
      return 0;
    }
    // At the top or the bottom of the line, text of its parent's size stays where it is.
    boolean moves =
        box.style.verticalAlign == VerticalAlign.MIDDLE
            || (isAtEdge(box) && box.text.size() != box.parent.text.size());
    box.label.doubt(moves ? "the vertical-align of a part of a line is not supported" : null);
    return rise(box.parent) + ownRise(box.style.verticalAlign, box.parent);
  }

  private static double ownRise(VerticalAlign align, Box parent) {
    return switch (align) {
      case SUPER -> parent.text.size() / 3 + 1;
      case SUB -> -parent.text.size() / 5 - 1;
      default -> 0;
    };
  }

  /** How far an inline block reaches above the baseline of the line, with its margin. */
  private double heightAbove(Block object, Box owner) {
    Fragment own = fragment(object);
    double xHeight = owner.label.typesetter.metrics(owner.text).xHeight() * owner.text.size();
    double baseline = Double.isNaN(own.baseline) ? own.outerHeight() : own.marginTop + own.baseline;
    return switch (object.box.style.verticalAlign) {
      case TOP -> above;
      case BOTTOM -> own.outerHeight() - below;
      case MIDDLE -> rise(owner) + (own.outerHeight() + xHeight) / 2;
      default -> rise(owner) + ownRise(object.box.style.verticalAlign, owner) + baseline;
    };
  }

  /** Adds an inline block, and gives its width. */
  private double addObject(Block object, Box owner, double x) {
    Fragment own = fragment(object);
    addBackgrounds(owner, x, own.outerWidth());
    line.add(own, x + own.marginLeft, above - heightAbove(object, owner) + own.marginTop);
    return own.outerWidth();
  }

  /** Adds the clusters of one box, and gives their width. */
  private double addText(List<Cluster> all, Box owner, double x) {
    List<Cluster> run =
        all.stream().filter(cluster -> content.text.charAt(cluster.from) != '\n').toList();
    double width = run.stream().mapToDouble(cluster -> cluster.advance).sum();
    addBackgrounds(owner, x, width);
    if (owner.isVisible()) {
      Fragment text = new Fragment();
      text.content =
          (origin, out) ->
              paint(run, owner, new Vector(origin.x(), Fragment.snapped(origin).y()), out);
      line.add(text, x, above - rise(owner));
    }
    return width;
  }

  private void addBackgrounds(Box owner, double x, double width) {
    for (Box box : inlineBoxes(owner)) {
      Fragment background = new Fragment();
      background.background = box.background();
      background.width = width;
      background.height = box.ascent() + box.descent();
      line.add(background, x, above - rise(box) - box.ascent());
    }
  }

  /**
   * A decoration has the colour of the box that asks for it, and does not reach into an inline
   * block.
   */
  private static void paint(List<Cluster> run, Box owner, Vector start, List<Label.Ink> out) {
    PlacedPaths glyphs = new PlacedPaths();
    double x = start.x();
    for (Cluster cluster : run) {
      cluster.addTo(glyphs, Affine.translation(x, start.y()));
      x += cluster.advance;
    }
    int first = out.size();
    out.add(new Label.Ink(glyphs.build(), owner.color, List.of()));
    for (Decorator decorator : decorators(owner)) {
      for (TextStyle.Decoration line : decorator.text().decorations()) {
        PlacedPaths rectangles = new PlacedPaths();
        boolean isThrough = line == TextStyle.Decoration.LINE_THROUGH;
        TextStyle measure = isThrough ? owner.text : decorator.text();
        Decorations.add(
            line,
            run,
            measure.size(),
            owner.label.typesetter.metrics(measure),
            Affine.translation(start.x(), start.y()),
            rectangles);
        out.add(
            isThrough ? out.size() : first,
            new Label.Ink(rectangles.build(), decorator.color(), List.of()));
      }
    }
  }

  /** An element whose decorations reach a text. */
  private record Decorator(TextStyle text, Color color) {}

  /** The boxes around a text up to an inline block, or else also the SVG around the label. */
  private static List<Decorator> decorators(Box owner) {
    List<Decorator> all = new ArrayList<>(List.of(new Decorator(owner.text, owner.color)));
    Box box = owner;
    while (!box.isAtomic() && box.parent != null) {
      box = box.parent;
      all.add(new Decorator(box.text, box.color));
    }
    if (box.isAtomic()) {
      return all;
    }
    for (Style style = box.node.style().parent(); style != null; style = style.parent()) {
      TextStyle text = owner.label.typesetter.style(style);
      if (!text.decorations().isEmpty()) {
        all.add(new Decorator(text, owner.label.certain(style.get(Property.COLOR))));
      }
    }
    return all;
  }
}
