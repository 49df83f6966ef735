package io.github.arcless.redraw.paint;

import static io.github.arcless.testing.Redrawn.body;
import static io.github.arcless.testing.Redrawn.loss;
import static io.github.arcless.testing.Redrawn.svg;
import static io.github.arcless.testing.Redrawn.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a redrawing cannot be sure of is a loss, and nothing else is. */
class OmissionsTest {
  private static final Arcless PATHS =
      Arcless.defaults().withAllowLoss(true).withRedraw(Redraw.PATHS);

  /** In the cases, @ is a small triangle, and $ the gradient g. */
  private static Result<String> redraw(String content) {
    String gradient =
        "<linearGradient id='g'><stop/><stop offset='1' stop-color='red'/></linearGradient>";
    return PATHS.convertDocument(
        svg(content.replace(" @", " d='M0 0H2V1Z'").replace("$", gradient)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <clipPath id='c'><set attributeName='clipPathUnits' to='objectBoundingBox'/><path @/></clipPath><path @ clip-path='url(#c)'/> | clipPathUnits is animated
      <clipPath id='c' clip-path='url(#c)'><path @/></clipPath><path @ clip-path='url(#c)'/> | form a cycle
      <clipPath id='c' clipPathUnits='objectBoundingBox'><path @/></clipPath><switch clip-path='url(#c)'><path @/></switch> | bounding box
      <clipPath id='c'><path @/></clipPath><svg clip-path='url(#c)'><path @/></svg> | units of its clip, mask or filter
      <mask id='m'><set attributeName='maskUnits' to='userSpaceOnUse'/><path @/></mask><path @ mask='url(#m)'/> | maskUnits is animated
      <pattern id='p' width='1' height='1'><path @ fill='url(#p)' stroke='red'/></pattern><path @ fill='url(#p)'/> | refers back to itself
      $<set href='#g' attributeName='x1' to='1'/><path @ fill='url(#g)'/>    | x1 is animated
      $<set href='#g' attributeName='href' to='#h'/><path @ fill='url(#g)'/> | href is animated
      <svg display='none'>$</svg><path @ fill='url(#g)'/>                    | inside a hidden element
      <g requiredExtensions='urn:example:none'>$</g><path @ fill='url(#g)'/> | inside a hidden element
      <path @ fill='url(other.svg#g)'/>                                      | in another document
      $<marker id='m'><path @ fill='context-stroke'/></marker><defs><path id='p' @ stroke='url(#g)' marker-end='url(#m)'/></defs><use href='#p'/> | gets through a use
      <marker id='m'><set attributeName='refX' to='1'/><path @/></marker><path @ marker-end='url(#m)'/> | refX is animated
      <marker id='m' markerWidth='0' overflow='visible'><path @/></marker><path @ marker-end='url(#m)'/> | a size of 0
      <path @><animateTransform attributeName='transform' type='scale' to='2'/></path> | transform is animated
      <path @><animateMotion path='M0 0h9'/></path>                          | moves along a path
      <path id='p' @/><use href='#p'><set attributeName='href' to='#q'/></use> | href is animated
      <g id='g'><use href='#g'/></g>                                         | cycle
      <switch><title>a</title><path @/></switch>                             | chooses its title
      <switch><defs/><path @ requiredExtensions='urn:example:none'/><path @/></switch> | chooses its defs
      <switch><path @ systemLanguage='de'/><path @/></switch>                | viewer's language
      <style>@media print{text{visibility:visible}}</style><text visibility='hidden'>a</text> | @media
      <image><set attributeName='href' to='a.png'/></image>                  | href is animated
      """)
  void isALoss(String content, String loss) {
    assertThat(loss(redraw(content))).contains(loss);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<g display='none'>$</g><path @ fill='url(#g)'/>",
        "<defs display='none'>$</defs><path @ fill='url(#g)'/>",
        "<symbol display='none'><clipPath id='p'><path @/></clipPath></symbol><path @ clip-path='url(#p)'/>",
        "<marker display='none'>$</marker><path @ fill='url(#g)'/>",
        "$<marker id='m'><path @ fill='context-stroke'/></marker><path @ stroke='url(#g)' marker-end='url(#m)'/>",
        "<marker id='m'><path @ fill='context-stroke'/></marker><defs><path id='p' @ stroke='red' marker-end='url(#m)'/></defs><use href='#p'/>",
        "$<defs><path id='p' @ fill='context-fill'/><use id='u' href='#p' fill='url(#g)'/></defs><use href='#u'/>",
        "<switch><x:y xmlns:x='urn:x'/><path @/><title>a</title></switch>",
        "<text visibility='hidden'>a</text><path @/>",
        "<text><title>a</title><tspan/></text><path @/>",
        "<image/><path @/>"
      })
  void isDrawnWithoutAWarning(String content) {
    Result<String> result = redraw(content);
    assertThat(warnings(result)).isEmpty();
    assertThat(body(result)).contains("<path");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<path @ transform='scale(1 0)'/>",
        "<g transform='scale(1e30)'><path @ transform='scale(1e30)'/></g>",
        "$<linearGradient id='h' href='#g' gradientTransform='scale(0)'/><path @ fill='url(#h)'/>",
        "<pattern id='p' width='1' height='1' patternTransform='scale(0)'><path @/></pattern><path @ fill='url(#p)'/>"
      })
  void transformThatCannotBeInvertedHidesItsElement(String content) {
    assertThat(body(redraw(content))).isEmpty();
  }

  @Test
  void markupFromAnEntityIsALoss() {
    String doctype = "<!DOCTYPE svg [<!ENTITY dot \"<circle r='1'/>\">]>";
    assertThat(loss(PATHS.convertDocument(doctype + svg("&dot;"))))
        .contains("markup from an entity");
  }

  @Test
  void useOfAMissingElementLosesNothing() {
    Result<String> result = redraw("<use href='#nowhere'/>");
    assertThat(warnings(result)).contains("draws nothing");
    assertThat(loss(result)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      clip-path='url(#c)'            | <path d='M0 0H9V9z'/> | the size at which the picture is shown
      mask='url(#m)'                 | <path d='M0 0H9V9z'/> | the size at which the picture is shown
      clip-path='url(#c)' width='20' | <path d='M0 0H9V9z'/> | ``
      display='none'                 | <path d='M0 0H9V9z'/> | a root that is not displayed
      display='none'                 | <title>a</title>      | ``
      """)
  void rootThatRenderersDisagreeAboutIsALoss(String attributes, String content, String loss) {
    String resources =
        "<clipPath id='c'><circle r='5'/></clipPath><mask id='m'><circle r='5' fill='#fff'/></mask>";
    String found =
        loss(
            PATHS.convertDocument(
                svg((attributes.startsWith("display") ? "" : resources) + content)
                    .replace("viewBox", attributes + " viewBox")));
    assertThat(found).contains(loss);
    assertThat(found.isEmpty()).isEqualTo(loss.isEmpty());
  }
}
