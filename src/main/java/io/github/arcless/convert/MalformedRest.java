package io.github.arcless.convert;

import io.github.arcless.convert.parse.PathReader;
import io.github.arcless.path.Curves;
import io.github.arcless.text.Characters;
import io.github.arcless.text.NumberScanner;
import io.github.arcless.text.Splice;

/** The part of some path data after its last whole segment, which stays as it is. */
final class MalformedRest {
  private final byte[] text;
  private final int from;
  private final int to;

  /** The offset of its first character that is no separator. */
  private final int first;

  /** The command that its first numbers repeat; 0 if it does not start with a number. */
  private final char impliedCommand;

  /** Takes the text from where a reader has stopped, up to an offset. */
  MalformedRest(byte[] text, PathReader reader, int to) {
    this.text = text;
    this.from = reader.validEnd();
    this.to = to;
    int at = from;
    while (at < to && (text[at] == ',' || Characters.isSpace(text[at]))) {
      at++;
    }
    this.first = at;
    this.impliedCommand =
        at < to && NumberScanner.startsNumber(text[at]) ? reader.impliedCommand() : 0;
  }

  /** Keeps it from joining the replacement that now stands before it. */
  void seal(Splice splice) {
    if (impliedCommand != 0) {
      splice.replace(first, first).append(impliedCommand);
    } else if (first < to && first == from && (text[first] | 0x20) == 'e') {
      splice.replace(first, first).append(' ');
    }
  }

  /** Whether it has a command that a conversion to some kind of curves replaces. */
  boolean hasCurves(Curves wanted) {
    String commands =
        switch (wanted) {
          case CUBICS -> "Aa";
          case QUADRATICS -> "AaCcSs";
          case POLYLINES -> "AaCcSsQqTt";
        };
    for (int at = first; at < to; at++) {
      if (commands.indexOf(text[at]) >= 0 && !isInWord(at)) {
        return true;
      }
    }
    return commands.indexOf(impliedCommand) >= 0;
  }

  /** Programs write {@code NaN} for a number, and its small letter is no command. */
  private boolean isInWord(int at) {
    boolean followsLetter =
        at > from && Character.isLetter(text[at - 1]) && (text[at - 1] | 0x20) != 'z';
    boolean startsNumbers = at + 1 < to && NumberScanner.startsNumber(text[at + 1]);
    return Character.isLowerCase(text[at]) && followsLetter && !startsNumbers;
  }
}
