package io.github.arcless.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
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
      a**b            | ab axb                     | a/b
      *a*a            | aa aaa baba                | a aab
      {a,b{c,/d}}.?   | a.x bc.é b/d.𝒳             | b.x a.xy
      [!a-c]x[]-]     | dx] dx-                    | ax] dxa
      [[:digit:]^]    | 1 ^                        | a
      \\[a]\\*(+)     | [a]*(+)                    | a [a]x(+)
      é               | e\u0301                    | e
      """)
  void matchesAsGitAndPrettierDo(String text, String matching, String others) {
    Glob glob = Glob.of(text);
    assertThat(matching.split(" ")).allMatch(path -> glob.matches(List.of(path.split("/"))));
    assertThat(others.split(" ")).noneMatch(path -> glob.matches(List.of(path.split("/"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[", "[]", "{a", "[z-a]", "[[:nope:]]"})
  void malformedGlobIsRefused(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> Glob.of(text));
  }
}
