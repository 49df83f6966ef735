package io.github.arcless.edit.android;

import io.github.arcless.syntax.Excerpt;
import io.github.arcless.text.Characters;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.NumberScanner;

/**
 * Reads Android's path data as SVG's, with the way back to its bytes.
 *
 * <p>Android cuts the text at each letter and then into floats. So a flag is any number, commas may
 * stand anywhere, and no moveto is needed. Written by hand, since no parser of it gives places.
 */
final class AndroidPath implements Excerpt.Quoting {
  private static final int ARC_NUMBERS = 7;

  private final byte[] text;
  private final int to;
  private final NumberScanner scanner;
  private final Decimal number = new Decimal();
  private final Excerpt.Builder svg;
  private int done;

  private AndroidPath(Excerpt asWritten) {
    this.text = asWritten.text();
    this.to = asWritten.to();
    this.scanner = new NumberScanner(text, to);
    this.svg = new Excerpt.Builder(asWritten, this);
    this.done = asWritten.from();
  }

  /**
   * Translates a path into SVG's grammar. What neither grammar allows is left for the parser to
   * name.
   */
  static Excerpt asSvg(Excerpt asWritten) {
    return new AndroidPath(asWritten).translate();
  }

  private Excerpt translate() {
    int at = Characters.skipSpaces(text, done, to);
    if (at < to && "lhvcsqta".indexOf(text[at] | 0x20) >= 0) {
      put(at, at, "M0 0");
    }
    while (at < to) {
      int end = at + 1;
      while (end < to && !isCommand(text[end])) {
        end++;
      }
      translateNumbers(at + 1, end, (text[at] | 0x20) == 'a' && !hasSvgFlags(at + 1, end));
      at = end;
    }
    svg.literal(done, to);
    return svg.build(to);
  }

  private static boolean isCommand(byte c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z' && (c | 0x20) != 'e';
  }

  private void put(int from, int end, String meaning) {
    svg.literal(done, from);
    svg.reference(from, end, meaning);
    done = end;
  }

  private int skipSeparators(int from, int end) {
    int at = from;
    while (at < end && (text[at] == ',' || Characters.isSpace(text[at]))) {
      at++;
    }
    return at;
  }

  private void translateNumbers(int from, int end, boolean floatFlags) {
    int at = from;
    for (int index = 0; at < end; index++) {
      int start = skipSeparators(at, end);
      int commas = index == 0 ? 1 : 0;
      for (; at < start; at++) {
        if (text[at] == ',' && commas++ > 0) {
          put(at, at + 1, " ");
        }
      }
      at = start < end ? scanner.scan(start, number) : -1;
      if (at < 0) {
        return;
      }
      if (floatFlags && isFlag(index)) {
        put(start, at, number.doubleValue() == 0 ? "0" : "1");
      }
    }
  }

  private static boolean isFlag(int index) {
    return index % ARC_NUMBERS == 3 || index % ARC_NUMBERS == 4;
  }

  /**
   * Whether the numbers of an arc command are whole arcs with flags of one digit, as a minifier
   * writes them, and are not also whole arcs whose flags are plainly the floats 0 and 1.
   */
  private boolean hasSvgFlags(int from, int end) {
    return isWholeArcs(from, end, true) && !isWholeArcs(from, end, false);
  }

  private boolean isWholeArcs(int from, int end, boolean digitFlags) {
    int index = 0;
    for (int at = skipSeparators(from, end); at < end; index++) {
      boolean flag = isFlag(index);
      int next = flag && digitFlags ? at + 1 : scanner.scan(at, number);
      if (next < 0
          || (flag && text[at] != '0' && text[at] != '1')
          || (flag && next > at + 1 && (text[at + 1] != '.' || number.hasDigitsPast(0)))) {
        return false;
      }
      at = skipSeparators(next, end);
    }
    return index % ARC_NUMBERS == 0;
  }

  @Override
  public String quote(int character) {
    return Character.toString(character);
  }
}
