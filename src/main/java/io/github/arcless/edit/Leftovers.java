package io.github.arcless.edit;

import io.github.arcless.model.tree.Analysis;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Warnings;
import io.github.arcless.syntax.css.StyleSheet;
import io.github.arcless.syntax.css.Tokens;
import io.github.arcless.text.IntList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The net under a page or a sheet. Its parser knows only what a browser would read, so whatever
 * else looks like an arc is reported.
 */
final class Leftovers {
  static final String TEMPLATE =
      "this arc stays, because its value has template syntax; rewrite it without arcs, or accept it with an arcless-ignore comment on the line before";

  private final Analysis analysis;
  private final Warnings warnings;

  /**
   * The offsets that are converted, reported, or never drawn; null in a document that is read in
   * full.
   */
  private final @Nullable BitSet settled;

  Leftovers(Analysis analysis, Warnings warnings) {
    this.analysis = analysis;
    this.warnings = warnings;
    BitSet prose = analysis.document().prose();
    this.settled = prose == null ? null : (BitSet) prose.clone();
  }

  /** Notes that a value has been seen to. */
  void settle(Excerpt value) {
    if (settled != null && value.from() < value.to()) {
      settled.set(value.sourceOffset(value.from()), value.sourceOffset(value.to() - 1) + 1);
    }
  }

  /** Whether a value has been seen to. */
  boolean isSettled(Excerpt value) {
    return settled == null || settled.get(value.sourceOffset(value.from()));
  }

  /** Reports templated path data, if its literal part has an arc. */
  void keepTemplate(Excerpt data) {
    if (ArcSpotter.isInPath(data)) {
      warnings.addLeftover(data.sourceOffset(data.from()), TEMPLATE);
      settle(data);
    }
  }

  /** Reports the arcs in all the rest. */
  void report() {
    if (settled == null) {
      return;
    }
    IntList found = spot(settled);
    if (found.size() > 0) {
      settleSheetText();
      found = spot(settled);
    }
    for (int i = 0; i < found.size(); i++) {
      warnings.addLeftover(
          found.get(i),
          "this looks like an arc, and stays, because Arcless cannot tell how it is used; convert it with --path and paste it back, or accept it with an arcless-ignore comment on the line before");
    }
  }

  /** Settles what the sheets have that is never drawn. */
  void settleSheetText() {
    for (StyleSheet sheet : analysis.sheets().all().values()) {
      settleText(sheet.tokens());
    }
  }

  private IntList spot(BitSet skipped) {
    byte[] text = analysis.document().source().text();
    IntList found = new IntList();
    for (int from = skipped.nextClearBit(0); from < text.length; ) {
      int next = skipped.nextSetBit(from);
      int to = next < 0 ? text.length : next;
      ArcSpotter.find(text, from, to, found);
      from = skipped.nextClearBit(to);
    }
    return found;
  }

  /**
   * A sheet draws nothing from its comments, from what its selectors compare, or from the text of
   * {@code content}.
   */
  private void settleText(Tokens tokens) {
    Excerpt sheet = tokens.source();
    for (int at = 0, end = sheet.from(); at <= tokens.size(); end = tokens.end(at++)) {
      settle(sheet.slice(end, tokens.start(at)));
      boolean isText =
          tokens.is(at, Tokens.Kind.IDENT, "content")
              && tokens.is(tokens.next(at), ':')
              && tokens.kind(tokens.next(tokens.next(at))) == Tokens.Kind.STRING;
      int last = at;
      if (tokens.is(at, '[') && tokens.kind(tokens.skipSpace(at + 1)) == Tokens.Kind.IDENT) {
        last = tokens.closer(at);
      } else if (isText) {
        last = tokens.next(tokens.next(at));
      }
      if (last > at && last < tokens.size()) {
        settle(sheet.slice(tokens.start(at), tokens.end(last)));
        at = last;
      }
    }
  }
}
