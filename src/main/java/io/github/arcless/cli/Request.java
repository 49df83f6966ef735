package io.github.arcless.cli;

import io.github.arcless.Arcless;
import io.github.arcless.Format;
import io.github.arcless.Redraw;
import io.github.arcless.io.Descriptor;
import io.github.arcless.io.SvgFiles;
import io.github.arcless.path.Curves;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.cli.CommandLine;
import org.jspecify.annotations.Nullable;

/** What the user asked for, with every value and combination checked. */
final class Request {
  /** In place, a job mostly waits for the disk, so a small machine needs more jobs than cores. */
  private static final int JOBS_IN_PLACE = 8;

  final List<String> inputs;
  final PathFilter excludes;
  final PathFilter includes;
  final @Nullable String output;

  /** The file or the folder of {@code -o}; null without one, and for standard output. */
  final @Nullable Path outputPath;

  final @Nullable String pathData;
  final boolean write;
  final boolean check;
  final boolean lines;
  final boolean inspect;
  final boolean strict;
  final boolean json;
  final boolean quiet;
  final int jobs;
  final Curves curves;
  final Format format;
  final Redraw redraw;

  final Arcless arcless;

  Request(CommandLine line) {
    inputs = line.getArgList();
    excludes = new PathFilter("exclude", values(line, "exclude"));
    includes = new PathFilter("include", values(line, "include"));
    json = line.hasOption("json");
    output = output(value(line, "output"), json);
    pathData = value(line, "path");
    write = line.hasOption("write");
    check = line.hasOption("check");
    lines = line.hasOption("lines");
    inspect = line.hasOption("inspect");
    strict = line.hasOption("strict");
    quiet = line.hasOption("quiet");
    redraw = choice("redraw", value(line, "redraw"), Redraw.NONE);
    checkCombinations(line);
    outputPath = output == null || toStandardOutput() ? null : Place.path(output);
    jobs = jobs(value(line, "jobs"), write);

    curves = choice("to", value(line, "to"), Curves.CUBICS);
    format = choice("format", value(line, "format"), Format.AUTO);
    Arcless configured =
        Arcless.defaults()
            .withFormat(format)
            .withStrict(strict)
            .withAllowLoss(line.hasOption("allow-loss"))
            .withFlatten(line.hasOption("flatten"))
            .withStandalone(line.hasOption("standalone"))
            .withRedraw(redraw)
            .withCurves(curves)
            .withShapes(line.hasOption("shapes"))
            .withNormalize(line.hasOption("normalize") || line.hasOption("normalise"));
    for (String name :
        List.of(
            "tolerance", "max-angle", "precision", "pieces", "transform", "max-size", "color")) {
      String value = value(line, name);
      configured = value == null ? configured : configure(configured, name, value);
    }
    arcless =
        line.hasOption("font") ? withFonts(configured, line.getOptionValues("font")) : configured;
  }

  private static Arcless withFonts(Arcless base, String[] names) {
    try {
      return base.withFonts(Arrays.stream(names).map(Place::path).toArray(Path[]::new));
    } catch (IllegalArgumentException e) {
      throw new UsageException("--font: " + e.getMessage());
    }
  }

  private static List<String> values(CommandLine line, String name) {
    return line.hasOption(name) ? List.of(line.getOptionValues(name)) : List.of();
  }

  /** The value of an option that may be given once. */
  private static @Nullable String value(CommandLine line, String name) {
    refuseIf(values(line, name).size() > 1, "--" + name + " is given more than once");
    return line.getOptionValue(name);
  }

  /** Another name for standard output is {@code -}, unless the report has taken that stream. */
  private static @Nullable String output(@Nullable String name, boolean json) {
    if (name == null || name.isEmpty() || json) {
      return name;
    }
    Descriptor descriptor = Descriptor.named(Place.path(name));
    return descriptor != null && descriptor.isStandardOutput() ? "-" : name;
  }

  /** Whether the converted input itself goes to standard output. */
  boolean toStandardOutput() {
    return !write && !check && (output == null || output.equals("-"));
  }

