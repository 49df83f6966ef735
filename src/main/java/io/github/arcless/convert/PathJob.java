package io.github.arcless.convert;

import io.github.arcless.convert.parse.PathReader;
import io.github.arcless.convert.parse.Segment;
import io.github.arcless.geometry.PathSink;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.Curves;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.text.Spelling;
import io.github.arcless.text.Splice;
import org.jspecify.annotations.Nullable;

/** The conversion of one piece of path data. */
public final class PathJob implements SizeLimit.DryRun {

  private final byte[] text;
  private final int from;
  private final int to;
  private final Settings settings;
  private final Tally tally = new Tally();
  private int @Nullable [] leastPieces;
  private @Nullable SizeLimit limit;
  private @Nullable Spelling spelling;
  private boolean leavesCurves;
  private boolean hasBarePoint;
  private double[] mostTurns = {};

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
    PieceCounts counts =
        new PieceCounts(settings.accuracy(), new int[0], new TangentLegs(mostTurns), new Tally());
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
   * Gives each curve that is cut, in order, at least the given number of equal pieces, even if it
   * is a line.
   */
  public void requirePieces(int[] pieces) {
    leastPieces = pieces.clone();
  }

  /**
   * Keeps the directions at the ends of curves that become lines. Other pieces keep them anyway.
   *
   * @param turns for the start and the end of each segment in turn, the angle in radians by which
   *     the direction may turn. At 0, a line is added even to a straight curve, so that the number
   *     of lines does not depend on the shape.
   */
  public void keepDirections(double[] turns) {
    if (settings.curves() == Curves.POLYLINES) {
      mostTurns = turns.clone();
    }
  }

  /** Its settings. */
  public Settings settings() {
    return settings;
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
      MalformedRest rest = new MalformedRest(text, reader, to);
      leavesCurves = rest.hasCurves(settings.curves());
      if (rewriter.replacedLast()) {
        rest.seal(splice);
      }
      throw e;
    } finally {
      hasBarePoint = reader.hasBarePoint();
    }
    if (normalize && rewriter.replacedLast() && reader.validEnd() < to) {
      splice.replace(reader.validEnd(), to);
    }
  }

  /** Whether a rewrite has read a number that ends in a point, as {@code 1.} does. */
  public boolean hasBarePoint() {
    return hasBarePoint;
  }

  /** Whether a curve that was to be replaced stands after the error at which a rewrite ended. */
  public boolean leavesCurves() {
    return leavesCurves;
  }

  /**
   * Edits the text as {@link #rewrite} does, but returns any syntax error instead of throwing it.
   */
  public @Nullable PathSyntaxException rewriteUpToError(Splice splice) {
    try {
      rewrite(splice);
      return null;
    } catch (PathSyntaxException error) {
      return error;
    }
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

  /**
   * Sends the normalised segments to a sink, and ends in silence at a syntax error, as a renderer
   * does.
   */
  public void drawUpToError(PathSink sink) {
    drawer(sink).readUpToError();
  }

  private PathReader drawer(PathSink sink) {
    SegmentOutput.ToSink out = new SegmentOutput.ToSink(sink, settings.curves());
    Segment.Handler handler =
        Tracer.serves(settings) && mostTurns.length == 0
            ? new Tracer(out, settings, counts(), limit(), tally)
            : normalizer(out);
    return new PathReader(text, from, to, handler);
  }

  @Override
  public void run(Settings coarse, SizeLimit coarseLimit) {
    PathJob dryRun = new PathJob(text, from, to, coarse);
    dryRun.share(coarseLimit);
    new PathReader(text, from, to, dryRun.normalizer(new SegmentOutput.Discarded()))
        .readUpToError();
  }

  private Rewriter normalizer(SegmentOutput outline) {
    return new Normalizer(outline, settings, counts(), limit(), tally);
  }

  private PieceCounts counts() {
    return new PieceCounts(settings.accuracy(), leastPieces, new TangentLegs(mostTurns), tally);
  }

  private SizeLimit limit() {
    return limit != null ? limit : new SizeLimit(settings, to - from, this);
  }
}
