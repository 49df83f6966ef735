package io.github.arcless.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.arcless.Arcless;
import io.github.arcless.Diagnostic;
import io.github.arcless.Report;
import io.github.arcless.Result;
import io.github.arcless.SvgException;
import io.github.arcless.testing.PathSamples;
import io.github.arcless.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Documents as people save them give the clean file's result, with every other byte kept. */
class SavedFormsTest {
  private static final Arcless ARCLESS = Arcless.defaults();

  /** Checks a document in which @ stands for the path data. */
  private static void assertConverted(String template, Function<String, byte[]> encode) {
    Result<byte[]> result =
        ARCLESS.convertDocument(encode.apply(template.replace("@", Samples.QUARTER)));
    assertThat(result.output()).isEqualTo(encode.apply(template.replace("@", Samples.CUBIC)));
    assertThat(result.report().diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,UTF-8,true,Größe 😀",
    "UTF-16LE,UTF-16,true,弧😀",
    "UTF-16BE,UTF-16,true,弧😀",
    "UTF-16LE,UTF-16,false,é",
    "ISO-8859-1,UTF-8,false,Größe é",
    "windows-1252,windows-1252,false,€é",
    "Shift_JIS,Shift_JIS,false,表ソゾ",
    "GB18030,GB18030,false,弧😀ß",
    "ISO-2022-JP,ISO-2022-JP,false,実、式"
  })
  void everyEncoding(String actual, String declared, boolean mark, String words) {
    String body =
        "<title>"
            + words
            + "</title><path id='"
            + words
            + "' d='@'/><!--"
            + words
            + "--><path d='@'></path>";
    assertConverted(
        (mark ? "\uFEFF" : "")
            + "<?xml version='1.0' encoding='"
            + declared
            + "'?>"
            + Samples.svg(body),
        text -> text.getBytes(Charset.forName(actual)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Windows-31J", "windows-1252", "EUC-KR", "UTF-8"})
  void bytesThatWouldNotSurviveDecodingStay(String declared) {
    assertConverted(
        "<?xml version='1.0' encoding='"
            + declared
            + "'?>"
            + Samples.svg("<!-- \u0087\u0090 \u0081 \u00ff\u00e9--><path d='@'/>"),
        text -> text.getBytes(ISO_8859_1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\r\n\n <?xml version='1.0'?>\r<svg>\r\n<path\r\nd\n=\r'@'\r/>\n</svg>\r\n",
        "<s:svg xmlns:s='http://www.w3.org/2000/svg'><s:path d='@'/><path d='M0 0A1 1 0 0 1 1 1'/></s:svg>",
        "<svg><use xlink:href='#a' title='&copy;'/><text>&nbsp;</text><path a='>' b=' d=\"x\"' d=\"@\"/></svg>",
        "<div><p>&nbsp;</p><svg><path d='@'/></svg></div>",
        "<svg xmlns:i='urn:i'><i:path d='M0 0A1 1 0 0 1 1 1'/><path i:d='M0 0A1 1 0 0 1 1 1' d='@'/><path xmlns='urn:i' d='M0 0A1 1 0 0 1 1 1'/></svg>",
        "<svg><!--<path d='M0 0A1 1 0 0 1 1 1'/>--><![CDATA[<path d='M0 0A1 1 0 0 1 1 1'/>]]><?x <path?><path d='@'/></svg>",
        "<!DOCTYPE x [<!ATTLIST x xmlns CDATA #FIXED 'http://www.w3.org/2000/svg'><!ATTLIST path fill CDATA 'red'>]><x><path d='@'/></x>",
        "<!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' 'http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd' [<!ENTITY ns 'http://www.w3.org/2000/svg'><!ENTITY g '<g/>'>]><svg xmlns='&ns;'>&g;<path id='&ns;' d='@'/>&nbsp;<path d='@'/></svg>"
      })
  void everySpelling(String template) {
    assertConverted(template, text -> text.getBytes(UTF_8));
    assertThat(ARCLESS.convertDocument(template.replace("@", Samples.QUARTER)).output())
        .isEqualTo(template.replace("@", Samples.CUBIC));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      M2 10&#xD;&#xA;A8 8&#10;0 0 1 10 2&#9;z | M2 10&#xD;&#xA;C2 5.5817 5.5817 2 10 2&#9;z
      &#77;2 10&#65;8 8 0 0 1 10 &#50;        | &#77;2 10C2 5.5817 5.5817 2 10 2
      &whole;                                 | M2 10C2 5.5817 5.5817 2 10 2h1
      &move;A&radii; 0 0 1 10 2&empty;        | &move;C2 5.5817 5.5817 2 10 2&empty;
      &move;A8 8 0 0 1 &end; 2                | &move;C2 5.5817 5.5817 2 10 2L1 2
      """)
  void referencesAreReadFirstAndKeptOutsideArcs(String data, String converted) {
    String doctype =
        "<!DOCTYPE svg [<!ENTITY move 'M2 10'><!ENTITY radii '8 8'><!ENTITY empty ''><!ENTITY end '10 2L1'><!ENTITY whole '&move;A&radii; 0 0 1 10 2h1'>]>";
    assertThat(ARCLESS.convertDocument(doctype + "<svg><path d='" + data + "'/></svg>").output())
        .isEqualTo(doctype + "<svg><path d='" + converted + "'/></svg>");
  }

  @Test
  void gzipIsKnownByContentAndKept() throws IOException {
    byte[] packed =
        ARCLESS.convertDocument(Files.readAllBytes(Path.of("testdata/gzipped.svgz"))).output();
    assertThat(
            new String(new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes(), UTF_8))
        .contains(Samples.CUBIC);
    assertThat(ARCLESS.convertDocument(packed).output()).isSameAs(packed);
  }

  @Test
  void pathDataMayBeLongerThanTheParsersOwnLimit() {
    assertConverted(
        Samples.svg("<path d='" + "@\n".repeat(40_000) + "'/>"), text -> text.getBytes(UTF_8));
  }

  @Property(seed = "1", tries = 400)
  void onlyTheIntendedSpansDiffer(@ForAll Random random) {
    String[] fillers = {
      "\r\n",
      "\n",
      "\r",
      "é😀",
      "&e;",
      "&g;",
      "&amp;",
      "&#x1F600;",
      "<!-- <path d='M0 0a1 1 0 0 1 1 1'/> -->",
      "<![CDATA[<]]>",
      "<g id='&e;\r\n'></g\r\n>",
      "<?pi >?>"
    };
    String head =
        "\uFEFF<!DOCTYPE svg [\r\n<!ENTITY e 'x\r\ny'>"
            + "\r\n".repeat(random.nextInt(3000))
            + "<!ENTITY g '<g/>'>]><svg>";
    StringBuilder before = new StringBuilder(head);
    StringBuilder after = new StringBuilder(head);
    for (int left = random.nextInt(1, 60); left > 0; left--) {
      String filler =
          fillers[random.nextInt(fillers.length)].repeat(
              random.nextInt(8) == 0 ? random.nextInt(900) : random.nextInt(3));
      String data = PathSamples.random(random);
      String tag = random.nextBoolean() ? "<path d=\"@\"/>" : "<path\r\n é='&e;' d = '@' ></path>";
      before.append(filler).append(tag.replace("@", data));
      after.append(filler).append(tag.replace("@", ARCLESS.convertPath(data)));
    }
    Charset charset = List.of(UTF_8, UTF_16LE, UTF_16BE).get(random.nextInt(3));
    assertThat(
            new String(
                ARCLESS.convertDocument((before + "</svg>").getBytes(charset)).output(), charset))
        .isEqualTo(after + "</svg>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void linesStayAligned(String charset) throws IOException {
    String template = "\uFEFF@\r\n\r\n  \nM0 0A1 é\r@";
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Report report =
        ARCLESS.convertLines(
            new ByteArrayInputStream(template.replace("@", Samples.QUARTER).getBytes(charset)),
            out);
    assertThat(out.toString(charset)).isEqualTo(template.replace("@", Samples.CUBIC));
    assertThat(report.diagnostics())
        .containsExactly(
            new Diagnostic(Diagnostic.Severity.ERROR, 4, 8, "expected a number but found 'é'"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a.svg  | UTF-8    | <?xml version='1.0' encoding='UTF-16'?><svg/> | 'UTF-16' uses 2 bytes
      a.svg  | UTF-16   | <?xml version='1.0' encoding='UTF-8'?><svg/>  | 'UTF-8' uses 1 byte
      a.svg  | UTF-8    | <?xml version='1.0' encoding='x-no'?><svg/>   | Unsupported encoding: x-no
      a.svg  | UTF-8    | `\uFEFF<?xml version='1.0' encoding='latin1'?><svg/>` | mark of UTF-8, but declares ISO-8859-1
      a.svg  | UTF-16LE | <svg/>                                        | UTF-16, but has no byte-order mark
      a.svg  | UTF-8    | <?xml version='1.0' encoding='unicode'?><svg/> | declares the encoding UTF-16
      a.svg  | UTF-8    | <?xml version='1.0' enc                       | cut off in its declaration
      a.html | UTF-8    | <meta charset='utf-32'><svg/>                 | declares the encoding UTF-32
      a.css  | UTF-8    | @charset "utf-16";                            | declares the encoding UTF-16
      a.css  | UTF-8    | @charset "x-no";                              | "x-no" is unknown
      """)
  void falseOrUnknownEncodingIsRefusedWithItsCause(
      String name, String actual, String text, String cause) {
    assertThatThrownBy(
            () -> ARCLESS.convertDocument(text.getBytes(Charset.forName(actual)), Path.of(name)))
        .isInstanceOf(SvgException.class)
        .hasMessageContaining(cause);
  }
}
