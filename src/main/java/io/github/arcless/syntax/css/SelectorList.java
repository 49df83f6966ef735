package io.github.arcless.syntax.css;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The selectors of one rule, and what they look at.
 *
 * <p>What is looked at is told in words: an element's name, {@code [name]} for an attribute, {@code
 * [name=]} for its value, and the constants here. Names are in lower case.
 */
public final class SelectorList {
  /** Siblings are counted by their type, or by another selector. */
  public static final String OF_TYPE = ":of-type";

  /** It matters which elements are siblings, or which is the child of which. */
  public static final String STRUCTURE = ":structure";

  /** It matters what an element's ancestors are. */
  public static final String ANCESTORS = ":ancestors";

  List<Selector> selectors = new ArrayList<>();
  Set<String> ofSubject = new HashSet<>();
  Set<String> ofOthers = new HashSet<>();
  Set<String> unjudged = new HashSet<>();
  int highestSpecificity;

  /** The list that this one is nested in. */
  @Nullable SelectorList parent;

  /** The first part that depends on more than the document. */
  @Nullable String state;

  /** Whether a browser may drop the whole rule for a part that it does not know. */
  boolean mayBeInvalid;

  /** Kept, because each nested rule may name this list many times. */
  private @Nullable Set<String> subjects;

  SelectorList() {}

  /** The word for whether an element has an attribute. */
  public static String presenceOf(String attribute) {
    return "[" + attribute + "]";
  }

  /** The word for the value of an attribute. */
  public static String valueOf(String attribute) {
    return "[" + attribute + "=]";
  }

  /** Gives back the room for growth, which would be most of a large sheet's memory. */
  SelectorList trim() {
    selectors = List.copyOf(selectors);
    ofSubject = Set.copyOf(ofSubject);
    ofOthers = Set.copyOf(ofOthers);
    unjudged = Set.copyOf(unjudged);
    return this;
  }

  /** In order. */
  public List<Selector> selectors() {
    return selectors;
  }

  /** Why a match may be uncertain, such as ":hover"; or null. */
  public @Nullable String state() {
    return state != null || parent == null ? state : parent.state();
  }

  /** Whether it looks at this anywhere. */
  public boolean looksAt(String word) {
    return ofSubject.contains(word) || looksAround(word);
  }

  /** Whether it looks at this in other elements than the one that it selects. */
  public boolean looksAround(String word) {
    return ofOthers.contains(word)
        || unjudged.contains(word)
        || (parent != null && parent.looksAt(word));
  }

  /**
   * Whether a part that we cannot judge looks at this, so that matching would not show a change.
   */
  public boolean hides(String word) {
    return unjudged.contains(word) || (parent != null && parent.hides(word));
  }

  /**
   * The classes and ids that its subjects have, such as {@code class=a}; for a subject with
   * neither, its name.
   */
  public Set<String> subjects() {
    if (subjects == null) {
      subjects = findSubjects();
    }
    return subjects;
  }

  private Set<String> findSubjects() {
    Set<String> subjects = new LinkedHashSet<>();
    for (Selector selector : selectors) {
      Set<String> own = new LinkedHashSet<>();
      String name = "*";
      for (Selector.Simple test : selector.compounds.get(selector.compounds.size() - 1).tests()) {
        if (test instanceof Selector.Attribute attribute
            && Set.of("class", "id").contains(attribute.name())) {
          own.add(attribute.name() + "=" + attribute.value());
        } else if (test instanceof Selector.AnyOf any && !any.negated()) {
          own.addAll(any.list().subjects());
        } else if (test instanceof Selector.Name type && type.name() != null) {
          name = type.name();
        }
      }
      subjects.addAll(own.isEmpty() ? Set.of(name) : own);
    }
    return subjects;
  }

  /** The names of the attributes that it looks at. */
  public Set<String> attributes() {
    Set<String> names = parent == null ? new HashSet<>() : parent.attributes();
    for (Set<String> words : List.of(ofSubject, ofOthers, unjudged)) {
      for (String word : words) {
        if (word.startsWith("[") && !word.endsWith("=]")) {
          names.add(word.substring(1, word.length() - 1));
        }
      }
    }
    return names;
  }

  /** Notes all that some tokens name, as looked at in a way that we cannot judge. */
  void hide(Tokens tokens, int from, int to) {
    Collections.addAll(unjudged, STRUCTURE, ANCESTORS);
    for (int index = from; index < to; index++) {
      Tokens.Kind kind = tokens.kind(index);
      String word = tokens.keyword(index);
      if (kind == Tokens.Kind.HASH) {
        unjudged.add(presenceOf("id"));
      } else if (word.endsWith("-of-type") || word.equals("of")) {
        unjudged.add(OF_TYPE);
      } else if (kind == Tokens.Kind.IDENT && !(index > from && tokens.is(index - 1, '.'))) {
        unjudged.add(word);
      } else if (tokens.is(index, '[')) {
        int name = tokens.skipSpace(index + 1);
        // A namespace may stand before the name.
        if (tokens.is(name, '|')) {
          name += 1;
        } else if (tokens.is(name + 1, '|') && !tokens.is(name + 2, '=')) {
          name += 2;
        }
        Collections.addAll(
            unjudged, presenceOf(tokens.keyword(name)), valueOf(tokens.keyword(name)));
      }
    }
  }
}
