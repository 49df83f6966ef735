package io.github.arcless.syntax.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.arcless.Arcless;
import io.github.arcless.Diagnostic;
import io.github.arcless.Report;
import io.github.arcless.Result;
import io.github.arcless.SvgException;
import io.github.arcless.io.Gzip;
import io.github.arcless.testing.PathSamples;
import io.github.arcless.testing.Samples;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadDocumentsTest {
  private static final Arcless ARCLESS = Arcless.defaults();

  private static Diagnostic refusal(Arcless arcless, byte[] document) {
    return catchThrowableOfType(SvgException.class, () -> arcless.convertDocument(document))
        .diagnostic();
  }

  private static String cause(String document) {
    return refusal(ARCLESS, document.getBytes(ISO_8859_1)).message();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      M0 0A0 0 0 0 0 1 1 1 1 0 2 1 4 0A1 1 0 0 1 2 2 | M0 0L1 1 A1 1 0 2 1 4 0A1 1 0 0 1 2 2 | 26
      M0 0a1 1 0 0 1 1 1 1 1 0 0 1 4                 | M0 0c0.55228 0 1 0.44772 1 1 a1 1 0 0 1 4 | 31
      M0 0A0 0 0 0 0 1 1e1e5                         | M0 0L1 10 e5                          | 21
      A1 1 0 0 1 2 2                                 | A1 1 0 0 1 2 2                        | 1
      M0 0A0 0 0 0 0 1 1L1e39 0A1 1 0 0 1 2 2        | M0 0L1 1L1e39 0A1 1 0 0 1 2 2         | 20
      """)
  void malformedPathIsConvertedUpToItsError(String data, String converted, int column) {
    String template = "<svg>\r\n<!-- é -->\r<path d='\n@'/></svg>";
    Result<String> result = ARCLESS.convertDocument(template.replace("@", data));
    assertThat(result.output()).isEqualTo(template.replace("@", converted));
    assertThat(result.report().diagnostics())
        .singleElement()
        .extracting("severity", "line", "column")
        .containsExactly(Diagnostic.Severity.WARNING, 4, column);
    assertThat(
            refusal(ARCLESS.withStrict(true), template.replace("@", data).getBytes(UTF_8)).column())
        .isEqualTo(column);
  }

  @Test
  void whatIsNotSvgIsRefusedWithItsCause() {
    assertThat(cause("")).contains("empty");
    assertThat(cause("\u0089PNG\r\n\u001a\n")).contains("PNG");
    assertThat(cause("<svg><path d='M0")).contains("cut off");
    assertThat(cause("<svg><g></svg>")).contains("not well-formed").doesNotContain("\n");
    assertThat(cause("<html/>")).contains("not SVG");
    assertThat(cause("\u001f\u008b\b")).contains("gzip");
    assertThat(cause("<?xml version='1.0' encoding='x-no'?><svg>é</svg>")).contains("x-no");
    assertThat(refusal(ARCLESS, "<svg>\n\n<g a='1' a='2'/></svg>".getBytes(UTF_8)).line())
        .isEqualTo(3);
    assertThatThrownBy(() -> ARCLESS.convertDocument("<svg>\ud800</svg>"))
        .isInstanceOf(SvgException.class);
  }

  @Test
  void limitsAreExact() throws IOException {
    String deepest =
        "<svg>"
            + "<g>".repeat(4094)
            + "<path d='"
            + Samples.QUARTER
            + "'/>"
            + "</g>".repeat(4094)
            + "</svg>";
    assertThat(ARCLESS.withTolerance(0.1).convertDocument(deepest).report().arcs()).isOne();
    assertThat(cause("<svg>" + deepest + "</svg>")).contains("4096 levels");
    byte[] padded = (Samples.ICON + " ".repeat(9000)).getBytes(UTF_8);
    assertThat(
            ARCLESS.withMaxSize(padded.length).convertDocument(Gzip.pack(padded)).report().arcs())
        .isOne();
    assertThat(refusal(ARCLESS.withMaxSize(padded.length - 1), Gzip.pack(padded)).message())
        .contains("size limit");
    assertThat(refusal(ARCLESS.withTolerance(1e-20), padded).message())
        .contains("smaller than double precision");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<svg>&e12;</svg>",
        "<svg id='&e12;'/>",
        "<svg><path d='&e12;'/></svg>",
        "<svg>&loop;</svg>"
      })
  void entityExpansionIsLimited(String root) {
    StringBuilder doctype =
        new StringBuilder("<!DOCTYPE svg [<!ENTITY loop '&loop;'><!ENTITY e0 ''>");
    for (int i = 1; i <= 12; i++) {
      doctype.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
    }
    assertThat(cause(doctype + "]>" + root)).contains("entity expansion");
    assertThat(cause(doctype + "<!ATTLIST svg a CDATA '&e12;'>]><svg/>"))
        .containsIgnoringCase("entity expansion");
  }

  @Test
  void nothingOutsideTheDocumentIsLoaded(@TempDir Path folder) throws IOException {
    URI broken =
        Files.writeString(folder.resolve("broken.dtd"), "<!this would stop any parser").toUri();
    URI shapes =
        Files.writeString(folder.resolve("shapes.xml"), "<path d='" + Samples.QUARTER + "'/><<")
            .toUri();
    String document =
        "<!DOCTYPE svg SYSTEM '"
            + broken
            + "' [<!ENTITY shapes SYSTEM '"
            + shapes
            + "'><!ENTITY % more SYSTEM '"
            + broken
            + "'>%more;]><svg>&shapes;</svg>";
    Result<String> result = ARCLESS.convertDocument(document);
    assertThat(result.output()).isEqualTo(document);
    assertThat(result.report().diagnostics())
        .singleElement()
        .extracting("message")
        .asString()
        .contains("&shapes;");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!ENTITY e \"<path d='M0 0A1 1 0 0 1 1 1'/>\">",
        "<!ENTITY e ''><!ATTLIST path d CDATA 'M0 0A1 1 0 0 1 1 1'>"
      })
  void arcsThatOnlyTheDtdHoldsAreReported(String declarations) {
    String document =
        "<!DOCTYPE svg ["
            + declarations
            + "]><svg>&e;<path d='"
            + Samples.QUARTER
            + "'/><path/></svg>";
    Result<String> result = ARCLESS.convertDocument(document);
    assertThat(result.output()).isEqualTo(document.replace(Samples.QUARTER, Samples.CUBIC));
    assertThat(result.report().diagnostics())
        .singleElement()
        .extracting("message")
        .asString()
        .contains("not converted");
  }

  @Test
  void manyWarningsAreCountedButNotKept() {
    Report report =
        ARCLESS.convertDocument("<svg>" + "<path d='x'/>\n".repeat(1000) + "</svg>").report();
    assertThat(report.diagnosticCount()).isEqualTo(1000);
    assertThat(report.diagnostics()).hasSize(100).last().extracting("line").isEqualTo(100);
  }

  @Property(seed = "1", tries = 3000)
  void mutatedDocumentGivesAResultOrOurException(@ForAll Random random) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(Path.of("testdata"))) {
      files = all.filter(file -> file.toString().contains(".svg")).sorted().toList();
    }
    String original = Files.readString(files.get(random.nextInt(files.size())), ISO_8859_1);
    byte[] mutated =
        PathSamples.mutate(original, "<>&;\"'=/![]-%#:aA0 \0\u00e9", random).getBytes(ISO_8859_1);
    byte[] once;
    Arcless arcless =
        random.nextBoolean()
            ? ARCLESS
            : ARCLESS.withShapes(true).withTolerance(0.01).withNormalize(random.nextBoolean());
    try {
      once = arcless.convertDocument(mutated).output();
    } catch (SvgException e) {
      assertThat(e.getMessage()).doesNotContain("\n", "cannot find");
      return;
    }
    assertThat(arcless.convertDocument(once).output()).isSameAs(once);
  }

  @Test
  void defaultAttributesCountAsExpansion() {
    assertThat(
            cause(
                "<!DOCTYPE svg [<!ATTLIST g style CDATA '"
                    + "x".repeat(100_000)
                    + "'>]><svg>"
                    + "<g/>".repeat(100)
                    + "</svg>"))
        .contains("entity expansion");
  }

  @Test
  void largeEntityRepeatedInTheDtdIsRefusedButManySmallOnesInTheBodyAreNot() {
    assertThat(
            cause(
                "<!DOCTYPE svg [<!ENTITY a '"
                    + "x".repeat(1 << 20)
                    + "'><!ATTLIST svg i CDATA '"
                    + "&a;".repeat(9999)
                    + "'>]><svg/>"))
        .contains("entity expansion");
    assertThat(
            ARCLESS
                .convertDocument(
                    "<!DOCTYPE svg [<!ENTITY a 'x'>]><svg>"
                        + "<g id='&a;'/>".repeat(110_000)
                        + "</svg>")
                .report()
                .diagnostics())
        .isEmpty();
  }
}
