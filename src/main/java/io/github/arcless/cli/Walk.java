package io.github.arcless.cli;

import io.github.arcless.io.SvgFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the files of one folder, or of one glob, in a fixed order, and hands them to the plan. */
final class Walk {
  /** Folders of other people's files, or of a history: version control cannot restore either. */
  private static final Set<String> CLOSED =
      Set.of(
          "node_modules", ".git", ".hg", ".svn", ".bzr", ".jj", ".sl", ".pijul", "_darcs", "CVS");

  private final Plan plan;
  private final Request request;
  private final Excludes excludes;
  private final WorkingFolder.Input input;
  private final WorkingFolder.Input included;
  private final Place root;
  private final @Nullable Place outputRoot;

  /** The names from the root to the entry in hand. */
  private final List<String> names = new ArrayList<>();

  /** Whether a glob's ending says what kind of file it wants, as {@code *.xml} does. */
  private boolean takesAnyKind;

  /** Whether anything was found, even if it was then passed over for a reason that is reported. */
  private boolean found;

  private int links;

  Walk(Plan plan, Request request, Excludes excludes, Place root, @Nullable Path output) {
    this.plan = plan;
    this.request = request;
    this.excludes = excludes;
    this.input = excludes.input(root.named());
    this.included = plan.includes.input(root.named());
    this.root = root;
    this.outputRoot = output == null ? null : Place.of(output);
  }

  void addFolder(String name) {
    enter(
        name.endsWith("/") || name.endsWith(File.separator) ? name : name + File.separator,
        root,
        outputRoot,
        null);
    finish(
        name,
        "the folder has no .svg or .svgz file"
            + (request.includes.isEmpty()
                ? "; use --include to add other kinds"
                : ", and none that --include matches"));
  }

  /** Adds what a glob matches. Its fixed part is the root. */
  void addMatches(String typed, String fixed, Glob rest) {
    takesAnyKind = request.lines || !(typed.endsWith("*") || typed.endsWith("/"));
    enter(fixed, root, outputRoot, rest);
    finish(typed, "cannot read: no such file or folder, and no file matches it as a glob");
  }

  private void finish(String name, String nothing) {
    plan.skipped().links += links;
    if (!found) {
      plan.fail(
          name,
          links == 0
              ? nothing
              : "symbolic links in a folder are not followed, and this folder has nothing else to convert; name the links on the command line");
    }
  }

  /** Without a glob, every SVG file in and below the folder is wanted. */
  private void enter(String prefix, Place folder, @Nullable Place mirror, @Nullable Glob glob) {
    boolean mirrorExists = mirror != null && Files.exists(mirror.named());
    for (Path entry : list(prefix, folder)) {
      Place place = folder.resolve(entry);
      String name = FileNames.text(place.named(), 1);
      names.add(name);
      try {
        if (outputRoot == null || !place.real().equals(outputRoot.real())) {
          visit(
              prefix + name,
              place,
              mirror == null ? null : mirror.resolve(entry),
              mirrorExists,
              glob);
        }
      } catch (IOException e) {
        fail(prefix + name, "cannot read: " + FailureMessages.of(e));
      }
      names.remove(names.size() - 1);
    }
  }

  private List<Path> list(String prefix, Place folder) {
    List<Path> entries = new ArrayList<>();
    String name =
        prefix.length() > 1
            ? prefix.substring(0, prefix.length() - 1)
            : FileNames.text(folder.named());
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder.named())) {
      for (Path entry : stream) {
        entries.add(entry.getFileName());
      }
    } catch (IOException e) {
      fail(name, "cannot read: " + FailureMessages.of(e));
    } catch (DirectoryIteratorException e) {
      fail(name, "cannot read: " + FailureMessages.of(Objects.requireNonNull(e.getCause())));
    }
    Collections.sort(entries);
    return entries;
  }

  private void visit(
      String name, Place place, @Nullable Place mirror, boolean mayExist, @Nullable Glob glob)
      throws IOException {
    String own = names.get(names.size() - 1);
    Glob rest = glob == null ? null : glob.after(own);
    boolean matched = rest == null || rest.isMatched();
    if (rest != null && !matched && !rest.goesOn()) {
      return;
    }
    BasicFileAttributes attributes =
        Files.readAttributes(place.named(), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    boolean link = attributes.isSymbolicLink();
    boolean folder = link ? Files.isDirectory(place.named()) : attributes.isDirectory();
    boolean isIncluded = matched && !folder && plan.includes.matchWithin(included, names);
    boolean wanted =
        isIncluded || (matched && (isSvg(place.named()) || (rest != null && takesAnyKind)));
    if (!folder && !(wanted && (link || attributes.isRegularFile()))) {
      return;
    }
    if (excludes.matchEntry(input, names, folder)) {
      plan.skipped().excluded++;
      found = true;
    } else if (link) {
      links++;
    } else if (folder && isClosed(own, glob)) {
      plan.skipped().closed.add(own);
      found |= glob == null && own.equals("node_modules");
    } else if (mirror != null && mayExist && Files.isSymbolicLink(mirror.named())) {
      fail(name, "cannot write " + FileNames.text(mirror.named()) + ": it is a symbolic link");
    } else if (folder) {
      enter(name + File.separator, place, mirror, matched && !request.lines ? null : rest);
    } else if (!AppleDouble.is(place.named())) {
      found = true;
      plan.addFile(name, place, attributes.size(), mirror, mirror != null && !mayExist, true);
    }
  }

  private static boolean isSvg(Path file) {
    return SvgFiles.hasSuffix(file, ".svg") || SvgFiles.hasSuffix(file, ".svgz");
  }

  private boolean isClosed(String name, @Nullable Glob glob) {
    return (request.write || request.check)
        && CLOSED.contains(name)
        && (glob == null || !glob.spellsOut(name));
  }

  private void fail(String name, String cause) {
    found = true;
    plan.fail(name, cause);
  }
}
