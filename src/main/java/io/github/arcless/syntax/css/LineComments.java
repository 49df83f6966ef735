package io.github.arcless.syntax.css;

import io.github.arcless.syntax.Excerpt;
import io.github.arcless.text.Characters;

/**
 * Reads a sheet of Sass or Less without the comments that start with two slashes, which CSS lacks.
 */
public final class LineComments {
  private LineComments() {}

  /** A sheet in which each line comment reads as an empty comment of CSS. */
  public static Excerpt blank(Excerpt sheet) {
    byte[] text = sheet.text();
    int to = sheet.to();
    Excerpt.Builder read = new Excerpt.Builder(sheet, Character::toString);
    int done = sheet.from();
    for (int at = done; at < to; at++) {
      if (text[at] == '\\') {
        at++;
      } else if (text[at] == '"' || text[at] == '\'') {
        int quote = text[at++];
        while (at < to && text[at] != quote && !Escapes.isNewline(text[at])) {
          at += text[at] == '\\' ? 2 : 1;
        }
      } else if (Characters.startsWith(text, at, to, "/*")) {
        at = Characters.find(text, "*/", at + 2, to) + 1;
      } else if (Characters.startsWithIgnoringCase(text, at, to, "url(")) {
        int first = Characters.skipSpaces(text, at + "url(".length(), to);
        at =
            first < to && (text[first] == '"' || text[first] == '\'')
                ? first - 1
                : Characters.find(text, ')', first, to);
      } else if (Characters.startsWith(text, at, to, "//")) {
        read.literal(done, at);
        done = at;
        while (done < to && !Escapes.isNewline(text[done])) {
          done++;
        }
        // The last byte stands alone, so that the comment's two ends can both be found again.
        read.reference(at, done - 1, "/**");
        read.reference(done - 1, done, "/");
        at = done;
      }
    }
    read.literal(done, to);
    return read.build(to);
  }
}
