package io.github.arcless.syntax.css;

import io.github.arcless.syntax.css.Selector.AnyOf;
import io.github.arcless.syntax.css.Selector.Attribute;
import io.github.arcless.syntax.css.Selector.Compound;
import io.github.arcless.syntax.css.Selector.Name;
import io.github.arcless.syntax.css.Selector.Nth;
import io.github.arcless.syntax.css.Selector.Position;
import io.github.arcless.syntax.css.Selector.Simple;
import io.github.arcless.syntax.css.Selector.State;
import io.github.arcless.syntax.css.Tokens.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads selectors. What it does not understand becomes a test that may match anything. */
final class SelectorParser {
  /** Pseudo-classes and pseudo-elements that every browser knows, so that the rule is valid. */
  private static final Set<String> STATES =
      Set.of(
          "hover",
          "focus",
          "active",
          "focus-visible",
          "focus-within",
          "target",
          "link",
          "visited",
          "any-link",
          "checked",
          "disabled",
          "enabled",
          "lang",
          "dir",
          "has",
          "host",
          "before",
          "after",
          "first-line",
          "first-letter",
          "selection",
          "placeholder",
          "marker",
          "backdrop");

  private static final Pattern FORMULA =
      Pattern.compile("(?:([-+]?)(\\d{0,9})n)?(?: ?([-+]?) ?(\\d{1,9}))?");

  /** The selector is not one that we know. */
  private static final class Unreadable extends Exception {
    private static final long serialVersionUID = 1;

    Unreadable() {
      super(null, null, false, false);
    }
  }

  private final Tokens tokens;
  private final @Nullable SelectorList parent;
  private final Map<String, String> namespaces;
  private final int depth;
  private final SelectorList list = new SelectorList();

  /** What the compound in hand looks at. */
  private Set<String> words = new HashSet<>();

  private int at;
  private int specificity;
  private boolean nested;

  private SelectorParser(
      Tokens tokens, @Nullable SelectorList parent, Map<String, String> namespaces, int depth) {
    this.tokens = tokens;
    this.parent = parent;
    this.namespaces = namespaces;
    this.depth = depth;
    list.parent = parent;
  }

  static SelectorList parse(
      Tokens tokens,
      int from,
      int to,
      @Nullable SelectorList parent,
      Map<String, String> namespaces) {
    try {
      return new SelectorParser(tokens, parent, namespaces, 0).list(from, to);
    } catch (Unreadable e) {
      SelectorList list = unknown(tokens, from, to);
      list.parent = parent;
      return list;
    }
  }

  /** A list that may match any element, by anything that it names. */
  static SelectorList unknown(Tokens tokens, int from, int to) {
    SelectorParser parser = new SelectorParser(tokens, null, Map.of(), 0);
    parser.list.hide(tokens, from, to);
    parser.list.state = "a selector that is not supported";
    parser.list.highestSpecificity = Selector.HIGHEST;
    parser.list.selectors.add(
        new Selector(List.of(new Compound(' ', List.of(new State("?")))), Selector.HIGHEST));
    return parser.list;
  }

  /** The roots of an {@code @scope}. Its limits are not followed, so they hide what they name. */
  static SelectorList ofScope(
      Tokens tokens,
      int prelude,
      int brace,
      @Nullable SelectorList parent,
      Map<String, String> namespaces) {
    if (!tokens.is(prelude, '(') || tokens.next(prelude) < brace) {
      SelectorList list = unknown(tokens, prelude, brace);
      list.parent = parent;
      return list;
    }
    return parse(tokens, prelude + 1, tokens.closer(prelude), parent, namespaces);
  }

  private SelectorList list(int from, int to) throws Unreadable {
    if (depth > StyleSheet.MAX_DEPTH) {
      throw new Unreadable();
    }
    for (int start = from; start <= to; start = at + 1) {
      int end = tokens.find(",", start, to);
      Selector selector = selector(start, end);
      list.selectors.add(selector);
      list.highestSpecificity = Math.max(list.highestSpecificity, selector.specificity());
      at = end;
    }
    return list.trim();
  }

