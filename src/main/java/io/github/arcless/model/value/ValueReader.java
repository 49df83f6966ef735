package io.github.arcless.model.value;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.syntax.css.Tokens;
import io.github.arcless.syntax.css.Tokens.Kind;
import io.github.arcless.syntax.dom.ElementKinds;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes the parts of a value in turn. A method that finds something else takes nothing. */
public final class ValueReader {
  /** No number that anyone writes is longer, and reading one must not cost more. */
  private static final int LONGEST_NUMBER = 400;

  /** Functions are read by recursion, so they may nest only so deeply. */
  private static final int DEEPEST = 32;

  private static final Set<String> UNITS =
      Set.of("px", "in", "cm", "mm", "q", "pt", "pc", "em", "%");

  private static final Set<String> MATH =
      ElementKinds.names(
          "calc -webkit-calc min max clamp round mod rem abs sign hypot pow sqrt exp log sin cos tan asin acos atan atan2 runner sibling-index sibling-count");

  private final String text;
  private final Tokens tokens;
  private final Dialect dialect;
  private final Screen screen;
  private final int end;

  /** How many functions it is inside. */
  private final int depth;

  private int at;

  ValueReader(String text, Dialect dialect, Screen screen) {
    this.text = text;
    this.tokens = Tokens.of(text);
    this.dialect = dialect;
    this.screen = screen;
    this.at = tokens.skipSpace(0);
    this.end = tokens.size();
    this.depth = 0;
  }

  private ValueReader(ValueReader outer) {
    this.text = outer.text;
    this.tokens = outer.tokens;
    this.dialect = outer.dialect;
    this.screen = outer.screen;
    this.depth = outer.depth + 1;
    this.at = tokens.skipSpace(outer.at + 1);
    this.end = tokens.closer(outer.at);
  }

  /** For what may be valid, but is beyond us. */
  public Unknown notUnderstood() {
    return Unknown.ofValue(text.length() > 40 ? text.substring(0, 40) + "..." : text);
  }

  /** Where the value was written. */
  public Dialect dialect() {
    return dialect;
  }

  Screen screen() {
    return screen;
  }

  /** Takes all that is left, and gives the whole text. */
  String whole() {
    at = end;
    return text;
  }

  /** Whether nothing is left. */
  public boolean atEnd() {
    return at >= end;
  }

  private boolean is(Kind kind) {
    return at < end && tokens.kind(at) == kind;
  }

  private String take(String value) {
    at = tokens.next(at);
    return value;
  }

  /** The next keyword in lower case, which is not taken; or nothing. */
  public String peek() {
    return is(Kind.IDENT) ? tokens.keyword(at) : "";
  }

  /** A keyword in lower case, or nothing. */
  public String keyword() {
    return is(Kind.IDENT) ? take(peek()) : "";
  }

  /** Whether this keyword came. */
  public boolean keyword(String word) {
    return peek().equals(word) && !keyword().isEmpty();
  }

  /** Whether this delimiter came. */
  public boolean delimiter(char delimiter) {
    boolean found = at < end && tokens.is(at, delimiter);
    at = found ? tokens.next(at) : at;
    return found;
  }

  @Nullable String hash() {
    return is(Kind.HASH) ? take(tokens.name(at)) : null;
  }

  /** A name without quotes, as it was written. */
  public @Nullable String identifier() {
    return is(Kind.IDENT) ? take(tokens.name(at)) : null;
  }

  /** The content of a string. */
  public @Nullable String string() {
    return is(Kind.STRING) ? take(tokens.name(at)) : null;
  }

  @Nullable Url url() {
    return at < end && tokens.url(at) >= 0 ? new Url(take(tokens.name(tokens.url(at)))) : null;
  }

  boolean startsParentheses() {
    return at < end && tokens.is(at, '(');
  }

  /** The name of the function that comes next, or nothing. */
  String function() {
    return is(Kind.FUNCTION) ? tokens.keyword(at) : "";
  }

  /** Takes a function, and gives a reader of its arguments. */
  ValueReader arguments() throws Unknown {
    if (depth == DEEPEST) {
      throw notUnderstood();
    }
    ValueReader arguments = new ValueReader(this);
    at = tokens.next(at);
    return arguments;
  }

  /** A number with whatever unit it has. */
  public @Nullable Length dimension() throws Unknown {
    if (MATH.contains(function())) {
      throw notUnderstood();
    }
    if (!is(Kind.NUMBER)) {
      return null;
    }
    String asWritten = take(tokens.text(at, at + 1));
    Length length =
        asWritten.length() > LONGEST_NUMBER || asWritten.indexOf('\\') >= 0
            ? null
            : Length.parse(asWritten);
    if (length == null) {
      throw notUnderstood();
    }
    return length;
  }

  /** A number without a unit. */
  public @Nullable Double number() throws Unknown {
    Length number = dimension();
    return number == null || !number.unit().isEmpty() ? null : number.number().doubleValue();
  }

  /** A number, or a percentage of 1. */
  public @Nullable Double fraction() throws Unknown {
    Length number = dimension();
    if (number == null || !(number.unit().isEmpty() || number.isPercentage())) {
      return null;
    }
    return number.number().movePointLeft(number.isPercentage() ? 2 : 0).doubleValue();
  }

  /** A length or a percentage. In CSS, only some properties take one without a unit. */
  public @Nullable Length length(boolean takesNumbers) throws Unknown {
    Length length = dimension();
    if (length == null || UNITS.contains(length.unit())) {
      return length;
    }
    if (length.unit().isEmpty()) {
      return takesNumbers || dialect == Dialect.ATTRIBUTE || length.number().signum() == 0
          ? length
          : null;
    }
    if (length.unit().matches("r?(em|ex|ch|cap|ic|lh)|([sld]?v|cq)(w|h|i|b|min|max)")) {
      throw notUnderstood();
    }
    return null;
  }

  /** A length or a percentage, unless it is negative. */
  public @Nullable Length size(boolean takesNumbers) throws Unknown {
    Length length = length(takesNumbers);
    return length == null || length.number().signum() < 0 ? null : length;
  }

  /** An angle in degrees. In CSS, only 0 needs no unit. */
  public @Nullable Double angle(boolean takesNumbers) throws Unknown {
    Length angle = dimension();
    double value = angle == null ? 0 : angle.number().doubleValue();
    return switch (angle == null ? "?" : angle.unit()) {
      case "" -> takesNumbers || value == 0 ? value : null;
      case "deg" -> value;
      case "grad" -> value * 0.9;
      case "rad" -> Math.toDegrees(value);
      case "turn" -> value * 360;
      default -> null;
    };
  }
}
