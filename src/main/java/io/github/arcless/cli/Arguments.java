package io.github.arcless.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

/**
 * A parsed command line, by the options' long names. {@link CommandLine} starts a stream for each
 * question, which would take a twentieth of a short run.
 */
final class Arguments {
  private final List<String> operands;
  private final Map<String, List<String>> options = new HashMap<>();

  Arguments(CommandLine line) {
    operands = line.getArgList();
    for (Option option : line.getOptions()) {
      List<String> values = options.getOrDefault(option.getLongOpt(), new ArrayList<>());
      values.addAll(option.getValuesList());
      options.put(option.getLongOpt(), values);
    }
  }

  List<String> operands() {
    return operands;
  }

  boolean has(String name) {
    return options.containsKey(name);
  }

  List<String> values(String name) {
    return options.getOrDefault(name, List.of());
  }

  /** The value of an option that may be given once. */
  @Nullable String value(String name) {
    List<String> values = values(name);
    if (values.size() > 1) {
      throw new UsageException("--" + name + " is given more than once");
    }
    return values.isEmpty() ? null : values.get(0);
  }
}
