package io.github.arcless.model.text;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.model.text.TextContent.Span;
import io.github.arcless.model.tree.Units;
import io.github.arcless.model.value.Dialect;
import io.github.arcless.model.value.Grammar;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.Screen;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the attributes of the elements in a text, and reports what it cannot rely on. */
record SpanAttributes(TextLengths textLengths, Consumer<String> losses) {
  private static final double[] NONE = {};

  /** An attribute's text. */
  @Nullable String text(Span span, String name) {
    Units units = span.node.units();
    return certain(units.result(Optional.ofNullable(units.text(name)))).orElse(null);
  }

  <T> T certain(Value<T> value) {
    if (value.doubt() != null) {
      losses.accept(Typesetter.mayDiffer(value.doubt()));
    }
    return value.atRest();
  }

  void doubtIf(boolean condition, String why) {
    if (condition) {
      losses.accept(Typesetter.mayDiffer(why));
    }
  }

  /** A list of lengths, in which a percentage is one of the viewport. */
  double[] lengths(Span span, String name, Units.Axis axis) {
    String text = text(span, name);
    Units units = span.node.units();
    boolean needsViewport = text != null && text.contains("%");
    return lengths(
        span,
        name,
        needsViewport
            ? certain(units.result(units.exact(LengthList.percent(100), axis))).doubleValue()
            : 0);
  }

  /** A list of lengths, given what 100 % is; empty if it is missing or invalid. */
  double[] lengths(Span span, String name, double whole) {
    try {
      List<Length> list = list(span, name);
      double[] lengths = new double[list.size()];
      for (int i = 0; i < lengths.length; i++) {
        lengths[i] = textLengths.of(list.get(i), span.style, whole);
      }
      return lengths;
    } catch (Unknown e) {
      return certain(new Value<>(NONE, e.reasonFor(name)));
    }
  }

  double[] numbers(Span span, String name) {
    try {
      List<Length> list = list(span, name);
      return list.stream().allMatch(number -> number.unit().isEmpty())
          ? lengths(span, name, 0)
          : NONE;
    } catch (Unknown e) {
      return certain(new Value<>(NONE, e.reasonFor(name)));
    }
  }

  private List<Length> list(Span span, String name) throws Unknown {
    String text = text(span, name);
    if (text == null || text.isEmpty()) {
      return List.of();
    }
    Grammar<List<Length>> grammar =
        in -> {
          List<Length> list = new ArrayList<>();
          for (Length length = in.dimension(); length != null; length = in.dimension()) {
            list.add(length);
            in.delimiter(',');
          }
          return list;
        };
    return Objects.requireNonNullElse(
        grammar.parse(text, Dialect.ATTRIBUTE, Screen.LIGHT), List.of());
  }
}