  private Selector selector(int from, int to) throws Unreadable {
    List<Compound> compounds = new ArrayList<>();
    specificity = 0;
    boolean nestedBefore = nested;
    nested = false;
    boolean relative = false;
    for (at = tokens.skipSpace(from); at < to; at = tokens.skipSpace(at)) {
      char combinator = combinatorAt(at);
      if (combinator != ' ') {
        relative |= compounds.isEmpty();
        list.ofOthers.add(SelectorList.STRUCTURE);
        at = tokens.next(at);
      }
      if (!compounds.isEmpty()) {
        list.ofOthers.add(SelectorList.ANCESTORS);
      }
      list.ofOthers.addAll(words);
      words = new HashSet<>();
      compounds.add(new Compound(combinator, compound(to)));
    }
    list.ofSubject.addAll(words);
    words = new HashSet<>();
    if (parent != null && depth == 0 && (relative || !nested) && !compounds.isEmpty()) {
      compounds.add(0, new Compound(' ', List.of(parentTest(parent))));
      list.ofOthers.add(SelectorList.ANCESTORS);
    } else if (relative || compounds.isEmpty()) {
      throw new Unreadable();
    }
    nested |= nestedBefore;
    return new Selector(compounds, specificity);
  }

  /** The combinator that a token is; a space for any other token. */
  private char combinatorAt(int index) {
    for (char combinator : new char[] {'>', '+', '~'}) {
      if (tokens.is(index, combinator)) {
        return combinator;
      }
    }
    return ' ';
  }

  private Simple parentTest(SelectorList outer) {
    nested = true;
    count(outer.highestSpecificity);
    return new AnyOf(outer, false);
  }

  private void count(int more) {
    specificity = Selector.add(specificity, more);
  }

  private List<Simple> compound(int to) throws Unreadable {
    int start = at;
    List<Simple> tests = new ArrayList<>();
    type(tests);
    Set<String> classes = new HashSet<>();
    while (at < to && tokens.kind(at) != Kind.SPACE && tokens.find(">+~", at, at + 1) > at) {
      if (tokens.is(at, '.') && tokens.kind(at + 1) == Kind.IDENT) {
        count(Selector.CLASS);
        if (classes.add(tokens.name(at + 1))) {
          tests.add(new Attribute("class", '~', tokens.name(at + 1), false));
        }
        at++;
      } else if (tokens.kind(at) == Kind.HASH && tokens.isId(at)) {
        count(Selector.ID);
        words.add(SelectorList.presenceOf("id"));
        tests.add(new Attribute("id", '=', tokens.name(at), false));
      } else if (tokens.is(at, '[')) {
        count(Selector.CLASS);
        tests.add(attribute());
      } else if (tokens.is(at, '&') && parent != null) {
        tests.add(parentTest(parent));
      } else if (tokens.is(at, ':')) {
        pseudo(tests);
      } else {
        throw new Unreadable();
      }
      at = tokens.closer(at) + 1;
    }
    if (at == start || at > to) {
      throw new Unreadable();
    }
    return List.copyOf(tests);
  }

  private void type(List<Simple> tests) throws Unreadable {
    String namespace = depth == 0 || isName(at) ? namespaces.get("") : null;
    boolean prefixed = tokens.is(at, '|') || (isName(at) && tokens.is(at + 1, '|'));
    if (prefixed) {
      namespace = tokens.is(at, '*') ? null : namespaceAt(at);
      if (namespace == null && !tokens.is(at, '*')) {
        throw new Unreadable();
      }
      at += tokens.is(at, '|') ? 1 : 2;
    }
    String name = tokens.kind(at) == Kind.IDENT ? tokens.name(at) : null;
    if (name != null) {
      count(Selector.TYPE);
      words.add(tokens.keyword(at));
    }
    if (isName(at)) {
      at++;
    } else if (prefixed) {
      throw new Unreadable();
    }
    if (name != null || namespace != null) {
      tests.add(new Name(namespace, name));
    }
  }

  private @Nullable String namespaceAt(int index) {
    return tokens.is(index, '|') ? "" : namespaces.get(tokens.name(index));
  }

  private boolean isName(int index) {
    return tokens.kind(index) == Kind.IDENT || tokens.is(index, '*');
  }

  private Simple attribute() throws Unreadable {
    int end = tokens.closer(at);
    int name = tokens.skipSpace(at + 1);
    if (tokens.is(name, '|') || (tokens.is(name + 1, '|') && !tokens.is(name + 2, '='))) {
      return unjudged(at, end + 1);
    }
    int operator = tokens.next(name);
    int equals = tokens.find("~|^$*", operator, operator + 1) == operator ? operator + 1 : operator;
    int value = tokens.next(equals);
    int flag = tokens.next(value);
    boolean ignoresCase = flag < end && tokens.is(flag, Kind.IDENT, "i");
    boolean valued =
        tokens.is(equals, '=')
            && (tokens.kind(value) == Kind.IDENT || tokens.kind(value) == Kind.STRING)
            && (ignoresCase ? tokens.next(flag) : flag) == end;
    if (tokens.kind(name) != Kind.IDENT
        || !(valued || operator == end)
        || !tokens.name(name).matches("\\p{ASCII}+")) {
      throw new Unreadable();
    }
    words.add(SelectorList.presenceOf(tokens.keyword(name)));
    if (!valued) {
      return new Attribute(tokens.name(name), (char) 0, "", false);
    }
    words.add(SelectorList.valueOf(tokens.keyword(name)));
    return new Attribute(
        tokens.name(name), tokens.name(operator).charAt(0), tokens.name(value), ignoresCase);
  }

