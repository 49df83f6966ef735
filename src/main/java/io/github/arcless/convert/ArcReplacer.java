package io.github.arcless.convert;

import io.github.arcless.convert.parse.Segment;
import io.github.arcless.path.Curves;
import io.github.arcless.text.Characters;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.Spelling;
import io.github.arcless.text.Splice;
import io.github.arcless.text.TextBuffer;
import org.jspecify.annotations.Nullable;

/** Replaces each arc by cubics, and touches other segments only where they would change meaning. */
final class ArcReplacer implements Rewriter {
  private final byte[] text;
  private final int from;
  private final int to;
  private final Splice splice;
  private final ArcFitter fitter;
  private final Tally tally;
  private final boolean roundsCoarsely;
  private final OffsetRounder rounderX = new OffsetRounder();
  private final OffsetRounder rounderY = new OffsetRounder();
  private final Decimal jointX = new Decimal();
  private final Decimal jointY = new Decimal();
  private final Decimal number = new Decimal();
  private Spelling spelling;
  private boolean spellingIsKnown;
  private boolean afterArc;
  private boolean replacedLast;

  ArcReplacer(
      byte[] text,
      int from,
      int to,
      Splice splice,
      Settings settings,
      PieceCounts counts,
      Tally tally,
      @Nullable Spelling fixed) {
    this.spelling = fixed == null ? Spelling.PLAIN : fixed;
    this.spellingIsKnown = fixed != null;
    this.text = text;
    this.from = from;
    this.to = to;
    this.splice = splice;
    this.fitter = new ArcFitter(settings, null, counts, tally);
    this.tally = tally;
    this.roundsCoarsely = settings.accuracy().precision() != Accuracy.AUTOMATIC;
  }

  @Override
  public boolean replacedLast() {
    return replacedLast;
  }

  @Override
  public void accept(Segment segment) {
    if (segment.kind() == 'A') {
      replaceArc(segment);
      afterArc = true;
      replacedLast = true;
    } else if (replacedLast) {
      replacedLast = afterArc && (segment.kind() == 'S' || segment.kind() == 'T');
      afterArc = false;
      if (replacedLast) {
        spellOut(segment);
      } else if (!segment.lettered()) {
        replace(segment, segment.start()).append(segment.command());
      }
    }
  }

  /** Opens an edit that will start with a letter. Strict parsers allow no comma before that. */
  private TextBuffer replace(Segment segment, int end) {
    if (!segment.lettered()) {
      int comma = Characters.find(text, ',', segment.previousEnd(), segment.start());
      if (comma < segment.start()) {
        splice.replace(comma, comma + 1);
      }
    }
    return splice.replace(segment.start(), end);
  }

  /** After an arc, S and T take the current point as their first control point. */
  private void spellOut(Segment segment) {
    TextBuffer out = replace(segment, segment.start() + 1);
    if (segment.relative()) {
      out.append(segment.kind() == 'S' ? "c0 0" : "q0 0");
    } else {
      out.append(segment.kind() == 'S' ? 'C' : 'Q')
          .append(segment.x(), spelling)
          .append(segment.y(), spelling);
    }
    byte next = text[segment.start() + 1];
    if (!(next == '-' && spelling.minusSeparates()) && !Characters.isSpace(next)) {
      out.append(' ');
    }
  }

  private void replaceArc(Segment segment) {
    if (!spellingIsKnown) {
      spelling = Spelling.of(text, from, to);
      spellingIsKnown = true;
    }
    FittedPieces pieces = fitter.fit(segment);
    TextBuffer out = replace(segment, segment.end());
    if (pieces.count() == 0) {
      out.append(segment.relative() ? 'l' : 'L')
          .append(segment.number(3), spelling)
          .append(segment.number(4), spelling);
    } else if (roundsCoarsely && !pieces.keepsAll()) {
      write(out, withoutRepeats(pieces, segment), segment);
    } else {
      write(out, pieces, segment);
    }
  }

  private void write(TextBuffer out, FittedPieces pieces, Segment segment) {
    if (segment.relative()) {
      writeRelative(out, pieces, segment);
    } else {
      writeAbsolute(out, pieces, segment);
    }
  }

  /** Leaves out each cubic whose four points round to one. The arc's ends differ, so one stays. */
  private FittedPieces withoutRepeats(FittedPieces pieces, Segment segment) {
    double[] points = pieces.points();
    Decimal[] from = Decimal.array(2);
    if (!segment.relative()) {
      from[0].set(segment.x());
      from[1].set(segment.y());
    }
    OffsetRounder[] rounders = {rounderX, rounderY};
    rounderX.place(from[0], pieces.decimals());
    rounderY.place(from[1], pieces.decimals());
    int kept = 0;
    for (int piece = 0; piece < pieces.count(); piece++) {
      boolean moves = false;
      for (int i = 0; i < 6; i++) {
        boolean isOriginalEnd = i >= 4 && piece == pieces.count() - 1;
        Decimal rounded =
            isOriginalEnd
                ? segment.number(i - 1)
                : rounders[i & 1].plus(points[6 * piece + i], number);
        jointX.setDifference(rounded, from[i & 1]);
        moves |= !jointX.isZero();
        if (i >= 4) {
          from[i & 1].set(rounded);
        }
      }
      if (moves) {
        System.arraycopy(points, 6 * piece, points, 6 * kept++, 6);
      } else {
        tally.dropPiece(Curves.CUBICS);
      }
    }
    return new FittedPieces(kept, points, pieces.decimals(), true);
  }

  private void writeAbsolute(TextBuffer out, FittedPieces pieces, Segment segment) {
    rounderX.place(segment.x(), pieces.decimals());
    rounderY.place(segment.y(), pieces.decimals());
    for (int i = 0; i < 6 * pieces.count() - 2; i += 2) {
      if (i % 6 == 0) {
        out.append('C');
      }
      out.append(rounderX.plus(pieces.points()[i], number), spelling);
      out.append(rounderY.plus(pieces.points()[i + 1], number), spelling);
    }
    out.append(segment.number(3), spelling).append(segment.number(4), spelling);
  }

  /** Each point is rounded where it lies and then measured from its joint, so nothing adds up. */
  private void writeRelative(TextBuffer out, FittedPieces pieces, Segment segment) {
    double[] points = pieces.points();
    out.append('c');
    for (int i = 0; i < 4; i++) {
      number.setRounded(points[i], pieces.decimals());
      out.append(number, spelling);
    }
    jointX.clear();
    jointY.clear();
    for (int i = 4; i < 6 * pieces.count() - 2; i += 6) {
      writeFrom(jointX, points[i], pieces.decimals(), out);
      jointX.setSum(jointX, number);
      writeFrom(jointY, points[i + 1], pieces.decimals(), out);
      jointY.setSum(jointY, number);
      out.append('c');
      for (int control = i + 2; control < i + 6; control += 2) {
        writeFrom(jointX, points[control], pieces.decimals(), out);
        writeFrom(jointY, points[control + 1], pieces.decimals(), out);
      }
    }
    number.setDifference(segment.number(3), jointX);
    out.append(number, spelling);
    number.setDifference(segment.number(4), jointY);
    out.append(number, spelling);
  }

  private void writeFrom(Decimal joint, double offset, int decimals, TextBuffer out) {
    number.setRounded(offset, decimals);
    number.setDifference(number, joint);
    out.append(number, spelling);
  }
}
