package io.github.arcless.model.tree;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.geometry.Affine;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.tree.Units.Axis;
import io.github.arcless.model.value.Value;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@code use}, and the instance that it draws. Uses that pass on the same style share that. */
public final class Use extends Node {
  /** Why a {@code use} has no content. */
  public enum Problem {
    NO_TARGET("the element that it refers to is not in this document"),
    NOT_DRAWABLE("it refers to nothing that can be drawn"),
    CYCLE("it leads into a cycle of references"),
    TOO_MANY("its references lead to too many copies");

    private final String reason;

    Problem(String reason) {
      this.reason = reason;
    }

    /** In words that read well after "because". */
    public String reason() {
      return reason;
    }
  }

  private final @Nullable Node content;
  private final @Nullable Problem problem;
  private final Value<Affine> shift;

  Use(
      Analysis analysis,
      Style style,
      Value<Size> viewport,
      @Nullable Node content,
      @Nullable Problem problem) {
    super(analysis, style, viewport);
    this.content = content;
    this.problem = problem;
    Units units = new Units(analysis, style, viewport);
    this.shift = units.result(shift(units, style));
  }

  /** The shift by the {@code x} and {@code y} of a {@code use} or a viewport. */
  static Affine shift(Units units, Style style) {
    return Affine.translation(
        units.of(attribute(units, style, Property.X), Axis.X),
        units.of(attribute(units, style, Property.Y), Axis.Y));
  }

  /**
   * A position or a size of a {@code use} or a viewport, which only some renderers take from CSS.
   */
  static Length attribute(Units units, Style style, Property<Length> property) {
    units.doubtIf(
        style.isSetByCss(property),
        "CSS sets the size or position of a nested viewport or a use element");
    return units.take(style.get(property));
  }

  /** What it draws, if anything. */
  public @Nullable Node content() {
    return content;
  }

  /** Whether it names something in another document. */
  public boolean isExternal() {
    return !Objects.requireNonNullElse(analysis.references().href(element()), "#").startsWith("#");
  }

  /** Whether an animation may turn it to other content. */
  public boolean isRetargeted() {
    return analysis.smil().animated(element()).contains("href");
  }

  /** Why it has no content, if it has none. */
  public @Nullable Problem problem() {
    return problem;
  }

  /** Its {@code x} and {@code y}, which come before its transform, and move its clip too. */
  public Value<Affine> shift() {
    return shift;
  }

  @Override
  public List<Node> parts() {
    if (content == null) {
      return children;
    }
    return children.isEmpty()
        ? List.of(content)
        : Stream.concat(children.stream(), Stream.of(content)).toList();
  }
}
