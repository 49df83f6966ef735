package io.github.arcless.model.html;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.model.html.BoxStyle.Display;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.text.TextStyle;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.Keywords;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.Unknown;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element of a label, with its styles. */
final class Box {
  /** The properties of SVG's table that would change a box. */
  private static final List<Property<?>> EFFECTS =
      List.of(Property.TRANSFORM, Property.CLIP_PATH, Property.MASK, Property.FILTER);

  final Label label;
  final Node node;
  final @Nullable Box parent;
  final BoxStyle style;
  final TextStyle text;
  final Color color;
  final int depth;

  /** Its lines and blocks, once they are gathered. An inline box has none of its own. */
  final List<Flow> flows = new ArrayList<>();

  Box(Label label, Node node, @Nullable Box parent, BoxStyle style) {
    this.label = label;
    this.node = node;
    this.parent = parent;
    this.style = style;
    this.text = label.typesetter.style(node);
    this.depth = parent == null ? 0 : parent.depth + 1;
    Color own = label.certain(node.style().get(Property.COLOR));
    if (parent == null || node.style().declares(Property.COLOR)) {
      this.color = own;
    } else {
      boolean isFromAttribute =
          style.color != null
              && !style.color.isCurrent()
              && !node.style().isSetByCss(Property.COLOR);
      this.color = isFromAttribute ? Objects.requireNonNull(style.color) : parent.color;
    }
  }

  /** Reports what is not understood of it. */
  void check() {
    label.doubt(style.doubt());
    label.doubt(text.isRightToLeft() ? "its lines run from the right" : null);
    for (Property<?> effect : parent == null ? List.<Property<?>>of() : EFFECTS) {
      label.doubt(node.style().isInitial(effect) ? null : "its HTML has a " + effect.name());
    }
    if (isInline()
        && Stream.of(
                "margin-left",
                "margin-right",
                "padding-left",
                "padding-right",
                "padding-top",
                "padding-bottom")
            .anyMatch(name -> length(name, 1) != 0)) {
      label.doubt("a part of a line has a margin or a padding");
    }
  }

  boolean isInline() {
    return parent != null
        && style.display == Display.INLINE
        && parent.style.display != Display.FLEX;
  }

  /** Whether it stands in a line, as one piece. */
  boolean isAtomic() {
    return parent != null
        && style.display == Display.INLINE_BLOCK
        && parent.style.display != Display.FLEX;
  }

  boolean isTable() {
    return style.display == Display.TABLE || style.display == Display.TABLE_CELL;
  }

  /** Whether the margins of its content stay within it. */
  boolean containsMargins() {
    return parent == null
        || style.display != Display.BLOCK
        || style.clips
        || parent.style.display == Display.FLEX;
  }

  boolean isVisible() {
    return label.certain(node.style().get(Property.VISIBILITY)) == Keywords.Visibility.VISIBLE;
  }

  Color background() {
    Color background = label.certain(node.style().get(Property.BACKGROUND));
    return (background.isCurrent() ? color : background).faded(isVisible() ? 1 : 0);
  }

  /** A margin or a padding, given what 100 % is; 0 if it is not set. */
  double length(String name, double whole) {
    double length = size(name, whole);
    return Double.isNaN(length) ? 0 : length;
  }

  /** A length, given what 100 % is; NaN if it is not set, or is a share of NaN. */
  double size(String name, double whole) {
    Length length = style.lengths.get(name);
    if (length == null
        || LengthList.isAuto(length)
        || (length.isPercentage() && Double.isNaN(whole))) {
      return Double.NaN;
    }
    try {
      return label.typesetter.lengths().of(length, text, whole);
    } catch (Unknown e) {
      label.doubt(e.reasonFor(name));
      return Double.NaN;
    }
  }

  boolean hasAutoMargin(String side) {
    return LengthList.isAuto(style.lengths.getOrDefault("margin-" + side, LengthList.ZERO));
  }

  /** The sum of the margins or the paddings at its left and its right. */
  double across(String kind, double whole) {
    return length(kind + "-left", whole) + length(kind + "-right", whole);
  }

  /** The ascent of its font in whole px, as a browser has it. */
  double ascent() {
    return Math.round(label.typesetter.metrics(text).ascent() * text.size());
  }

  double descent() {
    return Math.round(label.typesetter.metrics(text).descent() * text.size());
  }
}
