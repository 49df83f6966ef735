package io.github.arcless.cli;

import java.io.File;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A pattern for paths, as git and prettier read it: {@code *}, {@code ?} and {@code [a-z]} inside a
 * name, {@code **} for any number of folders, {@code {a,b}}, and a backslash to quote.
 *
 * <p>Written by hand because the JDK's globs give {@code **} another meaning, see only the locale's
 * form of a name, and cannot say whether a folder is worth entering.
 */
final class Glob {
  private static final int MOST_ALTERNATIVES = 4096;

  /**
   * What one name must be.
   *
   * @param pattern null for any number of names
   * @param literal whether the name is spelled out
   */
  private record Step(@Nullable Pattern pattern, boolean literal) {}

  private static final Step ANY_FOLDERS = new Step(null, false);

  /** The steps of all alternatives, each followed by a null. */
  private final List<@Nullable Step> steps;

  /** The steps that the next name may meet. */
  private final BitSet next;

  private Glob(List<@Nullable Step> steps, BitSet next) {
    this.steps = steps;
    this.next = next;
    for (int i = next.nextSetBit(0); i >= 0; i = next.nextSetBit(i + 1)) {
      if (ANY_FOLDERS.equals(steps.get(i))) {
        next.set(i + 1);
      }
    }
  }

  /**
   * Reads a glob whose names are parted by slashes.
   *
   * @throws IllegalArgumentException with the cause, if it is malformed
   */
  static Glob of(String glob) {
    return read(glob, false);
  }

  /**
   * The same, except that {@code **} also stands for folders inside a name, as in {@code **.svg}.
   */
  static Glob acrossFolders(String glob) {
    return read(glob, true);
  }

  static boolean isWellFormed(String glob) {
    try {
      acrossFolders(glob);
      return true;
    } catch (IllegalArgumentException malformed) {
      return false;
    }
  }

  private static Glob read(String glob, boolean across) {
    List<String> alternatives = new ArrayList<>();
    expand(composed(glob), across, alternatives);
    List<@Nullable Step> steps = new ArrayList<>();
    BitSet starts = new BitSet();
    for (String alternative : alternatives) {
      starts.set(steps.size());
      for (String name : alternative.replaceFirst("(^|/)\\*\\*/*$", "$1**/*").split("/", -1)) {
        if (!name.isEmpty() && !name.equals(".")) {
          steps.add(name.equals("**") ? ANY_FOLDERS : new Step(compile(name), !isMagic(name)));
        }
      }
      steps.add(null);
    }
    return new Glob(steps, starts);
  }

  /** Whether a text has a character that means something in a glob. */
  static boolean isMagic(String text) {
    return text.contains("*") || text.contains("?") || text.contains("[") || text.contains("{");
  }

  /** On Windows a backslash parts names, and so cannot quote. */
  static String withSlashes(String typed) {
    return typed.replace(File.separatorChar, '/');
  }

  /**
   * The length of a glob's first folders that have no wildcard, or that exist as they are typed.
   */
  static int fixedLength(String glob) {
    return fixedLength(glob, true);
  }

  /** The length of a glob's first folders that have no wildcard. */
  static int plainLength(String glob) {
    return fixedLength(glob, false);
  }

  private static int fixedLength(String glob, boolean orExisting) {
    int fixed = 0;
    for (int slash = glob.indexOf('/'); slash >= 0; slash = glob.indexOf('/', fixed)) {
      String name = glob.substring(fixed, slash);
      if ((isMagic(name) || name.contains("\\"))
          && !(orExisting && FileNames.exists(glob.substring(0, slash)))) {
        break;
      }
      fixed = slash + 1;
    }
    return fixed;
  }

  /** What is left to match after a name. */
  Glob after(String name) {
    String text = composed(name);
    BitSet left = new BitSet();
    for (int i = next.nextSetBit(0); i >= 0; i = next.nextSetBit(i + 1)) {
      Step step = steps.get(i);
      if (step != null) {
        Pattern pattern = step.pattern();
        if (pattern == null || pattern.matcher(text).matches()) {
          left.set(pattern == null ? i : i + 1);
        }
      }
    }
    return new Glob(steps, left);
  }

  boolean matches(List<String> names) {
    Glob rest = this;
    for (String name : names) {
      rest = rest.after(name);
    }
    return rest.isMatched();
  }

  /** Whether the names so far are a match. */
  boolean isMatched() {
    return next.stream().anyMatch(i -> steps.get(i) == null);
  }

  /** Whether more names could lead to a match. */
  boolean goesOn() {
    return next.stream().anyMatch(i -> steps.get(i) != null);
  }

