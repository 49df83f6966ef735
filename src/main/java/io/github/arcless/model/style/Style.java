package io.github.arcless.model.style;

import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.xml.Element;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The computed properties of an element in one place. It is immutable. */
@SuppressWarnings("ReferenceEquality") // Equal texts are parsed once, and share their value.
public final class Style {
  /**
   * How the element came by its values, as sets of the indexes of properties.
   *
   * @param declared those that it sets itself
   * @param fromCss those of them that CSS sets, and no attribute
   * @param relative those of them that are percentages, or come from a font, a variable or the
   *     parent
   * @param fromParent whether it takes one from its parent that does not inherit by itself
   */
  record Origins(BitSet declared, BitSet fromCss, BitSet relative, boolean fromParent) {}

  final Value<?>[] inherited;
  final Value<?>[] own;
  final Variables variables;
  private final Element element;
  private final @Nullable Style parent;
  private final Matches matches;
  private final Origins origins;
  private final @Nullable String unknown;

  Style(
      Element element,
      @Nullable Style parent,
      Matches matches,
      Value<?>[] inherited,
      Value<?>[] own,
      Variables variables,
      Origins origins,
      @Nullable String unknown) {
    this.element = element;
    this.parent = parent;
    this.matches = matches;
    this.inherited = inherited;
    this.own = own;
    this.variables = variables;
    this.origins = origins;
    this.unknown = unknown;
  }

  /** Whose style it is. */
  public Element element() {
    return element;
  }

  /** The style that it inherits from; none for the root. */
  public @Nullable Style parent() {
    return parent;
  }

  /** The rules that match it. */
  public Matches matches() {
    return matches;
  }

  /** A property's computed value. An em has become px. */
  @SuppressWarnings("unchecked") // Only the property's own grammar fills its slot.
  public <T> Value<T> get(Property<T> property) {
    return (Value<T>)
        (property.inherits()
            ? inherited[property.index]
            : own[property.index - Property.INHERITED]);
  }

  /** Whether a property certainly has its initial value. */
  public boolean isInitial(Property<?> property) {
    Value<?> value = get(property);
    Object initial = property.initial.atRest();
    // Records are compared by identity: a keyword is one constant, and equals is slow to start.
    boolean isEqual =
        value.atRest() == initial
            || (!(initial instanceof Record) && initial.equals(value.atRest()));
    return isEqual && value.doubt() == null;
  }

  /** Whether the element itself sets a property, to something else than what it inherits. */
  public boolean declares(Property<?> property) {
    return origins.declared().get(property.index);
  }

  /** Whether CSS sets a property on the element itself. */
  public boolean isSetByCss(Property<?> property) {
    return origins.fromCss().get(property.index);
  }

  /** Whether what it sets a property to depends on where it is drawn. */
  public boolean isRelative(Property<?> property) {
    return origins.relative().get(property.index);
  }

  /** Whether it asks for a property of its parent's that does not inherit by itself. */
  public boolean dependsOnParent() {
    return origins.fromParent();
  }

  /** Why something applies to it, or is inherited by it, that is not understood; or null. */
  public @Nullable String unknown() {
    return unknown;
  }

  /** Whether it has or inherits any marker, or may. */
  public boolean hasMarkers() {
    return !(isInitial(Property.MARKER_START)
        && isInitial(Property.MARKER_MID)
        && isInitial(Property.MARKER_END));
  }

  /** What a value with variables says of a property here. */
  public Value<Specified> resolve(Specified.WithVariables asWritten) {
    return variables.resolve(asWritten);
  }

  /** A value with its variables replaced; empty if it names one that is missing. */
  public Value<Optional<String>> substitute(String text) {
    return variables.substitute(text);
  }

  /** Whether another style of the same element has the very same values. */
  public boolean isSameAs(Style other) {
    for (int i = 0; i < inherited.length; i++) {
      if (inherited[i] != other.inherited[i]) {
        return false;
      }
    }
    return variables.equals(other.variables)
        && Objects.equals(unknown, other.unknown)
        && (!dependsOnParent() || own == other.own);
  }

  /** A hash for {@link #isSameAs}. */
  public int identityHash() {
    int hash = variables.hashCode();
    for (Value<?> value : inherited) {
      hash = 31 * hash + System.identityHashCode(value);
    }
    return hash;
  }
}
