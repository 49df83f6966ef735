package io.github.arcless.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.io.Gzip;
import io.github.arcless.testing.Buffers;
import io.github.arcless.testing.PathSamples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Arcs are converted alike wherever they fall against the buffers between input and output. */
class BuffersTest {
  private static final Arcless ARCLESS = Arcless.defaults();

  @Provide
  Arbitrary<Integer> sizes() {
    return Arbitraries.randomValue(random -> Buffers.near(random.nextInt()));
  }

  @Property(seed = "1", tries = 150)
  void pathData(@ForAll("sizes") int size, @ForAll Random random) {
    String data = PathSamples.random(random);
    String before = Buffers.pathOf(size);
    for (Arcless arcless : List.of(ARCLESS, ARCLESS.withNormalize(true))) {
      assertSame(arcless.convertPath(before + data), before + arcless.convertPath(data));
    }
  }

  @Property(seed = "2", tries = 150)
  void lines(@ForAll("sizes") int size, @ForAll Random random, @ForAll boolean wide)
      throws IOException {
    String data = PathSamples.random(random).replace('\n', ' ');
    String before =
        Buffers.pathOf(size / (wide ? random.nextInt(1, 3) : 1))
            + (random.nextBoolean() ? "\r\n" : "");
    Charset charset = wide ? UTF_16LE : UTF_8;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ARCLESS.convertLines(
        new ByteArrayInputStream((before + data + "\r\n" + data).getBytes(charset)), out);
    assertSame(
        out.toString(charset),
        before + ARCLESS.convertPath(data) + "\r\n" + ARCLESS.convertPath(data));
  }

  @Property(seed = "3", tries = 200)
  void files(
      @ForAll("sizes") int size,
      @ForAll Random random,
      @ForAll boolean wide,
      @ForAll boolean packed)
      throws IOException {
    String data = PathSamples.random(random);
    String filler = List.of("x", "é", "𝒳", "\r\n").get(random.nextInt(4));
    int each = random.nextBoolean() ? filler.length() : filler.getBytes(UTF_8).length;
    String template =
        "\uFEFF<svg><path d='@'/><!--"
            + filler.repeat(size / each)
            + "--><path id='é' d='@'/><path d='@'/></svg>";
    Charset charset = wide ? UTF_16BE : UTF_8;
    byte[] bytes = template.replace("@", data).getBytes(charset);
    Path file =
        Files.write(Files.createTempFile("buffers", ".svg"), packed ? Gzip.pack(bytes) : bytes);
    try {
      ARCLESS.convertFile(file, file);
      byte[] saved = Files.readAllBytes(file);
      assertSame(
          new String(packed ? Gzip.unpack(saved) : saved, charset),
          template.replace("@", ARCLESS.convertPath(data)));
    } finally {
      Files.delete(file);
    }
  }

  /** A failure names the place, and does not print half a megabyte. */
  private static void assertSame(String actual, String expected) {
    assertThat(Arrays.mismatch(actual.toCharArray(), expected.toCharArray())).isEqualTo(-1);
  }
}
