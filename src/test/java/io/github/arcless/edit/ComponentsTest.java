package io.github.arcless.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Result;
import io.github.arcless.testing.Samples;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComponentsTest {
  private static final String PATH = "<path d=\"" + Samples.QUARTER + "\"/>";

  private static void assertConverted(String name, String text) {
    Result<byte[]> result = Arcless.defaults().convertDocument(text.getBytes(UTF_8), Path.of(name));
    assertThat(new String(result.output(), UTF_8))
        .isEqualTo(text.replace(Samples.QUARTER, Samples.CUBIC));
    assertThat(result.report().diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      a.jsx ¦ export default (p) => <svg {...p} onClick={() => a > b}>~</svg>;
      a.TSX ¦ const [a] = useState<Array<string>>([]); export const I = <T,>(p: T) => <>~</>;
      a.tsx ¦ const a = <Title><svg>~</svg></Title>, b = <Code>~</Code>, c = <TextArea icon={~}>~</TextArea>;
      """)
  void literalPathsOfAComponentAreConverted(String name, String text) {
    assertConverted(name, text.replace("~", PATH));
  }

  @Test
  void siblingsThatCloseThemselvesDoNotNest() {
    assertConverted("a.html", PATH.repeat(4100));
    assertConverted("a.vue", "<template>" + "<div/>".repeat(4100) + PATH + "</template>");
  }
}
