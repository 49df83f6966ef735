package io.github.arcless.redraw.outline;

import io.github.arcless.model.value.Color;
import io.github.arcless.plane.overlay.Patch;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Region.Effect;
import java.util.ArrayList;
import java.util.List;

/**
 * What a picture shows in one patch.
 *
 * @param marks the topmost few that are there, from the top down
 * @param inks those of them that are ink there, whether or not white erases them
 * @param color what they look like together, on nothing
 */
record Appearance(List<Mark> marks, List<Mark> inks, Color color) {
  private static final Color NOTHING = new Color(0, 0);

  static Appearance of(Patch patch, MarkStack stack) {
    List<Mark> marks = new ArrayList<>();
    List<Mark> inks = new ArrayList<>();
    for (Region.Filled layer : patch.layers()) {
      Mark mark = stack.mark(layer);
      // Under a mask with greys, a mark is there twice: as ink, and as a faint figure.
      if (!marks.contains(mark)) {
        marks.add(mark);
      }
      if (layer.effect() == Effect.PAINT) {
        inks.add(mark);
      }
    }
    return new Appearance(marks, inks, composite(marks, 0));
  }

  /** Whether it would look different without one of its marks. */
  boolean shows(Mark mark) {
    List<Mark> others = new ArrayList<>(marks);
    others.remove(mark);
    Color without = composite(others, 0);
    double difference = Math.abs(color.alpha() - without.alpha());
    for (int i = 0; i < 3; i++) {
      difference =
          Math.max(difference, Math.abs(premultiplied(color, i) - premultiplied(without, i)));
    }
    return difference > Mark.UNSEEN;
  }

  /** Whether one of its marks lies over another. */
  boolean isAbove(Mark upper, Mark lower) {
    return marks.indexOf(upper) < marks.indexOf(lower);
  }

  /**
   * The colour of marks that share a given number of groups. Those in a further group are faded as
   * one.
   */
  private static Color composite(List<Mark> marks, int depth) {
    Color above = NOTHING;
    int from = 0;
    while (from < marks.size()) {
      Mark.Ancestor ancestor = marks.get(from).ancestorAt(depth);
      int to = from + 1;
      if (ancestor == null) {
        above = over(above, marks.get(from).color);
      } else {
        while (to < marks.size() && ancestor.equals(marks.get(to).ancestorAt(depth))) {
          to++;
        }
        above =
            over(
                above,
                composite(marks.subList(from, to), depth + 1).faded(ancestor.group.opacity()));
      }
      from = to;
    }
    return above;
  }

  private static Color over(Color upper, Color lower) {
    double through = 1 - upper.alpha();
    double alpha = upper.alpha() + through * lower.alpha();
    return alpha == 0
        ? NOTHING
        : Color.of(
            i -> (premultiplied(upper, i) + through * premultiplied(lower, i)) / alpha, alpha);
  }

  private static double premultiplied(Color color, int channel) {
    return color.alpha() * color.channel(channel);
  }
}
