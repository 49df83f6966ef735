package io.github.arcless.edit.flatten;

import static io.github.arcless.edit.flatten.Flat.flatten;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Result;
import io.github.arcless.testing.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CSS that becomes attributes must decide as it did. Each result was compared in Chromium. */
class MovedCssTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <path @ style='-webkit-transform:scale(3);transform:scale(2)'/> | <path d='M0 0L4 0L4 2Z'/>
      <style>path{-webkit-transform:scale(3)}</style><path @ style='transform:scale(2)'/> | <path d='M0 0L4 0L4 2Z'/>
      <text style='font:12px serif;font-size:20px'/> | <text style='font:12px serif;font-size:20px'/>
      <style>text{font:12px serif}</style><text/> | <text style="font:12px serif"/>
      <text style='font-size-adjust:.8'/> | <text style='font-size-adjust:.8'/>
      <style>.a{fill:red}g:has(a){fill:tan}</style><g class='a'/> | <style>.a{fill:red}g:has(a){fill:tan}</style><g class='a'/>
      <style>.a{fill:red}@layer b{.a{fill:tan}}</style><g class='a'/> | <style>.a{fill:red}@layer b{.a{fill:tan}}</style><g class='a'/>
      <style>path:first-child{fill:red}</style><g id='g'><mask/><path/></g><use href='#g'/> | <g id='g'><mask/><path/></g><g><path fill="#ff0000"/></g>
      <rect width='9' height='inherit'/> | <path d=''/>
      <text style='--s:70;font-size:var(--s)'/> | <text font-size='70'/>
      <style>text{letter-spacing:var(--s)}</style><text style='--s:9'/> | <style>text{letter-spacing:var(--s)}</style><text style='--s:9'/>
      <style>text{word-spacing:1e1;border-color:f00}</style><text/> | <text/>
      <style>g{border-color:rgb(1 2 3)}</style><g/> | <g style="border-color:rgb(1 2 3)"/>
      <g style='stroke:url() blue'/> | <g style='stroke:url() blue'/>
      <style>text{--s:70;font-size:var(--s)}</style><text/> | <text font-size="inherit"/>
      <style>g{-webkit-mask:url(#a)}</style><g style='mask:none'/> | <g mask='none'/>
      <g style='fill:red;fill:var(--c)!ie'/> | <g fill='#ff0000'/>
      <g style='fill:red;fill:var(--c))'/> | <g fill='#ff0000'/>
      <rect style='rx:auto;ry:3px;future:1'/> | <rect style='rx:auto;future:1' ry='3'/>
      <g style='transform:scale(2)'><set attributeName='transform' to='scale(3)'/></g> | <g style='transform:scale(2)'><set attributeName='transform' to='scale(3)'/></g>
      <path @ transform='scale(2)' opacity='inherit' style='opacity:.5'/> | <path d='M0 0L4 0L4 2Z' opacity='0.5'/>
      <style>path{display:contents}</style><path @ transform='scale(2)' style='display:block'/> | <path d='M0 0L4 0L4 2Z' display='inline'/>
      <linearGradient id='l' gradientUnits='userSpaceOnUse'/><text transform='translate(1)'><tspan style='fill:url(#l)'/></text> \
      | <linearGradient id='l' gradientUnits='userSpaceOnUse' gradientTransform='translate(1 0)'/><text x='1'><tspan fill='url(#l)'/></text>
      <style>a{filter:url(#f)}</style><svg><filter id='f' filterUnits='userSpaceOnUse'/></svg> | <g></g>
      """)
  void flatFormIsExact(String content, String flat) {
    assertThat(flatten(content).output()).isEqualTo(Samples.svg(flat));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <style>g{color:var(--c)[}</style><g style='top:0'/>      | ends inside a value
      <g style='--a:1;fill:if(style(--a:1):red)'/>             | depends on attributes
      <rect x='1' style='stroke-width:attr(x px)'/>            | depends on attributes
      <style>g{opacity:calc(1/sibling-index())}</style><g/>    | depends on attributes
      <style>a{fill:red}@namespace url(x);</style>             | @namespace
      <style>g{content:'a</style><g style='top:0'/>            | ends inside a value
      <g style="d:path('M0 0L9 9')"><path style='d:inherit'/></g> | inherit path data
      """)
  void cssThatCannotMoveStaysWithAWarning(String content, String reason) {
    Result<String> result = flatten(content);
    assertThat(result.output()).isEqualTo(Samples.svg(content));
    assertThat(result.report().diagnostics().get(0).message()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <g class='a'/>               | <style>.a{fill:red}</style>&e;
      <g style='fill:var(--c)'/>   | <g style='--c:red'>&e;</g>
      <g id='a'/>                  | &e;<defs><g id='a'/></defs><use href='#a'/>
      """)
  void whatAnEntityMayDependOnStays(String markup, String content) {
    String document = "<!DOCTYPE svg [<!ENTITY e \"" + markup + "\">]>" + Samples.svg(content);
    Result<String> result = Flat.FLATTEN.convertDocument(document);
    assertThat(result.output()).isEqualTo(document);
    assertThat(result.report().diagnostics().get(0).message()).contains("the markup of an entity");
  }
}
