package io.github.arcless.model.style;

import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.css.MatchContext;
import io.github.arcless.syntax.css.Tokens;
import io.github.arcless.syntax.xml.Element;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The custom properties of an element. Each is looked up when it is first needed. */
final class Variables {
  /** The most variables that one value may pass through, and the most text that it may grow to. */
  private static final int MAX_DEPTH = 32;

  private static final int MAX_LENGTH = 1 << 16;

  private static final Value<Optional<String>> MISSING = Value.of(Optional.empty());
  private static final Pattern INHERITS = Pattern.compile("(?i)inherit|unset|revert");

  private final Cascade cascade;
  private final Element element;
  private final Matches matches;
  private final @Nullable Variables parent;

  /** The value of each variable that was asked for. It is empty for one that is missing. */
  private final Map<String, Value<Optional<String>>> found = new HashMap<>();

  private final Map<Specified.WithVariables, Value<Specified>> resolved = new HashMap<>();

  private Variables(Cascade cascade, Element element, Matches matches, @Nullable Variables parent) {
    this.cascade = cascade;
    this.element = element;
    this.matches = matches;
    this.parent = parent;
  }

  /**
   * The variables of an element. If it cannot set any, they are the very object of its parent's.
   */
  static Variables of(
      Cascade cascade, Element element, Matches matches, @Nullable Variables parent) {
    boolean declaresAny = matches.setsVariables() || cascade.inline(element).setsVariables();
    boolean maySetAny =
        declaresAny || !cascade.smil().animated(element).isEmpty() || cascade.hasKeyframes(element);
    return parent == null || maySetAny ? new Variables(cascade, element, matches, parent) : parent;
  }

  /**
   * What a value with variables says of a property. If it turns out invalid, it unsets the
   * property.
   */
  Value<Specified> resolve(Specified.WithVariables asWritten) {
    return resolved.computeIfAbsent(asWritten, this::substituteAndParse);
  }

  private Value<Specified> substituteAndParse(Specified.WithVariables asWritten) {
    Value<Optional<String>> replaced = substitute(asWritten.text());
    Specified specified =
        replaced
            .atRest()
            .map(
                text ->
                    Specified.parse(
                        asWritten.property(), text, asWritten.dialect(), cascade.screen))
            .filter(parsed -> !(parsed instanceof Specified.WithVariables))
            .orElse(Specified.unset(asWritten.property()));
    return new Value<>(specified, replaced.doubt()).withDoubt(specified.doubt());
  }

  /** A value with its variables replaced; empty if it names one that is missing. */
  Value<Optional<String>> substitute(String text) {
    try {
      return substitute(text, 0);
    } catch (Unknown | MatchContext.Exhausted e) {
      return new Value<>(Optional.empty(), e.getMessage());
    }
  }

  private Value<Optional<String>> substitute(String text, int depth) throws Unknown {
    cascade.matchContext.spend(1 + text.length() / 4);
    Tokens tokens = Tokens.of(text);
    return substitute(tokens, 0, tokens.size(), depth);
  }

  private Value<Optional<String>> substitute(Tokens tokens, int from, int to, int depth)
      throws Unknown {
    Unknown.when(
        depth > MAX_DEPTH, "CSS variables form a cycle, or exceed " + MAX_DEPTH + " levels");
    StringBuilder text = new StringBuilder();
    String doubt = null;
    int literal = from;
    for (int at = from; at < to; at = Math.max(at + 1, literal)) {
      if (tokens.is(at, Tokens.Kind.FUNCTION, "var")) {
        Value<Optional<String>> value = variable(tokens, at, depth).withDoubt(doubt);
        if (value.atRest().isEmpty()) {
          return value;
        }
        doubt = value.doubt();
        // The spaces keep a number and a unit apart, as tokens are.
        text.append(tokens.text(literal, at)).append(' ').append(value.atRest().get()).append(' ');
        literal = tokens.closer(at) + 1;
        cascade.matchContext.spend(value.atRest().get().length() / 4);
        Unknown.when(
            text.length() > MAX_LENGTH,
            "a value with CSS variables exceeds " + MAX_LENGTH + " characters");
      }
    }
    Tokens joined = Tokens.of(text.append(tokens.text(literal, to)).toString());
    return new Value<>(Optional.of(joined.text(0, joined.size())), doubt);
  }

  /** The value of the {@code var()} at a token, or else its fallback. */
  private Value<Optional<String>> variable(Tokens tokens, int function, int depth) throws Unknown {
    int first = tokens.skipSpace(function + 1);
    int comma = tokens.next(first);
    String name = tokens.name(first);
    boolean hasFallback = tokens.is(comma, ',');
    boolean endsAfterName = comma == tokens.closer(function);
    Unknown.when(
        !name.startsWith("--") || !(hasFallback || endsAfterName), "a var() is not supported");
    Value<Optional<String>> value = get(name, depth + 1);
    if (value.atRest().isPresent() || !hasFallback) {
      return value;
    }
    return substitute(tokens, comma + 1, tokens.closer(function), depth + 1)
        .withDoubt(value.doubt());
  }

  /** A variable's value, from the nearest of the element and its ancestors that gives it one. */
  private Value<Optional<String>> get(String name, int depth) throws Unknown {
    Value<Optional<String>> value = null;
    String doubt = cascade.sheets().isRegistered(name) ? "@property defines " + name : null;
    Variables owner = this;
    for (; owner != null; owner = owner.parent) {
      value = owner.found.get(name);
      if (value == null) {
        Value<Optional<String>> own = owner.declared(name).withDoubt(doubt);
        doubt = own.doubt();
        value = owner.compute(own.atRest().orElse("inherit"), depth);
      }
      if (value != null) {
        break;
      }
    }
    value = (value == null ? MISSING : value).withDoubt(doubt);
    found.put(name, value);
    if (parent != null && !equals(owner) && doubt == null) {
      parent.found.put(name, value); // The siblings then need not look further up.
    }
    return value;
  }

  /** The value for a declared text; null if that asks for the parent's. */
  private @Nullable Value<Optional<String>> compute(String text, int depth) throws Unknown {
    if (text.equalsIgnoreCase("initial")) {
      return MISSING;
    }
    return INHERITS.matcher(text).matches() ? null : substitute(text, depth);
  }

  /** What the element itself declares. */
  private Value<Optional<String>> declared(String name) {
    cascade.matchContext.spend(1 + matches.list().size());
    Declaration best = cascade.inline(element).winner(name);
    long rank = best == null ? -1 : Matches.rankInline(best);
    long doubtedRank = -1;
    String doubt = null;
    for (Matches.Match match : matches.list()) {
      Declaration rival = match.rule().winner(name);
      long rivalRank = rival == null ? -1 : matches.rank(match, rival);
      if (match.doubt() == null && rivalRank > rank) {
        best = rival;
        rank = rivalRank;
      } else if (match.doubt() != null && rivalRank > doubtedRank) {
        doubt = "CSS may set " + name + " under " + match.doubt();
        doubtedRank = rivalRank;
      }
    }
    Optional<String> text = Optional.ofNullable(best).map(Declaration::value);
    Value<Optional<String>> value = new Value<>(text, doubtedRank > rank ? doubt : null);
    return cascade.isAnimated(element, matches, name)
        ? value.withDoubt("its " + name + " is animated")
        : value;
  }
}
