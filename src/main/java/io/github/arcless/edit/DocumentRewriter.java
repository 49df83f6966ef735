package io.github.arcless.edit;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.model.JobRunner;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.value.PathData;
import io.github.arcless.path.Curves;
import io.github.arcless.syntax.Edits;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Warnings;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.HeldEdits;
import io.github.arcless.text.Splice;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Converts everything in one document that holds an arc: it finds the sites, and edits them in the
 * order of the text.
 */
public final class DocumentRewriter {
  /**
   * Where a document stands.
   *
   * @param depth the number of data: URIs around it
   * @param mayBeTemplate whether in a page or a sheet, or is one
   * @param gone if it is being flattened, the offsets of the text that is replaced by other means
   */
  record Context(int depth, boolean mayBeTemplate, @Nullable BitSet gone) {}

  private final Analysis analysis;
  private final Settings settings;
  private final JobRunner runner;
  private final Warnings warnings;
  private final Context context;

  /** The offsets that a comment asks to leave alone. */
  private final BitSet ignored;

  private final Leftovers leftovers;
  private final LiteralPaths literals;

  private DocumentRewriter(
      Analysis analysis, Settings settings, JobRunner runner, Context context) {
    this.analysis = analysis;
    this.settings = settings;
    this.runner = runner;
    this.warnings = runner.report().warnings();
    this.context = context;
    this.ignored = analysis.document().ignored();
    this.leftovers = new Leftovers(analysis, warnings);
    this.literals = new LiteralPaths(analysis.document());
  }

  /**
   * Makes the edits that convert a document.
   *
   * @throws Refusal if it cannot be converted
   */
  public static void rewrite(
      Document document, Settings settings, Splice output, JobRunner runner) {
    rewrite(document, settings, output, runner, new Context(0, document.prose() != null, null));
  }

  /** Makes the edits that convert a document which stands in a data: URI. */
  static void rewrite(
      Document document, Settings settings, Splice output, JobRunner runner, Context context) {
    new DocumentRewriter(new Analysis(document, settings), settings, runner, context).run(output);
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
      JobRunner runner) {
    new DocumentRewriter(analysis, settings, runner, new Context(0, false, gone)).run(output);
  }

  private void run(Splice output) {
    warnings.silence(ignored);
    DtdArcs.report(analysis.document(), settings, warnings);
    PlaceFinder found = new PlaceFinder(analysis, settings, warnings, leftovers);
    List<Site> sites = sites(found);
    edit(sites, found.others(), output);
    reportRest();
  }

  private List<Site> sites(PlaceFinder found) {
    List<Site> sites = new ArrayList<>();
    found.addresses().forEach(address -> sites.add(new Site.Address(address)));
    literals.all().forEach(data -> sites.add(new Site.Literal(data)));
    found.others().forEach(place -> sites.add(new Site.Parsed(place)));
    ShapeRewriter shapes =
        settings.has(Switch.SHAPES) ? new ShapeRewriter(analysis, settings, runner) : null;
    for (Element element : analysis.document().elements()) {
      if (shapes != null && !ignored.get(element.nameEnd())) {
        sites.addAll(shapes.rewrite(element));
      }
      PathPlace own = PlaceFinder.own(element);
      if (own != null) {
        sites.add(new Site.Parsed(own));
      }
    }
    // The tree of a page may be in another order than its text.
    sites.sort((first, second) -> Integer.compare(first.offset(), second.offset()));
    return sites;
  }

  private void edit(List<Site> sites, List<PathPlace> others, Splice output) {
    Document document = analysis.document();
    Edits edits =
        new Edits(document.prose() == null ? output : new SourceMaps(document, output, warnings));
    EditableText editable =
        new EditableText(document, settings, ignored, context.mayBeTemplate(), leftovers, warnings);
    SideEffects sideEffects = new SideEffects(analysis);
    PlaceJobs jobs = new PlaceJobs(analysis, settings, sideEffects, others);
    KeptPaths kept =
        new KeptPaths(
            analysis,
            settings,
            jobs,
            sideEffects,
            warnings,
            editable::excludes,
            context.gone() == null);
    LiteralPathRewriter literalPaths =
        literals.all().isEmpty()
            ? null
            : new LiteralPathRewriter(document, settings, kept, runner, edits);
    if (literalPaths != null) {
      leftovers.settleSheetText();
    }
    for (Site site : sites) {
      if (site instanceof Site.Parsed parsed
          && mayConvert(parsed.place(), editable)
          && !kept.keeps(parsed.place())) {
        convert(parsed.place(), jobs, sideEffects, edits);
      } else if (site instanceof Site.Literal literal
          && !leftovers.isSettled(literal.data())
          && editable.claim(literal.data())) {
        Objects.requireNonNull(literalPaths).rewrite(literal.data());
      } else if (site instanceof Site.Address address && editable.allowsUri(address.uri())) {
        convertEmbedded(address.uri(), edits);
      } else if (site instanceof Site.Markup markup) {
        edits.ofInput().replace(markup.offset(), markup.end()).append(markup.text());
      }
    }
    edits.ofInput();
  }

  private boolean mayConvert(PathPlace place, EditableText editable) {
    if (editable.isTemplate(place)) {
      if (!literals.startsIn(place.data())) {
        leftovers.keepTemplate(place.data());
      }
      return false;
    }
    BitSet gone = context.gone();
    return editable.claim(place.data()) && (gone == null || !gone.get(place.offset(0)));
  }

  private void convert(PathPlace place, PlaceJobs jobs, SideEffects sideEffects, Edits edits) {
    PathJob job = jobs.job(place);
    int attribute = place.element().ignoresCase() ? place.element().indexOf(place.attribute()) : -1;
    if (attribute >= 0 && place.element().quote(attribute) == 0) {
      // A space would end a value that has no quotes.
      HeldEdits held = new HeldEdits();
      runner.rewrite(job, place.data(), held);
      held.replay(edits.of(place.data()), text -> text.replace(' ', ','));
    } else {
      runner.rewrite(job, place.data(), edits.of(place.data()));
    }
    runner.report().count(job.tally(), jobs.ctm(place), place.offset(0));
    String warning =
        sideEffects.mayDisagree(job)
            ? sideEffects.disagreement(job, new PathData(place.data()), jobs.paths(place))
            : null;
    if (warning != null) {
      warnings.add(place.offset(0), warning);
    }
  }

  private void convertEmbedded(Excerpt address, Edits edits) {
    if (new Embedded(address, settings, runner, context)
        .convert(analysis.document().source().text(), edits)) {
      leftovers.settle(address);
    }
  }

  private void reportRest() {
    leftovers.report();
    boolean keepsShapes = !settings.has(Switch.SHAPES) && !settings.has(Switch.FLATTEN);
    if (settings.curves() != Curves.CUBICS && keepsShapes) {
      RoundShapes.reportAll(analysis, ignored, warnings);
    }
  }
}
