package io.github.arcless.model.html;

import io.github.arcless.model.html.BoxStyle.WordBreak;
import io.github.arcless.model.text.Cluster;
import io.github.arcless.model.text.Paragraph;
import io.github.arcless.model.text.TextStyle;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Breaks inline content into lines. */
final class LineBreaker {
  /** A browser measures in sixty-fourths of a px. */
  private static final double SLACK = 1.0 / 64;

  private static final char ZERO_WIDTH_SPACE = 0x200b;
  private static final char SOFT_HYPHEN = 0xad;

  /**
   * The clusters of one line, in the order of the text.
   *
   * @param width without the spaces at its end that do not count
   */
  record Row(List<Cluster> clusters, double width) {}

  private final InlineContent content;
  private final String text;
  private final List<Cluster> clusters;

  /** The characters before which a line may break. */
  private final BitSet opportunities = new BitSet();

  LineBreaker(InlineContent content) {
    this.content = content;
    this.text = content.text.toString();
    List<TextStyle> styles = content.owners.stream().map(owner -> owner.text).toList();
    Label label = content.container.label;
    // A break or an inline block is a cluster of its own, although it has no glyph.
    Paragraph paragraph = new Paragraph(text, styles, at -> isApart(at) || isApart(at - 1), false);
    this.clusters = label.typesetter.shape(paragraph, label::report);
    BreakIterator words = BreakIterator.getLineInstance(Locale.ROOT);
    words.setText(text);
    BitSet byUnicode = new BitSet();
    for (int at = words.first(); at != BreakIterator.DONE; at = words.next()) {
      byUnicode.set(at);
    }
    for (int at = 1; at < text.length(); at++) {
      opportunities.set(
          at, content.owners.get(at - 1).text.wraps() && mayBreakBefore(at, byUnicode.get(at)));
    }
  }

  private boolean isApart(int at) {
    return text.charAt(at) == '\n' || text.charAt(at) == InlineContent.OBJECT;
  }

  private boolean mayBreakBefore(int at, boolean byUnicode) {
    char before = text.charAt(at - 1);
    char after = text.charAt(at);
    if (after == ' ' || after == '\n') {
      return false;
    }
    if (before == ' '
        || before == ZERO_WIDTH_SPACE
        || isApart(at)
        || isApart(at - 1)
        || content.owners.get(at).style.wordBreak == WordBreak.ANYWHERE) {
      return true;
    }
    if (before >= 0x80 || after >= 0x80) {
      // Unicode also allows a break before an em dash, which the JDK does not.
      boolean isBeforeDash = after == '—' && Character.isLetterOrDigit(before);
      return (byUnicode || isBeforeDash) && before != 0xa0 && after != 0xa0;
    }
    // Browsers break ASCII in fewer places than the JDK, and keep a minus with its number.
    boolean isSign =
        Character.isDigit(after) && (at < 2 || !Character.isLetterOrDigit(text.charAt(at - 2)));
    return (before == '?' || (before == '-' && !isSign))
        && (Character.isLetterOrDigit(after) || "([{<_".indexOf(after) >= 0);
  }

  /** The width of the widest line, if lines are broken at some width. */
  double widthAt(double width, ToDoubleFunction<Block> objectWidth) {
    return rows(width, objectWidth, false).stream().mapToDouble(Row::width).max().orElse(0);
  }

  /**
   * The lines at some width.
   *
   * @param isFinal whether they will be drawn, and are not only measured
   */
  List<Row> rows(double width, ToDoubleFunction<Block> objectWidth, boolean isFinal) {
    List<Row> rows = new ArrayList<>();
    for (int from = 0; from < clusters.size(); ) {
      int to = endOfLine(from, width, objectWidth, isFinal);
      int shown = to;
      boolean isSoft = to < clusters.size() && character(to - 1) != '\n';
      if (isFinal && isSoft && text.charAt(clusters.get(to - 1).to - 1) == SOFT_HYPHEN) {
        content.container.label.doubt("a line breaks at a soft hyphen");
      }
      while (shown > from && hangs(shown - 1, isSoft)) {
        shown--;
      }
      double sum =
          clusters.subList(from, shown).stream()
              .mapToDouble(cluster -> advance(cluster, objectWidth))
              .sum();
      // The box of a break counts for the height of its line.
      List<Cluster> own = new ArrayList<>(clusters.subList(from, shown));
      if (character(to - 1) == '\n') {
        own.add(clusters.get(to - 1));
      }
      rows.add(new Row(own, sum));
      from = to;
    }
    return rows;
  }

  private char character(int cluster) {
    return text.charAt(clusters.get(cluster).from);
  }

  /** Whether a cluster at the end of a line takes no room there. */
  private boolean hangs(int cluster, boolean isSoft) {
    int at = clusters.get(cluster).from;
    boolean isKeptSpace =
        text.charAt(at) == ' ' && content.owners.get(at).text.spaces() == TextStyle.Spaces.PRESERVE;
    return text.charAt(at) == '\n' || content.isCollapsibleSpace(at) || (isSoft && isKeptSpace);
  }

  /** The index after the last cluster of the line that starts with one. */
  private int endOfLine(
      int from, double width, ToDoubleFunction<Block> objectWidth, boolean isFinal) {
    double pen = 0;
    int lastOpportunity = from;
    for (int i = from; i < clusters.size(); i++) {
      Cluster cluster = clusters.get(i);
      lastOpportunity = i > from && opportunities.get(cluster.from) ? i : lastOpportunity;
      pen += advance(cluster, objectWidth);
      boolean overflows = pen > width + SLACK && !hangs(i, true);
      if (lastOpportunity > from && overflows) {
        return lastOpportunity;
      }
      if (overflows && i > from && breaksWords(content.owners.get(cluster.from), isFinal)) {
        return i;
      }
      if (character(i) == '\n') {
        return i + 1;
      }
    }
    return clusters.size();
  }

  private static boolean breaksWords(Box owner, boolean isFinal) {
    WordBreak rule = owner.style.wordBreak;
    return owner.text.wraps()
        && (rule == WordBreak.TO_FIT || (isFinal && rule == WordBreak.IF_TOO_LONG));
  }

  private double advance(Cluster cluster, ToDoubleFunction<Block> objectWidth) {
    Block object = content.objects.get(cluster.from);
    if (object != null) {
      return objectWidth.applyAsDouble(object);
    }
    return text.charAt(cluster.from) == '\n' ? 0 : cluster.advance;
  }
}
