package io.github.arcless.cli;

import io.github.arcless.Redraw;
import io.github.arcless.io.Descriptor;
import io.github.arcless.io.Replacement;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the inputs into jobs, in a fixed order, before anything is written. */
final class Plan {
  private final Request request;
  private final @Nullable Path output;
  private final List<Job> jobs = new ArrayList<>();
  private final Clashes clashes;
  private final Skipped skipped = new Skipped();
  private boolean batch;

  Plan(Request request) {
    this.request = request;
    this.output = request.outputPath;
    this.clashes =
        new Clashes(request.redraw != Redraw.NONE, output != null && Files.exists(output));
    List<String> inputs = request.inputs.isEmpty() ? List.of("-") : request.inputs;
    if (inputs.size() > 1) {
      startBatch("several inputs need");
    }
    inputs.forEach(this::add);
    clashes.checkInputsAreKept();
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
    try {
      if (input.equals("-")) {
        addStandardInput();
      } else if (!RootedGlob.hasWildcard(input) || Place.exists(input) || !addGlob(input)) {
        addNamed(input, Place.named(input));
      }
    } catch (IOException e) {
      jobs.add(Job.failed(input, "cannot read: " + FailureMessages.of(e) + Hints.forName(input)));
    }
  }

  private void addStandardInput() {
    if (request.write || (output != null && outputIsFolder(output))) {
      throw new UsageException(
          "standard input and --path have no file name, so the result cannot be written in place or into a folder; use -o FILE");
    }
    jobs.add(
        new Job(
            request.pathData == null ? "<stdin>" : "<path>", null, 0, output, false, false, null));
  }

  private void addNamed(String name, Place place) throws IOException {
    Path path = place.named();
    if (!request.includes.isEmpty() && !Files.isDirectory(path)) {
      // A glob that matches only this file is not reported as unused.
      request.includes.matches(Location.of(path), false);
    }
    if (request.excludes.matchesNamed(place)) {
      skipped.excluded++;
      return;
    }
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (attributes.isDirectory()) {
      addFolder(name, place);
    } else if (request.write && (!attributes.isRegularFile() || Descriptor.named(path) != null)) {
      jobs.add(Job.failed(name, "not a regular file, so it cannot be converted in place"));
    } else if (request.lines
        || !(batch || request.write || request.check)
        || !AppleDouble.is(path)) {
      Path target =
          output != null && outputIsFolder(output) ? output.resolve(path.getFileName()) : output;
      Path realTarget = target == null ? null : Place.of(Replacement.followLinks(target)).real();
      if (clashes.isNew(name, place.real(), realTarget, target)) {
        jobs.add(
            new Job(
                name, path, attributes.size(), request.write ? path : target, false, false, null));
      }
    }
  }

  private void addFolder(String name, Place folder) throws IOException {
    if (request.lines) {
      throw new UsageException(name + " is a folder, but --lines reads files");
    }
    startBatch("a folder needs");
    String prefix =
        name.endsWith("/") || name.endsWith(File.separator) ? name : name + File.separator;
    Walk walk = new Walk(request, folder, null, false);
    if (!addEntries(walk, prefix, folder) && !walk.skipped().closed.contains("node_modules")) {
      String hint =
          request.includes.isEmpty()
              ? "; use --include to add other kinds"
              : ", and none that --include matches";
      failEmpty(name, walk, "the folder has no .svg or .svgz file" + hint);
    }
  }

  /** Gives false if the input is no glob after all, or starts in no folder. */
  private boolean addGlob(String input) throws IOException {
    String text = RootedGlob.withSlashes(input);
    RootedGlob glob = RootedGlob.of(text);
    Place root = glob.folder();
    Glob rest;
    try {
      // As in a shell, two stars cross folders only if they are a whole name.
      rest = new Glob(glob.rest().replaceAll("(?<=[^/{,])\\*\\*+|\\*\\*+(?=[^/},])", "*"));
    } catch (IllegalArgumentException malformed) {
      return false;
    }
    if (!Files.isDirectory(root.named())) {
      return false;
    }
    startBatch("no file is named " + input + ", so it is read as a glob, and a glob needs");
    Walk walk =
        new Walk(request, root, rest, request.lines || !(text.endsWith("*") || text.endsWith("/")));
    if (request.excludes.matchesNamed(root)) {
      skipped.excluded++;
    } else if (!addEntries(walk, glob.root(), root)) {
      failEmpty(
          text, walk, "cannot read: no such file or folder, and no file matches it as a glob");
    }
    return true;
  }

  private void failEmpty(String name, Walk walk, String cause) {
    String links =
        "symbolic links in a folder are not followed, and this folder has nothing else to convert; name the links on the command line";
    jobs.add(Job.failed(name, walk.skipped().links == 0 ? cause : links));
  }

  /** Adds what a walk finds, and tells whether it found anything, even if that was filtered out. */
  private boolean addEntries(Walk walk, String prefix, Place root) throws IOException {
    List<Walk.Entry> entries = walk.run();
    Place mirror = output == null ? null : Place.of(output);
    boolean isFresh = mirror != null && !Files.exists(mirror.named());
    for (Walk.Entry entry : entries) {
      String name = prefix + entry.path;
      Place source = root.resolve(entry.path);
      Path target = mirror == null ? null : mirror.named().resolve(entry.path);
      Path link = mirror == null || isFresh ? null : linkOnTheWay(mirror.named(), entry.path);
      if (entry.failure != null) {
        jobs.add(Job.failed(name, "cannot read: " + FailureMessages.of(entry.failure)));
      } else if (link != null) {
        jobs.add(Job.failed(name, "cannot write " + link + ": it is a symbolic link"));
      } else if (clashes.isNew(
          name, source.real(), mirror == null ? null : mirror.real().resolve(entry.path), target)) {
        jobs.add(
            new Job(
                name,
                source.named(),
                entry.size,
                request.write ? source.named() : target,
                isFresh,
                true,
                null));
      }
    }
    skipped.add(walk.skipped());
    return !entries.isEmpty() || walk.skipped().hasFiltered();
  }

  private static @Nullable Path linkOnTheWay(Path folder, Path path) {
    return Stream.iterate(path, Objects::nonNull, Path::getParent)
        .map(folder::resolve)
        .filter(Files::isSymbolicLink)
        .findFirst()
        .orElse(null);
  }
}