  private void checkCombinations(CommandLine line) {
    exclusive(line, "output", "write");
    exclusive(line, "check", "output", "write");
    exclusive(line, "path", "lines", "write");
    refuseIf(
        pathData != null && !inputs.isEmpty(),
        "--path takes no files; put the path data in quotes");
    refuseIf(
        json && toStandardOutput(),
        "--json needs -o, -w or --check, because the result goes to standard output");
    exclusive(line, "inspect", "write", "check", "lines");
    exclusive(line, "shapes", "path", "lines");
    exclusive(line, "flatten", "path", "lines");
    exclusive(line, "standalone", "path", "lines");
    exclusive(line, "redraw", "path", "lines");
    exclusive(line, "format", "path", "lines");
    exclusive(line, "include", "path", "lines");
    refuseIf(
        line.hasOption("transform") && !readsPathData(), "--transform needs --path or --lines");
    refuseIf(
        line.hasOption("pieces") && redraw.compareTo(Redraw.PATHS) > 0,
        "--pieces and --redraw " + value(line, "redraw") + " cannot be combined");
    refuseIf(
        line.hasOption("color") && redraw == Redraw.NONE,
        "--color needs --redraw, because other conversions keep currentColor as it is");
    refuseIf(
        line.hasOption("font") && redraw == Redraw.NONE,
        "--font needs --redraw, because other conversions keep text as it is");
    refuseIf(
        line.hasOption("font") && List.of(line.getOptionValues("font")).contains(""),
        "--font needs a value");
    refuseIf(write && redraw != Redraw.NONE, SvgFiles.REDRAWN_IN_PLACE);
    refuseIf("".equals(output), "--output needs a value");
  }

  private static void exclusive(CommandLine line, String name, String... others) {
    for (String other : others) {
      refuseIf(
          line.hasOption(name) && line.hasOption(other),
          "--" + name + " and --" + other + " cannot be combined");
    }
  }

  private static void refuseIf(boolean condition, String message) {
    if (condition) {
      throw new UsageException(message);
    }
  }

  private Arcless configure(Arcless base, String name, String value) {
    try {
      return switch (name) {
        case "tolerance" -> tolerance(base, value);
        case "max-size" -> base.withMaxSize(size(value));
        case "color" -> base.withColor(value);
        case "transform" -> base.withTransform(value);
        case "max-angle" -> base.withMaxAngle(new BigDecimal(value).doubleValue());
        case "pieces" -> base.withPieces(Integer.parseInt(value));
        default -> base.withPrecision(Integer.parseInt(value));
      };
    } catch (NumberFormatException e) {
      throw bad(
          name, value, name.equals("max-angle") ? "expected a number" : "expected a whole number");
    } catch (IllegalArgumentException e) {
      throw bad(name, value, String.valueOf(e.getMessage()));
    }
  }

  private Arcless tolerance(Arcless base, String value) {
    Arcless within = base.withTolerance(value);
    if (readsPathData() && hasUnit(value.strip().toLowerCase(Locale.ROOT))) {
      throw bad(
          "tolerance",
          value,
          "with --path and --lines it is in the user units of the path data; leave out the unit");
    }
    return within;
  }

  private static boolean hasUnit(String length) {
    return Character.isLetter(length.charAt(length.length() - 1)) && !length.endsWith("px");
  }

  private boolean readsPathData() {
    return lines || pathData != null;
  }

  private static <E extends Enum<E>> E choice(String name, @Nullable String value, E absent) {
    if (value == null) {
      return absent;
    }
    StringJoiner known = new StringJoiner(", ");
    for (E choice : absent.getDeclaringClass().getEnumConstants()) {
      if (choice.name().equalsIgnoreCase(value)) {
        return choice;
      }
      known.add(choice.name().toLowerCase(Locale.ROOT));
    }
    throw bad(name, value, "expected one of " + known);
  }

  private static int jobs(@Nullable String value, boolean inPlace) {
    if (value == null) {
      int cores = Runtime.getRuntime().availableProcessors();
      return inPlace ? Math.max(cores, JOBS_IN_PLACE) : cores;
    }
    if (!value.matches("0*[1-9][0-9]{0,3}")) {
      throw bad("jobs", value, "expected a whole number from 1 to 9999");
    }
    return Integer.parseInt(value);
  }

  private static long size(String value) {
    Matcher size =
        Pattern.compile("([0-9]{1,18}(?:\\.[0-9]+)?) ?(?:([KMG])I?)?B?")
            .matcher(value.toUpperCase(Locale.ROOT));
    double bytes =
        size.matches() ? Math.scalb(Double.parseDouble(size.group(1)), bitsOf(size.group(2))) : 0;
    if (bytes < 1) {
      throw bad("max-size", value, "expected a size above 0, such as 1000000 or 512M");
    }
    return (long) bytes;
  }

  private static int bitsOf(@Nullable String unit) {
    return unit == null ? 0 : 10 + 10 * "KMG".indexOf(unit);
  }

  static UsageException bad(String name, String value, String why) {
    return new UsageException("--" + name + " '" + value + "': " + why);
  }
}
