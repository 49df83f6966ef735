package io.github.arcless.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a file lies, as {@code --include} and {@code --exclude} see it.
 *
 * @param above the user's name for the current folder, or for the folder above it in which the file
 *     lies
 * @param below the path from there
 * @param isOutside whether that folder is not the current one
 * @param real the file's absolute path
 */
record Location(Path above, Path below, boolean isOutside, Path real) {
  private static final Path EMPTY = Path.of("");

  static Location of(Path named) {
    Path current = Place.of(EMPTY).real();
    Path above = named;
    while (above.getParent() != null && !current.startsWith(Place.of(above).real())) {
      above = above.getParent();
    }
    if (!above.isAbsolute() && !current.startsWith(Place.of(above).real())) {
      above = EMPTY;
    }
    Path below = above.relativize(named).normalize();
    Path ancestor = Place.of(above).real();
    return new Location(above, below, !ancestor.equals(current), ancestor.resolve(below));
  }

  /** That of a folder that is searched. Its name may be a link, but nothing in it is followed. */
  static Location ofFolder(Place folder) {
    Location named = of(folder.named());
    return new Location(named.above, named.below, named.isOutside, folder.real());
  }

  Location resolve(Path path) {
    return new Location(above, below.resolve(path), isOutside, real.resolve(path));
  }

  /** The folder that it is in; null if that lies above the current one. */
  @Nullable Location parent() {
    Path folder = Objects.requireNonNullElse(below.getParent(), EMPTY);
    boolean isAbove = isTop() || (isOutside && folder.equals(EMPTY));
    return isAbove
        ? null
        : new Location(above, folder, isOutside, Objects.requireNonNull(real.getParent()));
  }

  /** Whether it is the current folder, or one above that. */
  boolean isTop() {
    return below.equals(EMPTY);
  }
}
