package io.github.arcless.redraw.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Sorts opaque centre lines into the jobs of a machine: one for each layer, colour and width. */
final class JobSorter {
  /** Widths that differ by less than this share are the same but for an editor's rounding. */
  private static final double SAME_WIDTH = 2e-3;

  private record Key(int layer, int rgb) {}

  private final Map<Key, NavigableMap<Double, CutJob>> byWidth = new HashMap<>();
  private final List<CutJob> jobs = new ArrayList<>();

  /** The job of a stroke. The stroke and its layer are given by their numbers. */
  CutJob of(int stroke, int layer, int rgb, double width) {
    NavigableMap<Double, CutJob> widths =
        byWidth.computeIfAbsent(new Key(layer, rgb), key -> new TreeMap<>());
    Map.Entry<Double, CutJob> nearest = widths.ceilingEntry((1 - SAME_WIDTH) * width);
    if (nearest != null && nearest.getKey() <= (1 + SAME_WIDTH) * width) {
      return nearest.getValue();
    }
    CutJob job = new CutJob(stroke);
    widths.put(width, job);
    jobs.add(job);
    return job;
  }

  List<CutJob> all() {
    return jobs;
  }
}
