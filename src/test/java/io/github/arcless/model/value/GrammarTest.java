package io.github.arcless.model.value;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Point;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Values as the specifications read them. A browser ignores an invalid one; an unknown one may be
 * valid.
 */
class GrammarTest {
  private static <T> String read(
      Grammar<T> grammar, String text, Dialect dialect, Function<T, String> print) {
    try {
      T value = grammar.parse(text, dialect, Screen.LIGHT);
      return value == null ? "invalid" : print.apply(value);
    } catch (Unknown e) {
      return "unknown";
    }
  }

  private static <T> String read(Grammar<T> grammar, String text) {
    return read(grammar, text, Dialect.SHEET, Object::toString);
  }

  /** CSS Color 4, sections 5 to 7 and 10. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      #0f8                                | #00ff88
      #0F8C                               | rgba(0,255,136,0.8)
      #123456                             | #123456
      #12345633                           | rgba(18,52,86,0.2)
      #12                                 | invalid
      #12345                              | invalid
      #12g                                | invalid
      RebeccaPurple                       | #663399
      transparent                         | rgba(0,0,0,0)
      currentcolor                        | currentColor
      reddish                             | invalid
      CanvasText                          | unknown
      rgb(1, 2, 3)                        | #010203
      rgb(1 2 3 / 50%)                    | rgba(1,2,3,0.5)
      rgba(1, 2, 3)                       | #010203
      rgb(100%, 20%, 0%)                  | #ff3300
      rgb(300 -5 127.6)                   | #ff0080
      rgb(100% 51 0)                      | #ff3300
      rgb(100%, 51, 0)                    | invalid
      rgb(1, 2 3)                         | invalid
      rgb(1 2)                            | invalid
      rgb(1 2 3 4)                        | invalid
      rgb(1, 2, 3, 7)                     | #010203
      rgb(calc(1) 2 3)                    | unknown
      hsl(120, 100%, 25%)                 | #008000
      hsl(-120 100% 50%)                  | #0000ff
      hsl(.5turn 100% 50%)                | #00ffff
      hsl(30 100 50)                      | #ff8000
      hsl(0 0% 60% / .2)                  | rgba(153,153,153,0.2)
      hsl(30, 100, 50)                    | invalid
      color(srgb 1 .2 0)                  | #ff3300
      color(srgb-linear .2159 0 1)        | #8000ff
      color(display-p3 .9175 .2003 .1386) | #ff0000
      light-dark(red, blue)               | #ff0000
      light-dark(red)                     | invalid
      oklch(60% .1 20)                    | unknown
      red blue                            | invalid
      """)
  void colour(String text, String expected) {
    assertThat(read(Color::read, text)).isEqualTo(expected);
  }

  /** SVG 2, section 13.2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      none                 | NONE
      context-fill         | CONTEXT_FILL
      Context-Stroke       | CONTEXT_STROKE
      url(#a)              | url(#a)
      url( "#a" ) red      | url(#a) #ff0000
      url('#a b') none     | url('#a b') none
      url(#a) context-fill | invalid
      url(#a b)            | invalid
      red url(#a)          | invalid
      """)
  void paint(String text, String expected) {
    assertThat(read(PaintValue::read, text)).isEqualTo(expected);
  }

  /** CSS Color 4, section 3.3. */
  @ParameterizedTest
  @CsvSource({
    ".25, 0.25",
    "40%, 0.4",
    "7, 1.0",
    "-1, 0.0",
    "1e-1, 0.1",
    "1px, invalid",
    "calc(1), unknown"
  })
  void opacity(String text, String expected) {
    assertThat(read(Color::readOpacity, text)).isEqualTo(expected);
  }

  /** CSS Values 4, section 6.2, in px and with 200 as the whole. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      12              | ATTRIBUTE | 12
      12              | SHEET     | invalid
      0               | SHEET     | 0
      +1.5E1PX        | SHEET     | 15
      1in             | SHEET     | 96
      2.54cm          | SHEET     | 96
      25.4mm          | SHEET     | 96
      101.6Q          | SHEET     | 96
      72pt            | SHEET     | 96
      6pc             | SHEET     | 96
      -25%            | SHEET     | -50
      1 px            | SHEET     | invalid
      1deg            | ATTRIBUTE | invalid
      1vw             | SHEET     | unknown
      1ex             | SHEET     | unknown
      calc(1px + 2px) | SHEET     | unknown
      """)
  void length(String text, Dialect dialect, String px) {
    assertThat(
            read(
                in -> in.length(false),
                text,
                dialect,
                length -> Numbers.text(length.resolve(200).doubleValue())))
        .isEqualTo(px);
  }

  /** CSS Values 4, section 7.1, in degrees. */
  @ParameterizedTest
  @CsvSource({
    "90deg, 90",
    "100grad, 90",
    "3.14159265358979rad, 180",
    "-.25turn, -90",
    "0, 0",
    "90, invalid",
    "1px, invalid"
  })
  void angle(String text, String degrees) {
    assertThat(read(in -> in.angle(false), text, Dialect.SHEET, Numbers::text)).isEqualTo(degrees);
  }

