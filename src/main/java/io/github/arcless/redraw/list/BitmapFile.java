package io.github.arcless.redraw.list;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.arcless.model.value.Unknown;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.Objects;

/**
 * The bytes of a PNG or a JPEG, and its size. That is read by hand, because ImageIO would load
 * {@code java.desktop} for a picture that is only copied.
 */
public final class BitmapFile {
  private static final long PNG_SIGNATURE = 0x89504e470d0a1a0aL;
  private static final int JPEG_SIGNATURE = 0xffd8;

  private final ByteBuffer bytes;
  private int width;
  private int height;
  private boolean isCmyk;

  private BitmapFile(byte[] bytes) {
    this.bytes = ByteBuffer.wrap(bytes);
  }

  /**
   * Takes over some bytes.
   *
   * @throws Unknown if they are neither, or not every reader shows them alike
   */
  public static BitmapFile of(byte[] bytes) throws Unknown {
    BitmapFile file = new BitmapFile(bytes);
    try {
      if (file.isPng()) {
        file.readPng();
      } else {
        Unknown.when(file.bytes.getChar(0) != JPEG_SIGNATURE, "it is no PNG, JPEG or SVG");
        file.readJpeg();
      }
    } catch (IndexOutOfBoundsException e) {
      throw new Unknown("its data is cut off");
    }
    Unknown.when(file.width <= 0 || file.height <= 0, "its data is damaged");
    return file;
  }

  private boolean isPng() {
    return bytes.getLong(0) == PNG_SIGNATURE;
  }

  private void readPng() throws Unknown {
    width = bytes.getInt(16);
    height = bytes.getInt(20);
    for (int at = 8;
        !tag(at + 4).equals("IEND");
        at += 12 + Objects.checkIndex(bytes.getInt(at), bytes.limit())) {
      Unknown.when(tag(at + 4).equals("acTL"), "it is animated");
      if (tag(at + 4).equals("eXIf")) {
        checkOrientation(at + 8);
      }
    }
  }

  private String tag(int at) {
    return ISO_8859_1.decode(bytes.slice(at, 4)).toString();
  }

  /** Goes from segment to segment, up to the header of the frame. */
  private void readJpeg() throws Unknown {
    int at = 2;
    while (!isFrame(bytes.getChar(at))) {
      if (bytes.getChar(at) == 0xffe1 && tag(at + 4).equals("Exif")) {
        checkOrientation(at + 10);
      }
      at += bytes.getChar(at) == 0xffff ? 1 : 2 + bytes.getChar(at + 2);
    }
    height = bytes.getChar(at + 5);
    width = bytes.getChar(at + 7);
    isCmyk = bytes.get(at + 9) == 4;
  }

  private static boolean isFrame(int marker) {
    return marker >= 0xffc0 && marker <= 0xffc2;
  }

  /** Browsers turn a photo as its Exif data says, and most other readers do not. */
  private void checkOrientation(int start) throws Unknown {
    ByteBuffer exif = bytes.slice(start, bytes.limit() - start);
    exif.order(exif.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = exif.getInt(4);
    for (int i = 0; i < exif.getChar(directory); i++) {
      int entry = directory + 2 + 12 * i;
      Unknown.when(
          exif.getChar(entry) == 0x112 && exif.getChar(entry + 8) > 1, "its Exif data turns it");
    }
  }

  /** {@code image/png} or {@code image/jpeg}. */
  public String mediaType() {
    return isPng() ? "image/png" : "image/jpeg";
  }

  /** A copy of the bytes. */
  public byte[] bytes() {
    return bytes.array().clone();
  }

  /** The bytes as a {@code data:} URI. */
  public String address() {
    return "data:" + mediaType() + ";base64," + Base64.getEncoder().encodeToString(bytes.array());
  }

  /** In pixels. */
  public int width() {
    return width;
  }

  /** In pixels. */
  public int height() {
    return height;
  }

  /** Whether it has the four inks of print. */
  public boolean isCmyk() {
    return isCmyk;
  }
}
