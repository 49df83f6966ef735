package io.github.arcless.model.html;

import io.github.arcless.model.html.BoxStyle.Display;
import java.util.List;
import java.util.Objects;

/**
 * Lays out a box that is no part of a line's text: a block, an inline block, a flex box with one
 * item, or a lone table.
 */
final class Block implements Flow {
  final Box box;
  private final double widestContent;
  private final double narrowestContent;

  /** Takes a box whose content is gathered. */
  Block(Box box) {
    this.box = box;
    this.widestContent = box.flows.stream().mapToDouble(Flow::widest).max().orElse(0);
    this.narrowestContent = box.flows.stream().mapToDouble(Flow::narrowest).max().orElse(0);
    long cells =
        box.flows.stream()
            .filter(
                flow ->
                    flow instanceof Block block && block.box.style.display == Display.TABLE_CELL)
            .count();
    box.label.doubt(cells > 0 && box.flows.size() > 1 ? "its HTML has a table" : null);
    box.label.doubt(
        box.style.display == Display.FLEX && box.flows.size() > 1
            ? "a flex box has several items"
            : null);
  }

  @Override
  public double widest() {
    return outerWidth(widestContent);
  }

  @Override
  public double narrowest() {
    return outerWidth(narrowestContent);
  }

  private double outerWidth(double ofContent) {
    return limitedWidth(Double.NaN, ofContent) + box.across("padding", 0) + box.across("margin", 0);
  }

  /** The width of its content, given that around it, and what it would be without any size. */
  private double limitedWidth(double around, double auto) {
    double width =
        limited("width", around, auto, box.across("padding", Double.isNaN(around) ? 0 : around));
    return box.isTable() ? Math.max(width, narrowestContent) : width;
  }

  private double limited(String side, double around, double auto, double padding) {
    double inset = box.style.sizesBorderBox ? padding : 0;
    double given = box.size(side, around) - inset;
    double most = box.size("max-" + side, around) - inset;
    double size = Double.isNaN(given) ? auto : given;
    return Math.max(
        Math.max(0, box.length("min-" + side, around) - inset), size > most ? most : size);
  }

  @Override
  public Fragment layOut(double around, double heightAround) {
    double room = around - box.across("margin", around) - box.across("padding", around);
    Display outer = box.parent == null ? Display.BLOCK : box.parent.style.display;
    boolean isCell = outer == Display.TABLE && box.style.display == Display.TABLE_CELL;
    boolean shrinks = box.isAtomic() || (box.isTable() && !isCell) || outer == Display.FLEX;
    double width =
        limitedWidth(
            around, shrinks ? Math.min(widestContent, Math.max(narrowestContent, room)) : room);
    if (outer == Display.FLEX) {
      width = Math.min(width, Math.max(room, box.style.clips ? 0 : narrowestContent));
    }
    boolean isStretched =
        isCell
            || (outer == Display.FLEX
                && Double.isNaN(Objects.requireNonNull(box.parent).style.align));
    Fragment fragment =
        layOutContent(width, around, heightAround, isStretched ? heightAround : Double.NaN);
    fragment.marginLeft = box.length("margin-left", around);
    fragment.marginRight = box.length("margin-right", around);
    if (!box.isAtomic() && outer != Display.FLEX) {
      fragment.marginLeft += shareBefore() * Math.max(0, room - width);
    }
    return fragment;
  }

  /** The share of the spare width that goes before it. */
  private double shareBefore() {
    if (box.hasAutoMargin("left")) {
      return box.hasAutoMargin("right") ? 0.5 : 1;
    }
    return box.parent == null || box.hasAutoMargin("right") ? 0 : box.parent.style.blockAlign;
  }

