package io.github.arcless.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GlobTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a/**/*.svg      | a/x.svg a/b/c/x.svg a/.svg | x.svg b/a/x.svg
      a/**            | a/x a/b/x                  | a
      a**b            | ab axb a/b                 | b
      **/**/x         | x a/x a/b/x                | ax
      *a*a            | aa aaa baba                | a aab
      {a,b{c,/d}}.?   | a.x bc.é b/d.𝒳             | b.x a.xy
      [!a-c]x[-a]     | dxa dx-                    | axa dxb
      [^a]            | b ^                        | a
      \\[a]\\*(+)     | [a]*(+)                    | a [a]x(+)
      é               | e\u0301                    | e
      """)
  void matches(String text, String matching, String others) {
    Glob glob = new Glob(text);
    assertThat(matching.split(" ")).allMatch(path -> glob.matches(Path.of(path)));
    assertThat(others.split(" ")).noneMatch(path -> glob.matches(Path.of(path)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[", "[]", "{a", "[z-a]"})
  void malformedGlobIsRefused(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> new Glob(text));
  }
}
