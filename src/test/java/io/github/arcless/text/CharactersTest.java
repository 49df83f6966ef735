package io.github.arcless.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches take eight bytes at a time, so each byte is tried at each place in and after a word. */
class CharactersTest {
  private static final int LENGTH = 20;

  @ParameterizedTest
  @ValueSource(bytes = {' ', '\'', 127, -128, -1})
  void searchStopsAtTheFirstMatchAndAtTheLimit(byte filler) {
    byte[] text = new byte[LENGTH];
    for (int place = 0; place < LENGTH; place++) {
      for (int value = 0; value < 256; value++) {
        Arrays.fill(text, filler);
        text[place] = (byte) value;
        int limit = LENGTH - 2;
        boolean inside = place >= 1 && place < limit;
        assertThat(Characters.find(text, '&', 1, limit))
            .isEqualTo(inside && value == '&' ? place : limit);
        assertThat(Characters.findOrControl(text, '&', 1, limit))
            .isEqualTo(inside && (value == '&' || value < ' ') ? place : limit);
        assertThat(Characters.isAscii(text)).isEqualTo(filler >= 0 && value < 128);
      }
    }
  }
}
