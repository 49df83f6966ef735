package io.github.arcless.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.SizeLimit;
import io.github.arcless.convert.Tally;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.Curves;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.text.CopyingSplice;
import io.github.arcless.text.Splice;
import io.github.arcless.xml.Document;
import io.github.arcless.xml.Element;
import io.github.arcless.xml.Excerpt;
import io.github.arcless.xml.Refusal;
import io.github.arcless.xml.Revision;
import io.github.arcless.xml.Source;
import io.github.arcless.xml.Warnings;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Converts everything in one document that holds an arc, in the order of its text. */
public final class DocumentRewriter {
  /** The places of use that are followed exactly; the scale of any others is bounded. */
  private static final int MAP_LIMIT = 16;

  private final Document document;
  private final Settings settings;
  private final Revision revision;
  private final Warnings warnings;
  private final Tally tally;
  private final Context context;
  private final Frames frames;
  private final Leftovers leftovers;

  /** The converted shapes whose end tags are still to be renamed, innermost first. */
  private final Deque<Element> openShapes = new ArrayDeque<>();

  private final SizeLimit limit;
  private boolean doubted;

  /** Where the curve is that lacks the most pieces. */
  private int neediest;

  private DocumentRewriter(
      Document document,
      Settings settings,
      Revision revision,
      SizeLimit limit,
      Tally tally,
      Warnings warnings) {
    this.limit = limit;
    this.document = document;
    this.settings = settings;
    this.revision = revision;
    this.tally = tally;
    this.warnings = warnings;
    this.context = new Context(document, MAP_LIMIT);
    this.frames = new Frames(document, context, settings);
    this.leftovers = new Leftovers(settings, warnings);
  }

  /**
   * Converts a document, and adds to the counts and the warnings.
   *
   * @return its new bytes; the same array if nothing changed
   * @throws Refusal if it cannot be converted
   */
  public static byte[] rewrite(Source source, Settings settings, Tally tally, Warnings warnings) {
    Revision revision = source.revise();
    Document document = Document.parse(source);
    SizeLimit.Rehearsal rehearsal =
        settings.curves() == Curves.CUBICS
            ? null
            : (coarse, limit) ->
                new DocumentRewriter(
                        document, coarse, source.revise(), limit, new Tally(), new Warnings())
                    .run();
    new DocumentRewriter(
            document,
            settings,
            revision,
            new SizeLimit(settings, source.text().length, rehearsal),
            tally,
            warnings)
        .run();
    return revision.toByteArray();
  }

  private void run() {
    leftovers.checkEntities(document);
    for (Element element : document.elements()) {
      closeShapes(element.nameEnd());
      leftovers.checkElement(element);
      if (element.isSvg()) {
        convert(element);
      }
    }
    closeShapes(Integer.MAX_VALUE);
    try {
      tally.checkPieces(settings.accuracy());
    } catch (AccuracyException e) {
      throw document.source().refuse(neediest, e.reason()).causedBy(e);
    }
  }

  private void convert(Element element) {
    String outline =
        settings.shapes() && !Shape.geometry(element).isEmpty() ? outline(element) : null;
    if (outline != null) {
      rename(element, element.nameEnd());
    }
    boolean written = false;
    for (int index = 0; index < element.attributeCount(); index++) {
      if (outline != null && Shape.geometry(element).contains(element.attributeName(index))) {
        replaceGeometry(element, index, written ? null : outline);
        written = true;
      } else {
        convert(Slot.inAttribute(element, index));
      }
    }
    convert(Slot.inContent(element));
    if (outline != null && element.endNameEnd() >= 0) {
      openShapes.push(element);
    }
  }

  private void convert(@Nullable Slot slot) {
    if (slot == null) {
      return;
    }
    if (slot.css() != null) {
      leftovers.checkCss(slot.css(), slot.value());
    }
    Excerpt.Editor editor = slot.value().edit(revision);
    for (Slot.Part part : slot.parts()) {
      convert(slot, part, editor);
    }
    editor.finish();
  }

