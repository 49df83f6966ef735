package io.github.arcless.svg;

import io.github.arcless.convert.AccuracyException;
import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Tally;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.xml.Document;
import io.github.arcless.xml.Element;
import io.github.arcless.xml.Excerpt;
import io.github.arcless.xml.Revision;
import io.github.arcless.xml.Source;
import io.github.arcless.xml.Warnings;

/** Converts the path data of one document. */
public final class DocumentRewriter {
  private final Document document;
  private final Settings settings;
  private final Revision revision;
  private final Warnings warnings;
  private final Tally tally;

  private DocumentRewriter(
      Document document, Settings settings, Revision revision, Tally tally, Warnings warnings) {
    this.document = document;
    this.settings = settings;
    this.revision = revision;
    this.tally = tally;
    this.warnings = warnings;
  }

  /**
   * Converts a document, and adds to the counts and the warnings.
   *
   * @return its new bytes; the same array if nothing changed
   * @throws Refusal if it cannot be converted
   */
  public static byte[] rewrite(Source source, Settings settings, Tally tally, Warnings warnings) {
    Revision revision = source.revise();
    new DocumentRewriter(Document.parse(source), settings, revision, tally, warnings).run();
    return revision.toByteArray();
  }

  private void run() {
    Leftovers leftovers = new Leftovers(warnings);
    leftovers.checkEntities(document);
    for (Element element : document.elements()) {
      if (element.is("path")) {
        leftovers.checkDefault(element, "d");
        if (element.indexOf("d") >= 0) {
          convert(element.value(element.indexOf("d")));
        }
      }
    }
  }

  private void convert(Excerpt data) {
    PathJob job = new PathJob(data.text(), data.from(), data.to(), settings.accuracy());
    Excerpt.Editor editor = data.edit(revision);
    try {
      job.rewrite(editor);
    } catch (PathSyntaxException e) {
      warnings.add(
          data.typedOffset(data.from() + e.offset()),
          "malformed path data is kept from here on: " + PathJob.describe(e));
    } catch (AccuracyException e) {
      throw document.source().refuse(data.typedOffset(data.from() + e.offset()), e.reason());
    }
    editor.finish();
    tally.add(job.tally(), 1);
  }
}
