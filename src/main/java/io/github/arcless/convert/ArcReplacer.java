package io.github.arcless.convert;

import io.github.arcless.parse.Segment;
import io.github.arcless.text.Characters;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.Splice;
import io.github.arcless.text.TextBuffer;

/** Replaces each arc by cubics, and touches other segments only where they would change meaning. */
final class ArcReplacer implements Rewriter {
  private final byte[] text;
  private final Splice splice;
  private final ArcFitter fitter;
  private final Anchor anchorX = new Anchor();
  private final Anchor anchorY = new Anchor();
  private final Decimal jointX = new Decimal();
  private final Decimal jointY = new Decimal();
  private final Decimal number = new Decimal();
  private boolean afterArc;
  private boolean replacedLast;

  ArcReplacer(byte[] text, Splice splice, ArcFitter fitter) {
    this.text = text;
    this.splice = splice;
    this.fitter = fitter;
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
  private TextBuffer replace(Segment segment, int to) {
    if (!segment.lettered()) {
      int comma = Characters.find(text, ',', segment.previousEnd(), segment.start());
      if (comma < segment.start()) {
        splice.replace(comma, comma + 1);
      }
    }
    return splice.replace(segment.start(), to);
  }

  /** After an arc, S and T take the current point as their first control point. */
  private void spellOut(Segment segment) {
    TextBuffer out = replace(segment, segment.start() + 1);
    if (segment.relative()) {
      out.append(segment.kind() == 'S' ? "c0 0" : "q0 0");
    } else {
      out.append(segment.kind() == 'S' ? 'C' : 'Q')
          .appendShort(segment.x())
          .appendShort(segment.y());
    }
    byte next = text[segment.start() + 1];
    if (next != '-' && !Characters.isSpace(next)) {
      out.append(' ');
    }
  }

  private void replaceArc(Segment segment) {
    int pieces = fitter.fit(segment);
    TextBuffer out = replace(segment, segment.end());
    if (pieces == 0) {
      out.append(segment.relative() ? 'l' : 'L')
          .appendShort(segment.number(3))
          .appendShort(segment.number(4));
    } else if (segment.relative()) {
      writeRelative(out, pieces);
    } else {
      writeAbsolute(out, pieces, segment);
    }
  }

  private void writeAbsolute(TextBuffer out, int pieces, Segment segment) {
    anchorX.place(segment.x(), fitter.decimals);
    anchorY.place(segment.y(), fitter.decimals);
    for (int i = 0; i < 6 * pieces - 2; i += 2) {
      if (i % 6 == 0) {
        out.append('C');
      }
      out.appendShort(anchorX.plus(fitter.points[i], number));
      out.appendShort(anchorY.plus(fitter.points[i + 1], number));
    }
    out.appendShort(segment.number(3)).appendShort(segment.number(4));
  }

  /** Each point is rounded where it lies and then measured from its joint, so nothing adds up. */
  private void writeRelative(TextBuffer out, int pieces) {
    double[] points = fitter.points;
    out.append('c');
    for (int i = 0; i < 4; i++) {
      number.setRounded(points[i], fitter.decimals);
      out.appendShort(number);
    }
    jointX.clear();
    jointY.clear();
    for (int i = 4; i < 6 * pieces - 2; i += 6) {
      writeFrom(jointX, points[i], out);
      jointX.setSum(jointX, number);
      writeFrom(jointY, points[i + 1], out);
      jointY.setSum(jointY, number);
      out.append('c');
      for (int control = i + 2; control < i + 6; control += 2) {
        writeFrom(jointX, points[control], out);
        writeFrom(jointY, points[control + 1], out);
      }
    }
    number.setDifference(fitter.offsetX, jointX);
    out.appendShort(number);
    number.setDifference(fitter.offsetY, jointY);
    out.appendShort(number);
  }

  private void writeFrom(Decimal joint, double offset, TextBuffer out) {
    number.setRounded(offset, fitter.decimals);
    number.setDifference(number, joint);
    out.appendShort(number);
  }
}
