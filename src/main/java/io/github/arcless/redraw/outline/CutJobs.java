package io.github.arcless.redraw.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Sorts opaque centre lines into the jobs of a machine, in which a shared edge is cut once: one for
 * each layer, colour and width.
 */
final class CutJobs {
  /** Widths that differ by less than this share are the same but for an editor's rounding. */
  private static final double SAME_WIDTH = 2e-3;

  private record Key(int layer, int rgb) {}

  private final Map<Key, NavigableMap<Double, List<Integer>>> byWidth = new HashMap<>();
  private final List<List<Integer>> jobs = new ArrayList<>();

  /** Adds a stroke to its job. The stroke and its layer are given by their numbers. */
  void add(int stroke, int layer, int rgb, double width) {
    NavigableMap<Double, List<Integer>> widths =
        byWidth.computeIfAbsent(new Key(layer, rgb), key -> new TreeMap<>());
    Map.Entry<Double, List<Integer>> nearest = widths.ceilingEntry((1 - SAME_WIDTH) * width);
    if (nearest != null && nearest.getKey() <= (1 + SAME_WIDTH) * width) {
      nearest.getValue().add(stroke);
      return;
    }
    List<Integer> job = new ArrayList<>(List.of(stroke));
    widths.put(width, job);
    jobs.add(job);
  }

  /** The numbers of the strokes in each job, in the order of painting. */
  List<List<Integer>> all() {
    return jobs;
  }
}
