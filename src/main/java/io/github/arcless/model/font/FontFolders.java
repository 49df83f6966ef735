package io.github.arcless.model.font;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Finds the files of fonts. The JDK knows the installed ones, but does not say where they are. */
final class FontFolders {
  private static final Set<String> SUFFIXES = Set.of("ttf", "otf", "ttc", "otc", "woff", "woff2");

  private FontFolders() {}

  /** The folders in which Linux, macOS and Windows keep fonts. Most do not exist. */
  static List<Path> ofSystem() {
    String home = System.getProperty("user.home");
    List<String> folders = new ArrayList<>();
    folders.add(variable("XDG_DATA_HOME", home + "/.local/share") + "/fonts");
    folders.add(home + "/.fonts");
    for (String data :
        (variable("XDG_DATA_DIRS", "") + ":/usr/local/share:/usr/share").split(":", -1)) {
      folders.add(data.isEmpty() ? "" : data + "/fonts");
    }
    folders.addAll(List.of(home + "/Library/Fonts", "/Library/Fonts", "/System/Library/Fonts"));
    folders.add(variable("LOCALAPPDATA", home) + "/Microsoft/Windows/Fonts");
    folders.add(variable("WINDIR", home) + "/Fonts");
    return folders.stream()
        .distinct()
        .filter(name -> new File(name).isAbsolute() && new File(name).isDirectory())
        .map(Path::of)
        .toList();
  }

  private static String variable(String name, String missing) {
    return Objects.requireNonNullElse(System.getenv(name), missing);
  }

  /**
   * The fonts in a folder and below it, by their suffixes, in order. What cannot be entered is
   * skipped.
   */
  static List<Path> fontsIn(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    Files.walkFileTree(
        folder,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
            if (attributes.isRegularFile()
                && !name.startsWith(".")
                && SUFFIXES.contains(name.substring(name.lastIndexOf('.') + 1))) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            return FileVisitResult.CONTINUE;
          }
        });
    Collections.sort(files);
    return files;
  }
}
