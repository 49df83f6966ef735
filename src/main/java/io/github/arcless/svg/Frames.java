package io.github.arcless.svg;

import io.github.arcless.convert.Commands;
import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.xml.Document;
import io.github.arcless.xml.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives matching arcs in the frames of an animation the same number of cubics, so that the frames
 * still interpolate.
 *
 * <p>Frames match when they have the same commands and the same target. Any CSS rule may lead to
 * any other, so values of one CSS property match across the document.
 */
final class Frames {
  /** The target is null for the whole document. */
  private record Group(@Nullable Element target, String property, String commands) {}

  private final Context context;
  private final Settings settings;
  private final Map<Group, int[]> pieces = new HashMap<>();
  private final Set<Element> targets = new HashSet<>();
  private boolean cssHasPaths;

  Frames(Document document, Context context, Settings settings) {
    this.context = context;
    this.settings = settings;
    List<Slot> animations = new ArrayList<>();
    for (Element element : document.elements()) {
      for (int index = -1; element.isSvg() && index < element.attributeCount(); index++) {
        Slot slot = index < 0 ? Slot.inContent(element) : Slot.besideOwn(element, index);
        if (slot != null && slot.css() == null) {
          animations.add(slot);
          targets.add(target(slot));
        } else if (slot != null && !slot.parts().isEmpty()) {
          cssHasPaths = true;
          join(slot);
        }
      }
    }
    for (Slot slot : animations) {
      join(slot);
    }
    for (Element element :
        cssHasPaths || !targets.isEmpty() ? document.elements() : List.<Element>of()) {
      int index = element.indexOf(Objects.requireNonNullElse(Slot.pathAttribute(element), ""));
      Slot own = index < 0 ? null : Slot.inAttribute(element, index);
      if (own != null && isFrame(own)) {
        join(own);
      }
    }
  }

  /** Makes a job for a slot's part follow the other frames. */
  void align(Slot slot, Slot.Part part, PathJob job) {
    if (isFrame(slot)) {
      int[] shared = pieces.get(group(slot, part, job.commands().letters()));
      if (shared != null) {
        job.requirePieces(shared);
      }
    }
  }

  private boolean isFrame(Slot slot) {
    return cssHasPaths || (!targets.isEmpty() && targets.contains(target(slot)));
  }

  private Element target(Slot slot) {
    Element element = slot.element();
    return element.is("animate") || element.is("set")
        ? context.references().target(element)
        : element;
  }

  private void join(Slot slot) {
    Settings local =
        settings.accuracy().hasTolerance()
            ? Context.localize(settings, context.placement(slot))
            : settings;
    for (Slot.Part part : slot.parts()) {
      Commands structure =
          new PathJob(part.data().text(), part.data().from(), part.data().to(), local).commands();
      int[] own = structure.pieces();
      int[] shared = pieces.computeIfAbsent(group(slot, part, structure.letters()), key -> own);
      Arrays.setAll(shared, arc -> Math.max(shared[arc], arc < own.length ? own[arc] : 0));
    }
  }

  private Group group(Slot slot, Slot.Part part, String commands) {
    Group everywhere = new Group(null, part.property(), commands);
    return slot.css() != null || pieces.containsKey(everywhere)
        ? everywhere
        : new Group(target(slot), part.property(), commands);
  }
}
