package io.github.arcless.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.text.Characters;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Finds out how a document's bytes are encoded.
 *
 * <p>Written by hand because a parser refuses what editors really save: blank lines before the
 * declaration, or one that says UTF-16 on UTF-8 bytes.
 */
final class Encodings {
  private static final int LONGEST_DECLARATION = 256;

  /**
   * Labels that browsers know and the JDK does not. For single-byte sets that the JDK lacks, any
   * other will do: markup is ASCII, and the other bytes are only kept.
   */
  private static final String[][] WEB_LABELS = {
    {"x-MacRoman", "macintosh mac x-mac-roman csmacintosh"},
    {"x-MacCyrillic", "x-mac-cyrillic x-mac-ukrainian"},
    {"ISO-8859-8", "iso-8859-8-i csiso88598i logical visual iso-8859-8-e csiso88598e"},
    {"windows-874", "dos-874 iso885911 iso8859-11"},
    {"GBK", "x-gbk chinese csgb2312 gb_2312 gb_2312-80 iso-ir-58 csiso58gb231280"},
    {"Big5", "cn-big5 x-x-big5"},
    {"x-windows-949", "korean iso-ir-149 ks_c_5601-1989 csksc56011987"},
    {"KOI8-U", "koi8-ru koi"},
    {"ISO-8859-1", "iso-8859-10 iso8859-10 latin6 l6 iso-8859-14 iso8859-14 x-user-defined"},
  };

  private Encodings() {}

  /** The charset for a label, by the JDK's names and then by the web's. */
  private static Charset forLabel(String typed) {
    String label = typed.strip().toLowerCase(Locale.ROOT);
    for (String[] known : WEB_LABELS) {
      if ((" " + known[1] + " ").contains(" " + label + " ")) {
        return Charset.forName(known[0]);
      }
    }
    return Charset.forName(javaName(label));
  }

  private static String javaName(String label) {
    if (label.startsWith("x-cp125")) {
      return label.substring(2);
    }
    return label.startsWith("iso8859")
        ? label.replace("iso8859-", "iso8859").replace("iso8859", "iso-8859-").replace("-_", "-")
        : label;
  }

  /**
   * The charset that the bytes must be decoded from, or null if they are UTF-8 as they are. Without
   * a label, XML's declaration counts.
   */
  static @Nullable Charset foreignCharset(byte[] bytes, @Nullable String label) {
    Charset wide = Characters.utf16(bytes);
    if (wide != null) {
      return wide;
    }
    Charset charset = UTF_8;
    if (Characters.markLength(bytes) == 0) {
      charset = label == null ? declared(bytes) : labelled(label);
    }
    return charset.equals(UTF_8) && (Characters.isAscii(bytes) || isUtf8(bytes)) ? null : charset;
  }

  /** A label that was itself read as ASCII cannot be right about an encoding that is not. */
  private static Charset labelled(String label) {
    try {
      Charset charset = label.isEmpty() ? UTF_8 : forLabel(label);
      return charset.canEncode() && Arrays.equals("<a@".getBytes(charset), "<a@".getBytes(UTF_8))
          ? charset
          : UTF_8;
    } catch (IllegalArgumentException unknown) {
      return UTF_8;
    }
  }

  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(4096);
    while (in.hasRemaining()) {
      if (decoder.decode(in, out.clear(), true).isError()) {
        return false;
      }
    }
    return true;
  }

  private static Charset declared(byte[] bytes) {
    int start = Characters.skipSpaces(bytes, 0, bytes.length);
    if (!Characters.startsWith(bytes, start, bytes.length, "<?xml")
        || start + 5 == bytes.length
        || !Characters.isSpace(bytes[start + 5])) {
      return UTF_8;
    }
    int end =
        Characters.find(bytes, '>', start, Math.min(bytes.length, start + LONGEST_DECLARATION));
    int equals = Characters.find(bytes, '=', Characters.find(bytes, "encoding", start, end), end);
    int quote = Characters.skipSpaces(bytes, equals + 1, end);
    if (quote >= end) {
      return UTF_8;
    }
    String name =
        Characters.string(
            bytes, quote + 1, Characters.find(bytes, (char) bytes[quote], quote + 1, end));
    try {
      Charset charset = forLabel(name);
      boolean truthful =
          charset.canEncode() && new String(bytes, start, 5, charset).equals("<?xml");
      return truthful ? charset : UTF_8;
    } catch (IllegalArgumentException unknown) {
      if (Characters.isAscii(bytes)) {
        return UTF_8;
      }
      throw new Refusal("the declared encoding \"" + name + "\" is unknown");
    }
  }
}
