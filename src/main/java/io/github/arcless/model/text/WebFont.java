package io.github.arcless.model.text;

import io.github.arcless.model.font.Face;
import io.github.arcless.model.font.FontException;
import io.github.arcless.model.font.FontTraits;
import io.github.arcless.model.value.Dialect;
import io.github.arcless.model.value.Grammar;
import io.github.arcless.model.value.Screen;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.css.Rule;
import io.github.arcless.syntax.css.Tokens;
import io.github.arcless.text.DataAddress;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One {@code @font-face} rule. Its data is decoded when a text first needs it. */
final class WebFont {
  /** The descriptors that change glyphs in ways that are not understood. */
  private static final Pattern UNSUPPORTED =
      Pattern.compile("size-adjust|.*-override|font-(feature|variation)-settings");

  private static final Pattern RANGE =
      Pattern.compile("(?i)u\\+([0-9a-f?]{1,6})(?:-([0-9a-f]{1,6}))?");

  /** In lower case; empty if the rule names none. */
  final String family;

  private final Rule rule;
  private final FontChooser chooser;
  private final BitSet characters = new BitSet();
  private boolean isLoaded;
  private @Nullable Face face;

  WebFont(Rule rule, FontChooser chooser) {
    this.rule = rule;
    this.chooser = chooser;
    List<TextStyle.Family> names = read("font-family", FontValues::families, List.of());
    this.family = names.size() == 1 ? names.get(0).name().toLowerCase(Locale.ROOT) : "";
    RANGE
        .matcher(text("unicode-range"))
        .results()
        .forEach(
            range -> {
              int from = Integer.parseInt(range.group(1).replace('?', '0'), 16);
              int to =
                  Integer.parseInt(
                      Objects.requireNonNullElse(range.group(2), range.group(1)).replace('?', 'f'),
                      16);
              characters.set(from, Math.max(from, Math.min(to, Character.MAX_CODE_POINT) + 1));
            });
  }

  private String text(String descriptor) {
    Declaration declaration = rule.winner(descriptor);
    return declaration == null ? "" : declaration.value();
  }

  private <T> T read(String descriptor, Grammar<T> grammar, T missing) {
    try {
      return Objects.requireNonNullElse(
          grammar.parse(text(descriptor), Dialect.SHEET, Screen.LIGHT), missing);
    } catch (Unknown e) {
      return missing;
    }
  }

  /** The traits in its ranges that are nearest to some. */
  FontTraits traitsFor(FontTraits wanted) {
    return new FontTraits(
        read("font-weight", nearest(in -> FontValues.weight(in, 400), wanted.weight()), 400.0),
        read("font-stretch", nearest(FontValues::width, wanted.width()), 100.0),
        text("font-style").matches("(?i)(italic|oblique).*"));
  }

  private static Grammar<Double> nearest(Grammar<Double> end, double wanted) {
    return in -> {
      Double from = end.read(in);
      Double to = in.atEnd() ? from : end.read(in);
      return from == null || to == null
          ? null
          : Math.max(Math.min(from, to), Math.min(Math.max(from, to), wanted));
    };
  }

  /** Whether its {@code unicode-range} has a character. */
  boolean covers(int codePoint) {
    return characters.isEmpty() || characters.get(codePoint);
  }

  /** Why a browser may draw it otherwise, if it may. */
  @Nullable String doubt() {
    if (rule.condition() != null) {
      return "its @font-face is under " + rule.condition();
    }
    return rule.declarations().stream()
        .filter(
            own ->
                UNSUPPORTED.matcher(own.name()).matches()
                    && !own.value().equalsIgnoreCase("normal"))
        .map(own -> "the " + own.name() + " of its @font-face is not supported")
        .findFirst()
        .orElse(null);
  }

  /** The first of its sources that is in the document or on this machine; null if all are links. */
  @Nullable Face face() {
    if (!isLoaded) {
      Tokens sources = Tokens.of(text("src"));
      for (int at = sources.skipSpace(0);
          face == null && at < sources.size();
          at = sources.skipSpace(sources.find(",", at, sources.size()) + 1)) {
        face = load(sources, at);
      }
      isLoaded = true;
    }
    return face;
  }

  private @Nullable Face load(Tokens sources, int at) {
    if (sources.is(at, Tokens.Kind.FUNCTION, "local")) {
      return chooser.faceNamed(
          sources
              .text(at + 1, sources.closer(at))
              .replaceAll("[\"']", "")
              .toLowerCase(Locale.ROOT));
    }
    String address = sources.url(at) < 0 ? "" : sources.name(sources.url(at));
    int format = sources.next(at);
    boolean isOldFormat =
        sources.is(format, Tokens.Kind.FUNCTION, "format")
            && sources.keyword(sources.skipSpace(format + 1)).matches("svg|embedded-opentype");
    if (!DataAddress.isOne(address) || isOldFormat) {
      return null;
    }
    String name = "the font '" + family + "' in its @font-face";
    byte[] bytes = DataAddress.content(address);
    if (bytes == null) {
      throw FontException.damaged(name, null);
    }
    return chooser.counted(Face.read(bytes, name, chooser.settings));
  }
}
