package io.github.arcless.redraw;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.arcless.model.tree.CopyLimit;
import io.github.arcless.redraw.paint.Area;
import io.github.arcless.redraw.paint.Item;
import io.github.arcless.redraw.paint.Painting;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.TextBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The definitions of the result, each written once, and its ids. */
final class DefinitionWriter {
  /** Writes a definition, given its tag without attributes. */
  interface Writer {
    void write(Tag tag, TextBuffer content);
  }

  private final CopyLimit limit;
  private final TextBuffer text = new TextBuffer(0);
  private final Map<String, String> byText = new HashMap<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();

  /** How many elements of the result could have each id of the original. */
  private final Map<String, Integer> claims = new HashMap<>();

  /** The item that would have its element's id, which is the first of a shape's parts. */
  private final IdentityHashMap<Item, String> claimed = new IdentityHashMap<>();

  /** The ids that layers were written with. */
  private final Set<@Nullable String> layerIds = new HashSet<>();

  DefinitionWriter(Painting painting) {
    this.limit = painting.limit();
    Optional.ofNullable(painting.root().element().exactAttribute("id"))
        .ifPresent(id -> claims.put(id, 1));
    claim(painting.items(), new IdentityHashMap<>());
  }

  private void claim(List<Item> items, IdentityHashMap<Area, Item> seen) {
    for (Item item : items) {
      Element element =
          item instanceof Item.Group group
              ? group.element()
              : ((Item.Graphic) item).area().element();
      boolean isOwn =
          item instanceof Item.Graphic graphic
              ? Role.of(element) == Role.SHAPE && seen.put(graphic.area().original(), item) == null
              : Role.of(element) == Role.CONTAINER || Role.of(element) == Role.USE;
      String id = isOwn ? element.exactAttribute("id") : null;
      if (id != null) {
        claims.merge(id, 1, Integer::sum);
        claimed.put(item, id);
      }
      if (item instanceof Item.Group group) {
        claim(group.items(), seen);
      }
    }
  }

  /** An id of the original, if only one element of the result would have it. */
  @Nullable String unique(@Nullable String id) {
    return id != null && claims.getOrDefault(id, 0) == 1 ? id : null;
  }

  /** An item's id. A layer keeps its own, even if a copy of it is drawn too. */
  @Nullable String id(Item item) {
    String id = claimed.get(item);
    boolean isLayer = item instanceof Item.Group group && group.isLayer();
    return isLayer && layerIds.add(id) ? id : unique(id);
  }

  /**
   * Defines an element for a user, unless its twin is there, and gives the value that refers to it.
   */
  String define(String name, Element user, Writer writer) {
    TextBuffer out = new TextBuffer(256);
    writer.write(new Tag(out, name), out);
    limit.spend(out.length(), user);
    byte[] bytes = out.toByteArray();
    return byText.computeIfAbsent(
        new String(bytes, ISO_8859_1),
        key -> {
          String stem =
              switch (name) {
                case "linearGradient", "radialGradient" -> "gradient";
                case "clipPath" -> "clip";
                default -> name;
              };
          String id;
          do {
            id = stem + "-" + lastNumbers.merge(stem, 1, Integer::sum);
          } while (unique(id) != null);
          text.append('<')
              .append(name)
              .append(" id=\"" + id + "\"")
              .append(bytes, 1 + name.length(), bytes.length);
          return "url(#" + id + ")";
        });
  }

  /** All of them, each after those that it refers to. */
  TextBuffer text() {
    return text;
  }
}
