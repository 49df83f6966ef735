package io.github.arcless.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.testing.Samples;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The built archive, unpacked in a folder with a space, and a shell that has it on its path. */
final class Installation {
  final Path bin;

  Installation(Path folder) throws IOException {
    bin = Files.createDirectories(folder.resolve("my tools"));
    try (FileSystem zip =
        FileSystems.newFileSystem(
            Path.of(System.getProperty("archive")), Map.of("enablePosixFileAttributes", true))) {
      for (String name : List.of("arcless", "arcless.jar")) {
        Path packed = zip.getPath("arcless-" + System.getProperty("release.version"), name);
        Files.setPosixFilePermissions(
            Files.copy(packed, bin.resolve(name)), Files.getPosixFilePermissions(packed));
      }
    }
  }

  /** A shell in a folder, in the C locale. {@code $ICON} is a document with one arc. */
  ProcessBuilder shell(Path folder, String script) {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
    String path = bin + ":" + System.getenv("PATH");
    shell.environment().clear();
    shell
        .environment()
        .putAll(
            Map.of(
                "PATH",
                path,
                "JAVA_HOME",
                System.getProperty("java.home"),
                "XDG_CACHE_HOME",
                bin.resolveSibling("cache").toString(),
                "LC_ALL",
                "C",
                "ICON",
                Samples.ICON));
    return shell;
  }

  CommandRun run(Path folder, String script) throws IOException, InterruptedException {
    Path err = Files.createTempFile(bin, "err", "");
    Process process = shell(folder, script).redirectError(err.toFile()).start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new CommandRun(process.waitFor(), out, Files.readString(err));
  }
}
