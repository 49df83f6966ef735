package io.github.arcless.syntax.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.exc.WstxLazyException;
import io.github.arcless.io.WrongFormat;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.Source;
import io.github.arcless.text.Characters;
import io.github.arcless.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.EntityDeclaration;
import org.codehaus.stax2.XMLStreamReader2;

/** Builds a {@link Document} from the parser's events, and checks each place that they name. */
final class DocumentReader {
  /** How many elements without attributes or children are always kept. */
  private static final int BARE_KEPT = 10_000;

  private final Source source;
  private final byte[] text;
  private final int start;
  private final boolean ascii;
  private final Entities entities;
  private final Namespaces namespaces = new Namespaces();
  private final Map<List<String>, Element.Kind> kinds = new HashMap<>();
  private final ElementTree tree = new ElementTree();
  private final boolean whole;
  private final List<Document.Insertion> insertions = new ArrayList<>();
  private final IntList spans = new IntList();

  private int depth;
  private int bare;
  private boolean hasSheet;
  private final List<String> styleSheetInstructions = new ArrayList<>();
  private boolean hasPrivateDtd;
  private boolean hasDefaultsForNewElements;
  private long seenChars;
  private int seenBytes;

  DocumentReader(Source source, boolean whole) {
    this.whole = whole;
    this.source = source;
    this.text = source.text();
    this.start = Characters.skipSpaces(text, Characters.markLength(text), text.length);
    this.ascii = source.isAscii();
    this.entities = new Entities(source);
    this.seenBytes = start;
  }

  Document read() {
    if (start == text.length) {
      throw new Refusal("the input is empty");
    }
    if (text[start] != '<') {
      boolean png =
          Characters.find(text, "PNG\r\n", start, Math.min(text.length, 8))
              < Math.min(text.length, 8);
      throw new Refusal(
          Refusal.WHOLE,
          png
              ? "not SVG but a PNG image"
              : "not SVG: expected '<' at the start but found "
                  + Characters.describe(text, start, text.length),
          png ? null : new WrongFormat(WrongFormat.Found.NO_XML));
    }
    try {
      XMLStreamReader2 parser = Parsers.open(text, start, ascii);
      while (parser.hasNext()) {
        handle(parser);
      }
      parser.close();
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (WstxLazyException e) {
      throw e.getCause() instanceof XMLStreamException cause ? malformed(cause) : e;
    }
    if (!whole && bare > BARE_KEPT && hasSheet) {
      return new DocumentReader(source, true).read();
    }
    return new Document(
        source,
        tree.elements(),
        insertions,
        styleSheetInstructions,
        hasDefaultsForNewElements,
        null);
  }

  private void handle(XMLStreamReader2 parser) throws XMLStreamException {
    switch (parser.next()) {
      case XMLStreamConstants.START_ELEMENT -> enter(parser);
      case XMLStreamConstants.END_ELEMENT -> leave(parser);
      case XMLStreamConstants.DTD -> declare(parser);
      case XMLStreamConstants.ENTITY_REFERENCE -> insert(parser);
      case XMLStreamConstants.PROCESSING_INSTRUCTION -> {
        if (parser.getPITarget().equals("xml-stylesheet")) {
          styleSheetInstructions.add(String.valueOf(parser.getPIData()));
        }
      }
      default -> {}
    }
  }

  private void enter(XMLStreamReader2 parser) {
    int at = eventOffset(parser);
    if (++depth > Document.MAX_DEPTH) {
      throw new Refusal(at, "nesting exceeds the limit of " + Document.MAX_DEPTH + " levels");
    }
    String asWritten = parser.getLocalName();
    int nameEnd = checkName(at, "<", asWritten);
    int tagEnd = findAttributes(nameEnd);
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      if (parser.getAttributeLocalName(i).startsWith("xmlns")) {
        namespaces.declare(depth, parser.getAttributeLocalName(i), parser.getAttributeValue(i));
      }
    }
    Element.Kind kind = kind(asWritten, namespaces.resolve(depth, asWritten));
    for (int i = spans.size() / Element.STRIDE; i < parser.getAttributeCount(); i++) {
      String value = parser.getAttributeValue(i);
      entities.charge(value.length() + 1L, at);
      kind.defaults.putIfAbsent(parser.getAttributeLocalName(i), value.trim());
    }
    Element element = new Element(kind, nameEnd, spans.drain(), tagEnd);
    hasSheet |= element.localName().equals("style");
    tree.open(element);
  }

  private Element.Kind kind(String asWritten, String namespace) {
    return kinds.computeIfAbsent(
        List.of(namespace, asWritten),
        key ->
            new Element.Kind(
                namespace, asWritten.substring(asWritten.indexOf(':') + 1), text, entities));
  }

