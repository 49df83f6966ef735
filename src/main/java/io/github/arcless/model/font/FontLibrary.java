package io.github.arcless.model.font;

import io.github.arcless.convert.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Some faces, by their families. It is immutable. */
public final class FontLibrary {
  /** No faces. */
  public static final FontLibrary NONE = new FontLibrary(List.of(), List.of());

  private final List<Path> sources;
  private final List<Face> faces;
  private final Map<String, List<Face>> byFamily = new HashMap<>();

  /** The folders are searched when a text first needs them. */
  private static final class Installed {
    static final FontLibrary LIBRARY = search();

    private static FontLibrary search() {
      List<Face> faces = new ArrayList<>();
      for (Path folder : FontFolders.ofSystem()) {
        try {
          FontFolders.fontsIn(folder).forEach(file -> faces.addAll(readOrSkip(file)));
        } catch (IOException e) {
          // A browser does without such a folder too.
        }
      }
      return new FontLibrary(List.of(), faces);
    }

    private static List<Face> readOrSkip(Path file) {
      try {
        // Copies for the web would all have to be unpacked.
        return file.toString().contains(".woff") ? List.of() : Face.read(file);
      } catch (IOException | FontException e) {
        return List.of();
      }
    }
  }

  private FontLibrary(List<Path> sources, List<Face> faces) {
    this.sources = sources;
    this.faces = List.copyOf(faces);
    for (Face face : faces) {
      face.header()
          .families()
          .forEach(family -> byFamily.computeIfAbsent(family, key -> new ArrayList<>()).add(face));
    }
  }

  /** The fonts of this machine. */
  public static FontLibrary installed() {
    return Installed.LIBRARY;
  }

  /**
   * The fonts in some files and folders.
   *
   * @throws IllegalArgumentException if one cannot be read, is damaged, or is a folder without
   *     fonts
   */
  public static FontLibrary of(List<Path> sources) {
    List<Face> faces = new ArrayList<>();
    for (Path source : sources) {
      Settings.require(
          Files.isRegularFile(source) || Files.isDirectory(source),
          "there is no font or folder " + source);
      try {
        List<Path> files =
            Files.isDirectory(source) ? FontFolders.fontsIn(source) : List.of(source);
        Settings.require(!files.isEmpty(), "the folder " + source + " has no font");
        for (Path file : files) {
          faces.addAll(Face.read(file));
        }
      } catch (IOException e) {
        throw new IllegalArgumentException("cannot read the font " + e.getMessage(), e);
      } catch (FontException e) {
        throw new IllegalArgumentException(e.getMessage(), e);
      }
    }
    return new FontLibrary(List.copyOf(sources), faces);
  }

  /** All its faces, in the order of their files. */
  public List<Face> faces() {
    return faces;
  }

  /** The faces of a family, whose name is in lower case. */
  public List<Face> family(String name) {
    return byFamily.getOrDefault(name, List.of());
  }

  /** The files and folders that it was made of. */
  @Override
  public String toString() {
    return sources.toString();
  }
}
