package io.github.arcless.syntax;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** An input cannot be converted. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The offset that stands for the input as a whole. */
  public static final int WHOLE = -1;

  private final int offset;

  /** Refuses an input as a whole. */
  public Refusal(String reason) {
    this(WHOLE, reason, null);
  }

  /** Refuses an input for what stands at an offset in its text. */
  public Refusal(int offset, String reason) {
    this(offset, reason, null);
  }

  /** Refuses an input at an offset, with the exported exception that a caller may want to see. */
  public Refusal(int offset, String reason, @Nullable Throwable cause) {
    super(reason, cause);
    this.offset = offset;
  }

  /** Refuses work, such as "flattened", that is done only on SVG. */
  public static Refusal onlySvg(String work, String kind) {
    return new Refusal("only SVG can be " + work + ", and this is " + kind);
  }

  /** The place, or {@link #WHOLE}. */
  public int offset() {
    return offset;
  }

  /** The cause, in one line. */
  public String reason() {
    return String.valueOf(getMessage());
  }

  /** This refusal as one of an outer text, given the way to its offsets and words to put first. */
  public Refusal moved(IntUnaryOperator place, String prefix) {
    return new Refusal(
        offset == WHOLE ? WHOLE : place.applyAsInt(offset), prefix + reason(), getCause());
  }
}
