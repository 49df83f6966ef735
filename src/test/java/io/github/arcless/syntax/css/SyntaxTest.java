package io.github.arcless.syntax.css;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CSS Syntax 3: tokens in section 4, and rules and declarations in section 5. */
class SyntaxTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      a -b --c _1        => IDENT IDENT IDENT IDENT
      1 +.5 -1e3px 5%    => NUMBER NUMBER NUMBER NUMBER
      1.a                => NUMBER DELIMITER IDENT
      1-2                => NUMBER NUMBER
      - + .              => DELIMITER DELIMITER DELIMITER
      `#0f0 # @media @`   => HASH DELIMITER AT_KEYWORD DELIMITER
      rgb(1) rgb (1)     => FUNCTION NUMBER DELIMITER IDENT DELIMITER NUMBER DELIMITER
      url(a/*b) URL( c ) => URL URL
      url("a")           => FUNCTION STRING DELIMITER
      url(a b) c         => BAD IDENT
      "a'b" 'c\\'d'      => STRING STRING
      "open              => STRING
      a/* b */c /* open  => IDENT IDENT
      <!-- a -->         => HTML_COMMENT IDENT HTML_COMMENT
      \\31 a é           => IDENT IDENT
      """)
  void tokensHaveTheirKinds(String css, String kinds) {
    Tokens tokens = Tokens.of(css);
    assertThat(
            IntStream.range(0, tokens.size())
                .mapToObj(tokens::kind)
                .filter(kind -> kind != Tokens.Kind.SPACE)
                .map(Enum::name))
        .containsExactly(kinds.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      \\66 ill     => fill
      f\\69ll      => fill
      \\000066ill  => fill
      a\\:b        => a:b
      \\1F600      => 😀
      \\0          => �
      \\D800       => �
      \\110000     => �
      'a\\'b'      => a'b
      url( a\\)b ) => a)b
      """)
  void escapesAreRead(String css, String name) {
    assertThat(Tokens.of(css).name(0)).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      fill:red;stroke : blue ;  => fill:red stroke:blue
      FILL:Red;--A:b            => fill:Red --A:b
      fill:red ! IMPORTANT      => fill:red !important
      fill red;stroke:blue      => stroke:blue
      ;;fill:/* a */red         => fill:red
      fill:url(a;b);stroke:blue => fill:url(a;b) stroke:blue
      a:(b;c);d:e               => a:(b;c) d:e
      a:'b;c';d:e               => a:'b;c' d:e
      1a:b;d:e                  => d:e
      """)
  void declarationsRecoverAtTheNextSemicolon(String css, String expected) {
    assertThat(print(StyleSheet.parseAttribute(Tokens.of(css)))).isEqualTo(expected);
  }

  private static String print(Rule rule) {
    return rule.declarations().stream().map(Declaration::css).collect(Collectors.joining(" "));
  }

  /** A rule is marked with its condition, and with ? if its selector is not understood. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      a{b:1}c{d:2}               => b:1 / d:2
      a{b:1                      => b:1
      <!-- a{b:1} -->            => b:1
      @charset "utf-8";a{b:1}    => b:1
      @font-face{b:1}c{d:2}      => d:2
      a,,b{b:1}c{d:2}            => ? b:1 / d:2
      a>{b:1}c{d:2}              => ? b:1 / d:2
      a{b:1};c{d:2}e{f:3}        => b:1 / ? d:2 / f:3
      @media print{a{b:1}}c{d:2} => @media b:1 / d:2
      a{b:1;c{d:2}}              => b:1 / d:2
      """)
  void sheetRecoversAtTheNextRule(String css, String expected) {
    assertThat(
            StyleSheet.parse(Tokens.of(css), null).rules().stream()
                .map(
                    rule ->
                        (Objects.toString(
                                    rule.condition(), rule.selectors().state() != null ? "?" : "")
                                + " "
                                + print(rule))
                            .strip()))
        .containsExactly(expected.split(" / "));
  }

  /** CSS Cascade 4, sections 3 and 6. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      fill:a;fill:b                     => fill       => b
      fill:a!important;fill:b           => fill       => a
      fill:a!important;fill:b!important => fill       => b
      marker-end:a;marker:b             => marker-end => b
      marker:a;marker-end:b             => marker-mid => a
      fill:a;all:b                      => fill       => b
      all:a;fill:b                      => fill       => b
      --x:a;all:b                       => --x        => a
      """)
  void declarationWinsWithinItsBlock(String css, String property, String value) {
    assertThat(StyleSheet.parseAttribute(Tokens.of(css)).winner(property).value()).isEqualTo(value);
  }

  @Test
  void importsCountOnlyByTheirAddresses() {
    assertThat(
            StyleSheet.parse(Tokens.of("@import 'a.css';@IMPORT url(b.css) print;"), null)
                .imports())
        .containsExactly("a.css", "b.css");
  }
}
