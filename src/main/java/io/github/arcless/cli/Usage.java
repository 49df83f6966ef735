package io.github.arcless.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.jspecify.annotations.Nullable;

/** The options, and the help that lists them. */
final class Usage {
  private static final int HELP_COLUMN = 26;

  private Usage() {}

  static Options options() {
    Options options = new Options();
    for (List<Option> group : groups().values()) {
      for (Option option : group) {
        options.addOption(option);
      }
    }
    return options;
  }

  private static Map<String, List<Option>> groups() {
    Map<String, List<Option>> groups = new LinkedHashMap<>();
    groups.put(
        "Input",
        List.of(
            option("d", "path", "DATA", "convert this path data instead of a file"),
            option(null, "lines", null, "read the input as path data, one path on each line"),
            option(null, "format", "FORMAT", "read the input as svg, android, html or css"),
            option(null, "include", "GLOB", "in folders, also convert the files that match"),
            option(null, "exclude", "GLOB", "skip the files and folders that match")));
    groups.put(
        "Output",
        List.of(
            option("o", "output", "PATH", "write the result to this file or folder"),
            option("w", "write", null, "replace each file with its result"),
            option(null, "check", null, "write nothing, and list the files to be converted"),
            option(null, "inspect", null, "write a picture that explains the conversion")));
    groups.put(
        "Change more than the arcs",
        List.of(
            option("n", "normalize", null, "write all paths with only absolute M, L, C and Z"),
            option(null, "normalise", null, ""),
            option(null, "shapes", null, "also convert circles, ellipses and rounded rectangles"),
            option(
                null,
                "flatten",
                null,
                "do both of those, and also resolve transforms,\nuse elements and style sheets"),
            option(null, "standalone", null, "assume that scripts and other files do not matter"),
            option(null, "transform", "LIST", "apply an SVG transform, with --path or --lines")));
    groups.put(
        "Write a new, simpler document (text becomes outlines; no filters or animation)",
        List.of(
            option(
                null,
                "redraw",
                "LEVEL",
                "paths: plain paths with their strokes and clips\nfills: only filled shapes, in their colours\nlines: centre lines, for lasers and plotters\nsilhouette: one outline without colours, for fonts,\n  vinyl, stencils and extrusion, but not for lasers"),
            option(null, "color", "COLOR", "use this CSS colour for currentColor, not black"),
            option(null, "font", "FILE|DIR", "look for fonts here first; can be repeated")));
    groups.put(
        "Curves and accuracy",
        List.of(
            option(null, "to", "CURVES", "write cubics (the default), quadratics or polylines"),
            option("t", "tolerance", "T", "set the largest error, such as 0.05, 0.01mm, 0.001in"),
            option(
                null, "max-angle", "DEGREES", "limit the angle that one curve covers (1 to 180)"),
            option(
                null,
                "pieces",
                "N",
                "split every arc into N curves (4 to 360), so that\nanimated paths keep the same commands"),
            option("p", "precision", "N", "round new numbers to N decimals (0 to 20)")));
    groups.put(
        "Other options",
        List.of(
            option(null, "allow-loss", null, "convert even what would then look different"),
            option(null, "strict", null, "treat warnings as errors, and do not write such files"),
            option(null, "max-size", "SIZE", "refuse documents above this size (default: 256M)"),
            option("j", "jobs", "N", "convert N files at once (default: depends on the cores)"),
            option(null, "json", null, "print a report as JSON, with -o, -w or --check"),
            option("q", "quiet", null, "print no warnings, progress or summary"),
            option("h", "help", null, "show this help"),
            option("V", "version", null, "show the version")));
    return groups;
  }

  private static Option option(
      @Nullable String letter, String name, @Nullable String value, String help) {
    Option option = new Option(letter, name, value != null, help);
    option.setArgName(value);
    return option;
  }

  static CommandLine parse(String[] args) {
    Options options = options();
    refuseLongWithOneDash(args, options);
    try {
      return DefaultParser.builder()
          .setAllowPartialMatching(false)
          .setStripLeadingAndTrailingQuotes(false)
          .get()
          .parse(options, args);
    } catch (MissingArgumentException e) {
      throw new UsageException("--" + e.getOption().getLongOpt() + " needs a value");
    } catch (UnrecognizedOptionException e) {
      throw unknown(e.getOption(), options);
    } catch (ParseException e) {
      throw new UsageException(e.getMessage() + "; see --help");
    }
  }

  /**
   * The parser would read {@code -out} as {@code -o ut}. {@code -obuild} still is {@code -o build}.
   */
  private static void refuseLongWithOneDash(String[] args, Options options) {
    for (int i = 0; i < args.length && !args[i].equals("--"); i++) {
      String name = nameOf(args[i]);
      if (args[i].startsWith("-") && options.hasOption(name)) {
        i += options.getOption(name).hasArg() && args[i].indexOf('=') < 0 ? 1 : 0;
      } else if (args[i].startsWith("-")
          && name.length() > 2
          && isWord(name)
          && Hints.nearestOption(name, options) != null) {
        throw unknown(args[i], options);
      }
    }
  }

  private static boolean isWord(String name) {
    return name.matches("[-a-zA-Z]+");
  }

  private static String nameOf(String arg) {
    int from = arg.startsWith("--") ? 2 : Math.min(1, arg.length());
    int equals = arg.indexOf('=', from);
    return arg.substring(from, equals < 0 ? arg.length() : equals);
  }

  private static UsageException unknown(String arg, Options options) {
    String nearest = Hints.nearestOption(nameOf(arg), options);
    return new UsageException(
        "unknown option "
            + arg
            + (nearest == null ? "; see --help" : "; did you mean --" + nearest + "?"));
  }

  static String text() {
    StringBuilder text =
        new StringBuilder(
            """
            Usage: arcless [options] [FILE | DIR | GLOB | -]...

            Replaces the elliptical arcs in SVG files with cubic Bezier curves. The result
            for one file, or for standard input, goes to standard output. Folders are
            searched for .svg and .svgz files.

            Examples:
              arcless in.svg -o out.svg
              arcless --redraw fills icons -o simple-icons
            """);
    for (Map.Entry<String, List<Option>> group : groups().entrySet()) {
      text.append('\n').append(group.getKey()).append(":\n");
      describe(group.getValue(), text);
    }
    return text.append(
            "\nExit status: 0 on success, 1 if something is left to convert, 2 on an error.\n")
        .toString();
  }

  private static void describe(List<Option> options, StringBuilder text) {
    for (Option option : options) {
      if (option.getDescription().isEmpty()) {
        continue; // Another spelling of the option before it.
      }
      String names =
          (option.getOpt() == null ? "      --" : "  -" + option.getOpt() + ", --")
              + option.getLongOpt()
              + (option.hasArg() ? " " + option.getArgName() : "");
      text.append(names)
          .append(" ".repeat(HELP_COLUMN - names.length() + 1))
          .append(option.getDescription().replace("\n", "\n" + " ".repeat(HELP_COLUMN + 1)))
          .append('\n');
    }
  }
}
