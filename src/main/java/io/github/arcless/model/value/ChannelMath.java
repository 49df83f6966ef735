package io.github.arcless.model.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Works out a channel of a relative colour, such as {@code calc(1 - r)} in {@code color(from red
 * srgb …)}.
 */
record ChannelMath(Map<String, Double> channels) {
  /** Reads a number, a channel's name, or a calculation. */
  double value(ValueReader in) throws Unknown {
    String function = in.function();
    if (!function.isEmpty() || in.startsParentheses()) {
      return apply(function, in.arguments());
    }
    Double value = channels.containsKey(in.peek()) ? channels.get(in.keyword()) : in.fraction();
    if (value == null) {
      throw in.notUnderstood();
    }
    return value;
  }

  private double apply(String function, ValueReader in) throws Unknown {
    List<Double> values = new ArrayList<>();
    do {
      values.add(sum(in));
    } while (in.delimiter(','));
    return switch (in.atEnd() ? function + values.size() : "") {
      case "1", "calc1" -> values.get(0);
      case "min2" -> Collections.min(values);
      case "max2" -> Collections.max(values);
      case "clamp3" -> Math.max(values.get(0), Math.min(values.get(1), values.get(2)));
      default -> throw in.notUnderstood();
    };
  }

  private double sum(ValueReader in) throws Unknown {
    double sum = product(in);
    for (boolean adds = in.delimiter('+'); adds || in.delimiter('-'); adds = in.delimiter('+')) {
      sum += adds ? product(in) : -product(in);
    }
    return sum;
  }

  private double product(ValueReader in) throws Unknown {
    double product = value(in);
    for (boolean times = in.delimiter('*'); times || in.delimiter('/'); times = in.delimiter('*')) {
      product *= times ? value(in) : 1 / value(in);
    }
    if (!Double.isFinite(product)) {
      throw in.notUnderstood();
    }
    return product;
  }
}
