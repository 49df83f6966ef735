package io.github.arcless.model.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a face says of itself. The JDK reads its glyphs, but tells neither its weight and its
 * typographic family, nor whether it has colours or axes. So those few fields are read here.
 *
 * @param families in lower case
 * @param fullNames its own names, in lower case
 * @param hasColors whether some glyphs are bitmaps or layers
 * @param hasOpticalSizes whether it has an axis that follows the size of the text
 */
public record FontHeader(
    Set<String> families,
    Set<String> fullNames,
    FontTraits traits,
    boolean hasColors,
    boolean isVariable,
    boolean hasOpticalSizes) {
  private static final List<String> COLOR_TABLES = List.of("COLR", "CBDT", "sbix", "SVG ");

  /** The width of each of OpenType's classes. */
  private static final List<Double> WIDTHS =
      List.of(50.0, 62.5, 75.0, 87.5, 100.0, 112.5, 125.0, 150.0, 200.0);

  /** The most faces in a collection, and the longest name that counts. */
  private static final int MOST = 256;

  /**
   * Reads each face of a TrueType or OpenType font, or of a collection.
   *
   * @throws IndexOutOfBoundsException if it is damaged
   */
  public static List<FontHeader> readAll(ByteBuffer file) {
    if (!tag(file, 0).equals("ttcf")) {
      return List.of(read(file, 0));
    }
    return IntStream.range(0, Objects.checkIndex(file.getInt(8), MOST))
        .mapToObj(face -> read(file, file.getInt(12 + 4 * face)))
        .toList();
  }

  /** The four letters at an offset. */
  static String tag(ByteBuffer file, int at) {
    return ISO_8859_1.decode(file.slice(at, 4)).toString();
  }

  private static FontHeader read(ByteBuffer file, int start) {
    Map<String, ByteBuffer> tables = new HashMap<>();
    for (int i = 0; i < file.getChar(start + 4); i++) {
      int entry = start + 12 + 16 * i;
      tables.put(tag(file, entry), file.slice(file.getInt(entry + 8), file.getInt(entry + 12)));
    }
    ByteBuffer none = ByteBuffer.allocate(0);
    ByteBuffer names = tables.getOrDefault("name", ByteBuffer.allocate(6));
    return new FontHeader(
        names(names, 1, 16),
        names(names, 4, 6),
        traits(tables.getOrDefault("head", none), tables.get("OS/2")),
        COLOR_TABLES.stream().anyMatch(tables::containsKey),
        tables.containsKey("fvar"),
        ISO_8859_1.decode(tables.getOrDefault("fvar", none)).toString().contains("opsz"));
  }

  private static FontTraits traits(ByteBuffer head, @Nullable ByteBuffer metrics) {
    int macStyle = head.getChar(44);
    if (metrics == null || metrics.limit() < 64) {
      return new FontTraits((macStyle & 1) == 0 ? 400 : 700, 100, (macStyle & 2) != 0);
    }
    int widthClass = Math.max(1, Math.min(WIDTHS.size(), metrics.getChar(6)));
    boolean isItalicOrOblique = (metrics.getChar(62) & 0x201) != 0;
    return new FontTraits(metrics.getChar(4), WIDTHS.get(widthClass - 1), isItalicOrOblique);
  }

  /** Whether a table has a family and a full name. */
  static boolean hasNames(ByteBuffer table) {
    return !names(table, 1, 1).isEmpty() && !names(table, 4, 4).isEmpty();
  }

  /** The names with either of two ids, in all languages. */
  private static Set<String> names(ByteBuffer table, int id, int otherId) {
    Set<String> names = new HashSet<>();
    for (int i = 0; i < table.getChar(2); i++) {
      int entry = 6 + 12 * i;
      int length = table.getChar(entry + 8);
      if ((table.getChar(entry + 6) == id || table.getChar(entry + 6) == otherId)
          && length <= MOST) {
        ByteBuffer name = table.slice(table.getChar(4) + table.getChar(entry + 10), length);
        boolean isForMacintosh = table.getChar(entry) == 1;
        names.add(
            (isForMacintosh ? ISO_8859_1 : UTF_16BE)
                .decode(name)
                .toString()
                .toLowerCase(Locale.ROOT));
      }
    }
    return Set.copyOf(names);
  }
}
