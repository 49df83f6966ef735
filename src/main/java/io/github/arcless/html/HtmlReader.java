package io.github.arcless.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.arcless.source.Excerpt;
import io.github.arcless.source.IntList;
import io.github.arcless.source.Refusal;
import io.github.arcless.source.Source;
import io.github.arcless.text.Characters;
import io.github.arcless.xml.Document;
import io.github.arcless.xml.Element;
import io.github.arcless.xml.Tree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeVisitor;

/** Builds a {@link Document} from the tree that a browser would build. */
public final class HtmlReader implements NodeVisitor {
  /** The names in mixed case that Arcless looks for. HTML has them in any case. */
  private static final List<String> MIXED_CASE =
      List.of(
          "animateColor",
          "animateMotion",
          "animateTransform",
          "clipPath",
          "feImage",
          "foreignObject",
          "glyphRef",
          "linearGradient",
          "radialGradient",
          "textPath");

  private final byte[] text;
  private final HtmlSyntax syntax;
  private final Map<String, Element.Kind> kinds = new HashMap<>();
  private final Tree tree = new Tree();
  private final IntList spans = new IntList();

  private HtmlReader(byte[] text) {
    this.text = text;
    this.syntax = new HtmlSyntax(text);
  }

  /**
   * Parses a page. Its elements are in the order of the tree, which is not always that of the text.
   *
   * @throws Refusal if it nests too deeply
   */
  public static Document read(Source source) {
    // Markup is ASCII. With a char for each byte, the parser's offsets are those of the bytes.
    String page = new String(source.text(), ISO_8859_1);
    int mark = Characters.markLength(source.text());
    HtmlReader reader = new HtmlReader(source.text());
    Parser.htmlParser()
        .setTrackPosition(true)
        .setMaxDepth(Document.MAX_DEPTH + 2)
        .parseInput(mark == 0 ? page : " ".repeat(mark) + page.substring(mark), "")
        .traverse(reader);
    return new Document(source, reader.tree.elements(), List.of(), List.of(), false);
  }

  @Override
  public void head(Node node, int depth) {
    if (depth == 0 || !(node instanceof org.jsoup.nodes.Element parsed)) {
      return;
    }
    Range tag = parsed.sourceRange();
    int start = Math.max(0, Math.min(text.length, tag.startPos()));
    if (depth > Document.MAX_DEPTH) {
      throw new Refusal(start, "nesting exceeds the limit of " + Document.MAX_DEPTH + " levels");
    }
    String name = parsed.normalName();
    boolean typed =
        !tag.isImplicit()
            && Characters.startsWithIgnoringCase(text, start, text.length, "<" + name);
    for (Attribute attribute : parsed.attributes()) {
      addSpan(attribute.sourceRange());
    }
    Element element =
        new Element(
            kind(namespace(parsed, depth), name),
            typed ? start + 1 + name.length() : start,
            spans.drain(),
            Math.max(start, Math.min(text.length, tag.endPos())));
    Range end = parsed.endSourceRange();
    if (typed
        && end.isTracked()
        && !end.isImplicit()
        && Characters.startsWithIgnoringCase(text, end.startPos(), text.length, "</" + name)) {
      element.endAt(end.startPos());
    }
    if (name.equals("style")) {
      syntax.setContent(element, content(parsed, element));
    }
    tree.open(element);
  }

  @Override
  public void tail(Node node, int depth) {
    if (depth > 0 && node instanceof org.jsoup.nodes.Element) {
      tree.close();
    }
  }

  /** The parser has only HTML in a noscript, where a reader without scripts has SVG too. */
  private String namespace(org.jsoup.nodes.Element parsed, int depth) {
    boolean inSvg =
        depth > 1
            && tree.current().isSvg()
            && !List.of("foreignObject", "desc", "title").contains(tree.current().name());
    String namespace = parsed.tag().namespace();
    return namespace.equals(Element.XHTML) && (inSvg || parsed.normalName().equals("svg"))
        ? Element.SVG
        : namespace;
  }

  private void addSpan(Range.AttributeRange attribute) {
    Range name = attribute.nameRange();
    Range value = attribute.valueRange();
    if (!name.isTracked() || name.endPos() > text.length) {
      return;
    }
    spans.add(name.startPos()).add(name.endPos());
    if (value.isTracked() && value.startPos() < value.endPos()) {
      spans.add(value.startPos()).add(value.endPos());
      return;
    }
    // The parser has no place for an empty value.
    int equals = Characters.skipSpaces(text, name.endPos(), text.length);
    int quote = Characters.skipSpaces(text, Math.min(text.length, equals + 1), text.length);
    boolean quoted =
        quote < text.length && text[equals] == '=' && (text[quote] == '"' || text[quote] == '\'');
    int at = quoted ? quote + 1 : name.endPos();
    spans.add(at).add(at);
  }

  private Element.Kind kind(String namespace, String name) {
    return kinds.computeIfAbsent(
        namespace + " " + name,
        key ->
            new Element.Kind(
                namespace,
                MIXED_CASE.stream().filter(name::equalsIgnoreCase).findAny().orElse(name),
                text,
                syntax));
  }

  /** HTML's style is raw text, and SVG's has references, comments and CDATA. */
  private Excerpt content(Node sheet, Element element) {
    Excerpt.Builder content = syntax.builder();
    int end = element.tagEnd();
    for (Node child : sheet.childNodes()) {
      int from = child.sourceRange().startPos();
      int to = Math.min(text.length, child.sourceRange().endPos());
      if (from < end || !(child instanceof TextNode || child instanceof DataNode)) {
        continue;
      }
      if (!element.isSvg()) {
        content.literal(from, to);
      } else if (child instanceof CDataNode) {
        content.literal(
            from + (Characters.startsWith(text, from, to, "<![CDATA[") ? "<![CDATA[".length() : 0),
            Characters.find(text, "]]>", from, to));
      } else {
        syntax.append(content, from, to, false);
      }
      end = to;
    }
    return content.build(end);
  }
}
