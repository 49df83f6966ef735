package io.github.arcless.syntax.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.io.ISOLatinReader;
import com.ctc.wstx.io.ReaderBootstrapper;
import com.ctc.wstx.io.SystemId;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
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