  /** SVG 2, section 13.5.6. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      none      | none
      5,3 2     | 5 3 2
      1mm , 10% | 1mm 10%
      5 -3      | invalid
      5,        | invalid
      5,,3      | invalid
      """)
  void dashes(String text, String expected) {
    assertThat(read(LengthList::readDashes, text)).isEqualTo(expected);
  }

  /** CSS Transforms 1, section 4. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      center          | 50% 50%
      top             | 50% 0
      right           | 100% 50%
      bottom left     | 0 100%
      center right    | 100% 50%
      10px 20%        | 10 20%
      10px bottom 3px | 10 100%
      top 10px        | invalid
      10px left       | invalid
      left right      | invalid
      0 0 5%          | invalid
      """)
  void transformOrigin(String text, String expected) {
    assertThat(read(LengthList::readOrigin, text)).isEqualTo(expected);
  }

  /** CSS Transforms 1, sections 7 and 9 to 12: where the point (1, 2) goes. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      none                            | SHEET     | 1 2
      translate(10)                   | ATTRIBUTE | 11 2
      translate(10 20),scale(2)       | ATTRIBUTE | 12 24
      scale(2) translate(10 20)       | ATTRIBUTE | 22 44
      rotate(90)                      | ATTRIBUTE | -2 1
      rotate(90 1 0)                  | ATTRIBUTE | -1 0
      skewX(45)                       | ATTRIBUTE | 3 2
      skewY(45)                       | ATTRIBUTE | 1 3
      matrix(1 2 3 4 5 6)             | ATTRIBUTE | 12 16
      scale(1 2 3)                    | ATTRIBUTE | invalid
      translate(1px)                  | ATTRIBUTE | unknown
      translate(1in, 2px)             | SHEET     | 97 4
      translateX(3px) translateY(4px) | SHEET     | 4 6
      scale(2, 50%)                   | SHEET     | 2 1
      scaleX(2) scaleY(3)             | SHEET     | 2 6
      rotate(.25turn)                 | SHEET     | -2 1
      skew(45deg)                     | SHEET     | 3 2
      skew(0, 45deg)                  | SHEET     | 1 3
      skewY(45deg)                    | SHEET     | 1 3
      matrix(1, 2, 3, 4, 5, 6)        | SHEET     | 12 16
      translate(10)                   | SHEET     | invalid
      rotate(90)                      | SHEET     | invalid
      scale(2 2)                      | SHEET     | invalid
      rotate(90deg, 1px, 0)           | SHEET     | invalid
      rotateX(9deg)                   | SHEET     | unknown
      translate(10%)                  | SHEET     | unknown
      """)
  void transform(String text, Dialect dialect, String expected) {
    assertThat(
            read(
                TransformList::read,
                text,
                dialect,
                transform -> print(transform.apply(new Point(1, 2)))))
        .isEqualTo(expected);
  }

  private static String print(Point point) {
    return Numbers.text(Numbers.round(point.x(), 9))
        + " "
        + Numbers.text(Numbers.round(point.y(), 9));
  }

  /** SVG 2, section 9.3.1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      path('M0 0h1')         | M0 0h1
      none                   | ``
      path('M0 0h')          | invalid
      path(M0 0)             | invalid
      'M0 0h1'               | invalid
      shape(from 0 0, close) | unknown
      """)
  void pathData(String text, String expected) {
    assertThat(read(PathData::read, text, Dialect.SHEET, data -> data.text().toString()))
        .isEqualTo(expected);
  }

  /** SVG 2, section 8.2: where the corners of a box of 10 by 20 go in a viewport of 40 by 40. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      xMidYMid       | 10 0  | 30 40
      xMinYMax       | 0 0   | 20 40
      xMaxYMin meet  | 20 0  | 40 40
      xMidYMid slice | 0 -20 | 40 60
      xMaxYMin slice | 0 0   | 40 80
      xMinYMax slice | 0 -40 | 40 40
      none           | 0 0   | 40 40
      none slice     | 0 0   | 40 40
      """)
  void viewBox(String aspectRatio, String first, String last) {
    Affine transform = ViewBox.of("-5,3 10 20", aspectRatio).atRest().orElseThrow().into(40, 40);
    assertThat(print(transform.apply(new Point(-5, 3)))).isEqualTo(first);
    assertThat(print(transform.apply(new Point(5, 23)))).isEqualTo(last);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0 0 10", "0 0 10 10 10", "0 0 -1 10", "0 0 10 0", "0 0 10px 10px"})
  void invalidViewBoxIsNone(String text) {
    assertThat(ViewBox.of(text, null).atRest()).isEmpty();
  }

  /** The grammar of {@code points}, in SVG 2, section 10.6. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      -50-50 100,100 | -50 -50 100 100 | true
      .5.5e1 , +2    | 0.5 5 2         | true
      1 2 x 3        | 1 2             | false
      1,,2           | 1               | false
      """)
  void numbers(String text, String expected, boolean isWellFormed) {
    Value<List<BigDecimal>> list = Numbers.list(text);
    assertThat(list.atRest().stream().map(Numbers::text)).containsExactly(expected.split(" "));
    assertThat(list.doubt() == null).isEqualTo(isWellFormed);
  }
}
