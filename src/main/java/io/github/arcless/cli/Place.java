package io.github.arcless.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** A file as the user would name it, and as it really is: without links in the part that exists. */
record Place(Path named, Path real) {
  static Place of(Path named) {
    return new Place(named, real(named));
  }

  /** The place for a name that the user gave. */
  static Place named(String name) {
    return of(path(name));
  }

  /** The path for a name that the user gave. */
  static Path path(String name) {
    if (name.isEmpty()) {
      throw new UsageException("a file name is empty");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new UsageException(name + " is not a valid file name");
    }
  }

  /** Whether anything has this name, even a broken link. */
  static boolean exists(String name) {
    try {
      return Files.exists(path(name), LinkOption.NOFOLLOW_LINKS);
    } catch (UsageException impossibleName) {
      return false;
    }
  }

  private static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException missing) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }

  Place resolve(Path name) {
    return new Place(named.resolve(name), real.resolve(name));
  }
}
