package io.github.arcless.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
            option("d", "path", "DATA", "convert one string of path data"),
            option(null, "lines", null, "the input is path data, one path a line"),
            option(null, "format", "FORMAT", "svg, android, html or css (by content and suffix)"),
            option(null, "include", "GLOB", "also take these files in folders; may be repeated"),
            option(null, "exclude", "GLOB", "skip what matches, at any depth; may be repeated")));
    groups.put(
        "Output",
        List.of(
            option("o", "output", "PATH", "write to a file, or to a folder that mirrors the input"),
            option("w", "write", null, "convert in place, and list the files that changed"),
            option(null, "check", null, "write nothing; list the files that would change"),
            option(null, "inspect", null, "write a picture of the conversion instead")));
    groups.put(
        "Edit more than the arcs",
        List.of(
            option("n", "normalize", null, "write only absolute M, L, C and Z (also --normalise)"),
            option(null, "normalise", null, ""),
            option(null, "shapes", null, "also convert circles, ellipses and rounded rectangles"),
            option(null, "flatten", null, "both, and resolve transforms, use and style sheets"),
            option(null, "standalone", null, "no script, linked file or other document matters"),
            option(null, "transform", "LIST", "map path data first; with --path or --lines")));
    groups.put(
        "Or write a new document",
        List.of(
            option(
                null,
                "redraw",
                "LEVEL",
                "paths: plain paths, with their strokes and clips\nfills: filled outlines alone, in their colours\nsilhouette: one outline, for fonts, vinyl,\nstencils and extrusion, but not for lasers\nlines: centre lines, for lasers and plotters"),
            option(null, "color", "COLOR", "use this CSS colour for currentColor")));
    groups.put(
        "Curves and accuracy",
        List.of(
            option(null, "to", "CURVES", "cubics, or normalised quadratics or polylines"),
            option("t", "tolerance", "T", "keep within this distance: 0.05, 0.01mm, 0.001in"),
            option(
                null, "max-angle", "DEGREES", "cover at most this angle with one piece (1 to 180)"),
            option(null, "pieces", "N", "cut every arc into N pieces, for morphing (4 to 360)"),
            option("p", "precision", "N", "round computed numbers to N decimals (0 to 20)")));
    groups.put(
        "The run",
        List.of(
            option(null, "strict", null, "make a warning an error, and do not write that file"),
            option(null, "max-size", "SIZE", "refuse larger documents: bytes, K, M or G (256M)"),
            option("j", "jobs", "N", "convert N files at once (one for each core)"),
            option(null, "json", null, "report as JSON, with -o, -w or --check"),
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

  static Arguments parse(String[] args) {
    Options options = options();
    refuseLongWithOneDash(args, options);
    try {
      return new Arguments(
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get()
              .parse(options, args));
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

        Replaces the elliptical arcs of SVG with cubic Beziers. One file, or standard
        input, goes to standard output. Folders are searched for .svg and .svgz files.
        """);
    for (Map.Entry<String, List<Option>> group : groups().entrySet()) {
      text.append('\n').append(group.getKey()).append(":\n");
      describe(group.getValue(), text);
    }
    return text.append("\nStatus: 0 for success, 1 if --check found something, 2 for an error.\n")
        .toString();
  }

  private static void describe(List<Option> options, StringBuilder text) {
    for (Option option : options) {
      if (option.getDescription().isEmpty()) {
        continue; // Another spelling, which its twin mentions.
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
