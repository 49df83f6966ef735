package io.github.arcless.model.value;

import io.github.arcless.convert.parse.Length;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Several lengths: dashes, an origin, or the positions of glyphs. */
public record LengthList(List<Length> list) {
  /** No lengths, as in {@code stroke-dasharray: none}. */
  public static final LengthList NONE = new LengthList(List.of());

  /** Stands for the keyword where a length may be {@code auto}. */
  public static final Length AUTO = new Length(BigDecimal.ZERO, "auto");

  /** The length 0. */
  public static final Length ZERO = px(0);

  /** Each element that inherits dashes resolves them all. */
  private static final int MOST_DASHES = 256;

  /** A length in user units. */
  public static Length px(int number) {
    return new Length(BigDecimal.valueOf(number), "");
  }

  /** A percentage. */
  public static Length percent(int number) {
    return new Length(BigDecimal.valueOf(number), "%");
  }

  /** Whether a length stands for {@code auto}. */
  public static boolean isAuto(Length length) {
    return length.unit().equals(AUTO.unit());
  }

  /** A length as an attribute has it. */
  public static String text(Length length) {
    if (isAuto(length)) {
      return "auto";
    }
    return Numbers.text(length.number()) + (length.isPlain() ? "" : length.unit());
  }

  @Override
  public String toString() {
    return list.isEmpty()
        ? "none"
        : list.stream().map(LengthList::text).collect(Collectors.joining(" "));
  }

  /** Reads lengths that spaces or commas part. */
  public static @Nullable LengthList read(ValueReader in) throws Unknown {
    List<Length> list = new ArrayList<>();
    do {
      Length length = in.length(true);
      if (length == null) {
        return null;
      }
      list.add(length);
    } while (in.delimiter(',') || !in.atEnd());
    return new LengthList(List.copyOf(list));
  }

  /** Reads {@code stroke-dasharray}. */
  public static @Nullable LengthList readDashes(ValueReader in) throws Unknown {
    LengthList dashes = in.keyword("none") ? NONE : read(in);
    Unknown.when(
        dashes != null && dashes.list.size() > MOST_DASHES,
        "it has more than " + MOST_DASHES + " dashes and gaps");
    return dashes == null || dashes.list.stream().anyMatch(dash -> dash.number().signum() < 0)
        ? null
        : dashes;
  }

  /** Reads {@code transform-origin}, as its x and its y. */
  public static @Nullable LengthList readOrigin(ValueReader in) throws Unknown {
    String first = in.peek();
    Length x = readSide(in);
    String second = in.atEnd() ? "center" : in.peek();
    Length y = in.atEnd() ? percent(50) : readSide(in);
    Length depth = in.atEnd() ? ZERO : in.length(false);
    boolean swapped = first.matches("top|bottom") || second.matches("left|right");
    if (x == null
        || y == null
        || depth == null
        || depth.isPercentage()
        || (swapped
            && !(second + " " + first).matches("(left|right|center) (top|bottom|center)"))) {
      return null;
    }
    return new LengthList(swapped ? List.of(y, x) : List.of(x, y));
  }

  private static @Nullable Length readSide(ValueReader in) throws Unknown {
    return switch (in.keyword()) {
      case "" -> in.length(false);
      case "left", "top" -> ZERO;
      case "center" -> percent(50);
      case "right", "bottom" -> percent(100);
      default -> null;
    };
  }
}
