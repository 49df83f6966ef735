package io.github.arcless.css;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the rules of a document's style sheets may do. It errs toward "may": a rule counts for every
 * element with the id, a class or the name that its selector ends in, whatever else it asks.
 */
public final class RuleIndex {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\[\\s*+(?:[\\w*-]*+\\|(?!=))?([\\w-]++)[^\\[\\]]*+]");
  private static final Pattern SIMPLE = Pattern.compile("[.#:]?[-\\w\\P{ASCII}]++");

  private static final List<String> ANIMATION =
      List.of("animation", "animation-name", "-webkit-animation", "-webkit-animation-name");

  private final Map<String, Set<String>> properties = new HashMap<>();
  private final Set<String> selected = new HashSet<>();

  /** Takes in a style sheet. */
  public void add(Css sheet) {
    for (Css.Rule rule : sheet.rules()) {
      ATTRIBUTE
          .matcher(rule.selectors())
          .results()
          .forEach(match -> selected.add("[" + match.group(1) + "]"));
      String selectors = ATTRIBUTE.matcher(rule.selectors()).replaceAll("&");
      SIMPLE
          .matcher(selectors)
          .results()
          .forEach(
              match ->
                  selected.add(match.group().endsWith("-of-type") ? ":of-type" : match.group()));
      Set<String> set = new HashSet<>();
      rule.declarations()
          .forEach(
              (name, value) -> {
                if (!name.startsWith("marker") || !value.startsWith("none")) {
                  set.add(name);
                }
              });
      for (String selector : withoutArguments(selectors).split(",", -1)) {
        properties.computeIfAbsent(key(selector), key -> new HashSet<>()).addAll(set);
      }
    }
  }

  private static String withoutArguments(String selectors) {
    StringBuilder outer = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < selectors.length(); i++) {
      char c = selectors.charAt(i);
      depth += c == '(' ? 1 : 0;
      if (depth == 0) {
        outer.append(c);
      }
      depth -= c == ')' && depth > 0 ? 1 : 0;
    }
    return outer.toString();
  }

  /** The id, class or name that the subject of a selector must have, or "*". */
  private static String key(String selector) {
    String[] compounds = selector.strip().split("[\\s>+~|]", -1);
    Matcher simple = SIMPLE.matcher(compounds[compounds.length - 1]);
    String key = "*";
    while (selector.indexOf('\\') < 0 && simple.find()) {
      key = simple.group().startsWith(":") ? key : simple.group();
    }
    return key;
  }

  /** Whether a selector has this element name, this {@code [attribute]}, or any ":of-type". */
  public boolean selectsBy(String simpleSelector) {
    return selected.contains(simpleSelector);
  }

  /** The keys under which the rules for an element are filed, its {@code style} attribute given. */
  public List<String> keys(
      String name, @Nullable String id, @Nullable String classes, Set<String> inline) {
    List<String> keys = new ArrayList<>(List.of("*", name, "#" + id));
    for (String each : classes == null ? new String[0] : classes.split("\\s+", -1)) {
      keys.add("." + each);
    }
    for (String property : ANIMATION) {
      if (inline.contains(property) || maySet(keys, property)) {
        keys.add(Css.KEYFRAME);
      }
    }
    return keys;
  }

  /** Whether a rule may give a property to the element with these {@link #keys}. */
  public boolean maySet(List<String> keys, String property) {
    for (String key : keys) {
      if (properties.getOrDefault(key, Set.of()).contains(property)) {
        return true;
      }
    }
    return false;
  }
}
