package io.github.arcless.cli;

import java.io.IOException;
import java.nio.file.Path;

/** A file as the user would name it, and as it really is: without links in the part that exists. */
record Place(Path named, Path real) {
  static Place of(Path named) {
    return new Place(named, real(named));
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
