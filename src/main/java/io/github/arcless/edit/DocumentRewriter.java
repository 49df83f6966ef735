package io.github.arcless.edit;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.model.Progress;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.value.PathData;
import io.github.arcless.path.Curves;
import io.github.arcless.syntax.Edits;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.Templates;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.HeldEdits;
import io.github.arcless.text.Splice;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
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
  private final PlaceJobs jobs;
  private final KeptPaths kept;
  private final @Nullable ShapeRewriter shapes;
  private final Leftovers leftovers;
  private final LiteralPaths literals;
  private final @Nullable ContentPolicy policy;
  private final Nesting nesting;

  /** Whether it is HTML, whose tree may be in another order than its text. */
  private final boolean isPage;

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
      @Nullable BitSet flattened) {
    this.nesting = nesting;
    this.analysis = analysis;
    this.gone = flattened == null ? new BitSet(0) : flattened;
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
    this.jobs = new PlaceJobs(analysis, settings, sideEffects, places);
    this.kept =
        new KeptPaths(
            analysis,
            settings,
            jobs,
            sideEffects,
            progress.warnings(),
            this::isOutOfReach,
            flattened == null);
    this.shapes =
        settings.has(Switch.SHAPES)
            ? new ShapeRewriter(analysis, settings, progress, edits, this::postpone)
            : null;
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
            new Analysis(document, settings), settings, output, progress, nesting, null)
        .run();
  }

  /**
   * Makes the edits that convert a document which has been analysed.
   *
   * @param gone if it is flattened, the offsets of the text that is replaced by other means;
   *     otherwise null
   */
  public static void rewrite(
      Analysis analysis,
      @Nullable BitSet gone,
      Settings settings,
      Splice output,
      Progress progress) {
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
      RoundShapes.reportAll(analysis, ignored, progress.warnings());
    }
  }

  /** Each waits until its end, so that any reader who knows more about it comes first. */
  private void postponeLiterals() {
    if (literals.all().isEmpty()) {
      return;
    }
    leftovers.settleSheetText();
    LiteralPathRewriter rewriter =
        new LiteralPathRewriter(analysis.document(), settings, kept, progress, edits);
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

  private boolean isTemplate(PathPlace place) {
    return nesting.mayBeTemplate() && Templates.isInPath(place.data());
  }

  private boolean isOutOfReach(PathPlace place) {
    return ignored.get(place.offset(0))
        || isTemplate(place)
        || (policy != null && policy.covers(place.data()));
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
      progress.warnings().addLeftover(value.sourceOffset(value.from()), ContentPolicy.COVERED);
    }
  }

  private void convert(PathPlace place) {
    if (isTemplate(place)) {
      if (!literals.startsIn(place.data())) {
        leftovers.keepTemplate(place.data());
      }
      return;
    }
    if (!claim(place.data()) || gone.get(place.offset(0)) || kept.keeps(place)) {
      return;
    }
    PathJob job = jobs.job(place);
    int attribute = isPage ? place.element().indexOf(place.attribute()) : -1;
    if (attribute >= 0 && place.element().quote(attribute) == 0) {
      // A space would end a value that has no quotes.
      HeldEdits held = new HeldEdits();
      progress.rewrite(job, place.data(), held);
      held.replay(edits.of(place.data()), text -> text.replace(' ', ','));
    } else {
      progress.rewrite(job, place.data(), edits.of(place.data()));
    }
    progress.count(job.tally(), jobs.ctm(place), place.offset(0));
    String warning =
        sideEffects.mayDisagree(job)
            ? sideEffects.disagreement(job, new PathData(place.data()), jobs.paths(place))
            : null;
    if (warning != null) {
      progress.warnings().add(place.offset(0), warning);
    }
  }
}
