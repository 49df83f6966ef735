package io.github.arcless.syntax.css;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A style sheet, or the declarations of a {@code style} attribute, by CSS Syntax 3 and Nesting. */
public final class StyleSheet {
  /** The most levels of blocks, and of functions in a selector, that are followed. */
  static final int MAX_DEPTH = 32;

  /** At-rules whose content describes something else than the document's elements. */
  private static final Set<String> DESCRIPTIVE =
      Set.of(
          "page",
          "counter-style",
          "font-feature-values",
          "font-palette-values",
          "color-profile",
          "view-transition",
          "position-try",
          "viewport");

  /** At-rules that decide only whether their rules apply, and not how they rank. */
  private static final Set<String> CONDITIONAL =
      Set.of("media", "supports", "container", "starting-style", "document");

  /**
   * Where a block stands.
   *
   * @param rule takes its declarations, if it may have any
   */
  private record Scope(
      @Nullable SelectorList parent,
      @Nullable Rule rule,
      @Nullable String condition,
      boolean unordered,
      int depth) {}

  private final Tokens tokens;
  private final List<Rule> rules = new ArrayList<>();
  private final Map<String, Rule> keyframes = new HashMap<>();
  private final Map<String, String> namespaces = new HashMap<>();
  private final Set<String> registered = new HashSet<>();
  private final List<String> imports = new ArrayList<>();
  private final List<Rule> fontFaces = new ArrayList<>();
  private @Nullable String unread;
  private boolean hasBlocks;

