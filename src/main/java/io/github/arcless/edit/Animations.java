package io.github.arcless.edit;

import io.github.arcless.convert.Commands;
import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.parse.Segment;
import io.github.arcless.edit.Families.Family;
import io.github.arcless.geometry.EndpointArc;
import io.github.arcless.geometry.Point;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Warnings;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.CopyingSplice;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps animations doing what they did: holds back the edits that would change one, or warns. */
final class Animations {
  /** Frames of one target and property, with the same commands. The target is null for any CSS. */
  private record Group(@Nullable Element target, String property, String letters) {}

  private final Analysis analysis;
  private final Families families;
  private final BitSet ignored;
  private final Function<PathPlace, Settings> settings;
  private final Warnings warnings;
  private final Map<Group, int[]> pieces = new HashMap<>();
  private final Set<Family> held = new HashSet<>();
  private boolean hasCss;
  private boolean hasVariables;

  /**
   * Looks at the places that are no element's own, given the settings that each is converted by.
   */
  Animations(
      Analysis analysis,
      List<PathPlace> places,
      Families families,
      BitSet ignored,
      Function<PathPlace, Settings> settings,
      Warnings warnings) {
    this.ignored = ignored;
    this.analysis = analysis;
    this.families = families;
    this.settings = settings;
    this.warnings = warnings;
    for (PathPlace place : places) {
      hasCss |= place.kind() == PathPlace.Kind.CSS;
      hasVariables |= place.property().startsWith("--");
    }
    // Any rule may lead to any other, so values of CSS match across the document, and come first.
    places.stream().filter(place -> place.kind() == PathPlace.Kind.CSS).forEach(this::join);
    places.stream().filter(place -> place.kind() == PathPlace.Kind.FRAME).forEach(this::join);
    for (Element element : analysis.document().elements()) {
      PathPlace own = PlaceFinder.own(element);
      if (own != null && (hasCss || families.of(own) != null)) {
        join(own);
      }
    }
    families.all().forEach(this::check);
  }

  private Group group(PathPlace place, String letters) {
    Group everywhere = new Group(null, hasVariables ? "" : place.property(), letters);
    if (place.kind() == PathPlace.Kind.CSS || pieces.containsKey(everywhere)) {
      return everywhere;
    }
    Element target =
        place.kind() == PathPlace.Kind.FRAME ? analysis.smil().target(place.element()) : null;
    return new Group(target != null ? target : place.element(), place.property(), letters);
  }

  private void join(PathPlace place) {
    Commands commands = place.job(settings.apply(place)).commands();
    Group group = group(place, commands.letters());
    int[] own = commands.pieces();
    int[] shared =
        place.kind() == PathPlace.Kind.OWN
            ? pieces.get(group)
            : pieces.computeIfAbsent(group, key -> own);
    for (int i = 0; shared != null && i < Math.min(shared.length, own.length); i++) {
      shared[i] = Math.max(shared[i], own[i]);
    }
  }

  /** The job for a place, whose curves get as many pieces as those of its other frames. */
  PathJob job(PathPlace place) {
    PathJob job = place.job(settings.apply(place));
    int[] shared =
        hasCss || families.of(place) != null
            ? pieces.get(group(place, job.commands().letters()))
            : null;
    if (shared != null) {
      job.requirePieces(shared);
    }
    return job;
  }

  /** Whether a place must stay as it is, which has then been reported. */
  boolean holds(PathPlace place) {
    return !held.isEmpty() && held.contains(families.of(place));
  }

