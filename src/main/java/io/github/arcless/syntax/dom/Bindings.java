package io.github.arcless.syntax.dom;

import io.github.arcless.syntax.Templates;
import io.github.arcless.syntax.xml.Element;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells which attributes of a page's element a template may set. */
public final class Bindings {
  /** Stands for every attribute. */
  public static final String ANY = "*";

  /** Events, and what decides whether or how often an element is there. They set nothing. */
  private static final Pattern CONTROL =
      Pattern.compile(
          "[@(*].*|(?:[vx]-)?on:.*|[:@]key|(?:v|x|ng)-(?:if|else|else-if|show|hide|for|repeat|cloak|once|click)|th:(?:if|unless|each)");

  /** Such as :r, x-bind:cx, [attr.r], ng-attr-r, th:r, r.bind and class:on. */
  private static final Pattern NAMED =
      Pattern.compile(
          "(?:class[:.].*|\\[class\\..*|\\[ngclass]|(?:data-)?ng-class|th:classappend)"
              + "|(?:(?:[vx]-bind|th)?:|\\.|\\[(?:attr\\.|style\\.)?|(?:data-)?ng-attr-|style:|attr\\.)(?<name>[a-z][-a-z0-9]*+)(?:[].].*)?"
              + "|(?<first>[a-z][-a-z0-9]*+)\\.[a-z-]++");

  private static final Pattern PLAIN =
      Pattern.compile(
          "(?!(?:data-)?(?:v|x|ng)-(?!height$)|data-bind$)(?:(?:xml|xlink|xmlns|sodipodi|inkscape):)?[a-z][-\\w]*+");

  private Bindings() {}

  /**
   * The names of those attributes, or {@link #ANY} for a binding that is not understood. None
   * outside of HTML.
   */
  public static Set<String> of(Element element) {
    Set<String> bound = new HashSet<>();
    for (int index = 0; element.ignoresCase() && index < element.attributeCount(); index++) {
      String name = element.attributeName(index);
      if (PLAIN.matcher(name).matches()) {
        if (Templates.isInName(element.value(index))) {
          bound.add(name);
        }
      } else if (!CONTROL.matcher(name).matches()) {
        Matcher named = NAMED.matcher(name);
        String target =
            named.matches()
                ? Objects.requireNonNullElse(
                    named.group("name"), Objects.requireNonNullElse(named.group("first"), "class"))
                : ANY;
        bound.add(target.equals("attr") || target.equals("ref") ? ANY : target);
      }
    }
    return bound;
  }
}
