package io.github.arcless.scene;

import io.github.arcless.css.Tokens;
import io.github.arcless.xml.Document;
import io.github.arcless.xml.Element;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One document, understood. Each part is worked out when it is first needed, so most never are. */
public final class Scene {
  /** The places of use that are followed exactly; the scale of any others is bounded. */
  public static final int PLACES = 16;

  private static final int SHORT = 200;

  private final Document document;
  private final int places;
  private @Nullable Links links;
  private @Nullable Sheets sheets;
  private @Nullable Cascade cascade;
  private @Nullable DrawingOrder useOrder;
  private @Nullable Expansion expansion;
  private @Nullable MergedStyles styles;
  private @Nullable Placements placements;
  private @Nullable Boolean mayHaveMarkers;

  // A long value that many elements share is read once.
  final Map<Value, Transform> transforms = new HashMap<>();
  private final Map<String, Boolean> variables = new HashMap<>();
  private final Map<String, Optional<String>> addresses = new HashMap<>();
  private final Map<Element, Frame> frames = new HashMap<>();

  /** Follows each element to so many of the places where it is drawn. */
  public Scene(Document document, int places) {
    this.document = document;
    this.places = places;
  }

  /** Its document. */
  public Document document() {
    return document;
  }

  /** Its references and animations. */
  public Links links() {
    if (links == null) {
      links = new Links(document);
    }
    return links;
  }

  /** Its style sheets. */
  public Sheets sheets() {
    if (sheets == null) {
      sheets = new Sheets(document);
    }
    return sheets;
  }

  /** Its cascade. */
  public Cascade cascade() {
    if (cascade == null) {
      cascade = new Cascade(document, sheets(), links());
    }
    return cascade;
  }

  /** An element's style, over all the places where it is drawn. */
  public Style style(Element element) {
    if (styles == null) {
      styles = new MergedStyles(this);
    }
    return styles.of(element);
  }

  /** The elements, each after its parent and after every {@code use} of it. */
  public DrawingOrder useOrder() {
    if (useOrder == null) {
      useOrder = new DrawingOrder(document, links()::uses);
    }
    return useOrder;
  }

  /** The document as it would be with every {@code use} written out. */
  public Expansion expansion() {
    if (expansion == null) {
      expansion = new Expansion(this);
    }
    return expansion;
  }

  /** How an element's content reaches the picture; for null, what surrounds the root. */
  public Placement placement(@Nullable Element element) {
    if (placements == null) {
      placements = new Placements(this, places);
    }
    return placements.of(element);
  }

  /** What an {@code svg}, a {@code symbol} or a {@code use} says about a viewport. */
  public Frame frame(Element element) {
    return frames.computeIfAbsent(element, key -> new Frame(style(key)));
  }

  /**
   * The element that a value such as {@code url(#a)} names; null for {@code none}, or a missing
   * one.
   */
  public @Nullable Element reference(Value value) throws Unknown {
    String text = value.known();
    if (text == null || value.is("none")) {
      return null;
    }
    String address =
        addresses
            .computeIfAbsent(
                text,
                key -> {
                  Tokens tokens = Tokens.of(key);
                  return tokens.url(0) >= 0 && tokens.next(0) == tokens.size()
                      ? Optional.of(tokens.name(tokens.url(0)))
                      : Optional.empty();
                })
            .orElse("");

    if (!address.startsWith("#")) {
      throw new Unknown(
          (text.length() > 40 ? text.substring(0, 40) + "..." : text)
              + " is not an element of this document");
    }
    return links().find(address);
  }

  /** Whether a value has a {@code var()}. */
  public boolean hasVariables(String text) {
    return text.length() < SHORT
        ? text.indexOf('(') >= 0 && mentions(text, "var(")
        : variables.computeIfAbsent(text, key -> mentions(key, "var("));
  }

  private static boolean mentions(String text, String word) {
    return text.toLowerCase(Locale.ROOT).contains(word);
  }

  /** Whether anything could give markers; a quick look that spares most documents their cascade. */
  public boolean mayHaveMarkers() {
    if (mayHaveMarkers == null) {
      boolean found = !document.insertions().isEmpty();
      for (int i = 0; !found && i < document.elements().size(); i++) {
        found = mayGiveMarkers(document.elements().get(i));
      }
      mayHaveMarkers = found;
    }
    return mayHaveMarkers;
  }

  private static boolean mayGiveMarkers(Element element) {
    for (int index = 0; index < element.attributeCount(); index++) {
      boolean css =
          element.attributeIs(index, "style") || element.attributeIs(index, "attributeName");
      boolean own =
          element.attributeIs(index, "marker-mid")
              || element.attributeIs(index, "marker-start")
              || element.attributeIs(index, "marker-end");
      if ((css && namesMarkers(element.value(index).toString()))
          || (own && !element.value(index).toString().equals("none"))) {
        return true;
      }
    }
    return element.is("marker")
        || !element.defaults().isEmpty()
        || (Sheets.isSheet(element) && namesMarkers(element.content().toString()));
  }

  /** Inkscape writes {@code marker:none} all over its files. */
  private static boolean namesMarkers(String css) {
    return css.indexOf('\\') >= 0 || mentions(css.replace("marker:none", ""), "marker");
  }
}
