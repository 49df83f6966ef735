package io.github.arcless.model.font;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * Rebuilds the tables {@code glyf}, {@code loca} and {@code hmtx} from their forms in WOFF2,
 * sections 5.1 to 5.4.
 */
final class GlyphTable {
  // The flags of a component.
  private static final int HAS_WORDS = 0x1;
  private static final int HAS_SCALE = 0x8;
  private static final int HAS_MORE = 0x20;
  private static final int HAS_TWO_SCALES = 0x40;
  private static final int HAS_MATRIX = 0x80;
  private static final int HAS_INSTRUCTIONS = 0x100;

  // The streams, in their order.
  private final ByteBuffer contours;
  private final ByteBuffer pointCounts;
  private final ByteBuffer flags;
  private final ByteBuffer coordinates;
  private final ByteBuffer components;
  private final ByteBuffer boxes;
  private final ByteBuffer instructions;

  private final ByteArrayOutputStream glyf = new ByteArrayOutputStream();
  private final DataOutputStream out = new DataOutputStream(glyf);
  private final ByteBuffer loca;

  /** The least x of each glyph. */
  private final short[] lefts;

  /** Rebuilds the glyphs, unless they take more bytes than a limit. */
  GlyphTable(ByteBuffer table, long limit) throws IOException {
    int count = table.getChar(4);
    table.position(36);
    contours = nextStream(table, 0);
    pointCounts = nextStream(table, 1);
    flags = nextStream(table, 2);
    coordinates = nextStream(table, 3);
    components = nextStream(table, 4);
    boxes = nextStream(table, 5);
    instructions = nextStream(table, 6);
    loca = ByteBuffer.allocate(4 * (count + 1)).putInt(0);
    lefts = new short[count];
    // A bit for each glyph comes first, which says whether its box is given.
    boxes.position(4 * ((count + 31) / 32));
    for (int glyph = 0; glyph < count; glyph++) {
      addGlyph(glyph, (boxes.get(glyph >> 3) & (0x80 >> (glyph & 7))) != 0);
      out.write(new byte[-out.size() & 3]);
      loca.putInt(out.size());
      if (out.size() > limit) {
        throw new Woff.TooLarge();
      }
    }
  }

  private static ByteBuffer nextStream(ByteBuffer table, int index) {
    ByteBuffer stream = table.slice(table.position(), table.getInt(8 + 4 * index));
    table.position(table.position() + stream.limit());
    return stream;
  }

  byte[] glyf() {
    return glyf.toByteArray();
  }

  /** With offsets of 32 bits. */
  byte[] loca() {
    return loca.array();
  }

