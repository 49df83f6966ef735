package io.github.arcless.edit;

import io.github.arcless.edit.Families.Family;
import io.github.arcless.geometry.EndpointArc;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds out whether an animation still does the same once its frames are converted. */
final class Animations {
  private static final VisibleChange BLENDS_OTHERWISE =
      new VisibleChange(
          "the pictures between the frames of its animation change when a browser blends control points instead of radii",
          "use --pieces to ask for curves that blend");
  private static final VisibleChange JUMPS =
      new VisibleChange(
          "the converted frames of its animation do not have the same commands, and so jump instead of blending",
          "use --pieces to keep them matching");
  private static final VisibleChange BLENDS =
      new VisibleChange(
          "the converted frames of its animation have the same commands, and so blend instead of jumping",
          "make the animation discrete");

  /** The commands of a frame before and after its conversion, and its arcs from the origin. */
  private record Frame(String before, String after, List<EndpointArc> arcs) {}

  private final PlaceJobs jobs;

  Animations(PlaceJobs jobs) {
    this.jobs = jobs;
  }

  /** Whether the values of a family are added to each other, number by number. */
  static boolean addsValues(Family family) {
    return family.addsByCss
        || family.places.stream()
            .anyMatch(place -> place.kind() == PathPlace.Kind.FRAME && adds(place.element()));
  }

  private static boolean adds(Element animation) {
    boolean by =
        animation.attribute("by") != null
            && animation.attribute("to") == null
            && animation.attribute("values") == null;
    return animation.is("animate")
        && (by
            || "sum".equals(animation.attribute("additive"))
            || "sum".equals(animation.attribute("accumulate")));
  }

  /** Whether anything may blend one value of a family into another. */
  static boolean blends(Family family) {
    return family.blendsByCss || family.places.stream().anyMatch(Animations::isBlendedFrame);
  }

  private static boolean isBlendedFrame(PathPlace place) {
    return place.kind() == PathPlace.Kind.FRAME
        && place.element().is("animate")
        && !"discrete".equals(place.element().attribute("calcMode"));
  }

  /** The first way in which conversion changes an animation of a family; null if there is none. */
  @Nullable VisibleChange change(Family family) {
    List<Frame> bases =
        family.places.stream()
            .filter(place -> place.kind() != PathPlace.Kind.FRAME)
            .map(this::frame)
            .distinct()
            .toList();
    Map<Element, List<PathPlace>> byAnimation =
        family.places.stream()
            .filter(Animations::isBlendedFrame)
            .collect(
                Collectors.groupingBy(PathPlace::element, LinkedHashMap::new, Collectors.toList()));
    VisibleChange change = family.blendsByCss ? compare(bases) : null;
    for (Map.Entry<Element, List<PathPlace>> animation : byAnimation.entrySet()) {
      change = change != null ? change : change(animation.getKey(), animation.getValue(), bases);
    }
    return change;
  }

  /** A list of values blends each into the next. Without a start, it begins at any of the bases. */
  private @Nullable VisibleChange change(
      Element animation, List<PathPlace> values, List<Frame> bases) {
    if (animation.attribute("values") == null) {
      Stream<Frame> ends =
          values.stream().filter(place -> !place.attribute().equals("by")).map(this::frame);
      return compare(
          (animation.attribute("from") == null ? Stream.concat(ends, bases.stream()) : ends)
              .toList());
    }
    List<Frame> frames =
        values.stream()
            .filter(place -> place.attribute().equals("values"))
            .map(this::frame)
            .toList();
    return IntStream.range(1, frames.size())
        .mapToObj(next -> compare(frames.subList(next - 1, next + 1)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private Frame frame(PathPlace place) {
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    List<EndpointArc> arcs = new ArrayList<>();
    SegmentScan.read(
        place.data(),
        segment -> {
          before.append(segment.kind());
          if (segment.kind() == 'A') {
            arcs.add(segment.arcTo(segment.arcOffset()));
          }
        });
    SegmentScan.read(
        Excerpt.of(PlaceJobs.tryOut(jobs.job(place), place)),
        segment -> after.append(segment.kind()));
    return new Frame(before.toString(), after.toString(), arcs);
  }

  /** Compares frames of which any may lead to any other. Those with the same commands blend. */
  private static @Nullable VisibleChange compare(List<Frame> frames) {
    Map<String, List<Frame>> blending =
        frames.stream()
            .collect(Collectors.groupingBy(Frame::before, LinkedHashMap::new, Collectors.toList()));
    Set<String> commands = new HashSet<>();
    for (List<Frame> group : blending.values()) {
      Frame first = group.get(0);
      if (group.stream().anyMatch(frame -> !frame.after().equals(first.after()))) {
        return JUMPS;
      }
      if (!commands.add(first.after())) {
        return BLENDS;
      }
      if (!IntStream.range(0, first.arcs().size())
          .allMatch(
              arc ->
                  ArcBlends.areLinear(
                      group.stream().map(frame -> frame.arcs().get(arc)).toList()))) {
        return BLENDS_OTHERWISE;
      }
    }
    return null;
  }
}
