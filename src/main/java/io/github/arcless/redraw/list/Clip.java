package io.github.arcless.redraw.list;

import java.util.List;

/** The union of some parts. Users under one transform share one. */
public record Clip(List<Part> parts) {
  /** Makes the list unmodifiable. */
  public Clip {
    parts = List.copyOf(parts);
  }

  /** An area, within all of some clips of its own. */
  public record Part(Area area, List<Clip> clips) {}

  /** The clip of one area. */
  public static Clip of(Area area) {
    return new Clip(List.of(new Part(area, List.of())));
  }

  /** Whether some clips together let nothing through, because one is empty. */
  public static boolean hideAll(List<Clip> clips) {
    for (Clip clip : clips) {
      if (clip.parts().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Whether some clips are an intersection of unions of plain areas. */
  public static boolean arePlain(List<Clip> clips) {
    return clips.stream()
        .allMatch(
            clip ->
                clip.parts.stream()
                    .allMatch(
                        part ->
                            clip.parts.size() == 1 ? arePlain(part.clips) : part.clips.isEmpty()));
  }
}
