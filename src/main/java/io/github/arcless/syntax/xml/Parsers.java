package io.github.arcless.syntax.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.io.ISOLatinReader;
import com.ctc.wstx.io.ReaderBootstrapper;
import com.ctc.wstx.io.SystemId;
import com.ctc.wstx.stax.WstxInputFactory;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.Source;
import io.github.arcless.text.Characters;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLStreamReader2;
import org.codehaus.stax2.io.Stax2ByteArraySource;
import org.jspecify.annotations.Nullable;

/** Sets up Woodstox: nothing is loaded from outside, and our own limits replace its. */
final class Parsers {
  /** What a DTD's own references may expand to, if each entity were as large as the document. */
  private static final long DTD_EXPANSION = 64 << 20;

  private static final int FREE_DTD_REFERENCES = 16;

  private static final WstxInputFactory FACTORY = newFactory();

  private Parsers() {}

  private static WstxInputFactory newFactory() {
    WstxInputFactory factory = new WstxInputFactory();
    ReaderConfig config = factory.getConfig();
    config.doSupportNamespaces(false);
    // Woodstox misplaces elements in and after an entity, so these arrive as references instead.
    config.doReplaceEntityRefs(false);
    config.doParseLazily(false);
    config.doCacheDTDs(false);

    config.setMaxAttributeSize(Integer.MAX_VALUE);
    config.setMaxElementDepth(Integer.MAX_VALUE);
    XMLResolver nothing = new EmptyResolver();
    config.setDtdResolver(nothing);
    config.setEntityResolver(nothing);
    config.setUndeclaredEntityResolver(nothing);
    return factory;
  }

  static Charset charset(byte[] bytes) {
    // Editors and templates leave blank lines before the declaration, which XML does not allow.
    int from = Characters.skipSpaces(bytes, 0, bytes.length);
    boolean isDeclared = Characters.startsWith(bytes, from, bytes.length, "<?xml");
    from = isDeclared ? from : 0;
    try {
      XMLStreamReader reader =
          FACTORY.createXMLStreamReader(new Stax2ByteArraySource(bytes, from, bytes.length - from));
      reader.close();
      Charset charset = checkMark(Charset.forName(reader.getEncoding()), bytes);
      return isDeclared ? Source.checkDeclared(charset) : charset;
    } catch (WstxEOFException e) {
      throw new Refusal("the XML is cut off in its declaration");
    } catch (XMLStreamException | IllegalArgumentException e) {
      throw new Refusal(
          "the XML declaration is wrong: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
              + "; correct or remove it");
    }
  }

  /** Woodstox passes over these two faults, and would then complain only of a strange character. */
  private static Charset checkMark(Charset charset, byte[] bytes) {
    if (Characters.markLength(bytes) > 0 && !charset.equals(UTF_8)) {
      throw new Refusal(
          "the file starts with the byte-order mark of UTF-8, but declares "
              + charset
              + "; correct the declaration");
    }
    if (charset.equals(UTF_8)
        && Characters.utf16(bytes) != null
        && bytes[bytes[0] == 0 ? 1 : 0] == '<') {
      throw new Refusal(
          "the file seems to be UTF-16, but has no byte-order mark; save it as UTF-8");
    }
    return charset;
  }

  /** Opens valid UTF-8 text from an offset on. ASCII needs no decoder. */
  static XMLStreamReader2 open(byte[] text, int from, boolean ascii) throws XMLStreamException {
    ReaderConfig config = FACTORY.createPrivateConfig();
    Reader characters =
        ascii
            ? new ISOLatinReader(config, null, text, from, text.length, false)
            : new InputStreamReader(
                new ByteArrayInputStream(text, from, text.length - from), UTF_8);
    // XML 1.1 has the names of 1.0's fifth edition, which browsers follow and Woodstox does not.
    config.enableXml11(true);
    XMLStreamReader2 reader =
        FACTORY.createSR(
            config,
            (SystemId) null,
            ReaderBootstrapper.getInstance(null, null, characters, null),
            false,
            false);
    reader.setProperty(
        WstxInputProperties.P_MAX_ENTITY_COUNT, FREE_DTD_REFERENCES + DTD_EXPANSION / text.length);
    return reader;
  }

  /** Lifts the parser's count of references. Past the DTD, {@link Entities} knows their sizes. */
  static void leaveDtd(XMLStreamReader2 reader) {
    reader.setProperty(WstxInputProperties.P_MAX_ENTITY_COUNT, Long.MAX_VALUE);
  }

  /** Answers every request for a DTD or an entity with no text. */
  private static final class EmptyResolver implements XMLResolver {
    @Override
    public Object resolveEntity(
        @Nullable String publicId,
        @Nullable String systemId,
        @Nullable String base,
        @Nullable String name) {
      return new StringReader("");
    }
  }
}