  private void check(Family family) {
    Map<Element, List<PathPlace>> byAnimation = new LinkedHashMap<>();
    List<PathPlace> bases = new ArrayList<>();
    for (PathPlace place : family.places) {
      (place.kind() == PathPlace.Kind.FRAME
              ? byAnimation.computeIfAbsent(place.element(), key -> new ArrayList<>())
              : bases)
          .add(place);
    }
    if (family.addsByCss || byAnimation.keySet().stream().anyMatch(Animations::adds)) {
      hold(
          family,
          "this path data stays, because its numbers are added up in an animation, which conversion would break; give the animation whole paths as its values");
      return;
    }
    boolean blends = family.blendsByCss || !byAnimation.isEmpty();
    if (blends && family.places.stream().anyMatch(place -> isIgnored(place) && changes(place))) {
      hold(
          family,
          "this path data stays, because it is animated together with path data under an arcless-ignore comment; ignore all of the frames, or none");
      return;
    }
    List<Frame> baseFrames = new ArrayList<>();
    byAnimation.forEach(
        (animation, places) -> {
          if (animation.is("animate") && !"discrete".equals(animation.attribute("calcMode"))) {
            boolean listed = animation.attribute("values") != null;
            List<Frame> frames = new ArrayList<>();
            places.stream()
                .filter(
                    place ->
                        listed
                            ? place.attribute().equals("values")
                            : !place.attribute().equals("by"))
                .forEach(place -> frames.add(frame(place)));
            if (!listed && animation.attribute("from") == null) {
              if (baseFrames.isEmpty()) {
                bases.stream().map(this::frame).distinct().forEach(baseFrames::add);
              }
              frames.addAll(baseFrames);
            }
            compare(frames, animation.start());
          }
        });
    if (family.blendsByCss && bases.size() > 1) {
      compare(bases.stream().map(this::frame).toList(), bases.get(0).offset(0));
    }
  }

  /** Whether an animation adds its values to others, number by number. */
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

  private void hold(Family family, String warning) {
    held.add(family);
    family.places.stream()
        .filter(place -> !isIgnored(place) && changes(place))
        .findFirst()
        .ifPresent(place -> warnings.add(place.offset(0), warning));
  }

  private boolean isIgnored(PathPlace place) {
    return ignored.get(place.offset(0));
  }

  private boolean changes(PathPlace place) {
    return !converted(place).equals(place.data().toString());
  }

  private String converted(PathPlace place) {
    Excerpt data = place.data();
    CopyingSplice copy = new CopyingSplice(data.toByteArray());
    job(place).tryRewrite((from, to) -> copy.replace(from - data.from(), to - data.from()));
    return copy.toString();
  }

  /** The commands of a frame before and after, and the forms of its arcs. */
  private record Frame(String before, String after, String arcs) {}

  private Frame frame(PathPlace place) {
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    StringBuilder arcs = new StringBuilder();
    SegmentScan.read(
        place.data(),
        segment -> {
          before.append(segment.kind());
          arcs.append(segment.kind() == 'A' ? form(segment) : "");
        });
    SegmentScan.read(Excerpt.of(converted(place)), segment -> after.append(segment.kind()));
    return new Frame(before.toString(), after.toString(), arcs.toString());
  }

  /** An arc but for its place and size. Only arcs of one form blend as their control points do. */
  private static String form(Segment segment) {
    Point offset = segment.arcOffset();
    EndpointArc arc = segment.arcTo(offset);
    double chord = Math.hypot(offset.x(), offset.y());
    if (arc.rx() == 0 || arc.ry() == 0 || chord == 0) {
      return "line " + (chord == 0) + (arc.rx() == 0) + (arc.ry() == 0) + ";";
    }
    return List.of(
            (float) (offset.x() / chord),
            (float) (offset.y() / chord),
            (float) (arc.rx() / chord),
            (float) (arc.ry() / chord),
            arc.rx() == arc.ry() ? 0 : arc.rotationDegrees(),
            arc.largeArc(),
            arc.sweep())
        .toString();
  }

  private void compare(List<Frame> frames, int offset) {
    Map<String, Frame> byBefore = new HashMap<>();
    Map<String, Frame> byAfter = new HashMap<>();
    Set<String> findings = new TreeSet<>();
    for (Frame frame : frames) {
      Frame blended = byBefore.computeIfAbsent(frame.before(), key -> frame);
      if (!blended.after().equals(frame.after())) {
        findings.add(
            "the frames of this animation no longer have the same commands, so it now jumps between them; use --pieces to keep them matching");
      } else if (!blended.arcs().equals(frame.arcs())) {
        findings.add(
            "the pictures between the frames of this animation change, because a browser now blends control points instead of radii; check the animation, or add more frames");
      }
      if (!byAfter.computeIfAbsent(frame.after(), key -> frame).before().equals(frame.before())) {
        findings.add(
            "the frames of this animation now have the same commands, so it blends them instead of jumping; check the animation, or make it discrete");
      }
    }
    findings.forEach(finding -> warnings.add(offset, finding));
  }
}
