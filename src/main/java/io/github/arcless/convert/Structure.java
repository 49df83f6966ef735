package io.github.arcless.convert;

import io.github.arcless.parse.PathReader;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.PathSyntaxException;
import java.util.Arrays;

/** The commands of some path data, and the cubics that each of its arcs needs. */
public final class Structure {
  private final StringBuilder commands = new StringBuilder();
  private int[] pieces = new int[4];

  Structure(byte[] text, int from, int to, Accuracy accuracy) {
    Tally tally = new Tally();
    ArcFitter fitter = new ArcFitter(accuracy, null, PathJob.FEWEST, tally);
    try {
      new PathReader(
              text,
              from,
              to,
              segment -> {
                commands.append(segment.kind());
                if (segment.kind() == 'A') {
                  int index = (int) tally.arcs;
                  pieces = index < pieces.length ? pieces : Arrays.copyOf(pieces, 2 * index);
                  pieces[index] = fitter.fit(segment);
                }
              })
          .read();
    } catch (PathSyntaxException | AccuracyException e) {
      // What comes before the fault counts; the conversion itself reports it.
    }
    pieces = Arrays.copyOf(pieces, (int) commands.chars().filter(kind -> kind == 'A').count());
  }

  /** One capital for each segment. Paths interpolate when these agree. */
  public String commands() {
    return commands.toString();
  }

  /** The cubics for each arc, in order; 0 for one that is a line. */
  public int[] pieces() {
    return pieces.clone();
  }
}
