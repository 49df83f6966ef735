package io.github.arcless.model.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.brotli.dec.BrotliInputStream;

/**
 * Unpacks WOFF and WOFF2, by the W3C's specifications. The JDK reads neither, and Maven Central has
 * no reader of WOFF2 under a licence that suits ours.
 */
final class Woff {
  /** The tags that WOFF2 gives by their numbers. */
  private static final String KNOWN_TAGS =
      "cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDTEBLCgasphdmxkernLTSHPCLTVDMXvheavmtxBASEGDEFGPOSGSUBEBSCJSTFMATH"
          + "CBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeatfmtxfvargvarhstyjustlcarmortmorxopbdproptrakZapfSilfGlatGlocFeatSill";

  private static final int OTHER_TAG = 63;

  /** A table of WOFF2, whose length is that in the compressed stream. */
  private record Entry(String tag, int length, boolean isTransformed) {}

  /** The unpacked font would pass the limit. */
  static final class TooLarge extends IOException {
    private static final long serialVersionUID = 1;
  }

  private final ByteBuffer file;
  private final Map<String, byte[]> tables = new TreeMap<>();
  private long room;

  private Woff(ByteBuffer file, long limit) {
    this.file = file;
    this.room = limit;
  }

  static boolean isOne(ByteBuffer file) {
    return file.limit() >= 4 && FontHeader.tag(file, 0).matches("wOF[F2]");
  }

  /**
   * The TrueType or OpenType font in a file.
   *
   * @throws IOException if it is damaged, or larger than a limit
   */
  static byte[] unpack(ByteBuffer file, long limit) throws IOException {
    Woff woff = new Woff(file, limit);
    try {
      if (FontHeader.tag(file, 0).equals("wOFF")) {
        woff.readFirstVersion();
      } else {
        woff.readSecondVersion();
      }
      return woff.assemble();
    } catch (IndexOutOfBoundsException
        | BufferUnderflowException
        | BufferOverflowException
        | IllegalArgumentException e) {
      throw new IOException(e);
    }
  }

  private void readFirstVersion() throws IOException {
    for (int i = 0; i < file.getChar(12); i++) {
      int entry = 44 + 20 * i;
      int packed = file.getInt(entry + 8);
      int length = file.getInt(entry + 12);
      InputStream data = stream(file.getInt(entry + 4), packed);
      try (InputStream table = packed < length ? new InflaterInputStream(data) : data) {
        tables.put(FontHeader.tag(file, entry), read(table, length));
      }
    }
  }

  private InputStream stream(int from, int length) {
    ByteBuffer part = file.slice(from, length);
    byte[] bytes = new byte[length];
    part.get(bytes);
    return new ByteArrayInputStream(bytes);
  }

  private byte[] read(InputStream data, int length) throws IOException {
    spend(Integer.toUnsignedLong(length));
    byte[] table = data.readNBytes(length);
    if (table.length < length) {
      throw new EOFException();
    }
    return table;
  }

  private void spend(long bytes) throws TooLarge {
    room -= bytes;
    if (room < 0) {
      throw new TooLarge();
    }
  }

  private void readSecondVersion() throws IOException {
    file.position(48);
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < file.getChar(12); i++) {
      entries.add(readEntry());
    }
    try (InputStream data = new BrotliInputStream(stream(file.position(), file.getInt(20)))) {
      for (Entry entry : entries) {
        tables.put(entry.tag(), read(data, entry.length()));
      }
    }
    Set<String> transformed =
        entries.stream().filter(Entry::isTransformed).map(Entry::tag).collect(Collectors.toSet());
    if (transformed.contains("glyf")) {
      GlyphTable glyphs = new GlyphTable(table("glyf"), room + table("glyf").limit());
      tables.put("glyf", glyphs.glyf());
      tables.put("loca", glyphs.loca());
      table("head").putShort(50, (short) 1); // The offsets in loca have 32 bits.
      if (transformed.contains("hmtx")) {
        tables.put("hmtx", glyphs.hmtx(table("hmtx"), table("hhea").getChar(34)));
      }
    }
  }

  private ByteBuffer table(String tag) {
    return ByteBuffer.wrap(tables.getOrDefault(tag, new byte[0]));
  }

  private Entry readEntry() {
    int flags = file.get() & 0xff;
    int known = flags & OTHER_TAG;
    String tag =
        known == OTHER_TAG
            ? FontHeader.tag(file, file.position())
            : KNOWN_TAGS.substring(4 * known, 4 * known + 4);
    file.position(file.position() + (known == OTHER_TAG ? 4 : 0));
    int length = readBase128();
    boolean isTransformed = flags >> 6 != (tag.equals("glyf") || tag.equals("loca") ? 3 : 0);
    return new Entry(tag, isTransformed ? readBase128() : length, isTransformed);
  }

  private int readBase128() {
    int value = 0;
    for (int i = 0; i < 5; i++) {
      int next = file.get();
      value = (value << 7) | (next & 0x7f);
      if (next >= 0) {
        return value;
      }
    }
    throw new IllegalArgumentException("a length has no end");
  }

  /** Puts the tables behind their directory. No reader here checks its sums. */
  private byte[] assemble() {
    nameIfNameless();
    int at = 12 + 16 * tables.size();
    ByteBuffer font =
        ByteBuffer.allocate(
            at + tables.values().stream().mapToInt(table -> padded(table.length)).sum());
    font.putInt(file.getInt(4)).putShort((short) tables.size()).position(12);
    for (Map.Entry<String, byte[]> table : tables.entrySet()) {
      font.put(table.getKey().getBytes(ISO_8859_1))
          .putInt(0)
          .putInt(at)
          .putInt(table.getValue().length);
      font.put(at, table.getValue());
      at += padded(table.getValue().length);
    }
    return font.array();
  }

  /**
   * A subset for the web may have no names, which the JDK refuses. It gets one letter as its family
   * and its name.
   */
  private void nameIfNameless() {
    if (table("name").limit() > 6 && FontHeader.hasNames(table("name"))) {
      return;
    }
    ByteBuffer names = ByteBuffer.allocate(32);
    IntStream.of(0, 2, 30, 3, 1, 0x409, 1, 2, 0, 3, 1, 0x409, 4, 2, 0, 'W')
        .forEach(field -> names.putShort((short) field));
    tables.put("name", names.array());
  }

  private static int padded(int length) {
    return (length + 3) & ~3;
  }
}
