package io.github.arcless.edit.flatten;

import static io.github.arcless.edit.flatten.Flat.FLATTEN;
import static io.github.arcless.edit.flatten.Flat.flatten;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Result;
import io.github.arcless.testing.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a browser would draw otherwise once it is flat stays as it is. */
class DisagreementsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <ellipse rx='auto' ry='2'/>                                                | <ellipse | radius of auto
      <ellipse rx='wide' ry='2'/> | <ellipse | a radius that is not a length
      <rect width='9' height='9' rx='2' ry=''/>                                  | <rect    | a radius that is not a length
      <rect width='var(--w)' height='9' style='--w:1px'/>                        | <rect    | a variable in its width
      <svg width='5'><rect height='9' style='width:inherit'/></svg>              | <rect    | inherit
      <svg width='-1'><path @/></svg>                                            | <svg width | a width that is not a valid size
      <symbol id='s'><path @/></symbol><use href='#s' height='9;'/>              | <use     | a height that is not a valid size
      <svg id='s' style='transform:scale(2)'><path @/></svg><use href='#s'/>     | <use     | a use
      <path id='p' @/><g id='p'><use href='#p'/></g>                             | <use     | cycle
      <a id='a'><path @/></a><a><use href='#a'/></a>                             | <use     | link
      <switch id='s'><symbol/><path @/></switch><use href='#s'/>                 | <use     | a child element that affects
      <filter id='f' filterUnits='userSpaceOnUse'/><svg width='5'><path @ filter='url(#f)'/></svg> | <svg width | percentages of its size
      <svg style='display:contents'><path stroke='red' stroke-width='9%'/></svg> | '9%' | contents
      <path id='p' @ transform='scale(2)'/><g style='offset-path:url(#p)'/> | scale(2) | may refer to it
      <path @ stroke='red' stroke-linecap='square' stroke-dasharray='0 1' transform='rotate(9)'/> | rotate | dash without length
      <path @ stroke='red' stroke-dasharray='1' pathLength='9' vector-effect='non-scaling-stroke' transform='scale(2)'/> | scale | pathLength
      <text x='1,' transform='translate(1)'/>                                    | translate | malformed x
      <text x='1-2' transform='translate(1)'/>                                   | translate | malformed x
      <clipPath id='c' clipPathUnits='objectBoundingBox'/><g clip-path='url(#c)' transform='rotate(9)'><path d='M9 9'/><path @/></g> | rotate | draws nothing
      <path id='%72' transform='scale(2)'/><use href='#%72'/>                                                         | scale    | a percent escape
      <path id='p'/><s:g xmlns:s='http://www.w3.org/2000/svg' xmlns='x'><s:use href='#p'/></s:g> | <s:use | prefix
      <style>[id]:hover{opacity:0}</style><svg width='1'><path @/></svg>         | <svg width | cannot become attributes
      <style>[id^=v]:hover{opacity:0}</style><svg width='1'><path @/></svg>      | <svg width | cannot become attributes
      <style>[id$='-1']:hover{opacity:0}</style><clipPath id='c'/><g clip-path='url(#c)' transform='scale(2)'/> | scale | id of a copy
      <path id='p'/><use href=' #p'/>                                            | <use     | its href
      <clipPath id='c' clipPathUnits=' objectBoundingBox'/><path @ clip-path='url(#c)' transform='scale(2)'/> | scale | malformed clipPathUnits
      <radialGradient id='g' fx='x'/><path @ fill='url(#g)' transform='scale(2)'/> | scale  | malformed fx
      <pattern id='q' patternTransform='rotate(9)'/><pattern id='p' href='#q' patternTransform=''/><path @ fill='url(#p)' transform='scale(2)'/> | scale | malformed transform
      <pattern id='q' viewBox='0 0 1 1'/><pattern id='p' href='#q' viewBox='x'/><path @ fill='url(#p)' transform='scale(2)'/> | scale | malformed viewBox
      <path @ stroke='red' stroke-dasharray='1' pathLength='9,' transform='scale(2)'/> | scale | malformed pathLength
      <style>:hover{stroke-linecap:square}</style><path @ stroke='red' stroke-dasharray='0 1' transform='rotate(9)'/> | rotate | stroke-linecap
      <svg width='1' opacity='.5'><set attributeName='opacity' to='1'/><path @/></svg> | <svg width | its animation
      <svg style='overflow-clip-margin:9px;overflow:clip'/>                      | overflow-clip-margin | not supported
      <clipPath transform='scale(2)'><svg/></clipPath>                           | <svg/>   | in a clip
      <symbol id='s'><circle r='1'/></symbol><use href='#s' style='outline:1px solid'/> | <circle | outline
      """)
  void elementStaysWithItsReason(String content, String stays, String reason) {
    Result<String> result = flatten(content);
    assertThat(result.output()).contains(stays);
    assertThat(result.report().diagnostics())
        .anyMatch(warning -> warning.message().contains(reason));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <switch><mask/><path/></switch>
      <switch><style/><path/></switch>
      <symbol><set href='#p' attributeName='fill' to='red'/></symbol><path id='p'/>
      <defs><g><set id='t'/></g></defs><path><set begin='t.begin'/></path>
      <pattern id='p'><mask/></pattern><path fill='url(#p) red'/>
      """)
  void definitionThatCountsWithoutAReferenceStays(String content) {
    String document = Samples.svg(content);
    assertThat(FLATTEN.withStandalone(true).convertDocument(document).output()).isEqualTo(document);
  }

  @Test
  void emOfMonospaceAndShareOfARootThatCssSizesAreUnknown() {
    for (String document :
        List.of(
            Samples.svg("<circle r='1em' font-family='monospace'/>"),
            "<svg width='9' height='9' style='width:5px'><circle r='9%'/></svg>")) {
      Result<String> result = FLATTEN.withStandalone(true).convertDocument(document);
      assertThat(result.output()).isEqualTo(document);
      assertThat(result.report().diagnostics()).hasSize(1);
    }
  }

  @Test
  void radiusThatRoundsNothingAndCopyOfAFollowedShapeBecomePaths() {
    assertThat(
            flatten(
                    "<rect width='1' height='1' rx=''/><line id='l'/><textPath href='#l'/><use href='#l'/>")
                .output())
        .isEqualTo(
            Samples.svg(
                "<path d='M0 0L1 0L1 1L0 1Z'/><line id='l'/><textPath href='#l'/><path d='M0 0L0 0'/>"));
  }
}
