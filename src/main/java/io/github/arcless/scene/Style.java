package io.github.arcless.scene;

import io.github.arcless.css.Facts;
import io.github.arcless.css.Tokens;
import io.github.arcless.xml.Element;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The computed properties of an element: cascaded, inherited, and with variables replaced. */
public abstract class Style {
  /** The most variables that one value may pass through, and the most text that it may grow to. */
  private static final int MAX_DEPTH = 32;

  private static final int MAX_LENGTH = 1 << 16;

  final Scene scene;
  private final Element element;
  private @Nullable Map<String, Value> variables;
  private int depth;

  /** The last answer of {@link Transform#of}, which many ask for, and its viewport. */
  @Nullable Transform transform;

  @Nullable Viewport transformViewport;

  Style(Scene scene, Element element) {
    this.scene = scene;
    this.element = element;
  }

  /** Whose style it is. */
  public final Element element() {
    return element;
  }

  /** The rules that match it. */
  public abstract Matches matches();

  /** The value that the element would inherit. */
  public abstract Value inherited(String property);

  /** The value that the element itself is given, before keywords and variables are replaced. */
  public Value declared(String property) {
    return scene.cascade().declared(element, matches(), property);
  }

  /** A property's computed value. */
  public final Value get(String property) {
    Value value = declared(property);
    String text = value.text();
    if (text != null && !property.equals("d") && scene.hasVariables(text)) {
      value = substitute(text).withDoubt(value.doubt());
    }
    boolean inherits = Presentation.inherits(property);
    if (value.text() == null) {
      return inherits ? inherited(property).withDoubt(value.doubt()) : value;
    }
    boolean unset = value.is("unset") || (inherits && value.is("revert"));
    if (value.is("inherit")
        || (unset && inherits)
        || (property.equals("color") && value.is("currentColor"))) {
      return inherited(property).withDoubt(value.doubt());
    }
    if (value.is("revert") || value.is("revert-layer")) {
      return Value.INITIAL.withDoubt("CSS reverts " + property);
    }
    return unset || value.is("initial") ? new Value(null, value.fromCss(), value.doubt()) : value;
  }

  /** Whether it has or inherits any marker, or may. */
  public final boolean hasMarkers() {
    return scene.mayHaveMarkers()
        && !(get("marker-start").isInitial("none")
            && get("marker-mid").isInitial("none")
            && get("marker-end").isInitial("none"));
  }

  /** A value with its variables replaced. One that names a missing variable has no text. */
  public final Value substitute(String text) {
    try {
      scene.cascade().facts.spend(text.length() / 4);
      Tokens tokens = Tokens.of(text);
      return new Value(substitute(tokens, 0, tokens.size()), true, null);
    } catch (Unknown e) {
      return new Value(null, true, e.reason());
    } catch (Facts.Exhausted e) {
      return new Value(null, true, e.getMessage());
    }
  }

  private @Nullable String substitute(Tokens tokens, int from, int to) throws Unknown {
    StringBuilder text = new StringBuilder();
    int literal = from;
    for (int at = from; at < to; at = Math.max(at + 1, literal)) {
      if (tokens.is(at, Tokens.Kind.FUNCTION, "var")) {
        String value = variable(tokens, at);
        if (value == null) {
          return null;
        }
        // The spaces keep a number and a unit apart, as tokens are.
        text.append(tokens.text(literal, at)).append(' ').append(value).append(' ');
        literal = tokens.closer(at) + 1;
        scene.cascade().facts.spend(value.length() / 4);
        if (text.length() > MAX_LENGTH) {
          throw new Unknown("a value with variables passes " + MAX_LENGTH + " characters");
        }
      }
    }
    Tokens joined = Tokens.of(text.append(tokens.text(literal, to)).toString());
    return joined.text(0, joined.size());
  }

  private @Nullable String variable(Tokens tokens, int function) throws Unknown {
    int first = tokens.skipSpace(function + 1);
    int comma = tokens.next(first);
    String name = tokens.name(first);
    if (!name.startsWith("--") || !(tokens.is(comma, ',') || comma == tokens.closer(function))) {
      throw new Unknown("a var() is not understood");
    }
    if (depth == MAX_DEPTH) {
      throw new Unknown("variables form a cycle, or pass " + MAX_DEPTH + " levels");
    }
    depth++;
    try {
      variables = variables == null ? new HashMap<>() : variables;
      Value value = variables.get(name);
      if (value == null) {
        value = get(name);
        variables.put(name, value);
      }
      String text = value.known();
      return text != null || !tokens.is(comma, ',')
          ? text
          : substitute(tokens, comma + 1, tokens.closer(function));
    } finally {
      depth--;
    }
  }
}
