package io.github.arcless.model.style;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Result;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      <g onClick='a()'/> ¦ the script in onClick at line 2, column 4,
      <set onbegin='a()'/> ¦ the script in onbegin at line 2, column 6,
      <a href='javascript:a()'/> ¦ the script in href at line 2, column 4,
      <g/><script>a()</script><g onload='b()'/> ¦ the script at line 2, column 5,
      <e:a xmlns:e='urn:e' only_selected='1' once='1' one='1'/> ¦ ``
      """)
  void onlyAScriptStopsFlatteningAndItsPlaceIsNamed(String content, String named) {
    Result<String> result =
        Arcless.defaults()
            .withFlatten(true)
            .convertDocument(
                Samples.svg("\n" + content + "<path d='M0 0h1' transform='scale(2)'/>"));
    assertThat(result.output().contains("transform")).isEqualTo(!named.isEmpty());
    assertThat(Redrawn.warnings(result)).contains(named);
  }
}
