package io.github.arcless.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.commons.cli.CommandLine;

/** The {@code arcless} command. */
public final class Main {
  static final int SUCCESS = 0;
  static final int LEFT_TO_CONVERT = 1;
  static final int ERROR = 2;

  private Main() {}

  /** Runs the command, and ends the process with its status. */
  public static void main(String[] args) {

    // Fonts need no screen, and on macOS a window would open for them.
    System.setProperty("java.awt.headless", "true");
    Streams streams = Streams.system();
    try {
      System.exit(
          run(File.separatorChar == '/' ? checkLocale(args) : WindowsArguments.of(args), streams));
    } catch (UsageException e) {
      streams.error("arcless: " + e.getMessage());
      System.exit(ERROR);
    }
  }

  /**
   * In the C locale, Java loses each letter of a name that is not ASCII. The launcher sets another.
   */
  private static String[] checkLocale(String[] args) {
    boolean hasLostLetter =
        (String.join("", args) + System.getProperty("user.dir")).indexOf('\uFFFD') >= 0;
    if (hasLostLetter && !"UTF-8".equals(System.getProperty("sun.jnu.encoding"))) {
      throw new UsageException(
          "an argument or the current folder has a letter that this locale lacks; set LC_ALL=C.UTF-8, or start Arcless with its launcher");
    }
    return args;
  }

  static int run(String[] args, Streams streams) {
    int status = ERROR;
    try {
      status = dispatch(args, streams);
    } catch (UsageException e) {
      streams.error("arcless: " + e.getMessage());
    } catch (InterruptedException e) {
      return ERROR; // The batch has said why, and the signal decides the status.
    } catch (RuntimeException | OutOfMemoryError e) {
      streams.error("arcless: " + FailureMessages.unexpected(e));
    }
    IOException failure = streams.finishOutput();
    if (failure != null) {
      streams.error("arcless: cannot write to standard output: " + FailureMessages.of(failure));
      return ERROR;
    }
    return status;
  }

  private static int dispatch(String[] args, Streams streams) throws InterruptedException {
    CommandLine line = Usage.parse(args);
    if (line.hasOption("help")) {
      streams.print(Usage.text());
      return SUCCESS;
    }
    if (line.hasOption("version")) {
      streams.print(
          "arcless "
              + Objects.requireNonNullElse(
                  Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
              + "\n");
      return SUCCESS;
    }
    Request request = new Request(line);
    if (request.inputs.isEmpty() && request.pathData == null && streams.isTerminal()) {
      streams.errorText(Usage.text());
      return ERROR;
    }
    Plan plan = new Plan(request);
    warnOfPictureName(request, plan, streams);
    Reporter reporter = new Reporter(request, plan, streams);
    new Batch(new Worker(request, streams), reporter, request.jobs).run(plan.jobs());
    return reporter.finish();
  }

  private static void warnOfPictureName(Request request, Plan plan, Streams streams) {
    Path target = request.inspect && !plan.jobs().isEmpty() ? plan.jobs().get(0).target() : null;
    if (target != null
        && String.valueOf(target.getFileName()).matches("(?i).+\\.(?!svgz?$)[a-z0-9]+")) {
      String message =
          "--inspect writes SVG, whatever the name " + target + " says; give it the suffix .svg";
      if (request.strict) {
        throw new UsageException(message);
      }
      if (!request.quiet) {
        streams.error("arcless: warning: " + message);
      }
    }
  }
}
