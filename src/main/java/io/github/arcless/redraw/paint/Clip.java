package io.github.arcless.redraw.paint;

import java.util.List;

/** The union of some parts. Users under one transform share one. */
public record Clip(List<Part> parts) {
  /** An area, within all of some clips of its own. */
  public record Part(Area area, List<Clip> clips) {}

  /** The clip of one area. */
  public static Clip of(Area area) {
    return new Clip(List.of(new Part(area, List.of())));
  }

  /** Whether some clips together let nothing through, because one is empty. */
  static boolean hideAll(List<Clip> clips) {
    for (Clip clip : clips) {
      if (clip.parts().isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
