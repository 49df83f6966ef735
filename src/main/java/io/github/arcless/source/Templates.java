package io.github.arcless.source;

import java.util.List;

/** Knows the marks of template languages, whose text is not yet what a browser gets. */
public final class Templates {
  private static final List<String> MARKS = List.of("{{", "{%", "${", "#{", "<%", "<?php", "<?=");

  private Templates() {}

  /** Whether a value has any such mark. */
  public static boolean isIn(Excerpt value) {
    String text = value.toString();
    return MARKS.stream().anyMatch(text::contains);
  }

  /**
   * The same for path data, in which even a lone brace, or a sign for a variable, can be nothing
   * else.
   */
  public static boolean isInPath(Excerpt data) {
    for (int at = data.from(); at < data.to(); at++) {
      byte c = data.text()[at];
      if (c == '{' || c == '<' || c == '$' || c == '@' || c == '[') {
        return true;
      }
    }
    return false;
  }
}
