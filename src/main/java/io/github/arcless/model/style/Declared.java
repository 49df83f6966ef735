package io.github.arcless.model.style;

import io.github.arcless.model.value.Dialect;
import io.github.arcless.model.value.Screen;
import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.css.Rule;
import io.github.arcless.syntax.css.Shorthands;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A declaration that is not invalid, and what it says of one of the properties that it sets. */
public record Declared(Declaration declaration, String name, Specified specified) {
  /**
   * Validates a block. Where a later declaration surely overrules an earlier one, that is left out
   * too, so that the result is short however long the block is.
   */
  static List<Declared> of(Rule rule, Screen screen) {
    List<Declared> all = new ArrayList<>();
    Dialect dialect =
        rule.selectors() == null && !rule.isKeyframes() ? Dialect.INLINE : Dialect.SHEET;
    Set<String> settled = new HashSet<>();
    for (int i = rule.declarations().size() - 1; i >= 0; i--) {
      Declaration declaration = rule.declarations().get(i);
      List<String> names = names(declaration);
      for (String name : names) {
        String key = declaration.important() ? name + "!" : name;
        // Keyframes say many things of one property, of which none overrules another. A shorthand
        // stays for its other parts, and would come to count again if what overrules it were moved.
        boolean isSpent = settled.contains(key) && !rule.isKeyframes() && names.size() == 1;
        Specified specified = isSpent ? null : specify(declaration, name, dialect, screen);
        if (specified != null) {
          all.add(new Declared(declaration, name, specified));
          if (declaration.isCustom()
              || (specified.property() != null && specified.doubt() == null)) {
            settled.add(key);
          }
        }
      }
    }
    Collections.reverse(all);
    return List.copyOf(all);
  }

  /** Of declarations with the same slot, a style needs only the strongest. */
  String slot() {
    return (specified.property() == null ? "" : name) + (specified.doubt() == null ? "" : "?");
  }

  private static List<String> names(Declaration declaration) {
    return declaration.name().equals(Shorthands.ALL)
        ? Stream.concat(Property.all().stream().map(Property::name), Stream.of(Shorthands.ALL))
            .toList()
        : Shorthands.setBy(declaration.name());
  }

  private static @Nullable Specified specify(
      Declaration declaration, String name, Dialect dialect, Screen screen) {
    Property<?> property = Property.named(name);
    String text = declaration.value();
    if (dialect == Dialect.SHEET && Vocabulary.isQuirk(declaration.name(), text)) {
      return null;
    }
    if (property == null) {
      return Vocabulary.isInert(name, text)
          ? new Specified(null, Specified.Form.VALUE, null, text)
          : Specified.unknown(
              null, "CSS sets " + declaration.name() + ", which is not supported", text);
    }
    return Shorthands.isDirect(declaration.name()) && !declaration.name().equals(Shorthands.ALL)
        ? Specified.parse(property, text, dialect, screen)
        : Specified.unknown(property, "CSS sets " + name + " through " + declaration.name(), text);
  }
}
