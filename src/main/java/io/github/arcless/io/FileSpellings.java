package io.github.arcless.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.text.Characters;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Finds two names that a file system takes for one, because it ignores case or Unicode's
 * composition.
 */
public final class FileSpellings {
  /** The files so far, by their names with those differences taken out. */
  private final Map<String, List<Path>> byFoldedName = new HashMap<>();

  /**
   * The first file so far that the file system takes for this one; otherwise this one itself.
   *
   * @param file an absolute path without links, which need not exist
   */
  public Path firstOf(Path file) {
    List<Path> alike =
        byFoldedName.computeIfAbsent(fold(file.toString()), name -> new ArrayList<>(1));
    for (Path earlier : alike) {
      if (earlier.equals(file) || areOne(earlier, file)) {
        return earlier;
      }
    }
    alike.add(file);
    return file;
  }

  private static String fold(String name) {
    if (Characters.isAscii(name.getBytes(UTF_8))) {
      return name.toLowerCase(Locale.ROOT);
    }
    return Normalizer.normalize(name, Normalizer.Form.NFD)
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }

  /** Nothing tells how a folder compares names, so the first two that differ are tried in it. */
  private static boolean areOne(Path first, Path second) {
    Path folder = Objects.requireNonNull(first.getRoot());
    for (int i = 0; i < first.getNameCount(); i++) {
      if (!first.getName(i).equals(second.getName(i))
          && !areOneIn(folder, first.getName(i), second.getName(i))) {
        return false;
      }
      folder = folder.resolve(first.getName(i));
    }
    return true;
  }

  private static boolean areOneIn(Path folder, Path first, Path second) {
    boolean hasFirst = Files.exists(folder.resolve(first), LinkOption.NOFOLLOW_LINKS);
    if (hasFirst != Files.exists(folder.resolve(second), LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try {
      return hasFirst ? !listsBoth(folder, first, second) : tryOut(folder, first, second);
    } catch (IOException | UncheckedIOException unknown) {
      return true;
    }
  }

  private static boolean listsBoth(Path folder, Path first, Path second) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
              .map(Path::getFileName)
              .filter(name -> name.equals(first) || name.equals(second))
              .count()
          == 2;
    }
  }

  /** A new folder compares names as the one that it is made in. */
  private static boolean tryOut(Path folder, Path first, Path second) throws IOException {
    Path existing = folder;
    while (!Files.exists(existing)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    Path trial = Files.createDirectory(TemporaryFiles.nameBeside(existing.resolve(first)));
    try {
      Files.createFile(trial.resolve(first));
      return Files.exists(trial.resolve(second));
    } finally {
      Files.deleteIfExists(trial.resolve(first));
      Files.delete(trial);
    }
  }
}
