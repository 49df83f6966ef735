package io.github.arcless.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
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

  /** Leads to the working folder when the JVM has lost its name. */
  private static final String WORKING_FOLDER = "/proc/self/cwd";

  private static final boolean FOLDER_IS_LOST =
      System.getProperty("user.dir", "").indexOf(LOST) >= 0;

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
      return FOLDER_IS_LOST ? Path.of(WORKING_FOLDER).resolve(path) : path;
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

  /** Whether anything has this name, even a broken link. */
  static boolean exists(String name) {
    try {
      return Files.exists(toPath(name), LinkOption.NOFOLLOW_LINKS);
    } catch (UsageException impossibleName) {
      return false;
    }
  }

  /** A path as the user would type it. */
  static String text(Path path) {
    if (FOLDER_IS_LOST && path.startsWith(WORKING_FOLDER)) {
      int own = path.getNameCount() - Path.of(WORKING_FOLDER).getNameCount();
      return own == 0 ? "." : text(path, own);
    }
    if (path.toString().indexOf(LOST) < 0) {
      return path.toString();
    }
    return (path.isAbsolute() ? "/" : "") + text(path, path.getNameCount());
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