  private void pseudo(List<Simple> tests) throws Unreadable {
    int start = at;
    boolean element = tokens.is(at + 1, ':');
    at += element ? 2 : 1;
    boolean function = tokens.kind(at) == Kind.FUNCTION;
    if (!function && tokens.kind(at) != Kind.IDENT) {
      throw new Unreadable();
    }
    String name = (element ? ":" : "") + tokens.keyword(at) + (function ? "(" : "");
    boolean ofType = name.contains("-of-type");
    switch (name) {
      case "is(", "where(", "not(" -> {
        SelectorList inner = inner(at + 1, tokens.closer(at), words);
        count(name.equals("where(") ? 0 : inner.highestSpecificity);
        tests.add(new AnyOf(inner, name.equals("not(")));
        return;
      }
      case "first-child", "first-of-type" -> tests.add(nth(0, 1, false, ofType, null));
      case "last-child", "last-of-type" -> tests.add(nth(0, 1, true, ofType, null));
      case "only-child", "only-of-type" ->
          Collections.addAll(tests, nth(0, 1, false, ofType, null), nth(0, 1, true, ofType, null));
      case "nth-child(", "nth-last-child(", "nth-of-type(", "nth-last-of-type(" ->
          tests.add(formula(name.contains("-last-"), ofType));
      case "root", "empty" -> {
        list.ofOthers.add(name.equals("root") ? SelectorList.ANCESTORS : SelectorList.STRUCTURE);
        tests.add(new Position(name.equals("root")));
      }
      case "scope" -> tests.add(parent == null ? new Position(true) : parentTest(parent));
      default -> {
        list.mayBeInvalid |= !STATES.contains(tokens.keyword(at));
        tests.add(function ? unjudged(start, tokens.closer(at) + 1) : state(start, at + 1));
        count(function ? Selector.HIGHEST : 0);
      }
    }
    count(Selector.CLASS);
  }

  private Simple unjudged(int from, int to) {
    list.hide(tokens, from, to);
    return state(from, to);
  }

  private Simple state(int from, int to) {
    String text = tokens.text(from, to);
    if (list.state == null) {
      list.state = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    }
    return new State(text);
  }

  /** Reads the list in a function, and passes on what its subjects look at. */
  private SelectorList inner(int from, int to, Set<String> looksAt) throws Unreadable {
    SelectorParser parser = new SelectorParser(tokens, parent, namespaces, depth + 1);
    SelectorList inner = parser.list(from, to);
    nested |= parser.nested;
    looksAt.addAll(inner.ofSubject);
    list.ofOthers.addAll(inner.ofOthers);
    list.unjudged.addAll(inner.unjudged);
    list.state = list.state == null ? inner.state : list.state;
    list.mayBeInvalid |= inner.mayBeInvalid;
    return inner;
  }

  private Simple formula(boolean fromEnd, boolean ofType) throws Unreadable {
    int end = tokens.closer(at);
    int of = at + 1;
    while (of < end && !tokens.is(of, Kind.IDENT, "of")) {
      of++;
    }
    String text = tokens.text(at + 1, of).toLowerCase(Locale.ROOT);
    Matcher parts =
        FORMULA.matcher(
            switch (text) {
              case "odd" -> "2n+1";
              case "even" -> "2n";
              default -> text;
            });
    if (text.isEmpty()
        || !parts.matches()
        || (ofType && of < end)
        || (parts.group(2) != null && "".equals(parts.group(3)))) {
      throw new Unreadable();
    }
    SelectorList among = of < end ? inner(of + 1, end, list.ofOthers) : null;
    count(among == null ? 0 : among.highestSpecificity);
    String factor = "".equals(parts.group(2)) ? "1" : parts.group(2);
    int step = factor == null ? 0 : Integer.parseInt(parts.group(1) + factor);
    return nth(
        step,
        parts.group(4) == null ? 0 : Integer.parseInt(parts.group(3) + parts.group(4)),
        fromEnd,
        ofType,
        among);
  }

  private Simple nth(
      int step, int offset, boolean fromEnd, boolean ofType, @Nullable SelectorList among) {
    list.ofOthers.add(SelectorList.STRUCTURE);
    if (ofType) {
      list.ofOthers.add(SelectorList.OF_TYPE);
    }
    return new Nth(step, offset, fromEnd, ofType, among);
  }
}
