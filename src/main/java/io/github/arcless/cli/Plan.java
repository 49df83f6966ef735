package io.github.arcless.cli;

import io.github.arcless.Redraw;
import io.github.arcless.io.Descriptor;
import io.github.arcless.io.NameClashes;
import io.github.arcless.io.Replacement;
import io.github.arcless.io.SvgFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the inputs into jobs, in a fixed order, before anything is written. */
final class Plan {
  private final Request request;
  private final Excludes excludes;
  final Includes includes;
  private final @Nullable Path output;
  private final List<Job> jobs = new ArrayList<>();

  /** Each file that is read or written, by its real path, with the name of its job's input. */
  private final Map<Path, String> readers = new HashMap<>();

  private final Map<Path, String> writers = new HashMap<>();
  private final Map<Path, String> overwriters = new LinkedHashMap<>();
  private final NameClashes names = new NameClashes();
  private final Skipped skipped = new Skipped();
  private boolean batch;

  Plan(Request request) {
    this.request = request;
    this.excludes = new Excludes(request.excludes);
    this.includes = new Includes(request.includes);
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
    // The collector would copy them for the rest of the run.
    readers.clear();
    writers.clear();
    overwriters.clear();
  }

  List<Job> jobs() {
    return jobs;
  }

  /** Whether the user named a folder or several inputs. */
  boolean isBatch() {
    return batch;
  }

  /** What was passed over. */
  Skipped skipped() {
    return skipped;
  }

  void fail(String name, String cause) {
    jobs.add(Job.failed(name, cause));
  }

  private void startBatch(String subject) {
    if (request.inspect) {
      throw new UsageException("--inspect takes one file, or --path");
    }
    if (request.toStandardOutput()) {
      throw new UsageException(
          subject + " -o FOLDER, -w or --check" + Hints.forInputs(request.inputs));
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
            "standard input and --path have no file name, so the result cannot be written in place or into a folder; use -o FILE");
      }
      jobs.add(
          new Job(
              request.pathData == null ? "<stdin>" : "<path>",
              null,
              0,
              output,
              false,
              false,
              null));
      return;
    }
    if (Glob.isMagic(input) && !FileNames.exists(input) && addGlob(input)) {
      return;
    }
    try {
      addNamed(input, Place.of(FileNames.toPath(input)));
    } catch (IOException e) {
      fail(input, "cannot read: " + FailureMessages.of(e) + Hints.forName(input));
    }
  }

  private void addNamed(String name, Place place) throws IOException {
    Path path = place.named();
    boolean isFolder = Files.isDirectory(path);
    if (!isFolder) {
      includes.noteNamed(path);
    }
    if (excludes.matchNamed(place, isFolder)) {
      skipped.excluded++;
      return;
    }
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (attributes.isDirectory()) {
      if (request.lines) {
        throw new UsageException(name + " is a folder, but --lines reads files");
      }
      startBatch("a folder needs");
      new Walk(this, request, excludes, place, output).addFolder(name);
    } else if (request.write && (!attributes.isRegularFile() || Descriptor.named(path) != null)) {
      fail(name, "not a regular file, so it cannot be converted in place");
    } else if (request.lines
        || !(batch || request.write || request.check)
        || !AppleDouble.is(path)) {
      Path target =
          output != null && outputIsFolder(output) ? output.resolve(path.getFileName()) : output;
      addFile(
          name,
          place,
          attributes.size(),
          target == null
              ? null
              : new Place(target, Place.of(Replacement.followLinks(target)).real()),
          false,
          false);
    }
  }

  /** Gives false if the input is no glob after all, or starts in no folder. */
  private boolean addGlob(String input) {
    String text = Glob.withSlashes(input);
    String fixed = text.substring(0, Glob.fixedLength(text));
    Glob rest;
    try {
      rest = Glob.of(text.substring(fixed.length()));
    } catch (IllegalArgumentException malformed) {
      return false;
    }
    Place root = Place.of(FileNames.toPath(fixed.isEmpty() ? "." : fixed));
    if (!Files.isDirectory(root.named())) {
      return false;
    }
    startBatch("no file is named " + input + ", so it is read as a glob, and a glob needs");
    if (excludes.matchNamed(root, true)) {
      skipped.excluded++;
    } else {
      new Walk(this, request, excludes, root, output).addMatches(text, fixed, rest);
    }
    return true;
  }

  void addFile(
      String name, Place source, long size, @Nullable Place target, boolean fresh, boolean found) {
    Path read = target == null ? source.real() : names.firstOf(source.real());
    Path written = target == null ? null : names.firstOf(target.real());
    String twin = readers.putIfAbsent(read, name);
    String rival = written == null ? twin : writers.putIfAbsent(written, name);
    if (rival == null) {
      if (read.equals(written) && request.redraw != Redraw.NONE) {
        throw new UsageException(name + ": " + SvgFiles.REDRAWN_IN_PLACE);
      }
      if (written != null && !written.equals(read)) {
        overwriters.put(written, name);
      }
      Path inPlace = request.write ? source.named() : null;
      jobs.add(
          new Job(
              name,
              source.named(),
              size,
              target != null ? target.named() : inPlace,
              fresh,
              found,
              null));
    } else if (target != null && !rival.equals(twin)) {
      throw new UsageException(
          rival + " and " + name + " would both be written to " + FileNames.text(target.named()));
    }
  }
}
