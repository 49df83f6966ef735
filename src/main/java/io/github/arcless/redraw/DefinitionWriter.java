package io.github.arcless.redraw;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Origin;
import io.github.arcless.redraw.paint.Painting;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.text.TextBuffer;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The definitions of the result, each written once, and its ids. */
final class DefinitionWriter {
  /** Writes a definition, given its tag without attributes. */
  interface Writer {
    void write(Tag tag, TextBuffer content);
  }

  private final Painting painting;
  private final TextBuffer text = new TextBuffer(0);
  private final Map<String, String> byText = new HashMap<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();

  /** How many elements of the result could have each id of the original. */
  private final Map<String, Integer> claims = new HashMap<>();

  /** The item that would have its element's id, which is the first of a shape's parts. */
  private final IdentityHashMap<Item, String> claimed = new IdentityHashMap<>();

  /** The ids that layers were written with. */
  private final Set<@Nullable String> layerIds = new HashSet<>();

  private DefinitionWriter(Painting painting) {
    this.painting = painting;
  }

  /** Starts with no definitions, and finds the ids that a painting's elements would keep. */
  static DefinitionWriter of(Painting painting) {
    DefinitionWriter definitions = new DefinitionWriter(painting);
    String rootId = painting.origin().id();
    if (rootId != null) {
      definitions.claims.put(rootId, 1);
    }
    definitions.claimIds(painting.items(), Collections.newSetFromMap(new IdentityHashMap<>()));
    return definitions;
  }

  private void claimIds(List<Item> items, Set<Area> seen) {
    for (Item item : items) {
      if (item instanceof Item.Group group) {
        Role role = group.origin().role();
        if (role == Role.CONTAINER || role == Role.USE) {
          claimId(item, group.origin());
        }
        claimIds(group.items(), seen);
      } else if (item instanceof Item.Graphic graphic) {
        Area area = graphic.area();
        if ((area.origin().role() == Role.SHAPE || area.origin().role() == Role.TEXT)
            && seen.add(area.original())) {
          claimId(item, area.origin());
        }
      }
    }
  }

  private void claimId(Item item, Origin origin) {
    String id = origin.id();
    if (id != null) {
      claims.merge(id, 1, Integer::sum);
      claimed.put(item, id);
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
  String define(String name, Origin user, Writer writer) {
    TextBuffer out = new TextBuffer(256);
    writer.write(new Tag(out, name), out);
    if (!painting.limit().admits(out.length())) {
      throw painting.tooManyCopies(user);
    }
    byte[] bytes = out.toByteArray();
    return byText.computeIfAbsent(new String(bytes, ISO_8859_1), key -> add(name, bytes));
  }

  /** Adds an element with a new id after its name, and gives the value that refers to it. */
  private String add(String name, byte[] element) {
    String id = newId(name);
    text.append('<')
        .append(name)
        .append(" id=\"" + id + "\"")
        .append(element, 1 + name.length(), element.length);
    return "url(#" + id + ")";
  }

  private String newId(String name) {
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
    return id;
  }

  /** All of them, each after those that it refers to. */
  TextBuffer text() {
    return text;
  }
}
