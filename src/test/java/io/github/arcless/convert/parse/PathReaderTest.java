package io.github.arcless.convert.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds what we rely on in the order of Batik's calls. */
class PathReaderTest {
  @Test
  void segmentsHaveExactPlacesNumbersAndStartingPoints() {
    String data = "## m100000.001,.1 .2 .2 h 1z a1 1 0 013 4,1 1 0 1 0 5 6 V7";
    List<String> seen = new ArrayList<>();
    new PathReader(
            data.getBytes(UTF_8),
            2,
            data.length(),
            segment ->
                seen.add(
                    segment.command()
                        + (segment.lettered() ? " " : "? ")
                        + data.substring(segment.start(), segment.end())
                        + " @"
                        + segment.x().toBigDecimal()
                        + " "
                        + segment.y().toBigDecimal()))
        .read();
    assertThat(seen)
        .containsExactly(
            "m m100000.001,.1 @0 0",
            "l? .2 .2 @100000.001 0.1",
            "h h 1 @100000.201 0.3",
            "Z z @100001.201 0.3",
            "a a1 1 0 013 4 @100000.001 0.1",
            "a? 1 1 0 1 0 5 6 @100003.001 4.1",
            "V V7 @100008.001 10.1");
  }
}
