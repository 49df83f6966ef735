package io.github.arcless.paint;

import io.github.arcless.geometry.Affine;
import io.github.arcless.parse.TransformReader;
import io.github.arcless.source.Warnings;
import io.github.arcless.style.Property;
import io.github.arcless.tree.Analysis;
import io.github.arcless.tree.Node;
import io.github.arcless.tree.Use;
import io.github.arcless.value.Transforms;
import io.github.arcless.value.Value;
import io.github.arcless.xml.Element;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reports, once for each element, where a painting is not what a browser may show. */
public final class Omissions {
  private final Warnings warnings;
  private final @Nullable String everywhere;
  private final Set<List<Object>> reported = new HashSet<>();

  Omissions(Analysis analysis, Warnings warnings) {
    this.warnings = warnings;
    this.everywhere = analysis.sheets().doubt();
  }

  /** Says something of an element, in words that follow its name. */
  public void report(Element element, String what) {
    if (reported.add(List.of(element, what))) {
      warnings.add(element.start(), "this " + element.localName() + " " + what);
    }
  }

  /** Reports a doubt, if there is one. One about the whole document is told once. */
  void doubt(Element element, @Nullable String why) {
    if (why != null && (!why.equals(everywhere) || reported.add(List.of(why)))) {
      report(element, "is drawn as it is at rest, but " + why);
    }
  }

  /** A value at rest, whose doubt is reported. */
  <T> T atRest(Node node, Value<T> value) {
    doubt(node.element(), value.doubt());
    return value.atRest();
  }

  <T> T atRest(Node node, Property<T> property) {
    return atRest(node, node.style().get(property));
  }

  /** Whether a node is drawn at all. */
  boolean isDisplayed(Node node) {
    return atRest(node, node.isDisplayed());
  }

  /**
   * The map from a node's user space, given that from the space around it; null if it leaves
   * nothing to see.
   */
  @Nullable Affine enter(Node node, Affine outer) {
    doubt(node.element(), node.transform().doubt());
    Affine map =
        (node instanceof Use use
                ? atRest(node, use.shift()).then(node.transform().map())
                : node.transform().map())
            .then(outer);
    return TransformReader.fitsFloat(map) && map.determinant() != 0 ? Transforms.tidy(map) : null;
  }
}