  /** No parser gives the places of attributes, so they are found in the tag that it has checked. */
  private int findAttributes(int nameEnd) {
    int at = Characters.skipSpaces(text, nameEnd, text.length);
    while (text[at] != '/' && text[at] != '>') {
      int end = at;
      while (text[end] != '=' && !Characters.isSpace(text[end])) {
        end++;
      }
      int quote = end;
      while (text[quote] != '"' && text[quote] != '\'') {
        quote++;
      }
      int close = Characters.find(text, (char) text[quote], quote + 1, text.length);
      spans.add(at).add(end).add(quote + 1).add(close);
      at = Characters.skipSpaces(text, close + 1, text.length);
    }
    return at + (text[at] == '/' ? 2 : 1);
  }

  private void leave(XMLStreamReader2 parser) {
    Element element = tree.current();
    if (text[element.tagEnd() - 2] != '/') {
      element.endAt(eventOffset(parser));
      checkName(element.endTag(), "</", parser.getLocalName());
    }
    boolean isBare =
        element.attributeCount() == 0
            && element.firstChild() == null
            && element.defaults().isEmpty()
            && !element.localName().equals("script")
            && !element.localName().equals("item")
            && depth > 1;
    if (isBare && ++bare > BARE_KEPT && !whole && insertions.isEmpty()) {
      tree.discard();
    } else {
      tree.close();
    }
    namespaces.leave(depth--);
  }

  private void declare(XMLStreamReader2 parser) throws XMLStreamException {
    String systemId = parser.getDTDInfo().getDTDSystemId();
    hasPrivateDtd = systemId != null && !systemId.contains("www.w3.org/");
    if (parser.getProperty("javax.xml.stream.entities") instanceof List<?> declarations) {
      for (Object declaration : declarations) {
        EntityDeclaration entity = (EntityDeclaration) declaration;
        entities.declare(entity.getName(), entity.getReplacementText());
      }
    }
    String subset = String.valueOf(parser.getDTDInfo().getDTDInternalSubset());
    hasDefaultsForNewElements =
        subset.contains("ATTLIST")
            && Pattern.compile("<!ATTLIST\\s++(?:\\w++:)?(?:path|g|clipPath)\\s")
                .matcher(subset)
                .find();
    Parsers.leaveDtd(parser);
    entities.checkExpansion(byteOffset(parser.getLocationInfo().getEndingCharOffset()));
  }

  private void insert(XMLStreamReader2 parser) {
    String name = parser.getLocalName();
    String outside = entities.outside(name, hasPrivateDtd);
    String markup = outside == null ? entities.markup(name) : null;
    if (outside != null || markup != null) {
      insertions.add(
          new Document.Insertion(
              eventOffset(parser), tree.current(), outside == null ? name : outside, markup));
    }
  }

  private int eventOffset(XMLStreamReader2 parser) {
    return byteOffset(parser.getLocationInfo().getStartingCharOffset());
  }

  /** The parser counts chars; offsets mostly ascend, so each byte is passed once. */
  private int byteOffset(long chars) {
    if (ascii) {
      return (int) Math.min(start + chars, text.length);
    }
    if (chars < seenChars) {
      seenChars = 0;
      seenBytes = start;
    }
    while (seenChars < chars && seenBytes < text.length) {
      int length = Characters.sequenceLength(text[seenBytes]);
      seenBytes += length;
      seenChars += length == 4 ? 2 : 1;
    }
    return seenBytes;
  }

  /** Makes sure that a tag stands where the parser says, and gives the offset after its name. */
  private int checkName(int at, String bracket, String name) {
    byte[] asWritten = name.getBytes(UTF_8);
    int from = at + bracket.length();
    int end = from + asWritten.length;
    if (end >= text.length
        || !Characters.startsWith(text, at, end, bracket)
        || !Arrays.equals(text, from, end, asWritten, 0, asWritten.length)) {
      throw new Refusal(at, "cannot find where the element " + name + " is in the text");
    }
    return end;
  }

  private Refusal malformed(XMLStreamException e) {
    String message = String.valueOf(e.getMessage()).lines().findFirst().orElse("").strip();
    Location location = e.getLocation();
    if (location == null) {
      return new Refusal("the XML is refused: " + message);
    }
    boolean cutOff = e instanceof WstxEOFException;
    int offset = cutOff ? text.length : byteOffset(Math.max(0, location.getCharacterOffset()));
    return new Refusal(
        offset,
        (cutOff ? "the XML is cut off: " : "the XML is not well-formed: ") + message,
        cutOff ? null : new WrongFormat(WrongFormat.Found.MALFORMED_XML));
  }
}
