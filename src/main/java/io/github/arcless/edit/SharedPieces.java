package io.github.arcless.edit;

import io.github.arcless.convert.Commands;
import io.github.arcless.convert.PathJob;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.syntax.xml.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives matching curves the same number of pieces in all frames of an animation, so that they still
 * blend.
 */
final class SharedPieces {
  /** Frames of one target and property, with the same commands. The target is null for any CSS. */
  private record Group(@Nullable Element target, String property, String letters) {}

  private final Analysis analysis;
  private final Families families;
  private final Function<PathPlace, PathJob> jobs;
  private final Map<Group, int[]> pieces = new HashMap<>();
  private final boolean hasVariables;

  /** Counts the pieces of the places that are no element's own, given a way to make their jobs. */
  SharedPieces(
      Analysis analysis,
      List<PathPlace> places,
      Families families,
      Function<PathPlace, PathJob> jobs) {
    this.analysis = analysis;
    this.families = families;
    this.jobs = jobs;
    this.hasVariables = places.stream().anyMatch(place -> place.property().startsWith("--"));
    // Any rule may lead to any other, so values of CSS match across the document, and come first.
    places.stream().filter(place -> place.kind() == PathPlace.Kind.CSS).forEach(this::join);
    places.stream().filter(place -> place.kind() == PathPlace.Kind.FRAME).forEach(this::join);
    for (Element element : analysis.document().elements()) {
      PathPlace own = PlaceFinder.own(element);
      if (own != null && mayBlend(own)) {
        join(own);
      }
    }
  }

  private boolean mayBlend(PathPlace place) {
    return families.hasCss() || families.of(place) != null;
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
    Commands commands = jobs.apply(place).commands();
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

  /** Makes the job for a place give its curves as many pieces as those of its other frames. */
  void require(PathPlace place, PathJob job) {
    int[] shared = mayBlend(place) ? pieces.get(group(place, job.commands().letters())) : null;
    if (shared != null) {
      job.requirePieces(shared);
    }
  }
}
