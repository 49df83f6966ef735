package io.github.arcless.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code data:} URIs, by the Fetch standard. {@code URLDecoder} would turn a plus into a
 * space, and bytes into text.
 */
public final class DataAddress {
  private DataAddress() {}

  /** Whether an address is one. */
  public static boolean isOne(String address) {
    return address.stripLeading().regionMatches(true, 0, "data:", 0, 5);
  }

  /** The media type of one, in lower case and without its parameters. */
  public static String mediaType(String address) {
    return address.split("[;,]", 2)[0].strip().substring(5).strip().toLowerCase(Locale.ROOT);
  }

  /** The bytes that one holds; null if it is malformed. */
  public static byte @Nullable [] content(String address) {
    int comma = address.indexOf(',');
    if (comma < 0) {
      return null;
    }
    int fragment = address.indexOf('#', comma);
    byte[] bytes =
        unescape(
            address
                .substring(comma + 1, fragment < 0 ? address.length() : fragment)
                .getBytes(UTF_8));
    if (!address.substring(0, comma).matches("(?is).*;\\s*base64\\s*")) {
      return bytes;
    }
    try {
      return Base64.getDecoder().decode(new String(bytes, ISO_8859_1).replaceAll("\\s+", ""));
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  private static byte[] unescape(byte[] text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length);
    for (int at = 0; at < text.length; at++) {
      if (text[at] == '%'
          && at + 2 < text.length
          && HexFormat.isHexDigit(text[at + 1])
          && HexFormat.isHexDigit(text[at + 2])) {
        bytes.write(
            16 * HexFormat.fromHexDigit(text[at + 1]) + HexFormat.fromHexDigit(text[at + 2]));
        at += 2;
      } else {
        bytes.write(text[at]);
      }
    }
    return bytes.toByteArray();
  }
}
