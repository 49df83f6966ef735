package io.github.arcless.edit;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.edit.Families.Family;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.value.PathData;
import io.github.arcless.syntax.Warnings;
import io.github.arcless.syntax.css.SelectorList;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.Splice;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides which path data stays as it is, because converting it would change the picture or break
 * an animation, and says why. Values that an animation blends stay or go together.
 */
final class KeptPaths {
  private final Analysis analysis;
  private final Settings settings;
  private final PlaceJobs jobs;
  private final SideEffects sideEffects;
  private final Warnings warnings;

  /** Whether a place stays for a reason of its own, such as a comment or template syntax. */
  private final Predicate<PathPlace> isOutOfReach;

  private final Map<Family, Boolean> families = new HashMap<>();
  private boolean hasMotion;
  private boolean selectsByAttributes;

  /**
   * Prepares for a document.
   *
   * @param keepsRules false if flattening replaces the rules that select by path data
   */
  KeptPaths(
      Analysis analysis,
      Settings settings,
      PlaceJobs jobs,
      SideEffects sideEffects,
      Warnings warnings,
      Predicate<PathPlace> isOutOfReach,
      boolean keepsRules) {
    this.analysis = analysis;
    this.settings = settings;
    this.jobs = jobs;
    this.sideEffects = sideEffects;
    this.warnings = warnings;
    this.isOutOfReach = isOutOfReach;
    for (Element element : analysis.document().elements()) {
      hasMotion |= element.is("animateMotion");
      selectsByAttributes |=
          keepsRules
              && ElementKinds.isSheet(element)
              && element.content().toString().indexOf('[') >= 0;
    }
  }

  /** Whether a place stays, which has then been reported. Ask once for each place. */
  boolean keeps(PathPlace place) {
    Family family = jobs.family(place);
    if (family != null && (Animations.blends(family) || Animations.addsValues(family))) {
      return families.computeIfAbsent(family, this::keepsAll);
    }
    boolean mayMatter = hasMotion || selectsByAttributes || sideEffects.mayHaveAny(settings);
    if (!mayMatter || !place.mayChange(settings)) {
      return false;
    }
    return keepsForMotion(List.of(place)) || keepsFor(change(place), List.of(place));
  }

  private boolean keepsAll(Family family) {
    List<PathPlace> changing =
        family.places.stream()
            .filter(place -> !isOutOfReach.test(place) && changes(place))
            .sorted(Comparator.comparingInt(place -> place.offset(0)))
            .toList();
    if (changing.isEmpty()) {
      return false;
    }
    if (Animations.addsValues(family)) {
      return keep(
          changing,
          "this path data stays, because its numbers are added up in an animation, which conversion would break; give the animation whole paths as its values");
    }
    if (family.places.stream()
        .anyMatch(
            place ->
                isOutOfReach.test(place)
                    && (changes(place) || ArcSpotter.isInPath(place.data())))) {
      return keep(
          changing,
          "this path data stays, because it is animated together with other path data that stays; convert all of the frames, or put them all under an arcless-ignore comment");
    }
    VisibleChange own =
        changing.stream().map(this::change).filter(Objects::nonNull).findFirst().orElse(null);
    if (keepsForMotion(changing) || keepsFor(own, changing)) {
      return true;
    }
    VisibleChange between = new Animations(jobs).change(family);
    if (between != null && settings.morphs()) {
      // --pieces asks for curves that blend.
      between.report(warnings, changing.get(0).offset(0), "path", 0);
      return false;
    }
    return keepsFor(between, changing);
  }

  private boolean keep(List<PathPlace> places, String message) {
    warnings.addLeftovers(places.get(0).offset(0), places.size(), message);
    return true;
  }

  private boolean keepsFor(@Nullable VisibleChange change, List<PathPlace> places) {
    return keepsFor(change, places.get(0).offset(0), places.size());
  }

  /** Reports a change of some values, if there is one, and tells whether they stay. */
  private boolean keepsFor(@Nullable VisibleChange change, int offset, int values) {
    boolean stays = change != null && !settings.has(Switch.ALLOW_LOSS);
    if (change != null) {
      change.report(warnings, offset, "path", stays ? values : 0);
    }
    return stays;
  }

  /**
   * Whether the {@code d} of an element that is not in the tree stays, given its job once that has
   * run.
   */
  boolean keepsLiteral(PathJob job, int offset) {
    VisibleChange change =
        sideEffects.ofUnknownStyle(job.tally().joints(), "its style is not known in a template");
    if (change == null
        && selectsByAttributes
        && analysis.sheets().looksAt(SelectorList.valueOf("d"))) {
      change = selectsByText("d");
    }
    return keepsFor(change, offset, 1);
  }

  private boolean changes(PathPlace place) {
    return !PlaceJobs.tryOut(jobs.job(place), place).equals(place.data().toString());
  }

  /** How converting one value changes the look of what it draws; null if it does not. */
  private @Nullable VisibleChange change(PathPlace place) {
    if (selectsByAttributes
        && analysis.cascade().selectsByText(place.element(), place.attribute())
        && changes(place)) {
      return selectsByText(place.attribute());
    }
    if (!sideEffects.mayHaveAny(settings)) {
      return null;
    }
    PathJob job = jobs.job(place);
    PathData converted = PathData.of(PlaceJobs.tryOut(job, place));
    return sideEffects.of(job, new PathData(place.data()), converted, jobs.paths(place));
  }

  private static VisibleChange selectsByText(String attribute) {
    return new VisibleChange(
        "a style sheet selects by the text of " + attribute + ", which conversion changes",
        "select by a class or an id instead");
  }

  private boolean keepsForMotion(List<PathPlace> places) {
    if (!hasMotion || places.stream().noneMatch(this::changesTiming)) {
      return false;
    }
    return keep(
        places,
        "this path stays, because an animateMotion is timed by its vertices, and conversion would add some; use calcMode=\"paced\" or keyPoints there");
  }

  private boolean changesTiming(PathPlace place) {
    if (place.kind() != PathPlace.Kind.OWN || !timesMotion(place.element())) {
      return false;
    }
    PathJob trial = jobs.job(place);
    trial.tryRewrite(Splice.discarding());
    return trial.tally().joints() != 0;
  }

  /** Whether a motion is timed by the vertices of a path: its own, or one that it refers to. */
  private boolean timesMotion(Element element) {
    if (element.is("animateMotion")) {
      String mode = element.attribute("calcMode");
      return mode != null && !mode.equals("paced") && element.attribute("keyPoints") == null;
    }
    for (Element referrer : analysis.references().referrers(element)) {
      Element motion = referrer.parent();
      if (referrer.is("mpath")
          && motion != null
          && motion.is("animateMotion")
          && timesMotion(motion)) {
        return true;
      }
    }
    return false;
  }
}
