package io.github.arcless.model.html;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.html.BoxStyle.Display;
import io.github.arcless.model.style.Applied;
import io.github.arcless.model.style.AppliedDeclarations;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.text.Typesetter;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.Viewport;
import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.Value;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The HTML in one {@code foreignObject}, as filled paths in its user space. */
public final class Label {
  /** The deepest that boxes are followed. */
  private static final int DEEPEST = 64;

  /** Glyphs, a decoration or a background, within the boxes that clip it. */
  public record Ink(PathGeometry path, Color color, List<Bounds> clips) {
    Ink within(Bounds clip) {
      Bounds own = path.extent().bounds();
      boolean isCut = own != null && !Rectangles.holds(clip, own);
      return isCut
          ? new Ink(path, color, Stream.concat(clips.stream(), Stream.of(clip)).toList())
          : this;
    }
  }

  final Typesetter typesetter;
  private final AppliedDeclarations declarations;
  private final List<Ink> inks = new ArrayList<>();
  private final Set<String> losses = new LinkedHashSet<>();

  private Label(Typesetter typesetter, AppliedDeclarations declarations) {
    this.typesetter = typesetter;
    this.declarations = declarations;
  }

  /**
   * Lays out the content of a {@code foreignObject}.
   *
   * @param area what the element covers
   * @param declarations those of all properties
   */
  public static Label of(
      Node node, Bounds area, Typesetter typesetter, AppliedDeclarations declarations) {
    Label label = new Label(typesetter, declarations);
    Box root = new Box(label, node, null, label.rootStyle(node.style()));
    root.check();
    label.gather(root, root);
    Fragment content = Block.stack(root.flows, area.width(), area.height());
    Fragment all = new Fragment();
    all.add(content, 0, content.marginTop);
    all.width = area.width();
    all.height = area.height();
    all.background = root.background();
    all.clips = label.certain(Viewport.clips(node.style()));
    all.paint(new Vector(area.minX(), area.minY()), label.inks);
    label.inks.removeIf(ink -> ink.path().isEmpty() || ink.color().alpha() == 0);
    return label;
  }

  /** What it paints, in order. */
  public List<Ink> inks() {
    return inks;
  }

  /** What is wrong with it, each as the rest of a sentence about the element. */
  public Set<String> losses() {
    return losses;
  }

  /**
   * Of the elements of SVG, only what inherits counts for the boxes, and a padding of the last one.
   */
  private BoxStyle rootStyle(Style own) {
    List<Applied> all = new ArrayList<>();
    for (Style style = own; style != null; style = style.parent()) {
      String wanted =
          "text-(align|indent)|(overflow|word)-(wrap|break)"
              + (style.equals(own) ? "|(padding|border).*" : "");
      all.addAll(
          0,
          declarations.of(style).stream()
              .filter(applied -> applied.name().matches(wanted))
              .toList());
    }
    BoxStyle style = new BoxStyle(all, null);
    doubt(
        style.lengths.values().stream().anyMatch(padding -> padding.number().signum() != 0)
            ? "it has a padding"
            : null);
    return style;
  }

  /** Adds the content of a box to the flows of the block that it is, or is in. */
  private void gather(Box box, Box block) {
    Element element = box.node.element();
    addText(element.textAfter(null), box, block);
    for (Node child : box.node.children()) {
      addChild(child, box, block);
      addText(element.textAfter(child.element()), box, block);
    }
  }

  private void addChild(Node node, Box parent, Box block) {
    Element element = node.element();
    List<Applied> all = new ArrayList<>(HtmlDefaults.of(element));
    all.addAll(declarations.of(node.style()));
    BoxStyle style = new BoxStyle(all, parent.style);
    boolean isNeverDrawn = element.isSvg() && !node.role().isGraphic();
    if (isNeverDrawn || (style.display == Display.NONE && style.doubt() == null)) {
      return;
    }
    if (!HtmlDefaults.knows(element) || parent.depth == DEEPEST) {
      report(
          "is drawn without its "
              + element.localName()
              + ", because only simple labels in HTML are laid out; make it a plain label, or convert it to paths in your editor");
      return;
    }
    Box box = new Box(this, node, parent, style);
    box.check();
    if (element.is("html:br")) {
      lines(block).addBreak(parent);
    } else if (box.isInline()) {
      gather(box, block);
    } else {
      gather(box, box);
      if (box.isAtomic()) {
        lines(block).addObject(new Block(box), parent);
      } else {
        block.flows.add(new Block(box));
      }
    }
  }

  private static void addText(String text, Box owner, Box block) {
    InlineContent lines = lines(block);
    lines.addText(text, owner);
    if (lines.isEmpty()) {
      block.flows.remove(block.flows.size() - 1);
    }
  }

  /** The lines at the end of a block, which are added if it ends otherwise. */
  private static InlineContent lines(Box block) {
    if (block.flows.isEmpty() || block.flows.get(block.flows.size() - 1) instanceof Block) {
      block.flows.add(new InlineContent(block));
    }
    return (InlineContent) block.flows.get(block.flows.size() - 1);
  }

  void report(String loss) {
    losses.add(loss);
  }

  void doubt(@Nullable String why) {
    if (why != null) {
      report(Typesetter.mayDiffer(why));
    }
  }

  <T> T certain(Value<T> value) {
    doubt(value.doubt());
    return value.atRest();
  }
}
