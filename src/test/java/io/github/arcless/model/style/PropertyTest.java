package io.github.arcless.model.style;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.model.value.Dialect;
import io.github.arcless.model.value.Screen;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropertyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      fill | rgb(255,  0,0) | #ff0000 | #ff0000 | #ff0000
      fill | rgb(255 0, 0) | invalid | invalid | invalid
      fill | URL( '#a' ) #0f08 | url(#a) rgba(0,255,0,0.533333333333) | = | =
      fill | hsl(.5turn 100% 25%) | #008080 | = | =
      fill | lab(1 2 3) | unknown | = | =
      fill | red blue | invalid | = | =
      color | f00 | invalid | unknown | invalid
      stroke-width | 2 | 2 | = | =
      stroke-width | auto | invalid | = | =
      stroke-width | -1px | invalid | = | =
      stroke-width | calc(1px + 2px) | unknown | = | =
      stroke-width | 1vw | unknown | = | =
      stroke-miterlimit | 1px | invalid | = | =
      stroke-dasharray | 1, 2% 3mm | 1 2% 3mm | = | =
      stroke-dasharray | 1, | invalid | = | =
      font-size | 70 | 70 | 70 | invalid
      width | 80 | 80 | 80 | invalid
      transform-origin | 5 5 | 5 5 | invalid | invalid
      transform-origin | top right | 100% 0 | = | =
      transform | rotate(90) | matrix(0 1 -1 0 0 0) | invalid | invalid
      transform | translateY(1in) | invalid | translate(0 96) | translate(0 96)
      filter | alpha(opacity=50) | invalid | = | =
      filter | blur(1px) | unknown | = | =
      paint-order | markers fill | markers fill stroke | = | =
      paint-order | fill fill | invalid | = | =
      display | contents | unknown | = | =
      """)
  void eachDialectHasItsGrammar(
      String name, String text, String attribute, String inline, String sheet) {
    assertThat(Stream.of(Dialect.values()).map(dialect -> read(name, text, dialect)))
        .containsExactly(
            attribute,
            inline.equals("=") ? attribute : inline,
            sheet.equals("=") ? attribute : sheet);
  }

  private static String read(String name, String text, Dialect dialect) {
    Specified specified = Specified.parse(Property.named(name), text, dialect, Screen.ANY);
    if (specified == null) {
      return "invalid";
    }
    return specified.doubt() != null
        ? "unknown"
        : Specified.text(((Specified.Parsed) specified).value().atRest());
  }
}
