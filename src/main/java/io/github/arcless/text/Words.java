package io.github.arcless.text;

/** English for messages. */
public final class Words {
  private Words() {}

  /** A number with its noun, as in "1 arc" and "2 arcs". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