  /** Whether the next name is spelled out as this one. */
  boolean spellsOut(String name) {
    return next.stream()
        .mapToObj(steps::get)
        .anyMatch(
            step ->
                step != null
                    && step.literal()
                    && Objects.requireNonNull(step.pattern()).matcher(name).matches());
  }

  /** macOS may store "é" as two characters, where a keyboard types one. */
  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static void expand(String glob, boolean across, List<String> alternatives) {
    List<Integer> cuts = new ArrayList<>();
    int depth = 0;
    for (int at = 0; at < glob.length(); at++) {
      char c = glob.charAt(at);
      if (c == '\\' || c == '[') {
        at = c == '[' ? classEnd(glob, at) : at + 1;
      } else if ((c == '{' && ++depth == 1) || (c == ',' && depth == 1)) {
        cuts.add(at);
      } else if (c == '}' && depth > 0 && --depth == 0) {
        cuts.add(at);
        for (int i = 1; i < cuts.size(); i++) {
          String choice = glob.substring(cuts.get(i - 1) + 1, cuts.get(i));
          expand(
              glob.substring(0, cuts.get(0)) + choice + glob.substring(at + 1),
              across,
              alternatives);
        }
        return;
      }
    }
    if (depth > 0 || alternatives.size() == MOST_ALTERNATIVES) {
      throw new IllegalArgumentException(
          depth > 0
              ? "a { is not closed"
              : "it has more than " + MOST_ALTERNATIVES + " alternatives");
    }
    int stars = across ? starsInName(glob) : -1;
    if (stars < 0) {
      alternatives.add(glob);
      return;
    }
    String rest = glob.substring(stars).replaceFirst("\\*+", "");
    for (String choice : List.of("*", "*/**/*")) {
      expand(glob.substring(0, stars) + choice + rest, true, alternatives);
    }
  }

  /** Where two stars or more stand that are not a whole name {@code **}; −1 if none do. */
  private static int starsInName(String glob) {
    for (int at = 0; at < glob.length(); at++) {
      char c = glob.charAt(at);
      if (c == '\\' || c == '[') {
        at = c == '[' ? classEnd(glob, at) : at + 1;
      } else if (glob.startsWith("**", at)) {
        if (!("/" + glob + "/").startsWith("/**/", at)) {
          return at;
        }
        at++;
      }
    }
    return -1;
  }

  /** A bracket that comes first in a class is one of its members. */
  private static int classEnd(String glob, int open) {
    Matcher members =
        Pattern.compile("\\[[!^]?+]?+(?:\\[:[a-z]++:]|\\\\.|[^]\\\\])*+]").matcher(glob);
    if (!members.region(open, glob.length()).lookingAt()) {
      throw new IllegalArgumentException("a [ is not closed");
    }
    return members.end() - 1;
  }

  /** Each star takes the least that it can and never gives it back, so nothing backtracks. */
  private static Pattern compile(String name) {
    StringBuilder regex = new StringBuilder("(?:");
    for (int at = 0; at < name.length(); at = name.offsetByCodePoints(at, 1)) {
      switch (name.charAt(at)) {
        case '*' -> regex.append(")(?>.*?");
        case '?' -> regex.append('.');
        case '[' -> {
          int end = classEnd(name, at);
          regex.append(members(name.substring(at + 1, end)));
          at = end;
        }
        case '\\' -> regex.append(quote(name.codePointAt(at + 1 < name.length() ? ++at : at)));
        default -> regex.append(quote(name.codePointAt(at)));
      }
    }
    try {
      int letterCase =
          File.separatorChar == '/' ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
      return Pattern.compile(regex + "\\z)", Pattern.DOTALL | letterCase);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException("a [class] has a bad range or name", e);
    }
  }

  private static String members(String typed) {
    boolean negated = typed.startsWith("!") || typed.startsWith("^");
    Matcher member =
        Pattern.compile("\\[:([a-z])([a-z]+):]|(?<=.)-(?=.)|\\\\?(.)")
            .matcher(typed.substring(negated ? 1 : 0));
    StringBuilder regex = new StringBuilder(negated ? "[^" : "[");
    while (member.find()) {
      if (member.group(1) != null) {
        String name = member.group(1).toUpperCase(Locale.ROOT) + member.group(2);
        regex.append("\\p{" + name.replace("Xdigit", "XDigit") + "}");
      } else {
        regex.append(member.group(3) == null ? "-" : quote(member.group(3).codePointAt(0)));
      }
    }
    return regex + "]";
  }

  private static String quote(int character) {
    return "\\x{" + Integer.toHexString(character) + "}";
  }
}
