package io.github.arcless.edit.flatten;

import static io.github.arcless.edit.flatten.Flat.FLATTEN;
import static io.github.arcless.edit.flatten.Flat.flatten;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.arcless.testing.Samples;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Inputs whose cost would grow faster than their size. */
class GrowthTest {
  private static String each(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  @Test
  void longChainsNeedNoDeepStack() {
    String patterns =
        each(
            3000,
            i ->
                "<pattern id='p"
                    + i
                    + "' href='#t"
                    + i
                    + "'/><pattern id='t"
                    + i
                    + "' width='1' height='1'><path d='M0 0H9V9Z' fill='url(#p"
                    + (i + 1)
                    + ")'/></pattern>");
    assertThat(
            FLATTEN
                .withStrict(true)
                .convertDocument(
                    Samples.svg(
                        patterns
                            + "<svg width='9' height='9'><path d='M0 0H9V9Z' fill='url(#p0)'/></svg>"))
                .output())
        .containsOnlyOnce("<svg");
  }

  @Test
  void usersUnderOneMapShareACopyAndTooManyCopiesAreRefused() {
    String clip = "<clipPath id='c'><path d='M0 0" + "h1v1".repeat(20_000) + "'/></clipPath>";
    assertThat(
            FLATTEN
                .convertDocument(
                    Samples.svg(clip + "<g clip-path='url(#c)' transform='scale(2)'/>".repeat(999)))
                .output())
        .containsOnlyOnce("<clipPath");
    assertThatThrownBy(
            () ->
                FLATTEN.convertDocument(
                    Samples.svg(
                        clip
                            + each(
                                999,
                                i ->
                                    "<g clip-path='url(#c)' transform='scale("
                                        + (i + 2)
                                        + ")'/>"))))
        .hasMessageContainingAll("clipPath", "size limit");
  }

  static Stream<String> copiesOfMoreThanTags() {
    String uses = "<use href='#a'/>".repeat(999);
    return Stream.of(
        "<g id='a'><path/><!--" + "x".repeat(9999) + "--></g>" + uses,
        "<text id='a'><tspan/>" + "x".repeat(9999) + "</text>" + uses,
        "<g id='a'>" + "<mask/>".repeat(4000) + "</g>" + uses,
        each(99, i -> "<g xmlns:a" + i + "='u'>") + "<path id='a'/>" + "</g>".repeat(99) + uses,
        "<linearGradient gradientUnits='userSpaceOnUse' id='@'/><g fill='url(#@)'>"
                .replace("@", "x".repeat(9999))
            + "<path transform='scale(2)'/>".repeat(999)
            + "</g>");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource
  void copiesOfMoreThanTags(String content) {
    assertThatThrownBy(() -> FLATTEN.withMaxSize(1 << 24).convertDocument(Samples.svg(content)))
        .hasMessageContaining("the copies that this");
  }

  @Test
  void longIndentIsNotRepeatedBeforeEachCopy() {
    String indent = "\n" + " ".repeat(999);
    assertThat(
            flatten(
                    indent
                        + "<clipPath id='c'/>"
                        + each(3, i -> "<g clip-path='url(#c)' transform='translate(" + i + ")'/>"))
                .output())
        .containsOnlyOnce(indent)
        .contains("<clipPath id='c-2'/>");
  }

  @Test
  void longRuleThatMeetsManyOthersIsTooCostly() {
    String sheet =
        "<style>@media print{g{"
            + each(4000, i -> "color-" + i + ":1;")
            + "}}"
            + each(4000, i -> ".c" + i + "{fill:red}")
            + "</style>";
    assertThat(
            FLATTEN
                .convertDocument(Samples.svg(sheet + each(4000, i -> "<g class='c" + i + "'/>")))
                .report()
                .diagnostics()
                .get(0)
                .message())
        .contains("too complex");
  }
}
