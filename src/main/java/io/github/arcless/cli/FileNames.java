package io.github.arcless.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * Keeps non-ASCII file names whole in the C locale, which containers and CI jobs often have.
 *
 * <p>There the JVM decodes arguments and names as ASCII, and loses every other byte. File URIs
 * carry the bytes themselves, so names are taken through them, and read as UTF-8.
 */
final class FileNames {
  private static final char LOST = '\uFFFD';

  private FileNames() {}

  /** The arguments as they were typed. */
  static String[] repair(String[] args) {
    if (String.join("", args).indexOf(LOST) < 0) {
      return args;
    }
    try {
      String[] typed =
          new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", -1);
      String[] own =
          Arrays.copyOfRange(typed, Math.max(0, typed.length - 1 - args.length), typed.length - 1);
      return ascii(own).equals(ascii(args)) ? own : args;
    } catch (IOException notLinux) {
      return args;
    }
  }

  private static String ascii(String[] args) {
    return String.join("\0", args).replaceAll("\\P{ASCII}", "");
  }

  static Path toPath(String name) {
    if (name.isEmpty()) {
      throw new UsageException("a file name is empty");
    }
    try {
      Path path = encode(name);
      boolean folderIsLost = System.getProperty("user.dir", "").indexOf(LOST) >= 0;
      return folderIsLost ? Path.of("/proc/self/cwd").resolve(path) : path;
    } catch (IllegalArgumentException e) {
      throw new UsageException(name + " is not a valid file name");
    }
  }

  private static Path encode(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      if (File.separatorChar != '/') {
        throw e;
      }
      Path path = Path.of(name.startsWith("/") ? "/" : "");
      for (String part : name.split("/", -1)) {
        String escaped = HexFormat.of().withPrefix("%").formatHex(part.getBytes(UTF_8));
        path =
            part.isEmpty()
                ? path
                : path.resolve(Path.of(URI.create("file:///" + escaped)).getFileName());
      }
      return path;
    }
  }

  static String text(Path path) {
    return path.toString().indexOf(LOST) < 0
        ? path.toString()
        : (path.isAbsolute() ? "/" : "") + text(path, path.getNameCount());
  }

  /** The last names of a path. */
  static String text(Path path, int names) {
    String text = path.subpath(path.getNameCount() - names, path.getNameCount()).toString();
    if (text.indexOf(LOST) < 0) {
      return text;
    }
    List<String> parts = List.of(path.toUri().getPath().split("/", 0));
    return String.join("/", parts.subList(parts.size() - names, parts.size()));
  }
}
