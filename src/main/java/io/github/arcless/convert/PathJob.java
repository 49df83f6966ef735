package io.github.arcless.convert;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.PathSink;
import io.github.arcless.parse.PathReader;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.text.Characters;
import io.github.arcless.text.NumberScanner;
import io.github.arcless.text.Splice;

/** The conversion of one piece of path data. */
public final class PathJob {
  /** Asks for no more cubics than the accuracy needs. */
  static final int[] FEWEST = {};

  private final byte[] text;
  private final int from;
  private final int to;
  private final Settings settings;
  private final Tally tally = new Tally();
  private int[] leastPieces = FEWEST;

  /** Takes the path data in a range of UTF-8 text. The tolerance is in its own units. */
  public PathJob(byte[] text, int from, int to, Settings settings) {
    this.text = text;
    this.from = from;
    this.to = to;
    this.settings = settings;
  }

  /** What has been converted, up to an error if there was one. */
  public Tally tally() {
    return tally;
  }

  /** Looks at the data without converting it. */
  public Structure structure() {
    return new Structure(text, from, to, settings.accuracy());
  }

  /** Gives each arc, in order, at least so many cubics, even if it is a line. */
  public void requirePieces(int[] pieces) {
    leastPieces = pieces;
  }

  /**
   * Edits the text so that it has no arcs.
   *
   * @throws PathSyntaxException after the edits up to the error; the rest stays an error
   * @throws AccuracyException if the tolerance cannot be kept
   */
  public void rewrite(Splice splice) {
    boolean normalize = settings.normalize() || settings.transform() != null;
    Rewriter rewriter =
        normalize
            ? normalizer(new Outline.AsText(splice))
            : new ArcReplacer(
                text, splice, new ArcFitter(settings.accuracy(), null, leastPieces, tally));
    PathReader reader = new PathReader(text, from, to, rewriter);
    try {
      reader.read();
    } catch (PathSyntaxException e) {
      if (rewriter.replacedLast()) {
        sealRest(reader, splice);
      }
      throw e;
    }
    if (normalize && rewriter.replacedLast() && reader.validEnd() < to) {
      splice.replace(reader.validEnd(), to);
    }
  }

  /** Sends the normalised segments to a sink, up to an error, which it throws as above. */
  public void draw(PathSink sink) {
    new PathReader(text, from, to, normalizer(new Outline.ToSink(sink))).read();
  }

  private Rewriter normalizer(Outline outline) {
    Affine transform = settings.transform();
    PointMapper mapper = transform == null ? null : new PointMapper(transform);
    return new Normalizer(
        outline,
        new ArcFitter(settings.accuracy(), mapper, leastPieces, tally),
        settings.accuracy(),
        mapper,
        tally);
  }

  /** Keeps the malformed rest from joining the replacement that now stands before it. */
  private void sealRest(PathReader reader, Splice splice) {
    int rest = reader.validEnd();
    while (rest < to && (text[rest] == ',' || Characters.isSpace(text[rest]))) {
      rest++;
    }
    if (rest < to && NumberScanner.startsNumber(text[rest]) && reader.impliedCommand() != 0) {
      splice.replace(rest, rest).append(reader.impliedCommand());
    } else if (rest < to && rest == reader.validEnd() && (text[rest] | 0x20) == 'e') {
      splice.replace(rest, rest).append(' ');
    }
  }
}
