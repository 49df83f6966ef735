package io.github.arcless.model.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.SvgException;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.TestFonts;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What text and labels cannot show is a loss, and never a guess. */
class TextLossesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <text y='20' writing-mode='tb'>a</text>                        | writing-mode
      <text y='20' font-variant='small-caps'>a</text>                | font-variant
      <text y='20' style='text-shadow:1px 1px red'>a</text>          | text-shadow
      <text y='20' style='font-variation-settings:"wght" 9'>a</text> | font-variation-settings
      <text y='20' letter-spacing='9%'>ab</text>                     | percent
      <text y='20' letter-spacing='2'>سلام</text>                    | letters that join
      <text y='20' font-family='Nowhere'>a</text>                    | Nowhere
      <text y='20' font-family='Nowhere, Else'>a</text>             | --font
      <text y='20'>a&#x10FFF0;</text>                                | U+10FFF0
      <text y='20'>a<set attributeName='x' to='9'/></text>           | animated
      <clipPath id='c'/><text y='20'>a<tspan clip-path='url(#c)'>b</tspan></text> | without its clip-path
      <flowRoot><flowPara>a</flowPara></flowRoot>                    | flowRoot
      HTML <table><tr><td>a</td></tr></table>                        | table
      HTML <div style='width:30px'>aa&#173;bb</div>                  | soft hyphen
      <text y='20' xml:lang='tr' style='text-transform:uppercase'>i</text> | its language
      HTML a<span style='vertical-align:middle'>b</span>              | vertical-align
      HTML <pre>a&#9;b</pre>                                         | a tab
      HTML <div style='clip-path:url(#c)'>a</div>                    | clip-path
      <foreignObject width='9' height='9' style='padding:5px'/>      | padding
      <text y='20' letter-spacing='-99'>abc</text>                   | run backward
      HTML <ul><li>a</li></ul>                                       | ul
      HTML <input value='a'/>                                        | input
      HTML <img src='a.png'/>                                        | img
      HTML <div style='float:right'>a</div>                          | float
      HTML <div style='position:absolute;left:9px'>a</div>           | may look different
      HTML <div style='border:1px solid'>a</div>                     | border
      HTML <div style='box-shadow:0 0 2px red'>a</div>               | box-shadow
      HTML <div style='background:linear-gradient(red,blue)'>a</div> | background
      HTML <div style='opacity:.5'>a</div>                           | opacity
      HTML <div style='transform:scale(2)'>a</div>                   | transform
      HTML <div style='display:grid'>a</div>                         | display
      HTML <div style='display:flex'><b>a</b><b>b</b></div>          | several items
      HTML <div dir='rtl'>a</div>                                    | from the right
      HTML a<span style='padding-left:9px'>b</span>                  | a margin or a padding
      HTML <div style='text-align:justify;width:50px'>a b c d e</div> | justified
      HTML <div style='font-family:Nowhere'>a</div>                  | Nowhere
      """)
  void isRefusedUnlessItIsAllowed(String content, String loss) {
    String document = TestFonts.page(content);
    assertThatThrownBy(() -> TestFonts.PATHS.convertDocument(document))
        .isInstanceOf(SvgException.class)
        .hasMessageContainingAll(loss, "--allow-loss");
    assertThat(Redrawn.loss(TestFonts.PATHS.withAllowLoss(true).convertDocument(document)))
        .contains(loss);
  }

  @Test
  void onlyRedrawingTouchesText() {
    String text = "<text y='20'>a</text>";
    String document = TestFonts.page(text);
    assertThat(Arcless.defaults().withFlatten(true).convertDocument(document).output())
        .contains(text);
    for (Redraw level : List.of(Redraw.PATHS, Redraw.FILLS, Redraw.LINES, Redraw.SILHOUETTE)) {
      Result<String> result = TestFonts.PATHS.withRedraw(level).convertDocument(document);
      assertThat(result.output()).doesNotContain("text");
      assertThat(Redrawn.outline(result).contours).as("%s", level).isEqualTo(2);
    }
  }

  @Test
  void aLabelIsChosenBeforeItsFallback() {
    String label =
        "<foreignObject width='99' height='50' requiredFeatures='http://www.w3.org/TR/SVG11/feature#Extensibility'><div xmlns='http://www.w3.org/1999/xhtml'>l</div></foreignObject>";
    String document = TestFonts.page("<switch>" + label + "<text y='20'>...</text></switch>");
    assertThat(Redrawn.outline(TestFonts.PATHS.convertDocument(document)).contours).isEqualTo(1);
  }

  @Test
  void glyphsCountTowardTheSizeLimit() {
    String document = TestFonts.page("<text y='20' font-size='1'>" + "g".repeat(300) + "</text>");
    assertThatThrownBy(() -> TestFonts.PATHS.withMaxSize(20_000).drawDocument(document))
        .hasMessageContaining("outlines of the text would exceed");
  }
}