  private void convert(Slot slot, Slot.Part part, Splice value) {
    Placement placement =
        settings.accuracy().hasTolerance() ? context.placement(slot) : Placement.OUTSIDE;
    Excerpt data = part.data();
    PathJob job =
        new PathJob(data.text(), data.from(), data.to(), Context.localize(settings, placement));
    frames.align(slot, part, job);
    job.share(limit);
    Excerpt.Editor editor = data.edit(value);
    try {
      job.rewrite(editor);
    } catch (PathSyntaxException e) {
      warnings.add(
          slot.typedOffset(part, e.offset()),
          "malformed path data is kept from here on: " + e.reason());
    } catch (AccuracyException e) {
      throw document.source().refuse(slot.typedOffset(part, e.offset()), e.reason()).causedBy(e);
    }
    editor.finish();
    count(job, placement, slot.typedOffset(part, 0));
    if (job.tally().joints() > 0 && part.property().equals("d") && context.mentionsMarkers()) {
      Markers markers = context.placement(slot).markers();
      if (markers.mayHaveMid() || slot.element().is("style")) {
        warnings.add(
            slot.typedOffset(part, 0),
            "this path gains joints, so marker-mid "
                + (markers.hasMid() ? "draws" : "may draw")
                + " more markers on it");
      }
    }
  }

  private void count(PathJob job, Placement placement, int offset) {
    neediest = job.tally().piecesNeeded() > tally.piecesNeeded() ? offset : neediest;
    tally.add(job.tally(), placement.maps().largestScale());
    if (!doubted && placement.doubt() != null && job.tally().pieces() > 0) {
      doubted = true;
      warnings.add(
          offset,
          "the scale of this path cannot be known, because "
              + placement.doubt()
              + "; such paths keep the stricter of the default bound and the tolerance at the known scale");
    }
  }

  /** The arc-free path data for a shape, or null if it stays. */
  private @Nullable String outline(Element shape) {
    String reason;
    try {
      String arcs = new Shape(shape, context).pathData();
      ShapeGuard guard = new ShapeGuard(context);
      reason = arcs == null ? guard.againstIgnoring(shape) : guard.againstConverting(shape);
      if (arcs != null && reason == null) {
        return convertOutline(shape, arcs.getBytes(UTF_8));
      }
    } catch (Shape.Unresolved e) {
      reason = e.getMessage();
    } catch (PathSyntaxException e) {
      reason = "it reaches beyond 32-bit float range";
    } catch (AccuracyException e) {
      throw document.source().refuse(shape.start(), e.reason()).causedBy(e);
    }
    if (reason != null) {
      warnings.add(shape.start(), "this " + shape.name() + " stays, because " + reason);
    }
    return null;
  }

  private String convertOutline(Element shape, byte[] arcs) {
    Placement placement =
        settings.accuracy().hasTolerance() ? context.placement(shape) : Placement.OUTSIDE;
    PathJob job = new PathJob(arcs, 0, arcs.length, Context.localize(settings, placement));
    CopyingSplice copy = new CopyingSplice(arcs);
    job.share(limit);
    job.rewrite(copy);
    count(job, placement, shape.start());
    return copy.toString();
  }

  /** Puts {@code d} in place of a geometry attribute, or removes that with the space before it. */
  private void replaceGeometry(Element shape, int index, @Nullable String outline) {
    int end = shape.attributeEnd(index);
    if (outline == null) {
      revision.replace(shape.attributeEnd(index - 1), end);
    } else {
      char quote = (char) document.source().text()[end - 1];
      revision.replace(shape.attributeStart(index), end).append("d=" + quote + outline + quote);
    }
  }

  private void closeShapes(int before) {
    while (!openShapes.isEmpty() && openShapes.getFirst().endNameEnd() < before) {
      Element shape = openShapes.pop();
      rename(shape, shape.endNameEnd());
    }
  }

  private void rename(Element shape, int nameEnd) {
    revision.replace(nameEnd - shape.name().length(), nameEnd).append("path");
  }
}
