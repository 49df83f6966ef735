package io.github.arcless.edit;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.convert.Tally;
import io.github.arcless.model.Progress;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.Ctm;
import io.github.arcless.model.value.PathData;
import io.github.arcless.path.Curves;
import io.github.arcless.syntax.Edits;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.Templates;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.HeldEdits;
import io.github.arcless.text.Splice;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts everything in one document that holds an arc, in the order of its text. */
public final class DocumentRewriter {
  private final Analysis analysis;
  private final Settings settings;
  private final Edits edits;
  private final Progress progress;
  private final SideEffects sideEffects;

  /** The offsets of text that is replaced by other means. */
  private final BitSet gone;

  /** The offsets that a comment asks to leave alone. */
  private final BitSet ignored;

  private final Map<Element, List<PathPlace>> others;
  private final @Nullable Families families;
  private final @Nullable Animations animations;
  private final @Nullable ShapeRewriter shapes;
  private final Leftovers leftovers;
  private final LiteralPaths literals;
  private final @Nullable ContentPolicy policy;
  private final Nesting nesting;

  /** Whether it is HTML, whose tree may be in another order than its text. */
  private final boolean isPage;

  private boolean hasMotion;
  private boolean selectsByAttributes;

  /** An edit that waits for those before it in the text. One entity can hold several. */
  private record Later(int offset, int number, Runnable edit) implements Comparable<Later> {
    @Override
    public int compareTo(Later other) {
      return offset != other.offset
          ? Integer.compare(offset, other.offset)
          : Integer.compare(number, other.number);
    }
  }

  private final PriorityQueue<Later> later = new PriorityQueue<>();
  private int postponed;

  /**
   * Where a document stands.
   *
   * @param depth in so many data: URIs
   * @param mayBeTemplate whether in a page or a sheet, or is one
   */
  record Nesting(int depth, boolean mayBeTemplate) {}

  private DocumentRewriter(
      Analysis analysis,
      Settings settings,
      Splice output,
      Progress progress,
      Nesting nesting,
      BitSet gone) {
    this.nesting = nesting;
    this.analysis = analysis;
    this.gone = gone;
    this.ignored = analysis.document().ignored();
    progress.warnings().silence(ignored);
    this.literals = new LiteralPaths(analysis.document());
    this.sideEffects = new SideEffects(analysis);
    DtdArcs.report(analysis.document(), settings, progress.warnings());
    this.isPage = analysis.document().elements().get(0).ignoresCase();
    this.settings = settings;
    this.edits =
        new Edits(
            analysis.document().prose() == null
                ? output
                : new SourceMaps(analysis.document(), output, progress.warnings()));
    this.leftovers = new Leftovers(analysis, progress.warnings());
    this.policy =
        analysis.document().elements().get(0).isSvg()
            ? null
            : new ContentPolicy(analysis.document());
    this.progress = progress;
    PlaceFinder finder = new PlaceFinder(analysis, settings, progress.warnings(), leftovers);
    this.others = finder.others();
    for (Excerpt address : finder.addresses()) {
      postpone(address.sourceOffset(address.from()), () -> convertEmbedded(address));
    }
    List<PathPlace> places = new ArrayList<>();
    for (List<PathPlace> own : others.values()) {
      places.addAll(own);
    }
    this.families = places.isEmpty() ? null : new Families(analysis, places);
    this.animations =
        families == null
            ? null
            : new Animations(
                analysis,
                places,
                families,
                ignored,
                place -> ctm(place).localize(settings),
                progress.warnings());
    this.shapes =
        settings.has(Switch.SHAPES)
            ? new ShapeRewriter(analysis, settings, progress, edits, this::postpone)
            : null;
    for (Element element : analysis.document().elements()) {
      hasMotion |= element.is("animateMotion");
      selectsByAttributes |=
          ElementKinds.isSheet(element) && element.content().toString().indexOf('[') >= 0;
    }
  }

  /**
   * Makes the edits that convert a document.
   *
   * @throws Refusal if it cannot be converted
   */
  public static void rewrite(
      Document document, Settings settings, Splice output, Progress progress) {
    rewrite(document, settings, output, progress, new Nesting(0, document.prose() != null));
  }

  /** The same, for a document that stands in data: URIs. */
  static void rewrite(
      Document document, Settings settings, Splice output, Progress progress, Nesting nesting) {
    new DocumentRewriter(
            new Analysis(document, settings), settings, output, progress, nesting, new BitSet(0))
        .run();
  }

  /** The same, for the text of a document that is not at some offsets. */
  public static void rewrite(
      Analysis analysis, BitSet gone, Settings settings, Splice output, Progress progress) {
    new DocumentRewriter(analysis, settings, output, progress, new Nesting(0, false), gone).run();
  }

  private void run() {
    postponeLiterals();
    for (Element element : analysis.document().elements()) {
      catchUp(isPage ? 0 : element.nameEnd());
      if (shapes != null && !ignored.get(element.nameEnd())) {
        shapes.rewrite(element);
      }
      PathPlace own = PlaceFinder.own(element);
      List<PathPlace> places = others.isEmpty() ? null : others.get(element);
      if (places != null) {
        for (PathPlace place : places) {
          postpone(place.offset(0), () -> convert(place));
        }
      }
      if (own != null && isPage) {
        postpone(own.offset(0), () -> convert(own));
      } else if (own != null) {
        catchUp(own.offset(0));
        convert(own);
      }
    }
    catchUp(Integer.MAX_VALUE);
    edits.ofInput();
    leftovers.report();
    if (settings.curves() != Curves.CUBICS && shapes == null && !settings.has(Switch.FLATTEN)) {
      RoundShapes.reportFirst(analysis, ignored, progress.warnings());
    }
  }

