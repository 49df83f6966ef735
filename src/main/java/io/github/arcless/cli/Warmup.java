package io.github.arcless.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.Arcless;

/** Loads the XML parser on another core, while the options are read and the folders listed. */
final class Warmup extends Thread {
  private static final String SAMPLE = "<svg><path d='M0 0a1 1 0 0 1 1 1'/></svg>";

  private Warmup() {}

  static void begin() {
    Thread thread = new Warmup();
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    try {
      Arcless.defaults().convertDocument(SAMPLE.getBytes(UTF_8));
    } catch (OutOfMemoryError e) {
      // The real work meets it too, and reports it.
    }
  }
}
