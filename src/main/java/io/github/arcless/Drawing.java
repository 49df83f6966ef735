package io.github.arcless;

import io.github.arcless.model.value.Numbers;
import io.github.arcless.redraw.Drawer;
import io.github.arcless.redraw.list.Clip;
import io.github.arcless.redraw.list.Item;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * What a document paints, as {@link Arcless#drawDocument} gives it. It is immutable. {@link
 * Java2DPainter} paints it.
 *
 * <p>Lengths are in px of the picture, whose origin is its top left corner and whose y axis points
 * down. {@link Arcless#withTransform} maps the figures from there, and leaves the size alone.
 */
public final class Drawing {
  private final Drawer.Drawn drawn;
  private final List<Figure> figures;

  Drawing(Drawer.Drawn drawn) {
    List<Figure> all = new ArrayList<>();
    addFigures(drawn.items(), List.of(), List.of(), new IdentityHashMap<>(), all);
    this.drawn = drawn;
    this.figures = List.copyOf(all);
  }

  /** Adds a figure for each graphic. Those under one clip share its outlines. */
  private static void addFigures(
      List<Item> items,
      List<Figure.Layer> layers,
      List<List<Figure.Outline>> clips,
      IdentityHashMap<Clip, List<Figure.Outline>> outlines,
      List<Figure> out) {
    for (Item item : items) {
      if (item instanceof Item.Graphic graphic) {
        out.add(new Figure(graphic, layers, clips));
      } else if (item instanceof Item.Group group) {
        List<Figure.Layer> innerLayers = new ArrayList<>(layers);
        if (group.opacity() < 1) {
          innerLayers.add(new Figure.Layer(group.opacity()));
        }
        List<List<Figure.Outline>> innerClips = new ArrayList<>(clips);
        group
            .clips()
            .forEach(clip -> innerClips.add(outlines.computeIfAbsent(clip, Drawing::outlinesOf)));
        addFigures(group.items(), List.copyOf(innerLayers), List.copyOf(innerClips), outlines, out);
      }
    }
  }

  private static List<Figure.Outline> outlinesOf(Clip clip) {
    return clip.parts().stream().map(part -> new Figure.Outline(part.area())).toList();
  }

  /** {@return the picture's width: the root's, or else that of its viewBox, or else 300} */
  public double width() {
    return drawn.size().x();
  }

  /** {@return the picture's height: the root's, or else that of its viewBox, or else 150} */
  public double height() {
    return drawn.size().y();
  }

  /**
   * {@return the figures, each to be painted over those before it} They may reach past the size.
   */
  public List<Figure> figures() {
    return figures;
  }

  /** Its display list, which the figures are views of. */
  Drawer.Drawn drawn() {
    return drawn;
  }

  /** {@return its size and the number of its figures, for people to read} */
  @Override
  public String toString() {
    return "Drawing["
        + Numbers.text(width())
        + " x "
        + Numbers.text(height())
        + " px, "
        + figures.size()
        + (figures.size() == 1 ? " figure]" : " figures]");
  }
}
