package io.github.arcless.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Result;
import io.github.arcless.testing.Samples;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An ignore comment covers the whole rule that starts after it, and no more. */
class IgnoredRulesTest {
  /** In the cases, ¶ is a line break, ~ an arc that stays, and ^ one that is converted. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      a.css  ¦ /* IGNORE */¶.a,¶.b {¶d: path("~");¶}¶.c { d: path("^") }
      a.css  ¦ /* IGNORE */¶.a¶  > .b¶{¶d: path("~");¶}¶.c { d: path("^") }
      a.css  ¦ /* IGNORE */¶.a { content: "}"; /* } */¶d: path("~") }¶.c { d: path("^") }
      a.css  ¦ /* IGNORE */¶[a="{"],¶.b { content: '\\'}';¶d: path("~") }¶.c { d: path("^") }
      a.css  ¦ /* IGNORE */¶.a { /* } */ background: url(//b/*.png);¶d: path("~") }¶.c { d: path("^") /**/ }
      a.scss ¦ // IGNORE¶.a { // }¶d: path("~") }¶.c { d: path("^") }
      a.css  ¦ /* IGNORE */¶.a { color: red } /* note */¶.c { d: path("^") }
      a.css  ¦ .a {¶/* IGNORE */¶--a: 1,¶path("~");¶d: path("^") }
      a.scss ¦ // IGNORE¶.a-#{$b},¶.c { // it's }¶d: path("~") }¶.c { d: path("^") }
      a.sass ¦ // IGNORE¶.a,¶.b¶  d: path("~")¶¶.c¶  d: path("^")
      a.svg  ¦ <svg><style>/* IGNORE */¶.a &gt; .b,¶.c¶{ d: path("~") }¶.d { d: path("^") }</style></svg>
      a.vue  ¦ <script>// IGNORE¶f("})",¶'<path d="~"/>');¶g('<path d="^"/>')</script>
      """)
  void wholeRuleStays(String name, String template) {
    for (String lineBreak : List.of("\n", "\r\n")) {
      String text =
          template
              .replace("IGNORE", "arcless-ignore")
              .replace("¶", lineBreak)
              .replace("~", Samples.QUARTER);
      Result<byte[]> result =
          Arcless.defaults()
              .convertDocument(text.replace("^", Samples.QUARTER).getBytes(UTF_8), Path.of(name));
      assertThat(new String(result.output(), UTF_8)).isEqualTo(text.replace("^", Samples.CUBIC));
      assertThat(result.report().diagnostics()).isEmpty();
    }
  }
}
