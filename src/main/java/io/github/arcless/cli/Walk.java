package io.github.arcless.cli;

import io.github.arcless.io.SvgFiles;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the files of one folder, or of one glob. */
final class Walk extends SimpleFileVisitor<Path> {
  /** Folders of other people's files, or of a history: version control cannot restore either. */
  private static final Set<String> CLOSED =
      Set.of(
          "node_modules", ".git", ".hg", ".svn", ".bzr", ".jj", ".sl", ".pijul", "_darcs", "CVS");

  /**
   * A file to convert, or an entry that cannot be read, with its path from the root of the walk.
   */
  static final class Entry {
    final Path path;
    final long size;
    final @Nullable IOException failure;
    private final Path[] names;

    Entry(Path path, long size, @Nullable IOException failure) {
      this.path = path;
      this.size = size;
      this.failure = failure;
      this.names = new Path[path.getNameCount()];
      Arrays.setAll(names, path::getName);
    }
  }

  /**
   * What holds inside one folder.
   *
   * @param isMatched whether all of it is wanted, because there is no glob or the glob matches it
   * @param isIncluded whether {@code --include} matches it
   * @param ignores null if no {@code .gitignore} counts
   */
  private record Folder(boolean isMatched, boolean isIncluded, @Nullable GitIgnores ignores) {}

  private final Request request;
  private final Path root;
  private final Location location;
  private final @Nullable Path output;
  private final @Nullable Glob glob;
  private final Skipped skipped = new Skipped();
  private final List<Entry> entries = new ArrayList<>();
  private final Deque<Folder> open = new ArrayDeque<>();

  /** Whether the glob's ending says what kind of file it wants, as {@code *.xml} does. */
  private final boolean takesAnyKind;

  /** Prepares to search a folder for what a glob matches; without one, for all SVG files. */
  Walk(Request request, Place root, @Nullable Glob glob, boolean takesAnyKind) {
    this.request = request;
    this.root = root.real();
    this.location = Location.ofFolder(root);
    this.output = request.outputPath == null ? null : Place.of(request.outputPath).real();
    this.glob = glob;
    this.takesAnyKind = takesAnyKind;
  }

  /** The entries, in the order of their names, with each folder's content in its place. */
  List<Entry> run() throws IOException {
    Files.walkFileTree(root, this);
    entries.sort((first, second) -> Arrays.compare(first.names, second.names));
    return entries;
  }

  /** What it passed over. */
  Skipped skipped() {
    return skipped;
  }

  private Path relative(Path entry) {
    return entry.equals(root)
        ? Path.of("")
        : entry.subpath(root.getNameCount(), entry.getNameCount());
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    try {
      if (open.isEmpty()) {
        open.push(new Folder(glob == null, false, isCautious() ? GitIgnores.inNamed(root) : null));
        return FileVisitResult.CONTINUE;
      }
      if (!enters(folder)) {
        return FileVisitResult.SKIP_SUBTREE;
      }
      GitIgnores ignores = open.element().ignores();
      boolean isMatched = isMatched(relative(folder)) && !request.lines;
      open.push(
          new Folder(
              isMatched,
              isIncluded(relative(folder)),
              ignores == null ? null : ignores.enter(folder)));
      return FileVisitResult.CONTINUE;
    } catch (IOException e) {
      entries.add(new Entry(relative(folder).resolve(".gitignore"), 0, e));
      return FileVisitResult.SKIP_SUBTREE;
    }
  }

  /**
   * Whether it finds files to be replaced, or checks for that, and so leaves other people's alone.
   */
  private boolean isCautious() {
    return request.write || request.check;
  }

  private boolean enters(Path folder) {
    if (folder.equals(output) || !mayHoldMatches(relative(folder))) {
      return false;
    }
    String name = String.valueOf(folder.getFileName());
    boolean isSpelledOut = glob != null && glob.spellsOut(name);
    if (isCautious() && CLOSED.contains(name) && !isSpelledOut) {
      skipped.closed.add(name);
      return false;
    }
    return !isFilteredOut(folder, true);
  }

  private boolean mayHoldMatches(Path folder) {
    return isMatched(folder) || Objects.requireNonNull(glob).leadsInto(folder);
  }

  private boolean isMatched(Path path) {
    return glob == null || open.element().isMatched() || glob.matches(path);
  }

  private boolean isIncluded(Path path) {
    return !request.includes.isEmpty()
        && request.includes.matches(location.resolve(path), open.element().isIncluded());
  }

  private boolean isFilteredOut(Path entry, boolean isFolder) {
    if (!request.excludes.isEmpty()
        && request.excludes.matches(location.resolve(relative(entry)), false)) {
      skipped.excluded++;
      return true;
    }
    GitIgnores ignores = open.element().ignores();
    boolean isIgnored = ignores != null && ignores.ignores(entry, isFolder);
    skipped.ignored += isIgnored ? 1 : 0;
    return isIgnored;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    Path path = relative(file);
    if (attributes.isSymbolicLink()) {
      boolean isWanted = Files.isDirectory(file) ? mayHoldMatches(path) : isWanted(path);
      skipped.links += isWanted && !isFilteredOut(file, false) ? 1 : 0;
    } else if (attributes.isRegularFile()
        && isWanted(path)
        && !isFilteredOut(file, false)
        && !AppleDouble.is(file)) {
      entries.add(new Entry(path, attributes.size(), null));
    }
    return FileVisitResult.CONTINUE;
  }

  private boolean isWanted(Path file) {
    if (!isMatched(file)) {
      return false;
    }
    boolean isSvg = SvgFiles.hasSuffix(file, ".svg") || SvgFiles.hasSuffix(file, ".svgz");
    return isIncluded(file) || isSvg || (takesAnyKind && !open.element().isMatched());
  }

  /** A folder is opened before it is visited, so this also meets those that would be skipped. */
  @Override
  public FileVisitResult visitFileFailed(Path entry, IOException failure) {
    if (open.isEmpty() || enters(entry)) {
      entries.add(new Entry(relative(entry), 0, failure));
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException failure) {
    open.pop();
    if (failure != null) {
      entries.add(new Entry(relative(folder), 0, failure));
    }
    return FileVisitResult.CONTINUE;
  }
}
