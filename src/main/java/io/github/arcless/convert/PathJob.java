package io.github.arcless.convert;

import io.github.arcless.convert.parse.PathReader;
import io.github.arcless.convert.parse.Segment;
import io.github.arcless.geometry.PathSink;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.text.Characters;
import io.github.arcless.text.NumberScanner;
import io.github.arcless.text.Spelling;
import io.github.arcless.text.Splice;
import org.jspecify.annotations.Nullable;

/** The conversion of one piece of path data. */
public final class PathJob implements SizeLimit.Rehearsal {

  private final byte[] text;
  private final int from;
  private final int to;
  private final Settings settings;
  private final Tally tally = new Tally();
  private int @Nullable [] leastPieces;
  private @Nullable SizeLimit limit;
  private @Nullable Spelling spelling;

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

  /** Looks at the data without converting it. What comes before a fault counts. */
  public Commands commands() {
    StringBuilder letters = new StringBuilder();
    PieceCounts counts = new PieceCounts(settings.accuracy(), new int[0], new Tally());
    Segment.Handler normalizer =
        new Normalizer(new SegmentOutput.Discarded(), settings, counts, limit(), new Tally());
    try {
      new PathReader(
              text,
              from,
              to,
              segment -> {
                normalizer.accept(segment);
                letters.append(segment.kind());
              })
          .readUpToError();
    } catch (AccuracyException e) {
      // The conversion itself reports it.
    }
    return new Commands(letters.toString(), counts.chosen());
  }

  /**
   * Gives each curve that is cut, in order, at least so many equal pieces, even if it is a line.
   */
  public void requirePieces(int[] pieces) {
    leastPieces = pieces.clone();
  }

  /** Writes no abbreviations, even if the data has them. */
  public void spellPlainly() {
    spelling = Spelling.PLAIN;
  }

  /** Counts the output toward a limit that other path data shares. */
  public void share(SizeLimit shared) {
    limit = shared;
  }

  /**
   * Edits the text so that it has no arcs. The tally then tells if a fixed count was too few.
   *
   * @throws PathSyntaxException after the edits up to the error; the rest stays an error
   * @throws AccuracyException if the tolerance cannot be kept
   */
  public void rewrite(Splice splice) {
    boolean normalize = settings.rewritesAll();
    Rewriter rewriter =
        normalize
            ? normalizer(new SegmentOutput.AsText(splice))
            : new ArcReplacer(text, from, to, splice, settings, counts(), tally, spelling);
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

  /** The same, but it gives a syntax error, if there is one, and does not throw that. */
  public @Nullable PathSyntaxException rewriteUpToError(Splice splice) {
    try {
      rewrite(splice);
      return null;
    } catch (PathSyntaxException error) {
      return error;
    }
  }

  /** Writes the normalised data up to its first error, and gives that error, if there is one. */
  public @Nullable PathSyntaxException writeUpToError(DrawnSubpaths output) {
    return new PathReader(text, from, to, normalizer(output)).readUpToError();
  }

  /** Rewrites as much as it can, for a look at data whose real conversion will report any fault. */
  public void tryRewrite(Splice splice) {
    try {
      rewriteUpToError(splice);
    } catch (AccuracyException e) { // What comes before the fault counts.
    }
  }

  /**
   * Sends the normalised segments to a sink, up to an error, as {@link #rewrite} would write them.
   */
  public void draw(PathSink sink) {
    drawer(sink).read();
  }

  /** The same, but it ends in silence at a syntax error, as a renderer does. */
  public void drawUpToError(PathSink sink) {
    drawer(sink).readUpToError();
  }

  private PathReader drawer(PathSink sink) {
    SegmentOutput.ToSink out = new SegmentOutput.ToSink(sink, settings.curves());
    Segment.Handler handler =
        Tracer.serves(settings)
            ? new Tracer(out, settings, counts(), limit(), tally)
            : normalizer(out);
    return new PathReader(text, from, to, handler);
  }

  @Override
  public void run(Settings coarse, SizeLimit coarseLimit) {
    PathJob rehearsal = new PathJob(text, from, to, coarse);
    rehearsal.share(coarseLimit);
    new PathReader(text, from, to, rehearsal.normalizer(new SegmentOutput.Discarded()))
        .readUpToError();
  }

  private Rewriter normalizer(SegmentOutput outline) {
    return new Normalizer(outline, settings, counts(), limit(), tally);
  }

  private PieceCounts counts() {
    return new PieceCounts(settings.accuracy(), leastPieces, tally);
  }

  private SizeLimit limit() {
    return limit != null ? limit : new SizeLimit(settings, to - from, this);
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