  /** Each waits until its end, so that any reader who knows more about it comes first. */
  private void postponeLiterals() {
    if (literals.all().isEmpty()) {
      return;
    }
    leftovers.settleSheetText();
    LiteralPathRewriter rewriter =
        new LiteralPathRewriter(analysis.document(), settings, progress, edits);
    for (Excerpt data : literals.all()) {
      postpone(
          data.to(),
          () -> {
            if (!leftovers.isSettled(data) && claim(data)) {
              rewriter.rewrite(data);
            }
          });
    }
  }

  /** Notes that some path data is seen to, and tells whether it may change. */
  private boolean claim(Excerpt data) {
    leftovers.settle(data);
    if (policy != null && policy.covers(data)) {
      keepCovered(data, settings.rewritesAll() || SegmentScan.hasArc(data));
      return false;
    }
    return !ignored.get(data.sourceOffset(data.from()));
  }

  private void catchUp(int offset) {
    while (!later.isEmpty() && later.element().offset() < offset) {
      later.remove().edit().run();
    }
  }

  private void postpone(int offset, Runnable edit) {
    later.add(new Later(offset, postponed++, edit));
  }

  /** The ctm that the units of some path data have, as far as the tolerance needs it. */
  private Ctm ctm(PathPlace place) {
    if (!settings.accuracy().hasTolerance()) {
      return Ctm.OUTSIDE;
    }
    if (families != null && place.kind() != PathPlace.Kind.OWN) {
      return families.ctm(Objects.requireNonNull(families.of(place)));
    }
    Element element = place.element();
    Element moving = element.is("animateMotion") ? analysis.smil().target(element) : null;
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

  private void convertEmbedded(Excerpt address) {
    if (ignored.get(address.sourceOffset(address.from()))) {
      return;
    }
    if (policy != null && policy.covers(address)) {
      keepCovered(address, ArcSpotter.isIn(address));
    } else if (!(isPage && Templates.isIn(address))
        && new Embedded(address, settings, progress, nesting)
            .convert(analysis.document().source().text(), edits)) {
      leftovers.settle(address);
    }
  }

  private void keepCovered(Excerpt value, boolean wouldChange) {
    leftovers.settle(value);
    if (wouldChange) {
      progress.warnings().add(value.sourceOffset(value.from()), ContentPolicy.COVERED);
    }
  }

  private void convert(PathPlace place) {
    if (nesting.mayBeTemplate() && Templates.isInPath(place.data())) {
      if (!literals.startsIn(place.data())) {
        leftovers.keepTemplate(place.data());
      }
      return;
    }
    if (!claim(place.data())
        || gone.get(place.offset(0))
        || (animations != null && animations.holds(place))
        || (hasMotion && isTimedByVertices(place))) {
      return;
    }
    Ctm ctm = ctm(place);
    PathJob job = animations != null ? animations.job(place) : place.job(ctm.localize(settings));
    int attribute = isPage ? place.element().indexOf(place.attribute()) : -1;
    if (attribute >= 0 && place.element().quote(attribute) == 0) {
      // A space would end a value that has no quotes.
      HeldEdits held = new HeldEdits();
      progress.rewrite(job, place.data(), held);
      held.replay(edits.of(place.data()), text -> text.replace(' ', ','));
    } else {
      progress.rewrite(job, place.data(), edits.of(place.data()));
    }
    progress.count(job.tally(), ctm, place.offset(0));
    reportSideEffects(place, job.tally());
  }

  private boolean isTimedByVertices(PathPlace place) {
    if (place.kind() != PathPlace.Kind.OWN || !SideEffects.timesMotion(analysis, place.element())) {
      return false;
    }
    PathJob trial = place.job(ctm(place).localize(settings));
    trial.tryRewrite(Splice.discarding());
    if (trial.tally().joints() != 0) {
      progress
          .warnings()
          .add(
              place.offset(0),
              "this path stays, because an animateMotion is timed by its vertices, and conversion would add some; use calcMode=\"paced\" or keyPoints there");
    }
    return trial.tally().joints() != 0;
  }

  private void reportSideEffects(PathPlace place, Tally edit) {
    if (selectsByAttributes
        && (edit.arcs() > 0 || settings.rewritesAll())
        && analysis.cascade().selectsByText(place.element(), place.attribute())
        && progress.warnings().isFirst("selected by text", place.element(), place.attribute())) {
      progress
          .warnings()
          .add(
              place.offset(0),
              "a style sheet selects by the text of "
                  + place.attribute()
                  + ", which conversion changes; select by a class or an id instead");
    }
    if (!sideEffects.mayHaveAny(edit, settings)) {
      return;
    }
    Families.Family family =
        families == null || place.kind() == PathPlace.Kind.OWN ? null : families.of(place);
    if (family != null
        && (!family.isOutline
            || !progress.warnings().isFirst(family, edit.joints() != 0, edit.emptyArcs() > 0))) {
      return;
    }
    for (Element target : family == null ? Set.of(place.element()) : family.targets) {
      String warning =
          !target.is("path")
              ? null
              : sideEffects.of(
                  property ->
                      analysis
                          .instances()
                          .agreed(
                              target, property.name(), node -> SideEffects.isSet(node, property)),
                  analysis.instances().of(target),
                  new PathData(place.data()),
                  edit,
                  ctm(place).localize(settings));
      if (warning != null) {
        progress.warnings().add(place.offset(0), warning);
        return;
      }
    }
  }
}
