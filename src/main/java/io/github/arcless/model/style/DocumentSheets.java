package io.github.arcless.model.style;

import io.github.arcless.syntax.Templates;
import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.css.Rule;
import io.github.arcless.syntax.css.SelectorList;
import io.github.arcless.syntax.css.StyleSheet;
import io.github.arcless.syntax.css.Tokens;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A document's style sheets, and what else may style it unseen. */
public final class DocumentSheets {
  private final Map<Element, StyleSheet> sheets = new LinkedHashMap<>();
  private final Map<String, List<Rule>> keyframes = new HashMap<>();
  private final Set<String> registered = new HashSet<>();
  private final List<Element> elements;
  private final byte[] text;
  private final List<Rule> rules = new ArrayList<>();

  /** For each style rule, the number of tokens in the sheets before its own. */
  private final Map<Rule, Integer> bases = new HashMap<>();

  private final Map<String, Boolean> lookedAt = new HashMap<>();
  private final Map<String, Boolean> lookedAround = new HashMap<>();

  private @Nullable String doubt;

  /** Why the document may be other than it seems, unless it stands alone. */
  private @Nullable String outside;

  private boolean linksSheet;
  private boolean hasUnreadSheet;

  private DocumentSheets(Document document) {
    this.elements = document.elements();
    this.text = document.source().text();
  }

  /** Reads a document's sheets. */
  public static DocumentSheets of(Document document, Viewer viewer) {
    DocumentSheets sheets = new DocumentSheets(document);
    for (String instruction : document.styleSheetInstructions()) {
      sheets.link("a linked style sheet", instruction);
    }
    sheets.readElements();
    sheets.checkEntities(document.insertions());
    if (sheets.doubt == null && sheets.outside != null && !viewer.standalone()) {
      sheets.doubt = sheets.outside + " (use --standalone if it does not)";
    }
    sheets.hasUnreadSheet |= sheets.linksSheet && !viewer.standalone();
    return sheets;
  }

  private void readElements() {
    int base = 0;
    String script = null;
    for (Element element : elements) {
      if (ElementKinds.isSheet(element)) {
        base += read(element, base);
      } else if (element.localName().equals("link")
          && lowerCase(element, "rel").contains("stylesheet")) {
        link("a linked style sheet", lowerCase(element, "href"));
      }
      script = script != null ? script : Scripts.describe(element, text);
    }
    if (script != null) {
      outside = script + " may change it";
    }
  }

  /** The markup of an entity is not among the elements, and may hold CSS or a script. */
  private void checkEntities(List<Document.Insertion> insertions) {
    Set<String> seen = new HashSet<>();
    for (Document.Insertion insertion : insertions) {
      String markup = insertion.markup();
      if (ElementKinds.isSheet(insertion.parent())
          || markup == null
          || (seen.add(insertion.name()) && !isInert(markup))) {
        unread("the entity &" + insertion.name() + ";");
      }
    }
  }

  static String lowerCase(Element element, String attribute) {
    return Objects.requireNonNullElse(element.attribute(attribute), "").toLowerCase(Locale.ROOT);
  }

  /** Why a style element may not apply; null if it always does. */
  private static @Nullable String condition(Element element) {
    String inertAncestor = null;
    for (Element above = element.parent(); above != null; above = above.parent()) {
      if (above.is("html:template") || above.is("html:script") || above.is("html:noscript")) {
        inertAncestor = above.localName();
      }
    }
    if (inertAncestor != null) {
      return "a " + inertAncestor;
    }
    if (!List.of("", "text/css").contains(lowerCase(element, "type"))) {
      return "a style element whose type is not CSS";
    }
    boolean isForAllMedia = List.of("", "all").contains(lowerCase(element, "media"));
    boolean isOptional = element.indexOf("title") >= 0 || element.indexOf("disabled") >= 0;
    return !isForAllMedia || isOptional ? "a style element with a media or title attribute" : null;
  }

