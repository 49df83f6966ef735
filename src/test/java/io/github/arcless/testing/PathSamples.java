package io.github.arcless.testing;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Generated path data, valid and broken. */
public final class PathSamples {
  private static final String[] SEPARATORS = {" ", " ", ",", " , ", "\n", "\t "};
  private static final String COMMANDS = "AAAMLHVCSSQTTZ";

  private PathSamples() {}

  /** Valid by SVG 1.1, with every command, repeats, and tight spelling. */
  public static Arbitrary<String> valid() {
    return Arbitraries.randomValue(PathSamples::random);
  }

  public static String random(Random random) {
    StringBuilder data = new StringBuilder("M" + number(random) + " " + number(random));
    for (int left = random.nextInt(1, 9); left > 0; left--) {
      char kind = COMMANDS.charAt(random.nextInt(COMMANDS.length()));
      data.append(random.nextBoolean() ? "" : " ")
          .append(random.nextBoolean() ? kind : Character.toLowerCase(kind));
      int arity = new int[] {0, 1, 1, 2, 2, 2, 4, 4, 6, 7}["ZHVMLTSQCA".indexOf(kind)];
      for (int i = 0, count = arity * random.nextInt(1, 3); i < count; i++) {
        boolean flag = kind == 'A' && (i % 7 == 3 || i % 7 == 4);
        String text = flag ? "" + random.nextInt(2) : number(random);
        boolean mayTouch =
            i == 0 || text.startsWith("-") || (kind == 'A' && (i % 7 == 4 || i % 7 == 5));
        if (!mayTouch || !random.nextBoolean()) {
          data.append(i == 0 ? " " : SEPARATORS[random.nextInt(SEPARATORS.length)]);
        }
        data.append(text);
      }
    }
    return data.toString();
  }

  private static String number(Random random) {
    String sign = random.nextInt(3) == 0 ? "-" : "";
    return switch (random.nextInt(8)) {
      case 0 -> sign + "." + random.nextInt(1, 1000);
      case 1 -> sign + random.nextInt(1, 200) + "e-1";
      case 2, 3 -> sign + random.nextInt(20);
      default -> sign + random.nextInt(20) + "." + random.nextInt(1000);
    };
  }

  /** A few characters inserted, removed or replaced. */
  public static String mutate(String text, String alphabet, Random random) {
    StringBuilder changed = new StringBuilder(text);
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      int at = random.nextInt(changed.length() + 1);
      changed.replace(
          at,
          at + random.nextInt(3),
          random.nextBoolean() ? "" : "" + alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return changed.toString();
  }
}
