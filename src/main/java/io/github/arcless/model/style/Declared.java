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
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A declaration that is not invalid, and what it says of one of the properties that it sets. */
public record Declared(Declaration declaration, String name, Specified specified) {
  /**
   * Of the declarations with the same slot, a style needs only the strongest. Slots are compared,
   * and not hashed, because the JDK takes tens of milliseconds to generate a record's own hash.
   *
   * @param property its index; −1 for all those that are not in the table
   */
  record Slot(int property, boolean isUnsupported) implements Comparable<Slot> {
    @Override
    public int compareTo(Slot other) {
      return property != other.property
          ? Integer.compare(property, other.property)
          : Boolean.compare(isUnsupported, other.isUnsupported);
    }
  }

  /**
   * Validates a block. Where a later declaration surely overrules an earlier one, that is left out
   * too, so that the result is short however long the block is.
   */
  static List<Declared> of(Rule rule, Screen screen) {
    List<Declared> all = new ArrayList<>();
    Dialect dialect =
        rule.selectors() == null && !rule.isKeyframes() ? Dialect.INLINE : Dialect.SHEET;
    Set<String> setNormally = new HashSet<>();
    Set<String> setImportantly = new HashSet<>();
    for (int i = rule.declarations().size() - 1; i >= 0; i--) {
      Declaration declaration = rule.declarations().get(i);
      Set<String> setLater = declaration.important() ? setImportantly : setNormally;
      List<String> names = names(declaration);
      // Keyframes say many things of one property, of which none overrules another. A shorthand
      // stays for its other parts, and would come to count again if what overrules it were moved.
      if (!rule.isKeyframes() && names.size() == 1 && setLater.contains(names.get(0))) {
        continue;
      }
      for (String name : names) {
        Specified specified = specify(declaration, name, dialect, screen);
        if (specified == null) {
          continue;
        }
        all.add(new Declared(declaration, name, specified));
        boolean isSurelyValid = specified.property() != null && specified.doubt() == null;
        if (declaration.isCustom() || isSurelyValid) {
          setLater.add(name);
        }
      }
    }
    Collections.reverse(all);
    return List.copyOf(all);
  }

  /**
   * Those of a block that a style depends on: the last of each slot and importance, unless it is
   * inert.
   */
  static List<Declared> deciding(List<Declared> block) {
    List<Declared> deciding = new ArrayList<>();
    Set<Slot> normal = new TreeSet<>();
    Set<Slot> important = new TreeSet<>();
    for (int i = block.size() - 1; i >= 0; i--) {
      Declared each = block.get(i);
      Set<Slot> taken = each.declaration.important() ? important : normal;
      if (!(each.specified instanceof Specified.Inert) && taken.add(each.slot())) {
        deciding.add(each);
      }
    }
    Collections.reverse(deciding);
    return List.copyOf(deciding);
  }

  Slot slot() {
    Property<?> property = specified.property();
    return new Slot(property == null ? -1 : property.index, specified.doubt() != null);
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
    if (dialect == Dialect.SHEET && Quirks.isQuirk(declaration.name(), text)) {
      return null;
    }
    if (property == null) {
      return Vocabulary.isInert(name, text)
          ? new Specified.Inert(text)
          : new Specified.Unsupported(
              null, "CSS sets " + declaration.name() + ", which is not supported", text);
    }
    return Shorthands.isDirect(declaration.name()) && !declaration.name().equals(Shorthands.ALL)
        ? Specified.parse(property, text, dialect, screen)
        : new Specified.Unsupported(
            property, "CSS sets " + name + " through " + declaration.name(), text);
  }
}