  /**
   * Lays it out with the width of its content, and with a height with its margins unless that is
   * NaN.
   */
  private Fragment layOutContent(
      double width, double around, double heightAround, double stretchedTo) {
    double top = box.length("padding-top", around);
    double bottom = box.length("padding-bottom", around);
    Fragment fragment = new Fragment();
    fragment.marginTop = box.length("margin-top", around);
    fragment.marginBottom = box.length("margin-bottom", around);
    double given =
        limited(
            "height",
            heightAround,
            stretchedTo - fragment.outerHeight() - top - bottom,
            top + bottom);
    Fragment content =
        box.style.display == Display.FLEX
            ? align(box, width, given)
            : stack(box.flows, width, given);
    boolean keepsTop = box.containsMargins() || top > 0;
    boolean keepsBottom = box.containsMargins() || bottom > 0 || !Double.isNaN(given);
    double start = keepsTop ? content.marginTop : 0;
    double needed = start + content.height + (keepsBottom ? content.marginBottom : 0);
    double height =
        Double.isNaN(given) ? limited("height", heightAround, needed, top + bottom) : given;
    height = box.isTable() ? Math.max(height, needed) : height;
    double y = top + start + shareAbove() * (height - needed);
    fragment.add(content, box.length("padding-left", around), y);
    fragment.width = width + box.across("padding", around);
    fragment.height = top + height + bottom;
    fragment.baseline = box.style.clips ? Double.NaN : y + content.baseline;
    fragment.marginTop =
        keepsTop ? fragment.marginTop : collapse(fragment.marginTop, content.marginTop);
    fragment.marginBottom =
        keepsBottom ? fragment.marginBottom : collapse(fragment.marginBottom, content.marginBottom);
    fragment.background = box.background();
    fragment.clips = box.style.clips;
    return fragment;
  }

  /** The share of a cell's spare height that goes above its content. */
  private double shareAbove() {
    return switch (box.style.display == Display.TABLE_CELL
        ? box.style.verticalAlign
        : BoxStyle.VerticalAlign.TOP) {
      case MIDDLE -> 0.5;
      case BOTTOM -> 1;
      default -> 0;
    };
  }

  /** Puts some flows under each other. The margins at the top and the bottom stay outside. */
  static Fragment stack(List<Flow> flows, double width, double height) {
    Fragment all = new Fragment();
    double margin = 0;
    boolean isFirst = true;
    for (Flow flow : flows) {
      Fragment own = flow.layOut(width, height);
      margin = collapse(margin, own.marginTop);
      if (own.height == 0 && Double.isNaN(own.baseline)) {
        all.add(own, own.marginLeft, all.height + (isFirst ? 0 : margin));
        margin = collapse(margin, own.marginBottom);
        continue;
      }
      all.marginTop = isFirst ? margin : all.marginTop;
      double y = all.height + (isFirst ? 0 : margin);
      all.add(own, own.marginLeft, y);
      all.baseline = Double.isNaN(own.baseline) ? all.baseline : y + own.baseline;
      all.height = y + own.height;
      margin = own.marginBottom;
      isFirst = false;
    }
    all.marginBottom = margin;
    return all;
  }

  /** The one margin that two make where they meet. */
  private static double collapse(double first, double second) {
    return Math.max(0, Math.max(first, second)) + Math.min(0, Math.min(first, second));
  }

  /** Aligns the one item of a flex box, which may overflow on any side. */
  private static Fragment align(Box flex, double width, double height) {
    Fragment all = new Fragment();
    if (flex.flows.isEmpty()) {
      return all;
    }
    Flow flow = flex.flows.get(0);
    double room =
        flow instanceof Block ? width : Math.min(flow.widest(), Math.max(flow.narrowest(), width));
    Fragment item = flow.layOut(room, height);
    flex.label.doubt(
        flow instanceof Block block && BoxStyle.SIDES.stream().anyMatch(block.box::hasAutoMargin)
            ? "a flex item has a margin of auto"
            : null);
    all.height = Double.isNaN(height) ? item.outerHeight() : height;
    double y =
        item.marginTop
            + (Double.isNaN(flex.style.align)
                ? 0
                : flex.style.align * (all.height - item.outerHeight()));
    all.add(item, item.marginLeft + flex.style.justify * (width - item.outerWidth()), y);
    all.baseline = y + item.baseline;
    return all;
  }
}
