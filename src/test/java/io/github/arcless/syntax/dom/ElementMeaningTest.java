package io.github.arcless.syntax.dom;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.syntax.Source;
import io.github.arcless.syntax.html.HtmlReader;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.testing.Samples;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The roles of elements, and what they refer to, by SVG 2 and SMIL. */
class ElementMeaningTest {
  private static Document parse(String content) {
    return Document.parse(
        Source.of(
            "<svg "
                + Samples.XMLNS
                + " xmlns:xlink='http://www.w3.org/1999/xlink'>"
                + content
                + "</svg>"),
        true);
  }

  /** The element that a case is about has the attribute {@code subject}. */
  private static Element subject(Document document) {
    return document.elements().stream()
        .filter(element -> element.indexOf("subject") >= 0)
        .findFirst()
        .orElseThrow();
  }

  private static String nameOf(Element element) {
    return element == null ? null : element.name();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      g a switch                                                        | CONTAINER     | true
      path rect circle ellipse line polyline polygon                    | SHAPE         | true
      svg                                                               | SVG           | true
      use                                                               | USE           | true
      text                                                              | TEXT          | true
      image                                                             | IMAGE         | true
      foreignObject widget                                              | OTHER_GRAPHIC | true
      symbol                                                            | SYMBOL        | false
      defs                                                              | DEFS          | false
      clipPath mask pattern marker filter linearGradient radialGradient | RESOURCE      | false
      animate animateMotion animateTransform set discard                | ANIMATION     | false
      title desc metadata style script view stop feBlend xlink:rect     | OTHER         | false
      """)
  void elementHasItsRole(String names, Role role, boolean draws) {
    for (String name : names.split(" ")) {
      assertThat(Role.of(subject(parse("<" + name + " subject=''/>")))).as(name).isEqualTo(role);
    }
    assertThat(role.isGraphic()).isEqualTo(draws);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <defs><rect subject=''/></defs>                  | true  | false
      <symbol subject=''/>                             | true  | false
      <g><mask subject=''/></g>                        | true  | false
      <g subject=''/>                                  | false | false
      <svg subject=''/>                                | false | false
      <foreignObject><svg subject=''/></foreignObject> | false | true
      """)
  void placeDecidesWhetherItIsADefinitionOrAPicture(
      String content, boolean isDefinition, boolean isOutermost) {
    Element subject = subject(parse(content));
    assertThat(ElementKinds.isDefinition(subject)).isEqualTo(isDefinition);
    assertThat(ElementKinds.isOutermost(subject)).isEqualTo(isOutermost);
  }

  /** SVG 2, section 16.1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      href='#a'                                          | rect
      xlink:href='#a'                                    | rect
      xlink:href='#a' href='#é'                          | circle
      href=' #a '                                        | rect
      href='#%C3%A9'                                     | circle
      href='#A'                                          |
      href='a'                                           |
      href='other.svg#a'                                 |
      xmlns:x='http://www.w3.org/1999/xlink' x:href='#a' | rect
      xmlns:x='urn:other' x:href='#a'                    |
      """)
  void hrefNamesTheFirstElementWithItsId(String attributes, String target) {
    Document document =
        parse("<rect id='a'/><path id='a'/><circle id='é'/><use subject='' " + attributes + "/>");
    References references = new References(document);
    assertThat(nameOf(references.target(subject(document)))).isEqualTo(target);
    assertThat(references.used())
        .extracting(Element::name)
        .isEqualTo(Stream.ofNullable(target).toList());
  }

  /** SVG Animations, sections 2.6 to 2.9. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <set subject='' attributeName='fill' to='red'/>          | g    | fill   | red
      <set subject='' href='#a' attributeName='x' to='1'/>     | rect | x      | 1
      <animate subject='' attributeName='x' values='1; 2 ;3'/> | g    | x      | 1 2 3
      <animate subject='' attributeName='x' from='1' by='2'/>  | g    | x      | 1 2
      <set subject='' attributeName='xlink:href' to='#a'/>     | g    | href   | #a
      <animateMotion subject='' to='1,2'/>                     | g    | motion | 1,2
      """)
  void animationActsOnItsParentOrItsHref(
      String animation, String target, String attribute, String values) {
    Document document = parse("<rect id='a'/><g>" + animation + "</g>");
    References references = new References(document);
    Smil smil = new Smil(document, references);
    Element animated = smil.target(subject(document));
    assertThat(nameOf(animated)).isEqualTo(target);
    assertThat(smil.animations(animated)).containsExactly(subject(document));
    assertThat(smil.values().get(animated))
        .isEqualTo(Map.of(attribute, List.of(values.split(" "))));
    assertThat(smil.mayBeLinked(references.owner("a"))).isEqualTo(attribute.equals("href"));
  }

  @Test
  void animationOfAMissingElementDoesNothing() {
    Document document = parse("<g><set href='#nowhere' attributeName='fill' to='red'/></g>");
    assertThat(new Smil(document, new References(document)).values()).isEmpty();
  }

  /** The binding syntax of Vue, Alpine, Angular, Svelte and Thymeleaf. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      r='1'         |
      :r='a'        | r
      v-bind:cx='a' | cx
      [attr.r]='a'  | r
      ng-attr-r='a' | r
      th:r='a'      | r
      class:on='a'  | class
      v-bind='a'    | *
      @click='a'    |
      v-if='a'      |
      """)
  void templateBindsAnAttribute(String attribute, String bound) {
    Document page =
        HtmlReader.read(
            Source.of("<!DOCTYPE html><svg><circle subject " + attribute + "/></svg>"), false);
    assertThat(Bindings.of(subject(page)))
        .containsExactlyElementsOf(Stream.ofNullable(bound).toList());
  }
}
