package io.github.arcless.edit;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.Ctm;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.PictureScales;
import io.github.arcless.model.value.PathData;
import io.github.arcless.path.Curves;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.CopyingSplice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the job for each place of path data, with the accuracy that it needs where it is drawn. */
final class PlaceJobs {
  private final Analysis analysis;
  private final Settings settings;
  private final SideEffects sideEffects;
  private final @Nullable Families families;
  private final @Nullable SharedPieces shared;

  /** The side of the picture in the units of each family, and the paths that it outlines. */
  private final Map<Families.Family, Double> pictures = new HashMap<>();

  private final Map<Families.Family, List<Node>> outlined = new HashMap<>();

  /** Prepares for a document, given its places that are no element's own. */
  PlaceJobs(Analysis analysis, Settings settings, SideEffects sideEffects, List<PathPlace> places) {
    this.analysis = analysis;
    this.settings = settings;
    this.sideEffects = sideEffects;
    this.families = places.isEmpty() ? null : new Families(analysis, places);
    this.shared =
        families == null ? null : new SharedPieces(analysis, places, families, this::unmatchedJob);
  }

  /** The family of a place; null if nothing else may replace it. */
  Families.@Nullable Family family(PathPlace place) {
    return families == null ? null : families.of(place);
  }

  /** The job for a place, whose curves get as many pieces as those of its other frames. */
  PathJob job(PathPlace place) {
    PathJob job = unmatchedJob(place);
    if (shared != null) {
      shared.require(place, job);
    }
    return job;
  }

  private PathJob unmatchedJob(PathPlace place) {
    Settings local = ctm(place).localize(settings);
    if (local.accuracy().followsPicture() && place.mayChange(settings)) {
      local = local.inPicture(pictureSide(place));
    }
    PathJob job = place.job(local);
    if (settings.curves() == Curves.POLYLINES && sideEffects.mayHaveAny(settings)) {
      // Paths with the same commands as a value of CSS get their pieces counted too.
      boolean isBlended = families != null && (families.hasCss() || families.of(place) != null);
      sideEffects.keepDirections(job, new PathData(place.data()), paths(place), isBlended);
    }
    return job;
  }

  /**
   * Runs a job for a place without editing anything, and gives the path data that it would leave.
   */
  static String tryOut(PathJob job, PathPlace place) {
    Excerpt data = place.data();
    CopyingSplice copy = new CopyingSplice(data.toByteArray());
    job.tryRewrite((from, to) -> copy.replace(from - data.from(), to - data.from()));
    return copy.toString();
  }

  /** The drawn paths whose outline a place may be. */
  List<Node> paths(PathPlace place) {
    Families.Family family = family(place);
    if (family == null) {
      return paths(Set.of(place.element()));
    }
    return family.isOutline
        ? outlined.computeIfAbsent(family, key -> paths(key.targets))
        : List.of();
  }

  private List<Node> paths(Set<Element> elements) {
    return elements.stream()
        .filter(element -> element.is("path"))
        .flatMap(path -> analysis.instances().of(path).stream())
        .toList();
  }

  /** The larger side of the picture in the units of a place, where it is drawn largest; or 0. */
  private double pictureSide(PathPlace place) {
    PictureScales scales = analysis.pictureScales();
    Families.Family family = place.kind() == PathPlace.Kind.OWN ? null : family(place);
    if (family != null) {
      return pictures.computeIfAbsent(
          family,
          key ->
              key.targets.stream()
                  .mapToDouble(scales::sideIn)
                  .filter(side -> side > 0)
                  .min()
                  .orElse(0));
    }
    Element moving = moving(place.element());
    Element around = moving == null ? null : moving.parent();
    return scales.sideIn(around == null ? place.element() : around);
  }

  private @Nullable Element moving(Element element) {
    return element.is("animateMotion") ? analysis.smil().target(element) : null;
  }

  /** The ctm that the units of some path data have, as far as the tolerance needs it. */
  Ctm ctm(PathPlace place) {
    if (!settings.accuracy().hasTolerance()) {
      return Ctm.OUTSIDE;
    }
    if (families != null && place.kind() != PathPlace.Kind.OWN) {
      return families.ctm(Objects.requireNonNull(families.of(place)));
    }
    Element element = place.element();
    Element moving = moving(element);
    if (moving == null) {
      return analysis.instances().ctm(element);
    }
    // A motion is in the units around the moving element, wherever that is drawn.
    String rotate = String.valueOf(element.attribute("rotate"));
    boolean used = analysis.references().used().contains(moving);
    return analysis
        .instances()
        .ctm(moving.parent())
        .withDoubt(rotate.startsWith("auto") ? "an element rotates as it moves along it" : null)
        .withDoubt(used ? "the element that moves along it is drawn by a use element" : null);
  }
}
