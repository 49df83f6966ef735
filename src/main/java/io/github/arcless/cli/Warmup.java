package io.github.arcless.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;

/**
 * Loads the XML parser, and the render tree if it will be needed, on another core, while the
 * options are read and the folders listed.
 */
final class Warmup extends Thread {
  private static final String PLAIN = "<svg><path d='M0 0a1 1 0 0 1 1 1'/></svg>";
  private static final String STYLED =
      "<svg viewBox='0 0 9 9'><clipPath id='c'><path d='M0 0h9v9'/></clipPath><use href='#p'/>"
          + "<g transform='scale(2)' clip-path='url(#c)' style='stroke:red'>"
          + "<path id='p' fill='#00f' d='M0 0a1 1 0 0 1 1 1'/><circle r='1'/></g></svg>";

  private final String[] args;

  private Warmup(String[] args) {
    this.args = args;
  }

  static void begin(String[] args) {
    Thread thread = new Warmup(args);
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    // The options are not parsed yet. A wrong guess costs only time.
    Arcless arcless = Arcless.defaults();
    String sample = PLAIN;
    for (String arg : args) {
      if (arg.equals("--flatten") || arg.startsWith("--redraw")) {
        arcless =
            arg.equals("--flatten") ? arcless.withFlatten(true) : arcless.withRedraw(Redraw.PATHS);
        sample = STYLED;
      }
    }
    try {
      arcless.convertDocument(sample.getBytes(UTF_8));
    } catch (OutOfMemoryError e) {
      // The real work meets it too, and reports it.
    }
  }
}