  /**
   * Reads a style element after {@code base} tokens of earlier sheets, and gives its own count of
   * tokens.
   */
  private int read(Element element, int base) {
    StyleSheet sheet = StyleSheet.parse(new Tokens(element.content()), condition(element));
    sheets.put(element, sheet);

    registered.addAll(sheet.registered());
    sheet
        .keyframes()
        .forEach(
            (name, frames) ->
                keyframes.computeIfAbsent(name, key -> new ArrayList<>()).add(frames));
    for (Rule rule : sheet.rules()) {
      if (!rule.declarations().isEmpty()) {
        rules.add(rule);
        bases.put(rule, base);
      }
    }
    if (element.ignoresCase() && Templates.isIn(element.content())) {
      unread("a style sheet with template syntax");
    }
    sheet.imports().forEach(address -> link("an imported style sheet", address));
    if (sheet.unread() != null) {
      unread(sheet.unread());
    }
    return sheet.tokens().size();
  }

  /**
   * Notes a sheet that is not read. Even a picture that loads nothing reads one from a {@code
   * data:} URI or from its own document.
   *
   * @param address or a processing instruction that holds it in quotes
   */
  private void link(String what, String address) {
    if (address.matches("(?is)(.*['\"])?\\s*(data:|#).*")) {
      unread(what);
      return;
    }
    linksSheet = true;
    if (outside == null) {
      outside = what + " is not read, and may change it";
    }
  }

  private void unread(String what) {
    hasUnreadSheet = true;
    doubt = doubt != null ? doubt : what + " is not read, and may change it";
  }

  /** Whether markup has only plain figures, which neither style nor use anything else. */
  private static boolean isInert(String markup) {
    String plainNames =
        "g|path|rect|circle|ellipse|line|polyline|polygon|text|tspan|title|desc|stop";
    String otherElement = "<(?![/!]|(?:" + plainNames + ")[\\s/>])";
    String referenceEscapeOrHandler = "href|url\\(|\\\\|\\s" + Scripts.EVENT_ATTRIBUTE + "\\s*=";
    return !Pattern.compile(otherElement + "|" + referenceEscapeOrHandler, Pattern.CASE_INSENSITIVE)
        .matcher(markup)
        .find();
  }

  /** Why any property of any element may be other than it seems; null if nothing is unseen. */
  public @Nullable String doubt() {
    return doubt;
  }

  /**
   * Whether CSS that is not read may apply: a linked sheet, or one from an entity or a template.
   */
  public boolean hasUnreadSheet() {
    return hasUnreadSheet;
  }

  /** Each sheet by its element, in order. */
  public Map<Element, StyleSheet> all() {
    return sheets;
  }

  /** The style rules that declare anything, in order. */
  public List<Rule> rules() {
    return rules;
  }

  /** Where a rule's declaration stands among all. */
  int order(Rule rule, Declaration declaration) {
    return bases.getOrDefault(rule, 0) + declaration.first();
  }

  /** Whether {@code @property} defines a custom property. */
  public boolean isRegistered(String property) {
    return !registered.isEmpty() && registered.contains(property);
  }

  /** Whether a font may be the one for which browsers have a smaller default size. */
  boolean namesMonospace() {
    for (Element sheet : sheets.keySet()) {
      if (sheet.content().toString().toLowerCase(Locale.ROOT).contains("monospace")) {
        return true;
      }
    }
    for (Element element : elements) {
      if (lowerCase(element, "font-family").contains("monospace")
          || lowerCase(element, "style").contains("monospace")) {
        return true;
      }
    }
    return false;
  }

  /** The {@code @keyframes} rules of each name. */
  Map<String, List<Rule>> keyframes() {
    return keyframes;
  }

  /** Whether any selector looks at a word, as {@link SelectorList} has them. */
  public boolean looksAt(String word) {
    return lookedAt.computeIfAbsent(word, key -> lists().anyMatch(list -> list.looksAt(word)));
  }

  /** Whether any does so in other elements than the one that it selects. */
  boolean looksAround(String word) {
    return lookedAround.computeIfAbsent(
        word, key -> lists().anyMatch(list -> list.looksAround(word)));
  }

  private Stream<SelectorList> lists() {
    return rules.stream().map(rule -> Objects.requireNonNull(rule.selectors()));
  }
}
