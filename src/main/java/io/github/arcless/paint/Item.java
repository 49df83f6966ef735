package io.github.arcless.paint;

import io.github.arcless.geometry.Affine;
import io.github.arcless.tree.Stroke;
import io.github.arcless.value.Color;
import io.github.arcless.xml.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that is painted over what came before it. */
public sealed interface Item {
  /**
   * One outline: its fill, and then its stroke.
   *
   * @param pen in the units of {@code penMap}, if it is stroked
   * @param penMap from those to the picture's
   */
  record Graphic(
      Area area, @Nullable Color fill, @Nullable Color stroke, @Nullable Stroke pen, Affine penMap)
      implements Item {}

  /** Items that are painted together, and then shown with an opacity, within all of some clips. */
  record Group(Element element, List<Item> items, double opacity, List<Clip> clips)
      implements Item {}
}
