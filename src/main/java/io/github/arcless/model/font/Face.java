package io.github.arcless.model.font;

import io.github.arcless.convert.Settings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One face of a font, in a file or in memory. Its glyphs are loaded when they are first needed. */
public final class Face {
  private final FontHeader header;

  /** What a message calls it. */
  private final String name;

  /** One of these is null. */
  private final @Nullable Path file;

  private final byte @Nullable [] bytes;

  /** Its place in a collection. */
  private final int index;

  private @Nullable Typeface typeface;

  private Face(
      FontHeader header, String name, @Nullable Path file, byte @Nullable [] bytes, int index) {
    this.header = header;
    this.name = name;
    this.file = file;
    this.bytes = bytes;
    this.index = index;
  }

  /**
   * The faces in a file.
   *
   * @throws FontException if it is damaged
   */
  static List<Face> read(Path file) throws IOException {
    String name = "the font " + file;
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer font =
          channel.map(
              FileChannel.MapMode.READ_ONLY, 0, Math.min(channel.size(), Integer.MAX_VALUE));
      return Woff.isOne(font)
          ? unpacked(font, name, Settings.DEFAULT)
          : faces(font, name, file, null);
    }
  }

  /**
   * The first face in some bytes.
   *
   * @throws FontException if they are damaged, or unpack to more than the size limit
   */
  public static Face read(byte[] bytes, String name, Settings settings) {
    ByteBuffer font = ByteBuffer.wrap(bytes);
    return (Woff.isOne(font) ? unpacked(font, name, settings) : faces(font, name, null, bytes))
        .get(0);
  }

  private static List<Face> unpacked(ByteBuffer woff, String name, Settings settings) {
    try {
      byte[] bytes = Woff.unpack(woff, settings.maxSize());
      return faces(ByteBuffer.wrap(bytes), name, null, bytes);
    } catch (Woff.TooLarge e) {
      throw FontException.tooLarge(settings);
    } catch (IOException e) {
      throw FontException.damaged(name, e);
    }
  }

  /** The bytes that it takes in memory, once it is unpacked. */
  public int size() {
    return bytes == null ? 0 : bytes.length;
  }

  private static List<Face> faces(
      ByteBuffer font, String name, @Nullable Path file, byte @Nullable [] bytes) {
    try {
      List<FontHeader> headers = FontHeader.readAll(font);
      Objects.checkIndex(0, headers.size());
      return IntStream.range(0, headers.size())
          .mapToObj(i -> new Face(headers.get(i), name, file, bytes, i))
          .toList();
    } catch (IndexOutOfBoundsException e) {
      throw FontException.damaged(name, e);
    }
  }

  /** What it says of itself. */
  public FontHeader header() {
    return header;
  }

  /**
   * Its glyphs.
   *
   * @throws FontException if they cannot be read, or this Java cannot read any
   */
  public synchronized Typeface typeface() {
    if (typeface == null) {
      checkRuntime();
      try {
        typeface =
            file != null
                ? Typeface.read(file, index)
                : Typeface.read(Objects.requireNonNull(bytes), index);
      } catch (IOException | RuntimeException e) {
        throw FontException.damaged(name, e);
      }
    }
    return typeface;
  }

  /**
   * Without its own fonts, the JDK calls every font damaged. So it is asked for one of those first.
   */
  private static void checkRuntime() {

    try {
      Typeface.startUp();
    } catch (InternalError | RuntimeException | LinkageError e) {
      if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
        throw new FontException(
            "this Java lacks the module java.desktop; use a full runtime, or add that module", e);
      }
      throw new FontException(
          "Java cannot start its font system; install fontconfig, FreeType and a font, for example with: apt-get install fontconfig fonts-liberation",
          e);
    }
  }
}
