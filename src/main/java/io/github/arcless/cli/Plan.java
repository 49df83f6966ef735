package io.github.arcless.cli;

import io.github.arcless.io.Replacement;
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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the inputs into jobs, in a fixed order, before anything is written. */
final class Plan {
  private final Request request;
  private final Excludes excludes;
  private final @Nullable Path output;
  private final List<Job> jobs = new ArrayList<>();

  /** Each file that is read or written, by its real path, with the name of its job's input. */
  private final Map<Path, String> readers = new HashMap<>();

  private final Map<Path, String> writers = new HashMap<>();
  private final Map<Path, String> overwriters = new LinkedHashMap<>();
  private boolean batch;
  private int passedOver;
  private int links;

  Plan(Request request) {
    this.request = request;
    this.excludes = new Excludes(request.excludes);
    this.output =
        request.output == null || request.toStandardOutput()
            ? null
            : FileNames.toPath(request.output);
    List<String> inputs = request.inputs.isEmpty() ? List.of("-") : request.inputs;
    if (inputs.size() > 1) {
      startBatch("several inputs need");
    }
    for (String input : inputs) {
      add(input);
    }
    for (Map.Entry<Path, String> entry : overwriters.entrySet()) {
      if (readers.containsKey(entry.getKey())) {
        throw new UsageException(
            "the output for "
                + entry.getValue()
                + " would replace the input "
                + readers.get(entry.getKey()));
      }
    }
  }

  List<Job> jobs() {
    return jobs;
  }

  /** Whether the user named a folder or several inputs. */
  boolean isBatch() {
    return batch;
  }

  /** The symbolic links that were met in folders, and not followed. */
  int links() {
    return links;
  }

  private void startBatch(String subject) {
    if (request.inspect) {
      throw new UsageException("--inspect takes one file, or --path");
    }
    if (request.toStandardOutput()) {
      throw new UsageException(subject + " -o FOLDER, -w or --check");
    }
    if (output != null && Files.exists(output) && !Files.isDirectory(output)) {
      throw new UsageException(subject + " a folder for -o, but " + request.output + " is a file");
    }
    batch = true;
  }

  private boolean outputIsFolder(Path path) {
    return batch || Files.isDirectory(path) || String.valueOf(request.output).endsWith("/");
  }

  private void add(String input) {
    if (input.equals("-")) {
      if (request.write || (output != null && outputIsFolder(output))) {
        throw new UsageException(
            "input without a file name cannot go in place or into a folder; use -o FILE");
      }
      jobs.add(
          new Job(request.pathData == null ? "<stdin>" : "<path>", null, 0, output, false, null));
      return;
    }
    Path path = FileNames.toPath(input);
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      if (attributes.isDirectory()) {
        addFolder(input, path);
      } else if (request.write && !attributes.isRegularFile()) {
        jobs.add(Job.failed(input, "not a regular file, so it cannot be converted in place"));
      } else if (!excludes.match(path)) {
        Path target =
            output != null && outputIsFolder(output) ? output.resolve(path.getFileName()) : output;
        addFile(
            input,
            new Place(path, real(path)),
            attributes.size(),
            target == null ? null : new Place(target, real(Replacement.followLinks(target))),
            false);
      }
    } catch (IOException e) {
      jobs.add(Job.failed(input, "cannot read: " + Causes.of(e)));
    }
  }

  private void addFolder(String name, Path folder) {
    if (request.lines) {
      throw new UsageException(name + " is a folder, but --lines reads files");
    }
    startBatch("a folder needs");
    int before = jobs.size() + passedOver;
    Place mirror = output == null ? null : new Place(output, real(output));
    walk(name, new Place(folder, real(folder)), mirror, mirror == null ? null : mirror.real());
    if (jobs.size() + passedOver == before) {
      jobs.add(Job.failed(name, "the folder has no .svg or .svgz file"));
    }
  }

  private void walk(String name, Place folder, @Nullable Place mirror, @Nullable Path outputRoot) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder.named())) {
      for (Path entry : stream) {
        entries.add(entry.getFileName());
      }
    } catch (IOException e) {
      jobs.add(Job.failed(name, "cannot read: " + Causes.of(e)));
    } catch (DirectoryIteratorException e) {
      jobs.add(Job.failed(name, "cannot read: " + Causes.of(Objects.requireNonNull(e.getCause()))));
    }
    Collections.sort(entries);
    String prefix =
        name.endsWith("/") || name.endsWith(File.separator) ? name : name + File.separator;
    boolean mirrorExists = mirror != null && Files.exists(mirror.named());
    for (Path entry : entries) {
      Place place = folder.resolve(entry);
      String entryName = prefix + FileNames.text(place.named(), 1);
      try {
        if (excludes.match(place.named())) {
          passedOver++;
        } else if (!place.real().equals(outputRoot)) {
          visit(
              entryName,
              place,
              mirror == null ? null : mirror.resolve(entry),
              mirrorExists,
              outputRoot);
        }
      } catch (IOException e) {
        jobs.add(Job.failed(entryName, "cannot read: " + Causes.of(e)));
      }
    }
  }

  private void visit(
      String name, Place place, @Nullable Place mirror, boolean mayExist, @Nullable Path outputRoot)
      throws IOException {
    BasicFileAttributes attributes =
        Files.readAttributes(place.named(), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    boolean svg =
        SvgFiles.hasSuffix(place.named(), ".svg") || SvgFiles.hasSuffix(place.named(), ".svgz");
    if (attributes.isSymbolicLink()) {
      links++;
    } else if (attributes.isDirectory() || (svg && attributes.isRegularFile())) {
      if (mirror != null && mayExist && Files.isSymbolicLink(mirror.named())) {
        jobs.add(
            Job.failed(
                name,
                "cannot write " + FileNames.text(mirror.named()) + ": it is a symbolic link"));
      } else if (attributes.isDirectory()) {
        walk(name, place, mirror, outputRoot);
      } else {
        addFile(name, place, attributes.size(), mirror, mirror != null && !mayExist);
      }
    }
  }

  private void addFile(
      String name, Place source, long size, @Nullable Place target, boolean fresh) {
    String twin = readers.putIfAbsent(source.real(), name);
    String rival = target == null ? twin : writers.putIfAbsent(target.real(), name);
    if (rival == null) {
      if (target != null && !target.real().equals(source.real())) {
        overwriters.put(target.real(), name);
      }
      jobs.add(
          new Job(
              name,
              source.named(),
              size,
              target != null ? target.named() : request.write ? source.named() : null,
              fresh,
              null));
    } else if (target == null || rival.equals(twin)) {
      passedOver++;
    } else {
      throw new UsageException(
          rival + " and " + name + " would both be written to " + FileNames.text(target.named()));
    }
  }

  /** A path without links in the part of it that exists. */
  private static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException missing) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }

  /** A file as the user would name it, and as it really is. */
  private record Place(Path named, Path real) {
    Place resolve(Path name) {
      return new Place(named.resolve(name), real.resolve(name));
    }
  }
}
