package io.github.arcless.syntax.css;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A block of declarations, with what it applies to: a style rule, keyframes, or an attribute. */
public final class Rule {
  private final @Nullable SelectorList selectors;
  private final @Nullable String condition;
  private final boolean unordered;
  private List<Declaration> declarations = new ArrayList<>();
  private Map<String, Declaration> winners = new HashMap<>();
  private boolean usesVariables;
  private boolean setsVariables;
  private boolean resetsAll;
  int first;
  int last;
  boolean plain;

  Rule(@Nullable SelectorList selectors, @Nullable String condition, boolean unordered) {
    this.selectors = selectors;
    this.condition = condition;
    this.unordered = unordered;
  }

  void add(Declaration declaration) {
    declarations.add(declaration);
    usesVariables |= declaration.usesVariables();
    setsVariables |= declaration.isCustom();
    resetsAll |= declaration.name().equals(Shorthands.ALL);
    for (String property : Shorthands.setBy(declaration.name())) {
      Declaration rival = winners.get(property);
      if (rival == null || declaration.important() || !rival.important()) {
        winners.put(property, declaration);
      }
    }
  }

  /** Takes no more declarations, and gives back their room. */
  void trim() {
    declarations = List.copyOf(declarations);
    winners = Map.copyOf(winners);
  }

  /** What a style rule selects; null for any other block. */
  public @Nullable SelectorList selectors() {
    return selectors;
  }

  /** Whether it holds the declarations of all the keyframes of one name. */
  public boolean isKeyframes() {
    return selectors == null && condition != null;
  }

  /** What it is under that we cannot judge, such as "@media"; null if it always applies. */
  public @Nullable String condition() {
    return condition;
  }

  /** Whether it may outrank a rule of any specificity, as one in a layer can. */
  public boolean isUnordered() {
    return unordered;
  }

  /** Whether it stands at the top of its sheet, with nothing in it but declarations. */
  public boolean isPlain() {
    return plain;
  }

  /** The index of a style rule's first token. */
  public int first() {
    return first;
  }

  /** The index of its closing brace. */
  public int last() {
    return last;
  }

  /** Whether any declaration has a {@code var()}. */
  public boolean usesVariables() {
    return usesVariables;
  }

  /** Whether it declares a custom property. */
  public boolean setsVariables() {
    return setsVariables;
  }

  /** In order. */
  public List<Declaration> declarations() {
    return declarations;
  }

  /** The properties that it may set. */
  public Set<String> properties() {
    return winners.keySet();
  }

  /** The declaration that decides a property within this block, if any may set it. */
  public @Nullable Declaration winner(String property) {
    Declaration own = winners.get(property);
    Declaration all = resetsAll && !property.startsWith("--") ? winners.get(Shorthands.ALL) : null;
    if (own == null || all == null) {
      return own == null ? all : own;
    }
    boolean ownWins =
        own.important() == all.important() ? own.first() > all.first() : own.important();
    return ownWins ? own : all;
  }
}
