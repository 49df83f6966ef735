package io.github.arcless.syntax.css;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.syntax.Source;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Selectors 4. */
class SelectorsTest {
  private static final Document DOCUMENT =
      Document.parse(
          Source.of(
              """
              <svg xmlns='http://www.w3.org/2000/svg' id='s'>
                <g id='g' class='x y'>
                  <rect id='a' lang='en-GB'/><circle id='b' class='x'/><rect id='c' lang='en'/><rect id='d' name='one two'/>
                </g>
                <path id='p' name='Stone'> </path>
              </svg>"""),
          true);

  private static SelectorList parse(String selector) {
    return StyleSheet.parse(Tokens.of(selector + "{fill:red}"), null).rules().get(0).selectors();
  }

  /** The ids of the elements that match, with a question mark where that cannot be known. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      *                         => s g a b c d p
      rect                      => a c d
      RECT                      => ``
      *|circle                  => b
      .x                        => g b
      .x.y                      => g
      circle, #p                => b p
      svg rect                  => a c d
      svg > *                   => g p
      svg > rect                => ``
      circle + *                => c
      circle ~ rect             => c d
      g + path                  => p
      [name]                    => d p
      [lang=en]                 => c
      [lang|=en]                => a c
      [name~=two]               => d
      [name~='one two']         => ``
      [name^=one]               => d
      [name$=one]               => p
      [name*='e t']             => d
      [name^='']                => ``
      [name=stone]              => ``
      [name=stone i]            => p
      :root                     => s
      :empty                    => a b c d
      g > :first-child          => a
      g > :last-child           => d
      g > :only-child           => ``
      g > :nth-child(odd)       => a c
      g > :nth-child(2n)        => b d
      g > :nth-child(-n + 2)    => a b
      g > :nth-child(3n - 2)    => a d
      g > :nth-last-child(2)    => c
      g > :nth-child(2 of rect) => c
      g > :first-of-type        => a b
      g > :last-of-type         => b d
      g > :only-of-type         => b
      rect:nth-of-type(2)       => c
      rect:nth-last-of-type(3)  => a
      g > :not(rect)            => b
      rect:not(#a, [name])      => c
      :is(g, svg) > :where(.x)  => g b
      circle:hover              => b?
      g:hover > circle, path    => b? p
      """)
  void selectorMatches(String selector, String ids) {
    SelectorList list = parse(selector);
    SelectorMatcher matcher =
        new SelectorMatcher(new MatchContext(DOCUMENT, Map.of(), Set.of(), false), Map.of());
    List<String> matched = new ArrayList<>();
    for (Element element : DOCUMENT.elements()) {
      long truth =
          list.selectors().stream()
              .mapToLong(each -> matcher.within(list, each, element, null))
              .reduce(Truth.NO, Truth::or);
      if (truth != Truth.NO) {
        matched.add(element.attribute("id") + (truth == Truth.YES ? "" : "?"));
      }
    }
    assertThat(String.join(" ", matched)).isEqualTo(ids);
  }

  /** Section 17. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      *                      => 0 => 0 => 0
      g rect                 => 0 => 0 => 2
      g + *[a=b]             => 0 => 1 => 1
      rect.a.b               => 0 => 2 => 1
      g#a                    => 1 => 0 => 1
      [id=a]                 => 0 => 1 => 0
      :first-child           => 0 => 1 => 0
      :not(g, #a)            => 1 => 0 => 0
      .a:is(g, .b)           => 0 => 2 => 0
      g:where(#a)            => 0 => 0 => 1
      :nth-child(2 of g, .a) => 0 => 2 => 0
      """)
  void specificityCountsIdsClassesAndTypes(String selector, int ids, int classes, int types) {
    assertThat(parse(selector).selectors().get(0).specificity())
        .isEqualTo(ids * Selector.ID + classes * Selector.CLASS + types * Selector.TYPE);
  }
}
