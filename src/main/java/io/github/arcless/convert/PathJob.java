package io.github.arcless.convert;

import io.github.arcless.parse.PathReader;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.text.Characters;
import io.github.arcless.text.NumberScanner;
import io.github.arcless.text.Splice;

/** The conversion of one piece of path data. */
public final class PathJob {
  private final byte[] text;
  private final int from;
  private final int to;
  private final Accuracy accuracy;
  private final Tally tally = new Tally();

  /** Takes the path data in a range of UTF-8 text. */
  public PathJob(byte[] text, int from, int to, Accuracy accuracy) {
    this.text = text;
    this.from = from;
    this.to = to;
    this.accuracy = accuracy;
  }

  /** An error in words, for a message that names the place in its own way. */
  public static String describe(PathSyntaxException e) {
    return "expected " + e.expected() + " but found " + e.found();
  }

  /** What has been converted, up to an error if there was one. */
  public Tally tally() {
    return tally;
  }

  /**
   * Edits the text so that it has no arcs.
   *
   * @throws PathSyntaxException after the edits up to the error; the rest stays an error
   * @throws AccuracyException if the tolerance cannot be kept
   */
  public void rewrite(Splice splice) {
    Rewriter rewriter = new ArcReplacer(text, splice, new ArcFitter(accuracy, tally));
    PathReader reader = new PathReader(text, from, to, rewriter);
    try {
      reader.read();
    } catch (PathSyntaxException e) {
      if (rewriter.replacedLast()) {
        sealRest(reader, splice);
      }
      throw e;
    }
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
