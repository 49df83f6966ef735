package io.github.arcless.model.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The parts of WOFF2 that the test fonts do not have. The bytes follow sections 5.1 and 5.4 of its
 * specification.
 */
class GlyphTableTest {
  private static final HexFormat HEX = HexFormat.of();

  /** A component with offsets in words and a matrix, and one with a scale and instructions. */
  private static final String COMPONENTS =
      "00a1" + "0001" + "00020003" + "4000000000004000" + "0108" + "0001" + "0405" + "2000";

  private static final String BOX = "0007000000090009";

  /** A composite glyph, and an empty one. */
  private static GlyphTable table(long limit) throws IOException {
    List<String> streams = List.of("ffff0000", "", "", "02", COMPONENTS, "80000000" + BOX, "b0b1");
    ByteBuffer table = ByteBuffer.allocate(200).putInt(0).putShort((short) 2).putShort((short) 0);
    streams.forEach(stream -> table.putInt(stream.length() / 2));
    streams.forEach(stream -> table.put(HEX.parseHex(stream)));
    return new GlyphTable(table.flip(), limit);
  }

  @Test
  void aCompositeGlyphGetsItsBoxComponentsAndInstructions() throws IOException {
    assertThat(HEX.formatHex(table(99).glyf()))
        .isEqualTo("ffff" + BOX + COMPONENTS + "0002b0b1" + "0000");
    assertThat(HEX.formatHex(table(99).loca())).isEqualTo("00000000" + "00000028" + "00000028");
    assertThatThrownBy(() -> table(39)).isInstanceOf(Woff.TooLarge.class);
  }

  @ParameterizedTest
  @CsvSource({
    "01 0100 0033, 0100 0007 0033",
    "02 0100 0033, 0100 0033 0000",
    "03 0100, 0100 0007 0000"
  })
  void aSideBearingThatWasLeftOutIsTheLeastX(String transformed, String metrics)
      throws IOException {
    ByteBuffer packed = ByteBuffer.wrap(HEX.parseHex(transformed.replace(" ", "")));
    assertThat(HEX.formatHex(table(99).hmtx(packed, 1))).isEqualTo(metrics.replace(" ", ""));
  }
}