  private void addGlyph(int glyph, boolean hasBox) throws IOException {
    int count = contours.getShort();
    if (count == 0) {
      return;
    }
    int[] ends = new int[Math.max(0, count)];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = (i == 0 ? -1 : ends[i - 1]) + readShortNumber(pointCounts);
    }
    int[][] points =
        readPoints(count < 0 ? 0 : Objects.checkIndex(ends[count - 1], flags.remaining()) + 1);
    int[] box =
        hasBox
            ? new int[] {boxes.getShort(), boxes.getShort(), boxes.getShort(), boxes.getShort()}
            : boxOf(points);
    lefts[glyph] = (short) box[0];
    out.writeShort(count);
    writeShorts(box);
    if (count < 0) {
      copyComponents();
      return;
    }
    writeShorts(ends);
    copyInstructions();
    // Each step is written in full, so a flag says only whether its point is on the curve.
    for (int isOnCurve : points[2]) {
      out.writeByte(isOnCurve);
    }
    writeShorts(points[0]);
    writeShorts(points[1]);
  }

  private void writeShorts(int[] values) throws IOException {
    for (int value : values) {
      out.writeShort(value);
    }
  }

  /** The steps in x, those in y, and 1 for each point that is on the curve. */
  private int[][] readPoints(int count) {
    int[][] points = new int[3][count];
    for (int i = 0; i < count; i++) {
      int flag = flags.get() & 0xff;
      int kind = flag & 0x7f;
      int[] step = readStep(kind);
      // Below 20, one step is 0, and the lowest bit is the sign of the other.
      int signOfY = kind < 20 ? kind : kind >> 1;
      points[0][i] = (kind & 1) == 0 ? -step[0] : step[0];
      points[1][i] = (signOfY & 1) == 0 ? -step[1] : step[1];
      points[2][i] = 1 - (flag >> 7);
    }
    return points;
  }

  /** The sizes of a step in x and y, by the table of triplets in section 5.2. */
  private int[] readStep(int kind) {
    if (kind >= 124) {
      return new int[] {coordinates.getChar(), coordinates.getChar()};
    }
    int first = coordinates.get() & 0xff;
    if (kind < 20) {
      int size = 256 * (kind % 10 / 2) + first;
      return kind < 10 ? new int[] {0, size} : new int[] {size, 0};
    }
    if (kind < 84) {
      return new int[] {
        1 + 16 * ((kind - 20) / 16) + first / 16, 1 + 16 * ((kind - 20) % 16 / 4) + first % 16
      };
    }
    int second = coordinates.get() & 0xff;
    if (kind < 120) {
      return new int[] {
        1 + 256 * ((kind - 84) / 12) + first, 1 + 256 * ((kind - 84) % 12 / 4) + second
      };
    }
    return new int[] {16 * first + second / 16, 256 * (second % 16) + (coordinates.get() & 0xff)};
  }

  private static int[] boxOf(int[][] points) {
    int[] box = {Short.MAX_VALUE, Short.MAX_VALUE, Short.MIN_VALUE, Short.MIN_VALUE};
    for (int axis = 0; axis < 2; axis++) {
      int at = 0;
      for (int step : points[axis]) {
        at += step;
        box[axis] = Math.min(box[axis], at);
        box[axis + 2] = Math.max(box[axis + 2], at);
      }
    }
    return box;
  }

  private void copyComponents() throws IOException {
    int all = 0;
    int own;
    do {
      own = components.getChar(components.position());
      all |= own;
      int scales =
          Integer.signum(own & HAS_SCALE)
              + 2 * Integer.signum(own & HAS_TWO_SCALES)
              + 4 * Integer.signum(own & HAS_MATRIX);
      copy(components, 6 + 2 * (own & HAS_WORDS) + 2 * scales);
    } while ((own & HAS_MORE) != 0);
    if ((all & HAS_INSTRUCTIONS) != 0) {
      copyInstructions();
    }
  }

  private void copyInstructions() throws IOException {
    int length = readShortNumber(coordinates);
    out.writeShort(length);
    copy(instructions, length);
  }

  private void copy(ByteBuffer stream, int length) throws IOException {
    byte[] bytes = new byte[length];
    stream.get(bytes);
    out.write(bytes);
  }

  /** A number in the form that the specification calls 255UInt16. */
  private static int readShortNumber(ByteBuffer stream) {
    int code = stream.get() & 0xff;
    return switch (code) {
      case 253 -> stream.getChar();
      case 254 -> 2 * 253 + (stream.get() & 0xff);
      case 255 -> 253 + (stream.get() & 0xff);
      default -> code;
    };
  }

  /** The metrics, with the side bearings that were left out because they equal the least x. */
  byte[] hmtx(ByteBuffer transformed, int advances) {
    int leftOut = transformed.get();
    ByteBuffer widths = transformed.slice(1, 2 * advances);
    transformed.position(1 + 2 * advances);
    ByteBuffer table = ByteBuffer.allocate(2 * advances + 2 * lefts.length);
    for (int glyph = 0; glyph < lefts.length; glyph++) {
      if (glyph < advances) {
        table.putShort(widths.getShort());
      }
      int flag = glyph < advances ? 1 : 2;
      table.putShort((leftOut & flag) != 0 ? lefts[glyph] : transformed.getShort());
    }
    return table.array();
  }
}
