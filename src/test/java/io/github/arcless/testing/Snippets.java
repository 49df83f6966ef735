package io.github.arcless.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Compiles the Java that the manual shows. */
public final class Snippets {
  private Snippets() {}

  /** Compiles one class in a folder, and gives a loader for it. */
  public static URLClassLoader compile(Path folder, String name, String code) throws IOException {
    Path source = Files.writeString(folder.resolve(name + ".java"), code);
    String[] arguments = {
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-cp",
      System.getProperty("java.class.path"),
      source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
        .as(code)
        .isZero();
    return new URLClassLoader(new URL[] {folder.toUri().toURL()});
  }
}
