package io.github.arcless.syntax.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.Source;
import io.github.arcless.syntax.Templates;
import io.github.arcless.syntax.css.LineComments;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.syntax.xml.ElementTree;
import io.github.arcless.text.Characters;
import io.github.arcless.text.IntList;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jsoup.parser.TagSet;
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

  /** The elements whose text is for people, even if it looks like code. */
  private static final Set<String> VERBATIM =
      Set.of("pre", "code", "samp", "kbd", "textarea", "title", "xmp");

  /**
   * In SVG, XHTML and Vue, an element of raw text may close itself, but the parser would take all
   * after it for its text. So it is shown another last letter.
   */
  private static final Pattern CLOSED =
      Pattern.compile(
          "(?i)(<(?:scrip(?=t)|styl(?=e)|titl(?=e)|ifram(?=e)|textare(?=a))).(?=[\\s/](?:[^<>\"']|\"[^\"]*+\"|'[^']*+')*+(?<=/)>)");

  /**
   * A component may be named like an element that holds text, and is shown another last letter too.
   */
  private static final Pattern COMPONENT =
      Pattern.compile("(</?(?:Titl|Text[aA]re|Cod|Pr|Kb|Sam|Selec|Ifram|IFram))[a-z](?=[\\s/>])");

  /** The bytes in which jsoup looks for an encoding. */
  private static final int HEAD = 5 << 10;

  private final byte[] text;
  private final boolean hasComponents;
  private final HtmlSyntax syntax;
  private final Map<List<String>, Element.Kind> kinds = new HashMap<>();
  private final ElementTree tree = new ElementTree();
  private final IntList spans = new IntList();

  private final BitSet prose = new BitSet();

  /**
   * The prefixes that stand for SVG's namespace. HTML has none, but a page may also be served as
   * XML.
   */
  private final Set<String> prefixes = new HashSet<>();

  /** Where the text that is being parsed starts in the page, and how deep it stands. */
  private int base;

  private int outerDepth;

  /** How many of the open elements show their text as it is written. */
  private int verbatim;

  private HtmlReader(byte[] text, boolean hasComponents) {
    this.hasComponents = hasComponents;
    this.text = text;
    this.syntax = new HtmlSyntax(text);
  }

  /**
   * Parses a page. Its elements are in the order of the tree, which is not always that of the text.
   *
   * @param hasComponents whether a tag with a capital is a component, as in JSX and Vue, and any
   *     tag may close itself
   * @throws Refusal if it nests too deeply
   */
  public static Document read(Source source, boolean hasComponents) {
    // Markup is ASCII. With a char for each byte, the parser's offsets are those of the bytes.
    String page = CLOSED.matcher(new String(source.text(), ISO_8859_1)).replaceAll("$1_");
    if (hasComponents) {
      page = COMPONENT.matcher(page).replaceAll("$1_");
    }
    int mark = Characters.markLength(source.text());
    HtmlReader reader = new HtmlReader(source.text(), hasComponents);
    reader
        .parser()
        .parseInput(mark == 0 ? page : " ".repeat(mark) + page.substring(mark), "")
        .traverse(reader);
    return new Document(source, reader.tree.elements(), List.of(), List.of(), false, reader.prose);
  }

  /**
   * The encoding of a page, by its byte-order mark or its {@code meta} element.
   *
   * @throws Refusal if the page is not in the encoding that it declares
   */
  public static Charset charset(byte[] bytes) {
    // jsoup does not tell the byte order of UTF-16, which an edit must keep.
    Charset wide = Characters.utf16(bytes);
    try {
      return wide != null
          ? wide
          : Source.checkDeclared(
              Jsoup.parse(new ByteArrayInputStream(bytes, 0, HEAD), null, "").charset());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** In HTML, {@code <path/>} outside an {@code svg} stays open, so a row of them would nest. */
  private Parser parser() {
    TagSet tags =
        TagSet.Html()
            .onNewTag(
                tag -> {
                  if (hasComponents || !tag.isKnownTag()) {
                    tag.set(Tag.SelfClose);
                  }
                });
    return Parser.htmlParser()
        .tagSet(tags)
        .setTrackPosition(true)
        .setMaxDepth(Document.MAX_DEPTH + 2);
  }

  private int start(Range range) {
    return Math.max(0, Math.min(text.length, base + range.startPos()));
  }

  private int end(Range range) {
    return Math.max(0, Math.min(text.length, base + range.endPos()));
  }

  @Override
  public void head(Node node, int depth) {
    if (depth > 0 && node instanceof org.jsoup.nodes.Element parsed) {
      open(parsed, outerDepth + depth);
    } else if (node.sourceRange().isTracked()
        && (node instanceof Comment || node instanceof TextNode)) {
      int from = start(node.sourceRange());
      int to = Math.max(from, end(node.sourceRange()));
      // The parser takes PHP for a comment, and the statements of a template for text.
      if (node instanceof Comment
          ? Characters.startsWith(text, from, to, "<!--")
          : verbatim > 0 || !Templates.isInPath(Excerpt.literal(text, from, to))) {
        prose.set(from, to);
      }
    }
  }

  private void open(org.jsoup.nodes.Element parsed, int depth) {
    Range tag = parsed.sourceRange();
    int start = start(tag);
    if (depth > Document.MAX_DEPTH) {
      throw new Refusal(start, "nesting exceeds the limit of " + Document.MAX_DEPTH + " levels");
    }
    String name = parsed.normalName();
    if (name.endsWith("_") && start + name.length() < text.length) {
      name =
          name.substring(0, name.length() - 1)
              + Character.toLowerCase((char) text[start + name.length()]);
    }
    boolean isInText =
        !tag.isImplicit()
            && Characters.startsWithIgnoringCase(text, start, text.length, "<" + name);
    for (Attribute attribute : parsed.attributes()) {
      addSpan(attribute.sourceRange());
      if (attribute.getKey().startsWith("xmlns:") && attribute.getValue().equals(Element.SVG)) {
        prefixes.add(attribute.getKey().substring("xmlns:".length()) + ":");
      }
    }
    int local = name.indexOf(':') + 1;
    Element element =
        new Element(
            prefixes.contains(name.substring(0, local))
                ? kind(Element.SVG, name.substring(local))
                : kind(namespace(parsed, depth), name),
            isInText ? start + 1 + name.length() : start,
            spans.drain(),
            Math.max(start, end(tag)));
    Range end = parsed.endSourceRange();
    if (isInText
        && end.isTracked()
        && !end.isImplicit()
        && Characters.startsWithIgnoringCase(text, start(end), text.length, "</" + name)) {
      element.endAt(start(end));
    }
    if (element.localName().equals("style") || name.equals("script")) {
      Excerpt content = content(parsed, element);
      boolean isSass = parsed.attr("lang").matches("(?i)s[ac]ss|less|styl(us)?");
      syntax.setContent(element, isSass ? LineComments.blank(content) : content);
    }
    tree.open(element);
    verbatim += VERBATIM.contains(parsed.normalName()) ? 1 : 0;
    if (ElementKinds.holdsMarkup(element) && outerDepth == 0 && parsed.children().isEmpty()) {
      readMarkup(element.content(), depth);
    }
  }

  /** Reads the content of a script that is a template, as that of a {@code template}. */
  private void readMarkup(Excerpt content, int depth) {
    base = content.sourceOffset(content.from());
    outerDepth = depth;
    parser()
        .parseInput(
            new String(text, base, content.sourceOffset(content.to()) - base, ISO_8859_1), "")
        .traverse(this);
    base = 0;
    outerDepth = 0;
  }

  @Override
  public void tail(Node node, int depth) {
    if (depth > 0 && node instanceof org.jsoup.nodes.Element parsed) {
      verbatim -= VERBATIM.contains(parsed.normalName()) ? 1 : 0;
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
    if (!name.isTracked() || base + name.endPos() > text.length) {
      return;
    }
    spans.add(start(name)).add(end(name));
    if (value.isTracked() && value.startPos() < value.endPos()) {
      spans.add(start(value)).add(end(value));
      return;
    }
    // The parser has no place for an empty value.
    int equals = Characters.skipSpaces(text, end(name), text.length);
    int quote = Characters.skipSpaces(text, Math.min(text.length, equals + 1), text.length);
    boolean quoted =
        quote < text.length && text[equals] == '=' && (text[quote] == '"' || text[quote] == '\'');
    int at = quoted ? quote + 1 : end(name);
    spans.add(at).add(at);
  }

  private Element.Kind kind(String namespace, String name) {
    return kinds.computeIfAbsent(
        List.of(namespace, name),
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
      int from = start(child.sourceRange());
      int to = end(child.sourceRange());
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