  private StyleSheet(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Reads a sheet that applies under a condition that we cannot judge, or always. */
  public static StyleSheet parse(Tokens tokens, @Nullable String condition) {
    StyleSheet sheet = new StyleSheet(tokens);
    sheet.read(0, tokens.size(), new Scope(null, null, condition, false, 0));
    return sheet;
  }

  /** Reads a {@code style} attribute. */
  public static Rule parseAttribute(Tokens tokens) {
    Rule rule = new Rule(null, null, false);
    new StyleSheet(tokens).read(0, tokens.size(), new Scope(null, rule, null, false, MAX_DEPTH));
    return rule;
  }

  /** Its tokens. */
  public Tokens tokens() {
    return tokens;
  }

  /** The style rules, nested ones too, in order. */
  public List<Rule> rules() {
    return rules;
  }

  /** The declarations of all keyframes that have each name. */
  public Map<String, Rule> keyframes() {
    return keyframes;
  }

  /** The custom properties that {@code @property} gives another initial value or inheritance. */
  public Set<String> registered() {
    return registered;
  }

  /** The descriptors of each {@code @font-face}, in order. */
  public List<Rule> fontFaces() {
    return fontFaces;
  }

  /** The addresses of the sheets that it imports. */
  public List<String> imports() {
    return imports;
  }

  /** What else in it may hold rules that we have not read; null if we have read all. */
  public @Nullable String unread() {
    return unread;
  }

  private void read(int from, int to, Scope scope) {
    for (int at = from; at < to; ) {
      Tokens.Kind kind = tokens.kind(at);
      if (kind == Tokens.Kind.SPACE
          || (scope.depth() == 0 ? kind == Tokens.Kind.HTML_COMMENT : tokens.is(at, ';'))) {
        at++;
        continue;
      }
      boolean declares =
          scope.depth() > 0 && kind == Tokens.Kind.IDENT && tokens.is(tokens.next(at), ':');
      boolean custom = declares && tokens.name(at).startsWith("--");
      String enders = scope.depth() == 0 && kind != Tokens.Kind.AT_KEYWORD ? "{" : ";{";
      int end = tokens.find(custom ? ";" : enders, at, to);
      boolean block = end < to && tokens.is(end, '{');
      hasBlocks |= block;
      if (kind == Tokens.Kind.AT_KEYWORD) {
        atRule(at, end, block, scope);
      } else if (block) {
        styleRule(at, end, scope);
      } else if (declares && scope.rule() != null) {
        declare(at, end, scope.rule());
      }
      at = tokens.closer(end) + 1;
    }
  }

  private void declare(int first, int end, Rule rule) {
    int from = tokens.next(tokens.next(first));
    int bang = tokens.find("!", from, end);
    boolean important =
        bang < end
            && tokens.is(tokens.next(bang), Tokens.Kind.IDENT, "important")
            && tokens.next(tokens.next(bang)) >= end;
    boolean variables = false;
    boolean isBad = false;
    boolean isOpen =
        end == tokens.size()
            && (tokens.kind(end - 1) == Tokens.Kind.STRING
                || tokens.kind(end - 1) == Tokens.Kind.URL);
    for (int index = from; index < end; index++) {
      variables |= tokens.is(index, Tokens.Kind.FUNCTION, "var");
      isBad |= tokens.kind(index) == Tokens.Kind.BAD;
      isOpen |= tokens.closer(index) >= tokens.size();
    }
    if (isOpen) {
      unread = "a style sheet that ends inside a value";
    }
    // No grammar looks at a value with variables, but a stray mark still makes it invalid.
    if (isBad || (variables && tokens.find("!)]}", from, end) < (important ? bang : end))) {
      return;
    }
    String name = tokens.name(first);
    rule.add(
        new Declaration(
            name.startsWith("--") ? name : tokens.keyword(first),
            tokens.text(from, important ? bang : end),
            important,
            variables,
            first,
            end));
  }

  private void styleRule(int first, int brace, Scope scope) {
    SelectorList selectors = SelectorParser.parse(tokens, first, brace, scope.parent(), namespaces);
    Rule rule = new Rule(selectors, scope.condition(), scope.unordered());
    int before = rules.size();
    enter(
        brace, new Scope(selectors, rule, scope.condition(), scope.unordered(), scope.depth() + 1));
    rule.trim();
    rule.first = first;
    rule.last = tokens.closer(brace);
    rule.plain =
        scope.depth() == 0
            && tokens.find("{", brace + 1, rule.last) == rule.last
            && rules.size() == before + 1;
  }

  private void enter(int brace, Scope scope) {
    if (scope.depth() > MAX_DEPTH) {
      unread = "CSS that is nested deeper than " + MAX_DEPTH + " levels";
      return;
    }
    if (scope.rule() != null && scope.rule().selectors() != null) {
      rules.add(scope.rule());
    }
    read(brace + 1, tokens.closer(brace), scope);
  }

  private void atRule(int first, int end, boolean block, Scope scope) {
    String name = Shorthands.unprefixed(tokens.keyword(first));
    int prelude = tokens.next(first);
    if (!block) {
      statement(name, prelude);
    } else if (name.equals("keyframes")) {
      Rule frames =
          keyframes.computeIfAbsent(
              tokens.name(prelude), key -> new Rule(null, "@keyframes", false));
      for (int at = tokens.find("{", end + 1, tokens.closer(end));
          at < tokens.closer(end);
          at = tokens.find("{", tokens.closer(at), tokens.closer(end))) {
        enter(at, new Scope(null, frames, null, false, MAX_DEPTH));
      }
    } else if (name.equals("font-face")) {
      Rule descriptors = new Rule(null, scope.condition(), false);
      // A sheet of its own, so that what it cannot read says nothing of the elements.
      new StyleSheet(tokens)
          .read(end + 1, tokens.closer(end), new Scope(null, descriptors, null, false, MAX_DEPTH));
      fontFaces.add(descriptors);
    } else if (name.equals("property")) {
      registered.add(tokens.name(prelude));
    } else if (!DESCRIPTIVE.contains(name)) {
      group(name, prelude, end, scope);
    }
  }

  private void statement(String name, int prelude) {
    if (name.equals("namespace")) {
      boolean prefixed = tokens.kind(prelude) == Tokens.Kind.IDENT;
      int uri = prefixed ? tokens.next(prelude) : prelude;
      if (hasBlocks) {
        unread = "an @namespace after other rules"; // It would come to count if they went.
      } else {
        namespaces.put(
            prefixed ? tokens.name(prelude) : "", tokens.name(Math.max(uri, tokens.url(uri))));
      }
    } else if (name.equals("import")) {
      imports.add(tokens.name(Math.max(prelude, tokens.url(prelude))));
    } else if (!name.equals("charset") && !name.equals("layer") && !name.equals("custom-media")) {
      unread = "the at-rule @" + name;
    }
  }

  /** The rules in any other at-rule may apply, or not. */
  private void group(String name, int prelude, int brace, Scope scope) {
    boolean always = name.equals("media") && tokens.text(prelude, brace).matches("(?i)(all)?");
    String condition = always ? scope.condition() : "@" + name;
    boolean unordered = scope.unordered() || !CONDITIONAL.contains(name);
    SelectorList parent = scope.parent();
    if (name.equals("scope")) {
      parent = SelectorParser.ofScope(tokens, prelude, brace, parent, namespaces);
    }
    // Declarations with no selector around them are errors in the at-rules that we know.
    boolean known = CONDITIONAL.contains(name) || name.equals("layer");
    SelectorList own =
        parent != null || known ? parent : SelectorParser.unknown(tokens, prelude, brace);
    enter(
        brace,
        new Scope(
            parent,
            own == null ? null : new Rule(own, condition, unordered),
            condition,
            unordered,
            scope.depth() + 1));
  }
}
