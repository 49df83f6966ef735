package io.github.arcless.model.html;

import io.github.arcless.model.text.TextStyle.Spaces;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The text and the inline blocks between two blocks, with their white space handled. */
final class InlineContent implements Flow {
  /** It stands for an inline block. */
  static final char OBJECT = '\u2063';

  final Box container;
  final StringBuilder text = new StringBuilder();

  /** The innermost box of each character. */
  final List<Box> owners = new ArrayList<>();

  /** The inline blocks, by their indexes in the text. */
  final Map<Integer, Block> objects = new HashMap<>();

  private @Nullable LineBreaker breaker;

  InlineContent(Box container) {
    this.container = container;
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  void addText(String part, Box owner) {
    Spaces spaces = owner.text.spaces();
    String own =
        owner
            .label
            .typesetter
            .inLetterCase(part, owner.node, owner.label::report)
            .replace("\r\n", "\n")
            .replace('\r', '\n')
            .replace(String.valueOf(OBJECT), "");
    for (int i = 0; i < own.length(); i++) {
      char character = own.charAt(i);
      if (character == '\n' && spaces != Spaces.COLLAPSE) {
        addBreak(owner);
      } else if (" \t\n".indexOf(character) < 0) {
        add(character, owner);
      } else if (!collapses(owner)) {
        owner.label.doubt(character == '\t' ? "its HTML has a tab" : null);
        add(' ', owner);
      } else if (!isEmpty()
          && text.charAt(text.length() - 1) != '\n'
          && !isCollapsibleSpace(text.length() - 1)) {
        add(' ', owner);
      }
    }
  }

  private static boolean collapses(Box owner) {
    return owner.text.spaces() == Spaces.COLLAPSE || owner.text.spaces() == Spaces.PRESERVE_BREAKS;
  }

  boolean isCollapsibleSpace(int at) {
    return text.charAt(at) == ' ' && collapses(owners.get(at));
  }

  void addBreak(Box owner) {
    add('\n', owner);
  }

  void addObject(Block block, Box owner) {
    objects.put(text.length(), block);
    add(OBJECT, owner);
  }

  private void add(char character, Box owner) {
    text.append(character);
    owners.add(owner);
  }

  private LineBreaker breaker() {
    if (breaker == null) {
      breaker = new LineBreaker(this);
    }
    return breaker;
  }

  @Override
  public double widest() {
    return breaker().widthAt(Double.POSITIVE_INFINITY, Block::widest);
  }

  @Override
  public double narrowest() {
    return breaker().widthAt(0, Block::narrowest);
  }

  @Override
  public Fragment layOut(double width, double height) {
    Map<Block, Fragment> laidOut = new HashMap<>();
    objects.values().forEach(block -> laidOut.put(block, block.layOut(width, height)));
    Fragment all = new Fragment();
    all.width = width;
    List<LineBreaker.Row> rows =
        breaker()
            .rows(width, block -> Objects.requireNonNull(laidOut.get(block)).outerWidth(), true);
    for (LineBreaker.Row row : rows) {
      Fragment line = new LineBox(this, row, laidOut).layOut();
      boolean isJustified = Double.isNaN(container.style.textAlign);
      container.label.doubt(isJustified && rows.size() > 1 ? "its lines are justified" : null);
      all.add(
          line,
          isJustified ? 0 : container.style.textAlign * Math.max(0, width - row.width()),
          all.height);
      all.baseline = all.height + line.baseline;
      all.height += line.height;
    }
    return all;
  }
}
