package io.github.arcless.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** The three standard streams. Text goes out as UTF-8, whatever the locale. */
final class Streams {
  private final InputStream in;

  /** Whether these are the streams of the process, so that Java can be asked about them. */
  private final boolean system;

  private final OutputStream out;
  private final PrintStream err;
  private @Nullable IOException failure;

  Streams(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.system = in.equals(System.in);
    this.out = new Watched(out);
    this.err = new PrintStream(err, false, UTF_8);
  }

  /** Unlike {@link System#out}, these streams do not hide a failed write. */
  static Streams system() {
    return new Streams(
        System.in,
        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
        new FileOutputStream(FileDescriptor.err));
  }

  InputStream in() {
    return in;
  }

  OutputStream out() {
    return out;
  }

  /** Whether both the input and the output are a terminal. Java tells only of both together. */
  boolean isTerminal() {
    return system && hasConsole();
  }

  /** The launcher sets {@code TERM} to dumb if standard error is no terminal. */
  boolean showsProgress() {
    return isTerminal() && !"dumb".equals(System.getenv("TERM"));
  }

  /** Java 22 has a console even without a terminal, and a new method to tell. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  /** Writes to standard output. A failure shows in {@link #finishOutput}. */
  void print(String text) {
    try {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      failure = e;
    }
  }

  /** Lists a file on standard output. Control characters in its name cannot reach a terminal. */
  void printName(String name) {
    print(withoutControls(name) + "\n");
  }

  /** Writes one line to standard error. Control characters from the input cannot break it. */
  void error(String line) {
    errorText(withoutControls(line) + "\n");
  }

  private static String withoutControls(String text) {
    StringBuilder safe = new StringBuilder(text);
    for (int i = 0; i < safe.length(); i++) {
      if (Character.isISOControl(safe.charAt(i))) {
        safe.setCharAt(i, ' ');
      }
    }
    return safe.toString();
  }

  void errorText(String text) {
    err.print(text);
    err.flush();
  }

  boolean outputFailed() {
    return failure != null;
  }

  /** Flushes standard output, and gives its failure unless its reader has only gone away. */
  @Nullable IOException finishOutput() {
    try {
      out.flush();
    } catch (IOException e) {
      failure = e;
    }
    return failure == null || FailureMessages.of(failure).contains("pipe") ? null : failure;
  }

  /** Remembers the first failure, and writes nothing after it. */
  private final class Watched extends OutputStream {
    private final OutputStream target;

    Watched(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      if (failure != null) {
        throw failure;
      }
      try {
        target.write(bytes, from, length);
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }

    @Override
    public void flush() throws IOException {
      try {
        target.flush();
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }
  }
}
