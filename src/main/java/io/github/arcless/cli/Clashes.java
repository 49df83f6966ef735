package io.github.arcless.cli;

import io.github.arcless.io.FileSpellings;
import io.github.arcless.io.SvgFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Refuses jobs that would write one file twice, or write over an input. */
final class Clashes {
  private final boolean redraws;
  private final FileSpellings spellings = new FileSpellings();

  /** Each file that is read or written, by its real path, with the name of its job's input. */
  private final Map<Path, String> readers = new HashMap<>();

  private final Map<Path, String> writers = new LinkedHashMap<>();

  /** Whether the output exists already. If it does not, no input can be in it. */
  private final boolean hasOldOutput;

  Clashes(boolean redraws, boolean hasOldOutput) {
    this.hasOldOutput = hasOldOutput;
    this.redraws = redraws;
  }

  /**
   * Notes a job, and tells whether it is not the repeat of an earlier one.
   *
   * @param source the real path of its input
   * @param target the real path of its output, if it has one besides its input
   * @param targetName what a message calls that
   */
  boolean isNew(String name, Path source, @Nullable Path target, @Nullable Path targetName) {
    if (target == null) {
      return readers.putIfAbsent(source, name) == null;
    }
    Path read = hasOldOutput ? spellings.firstOf(source) : source;
    Path written = spellings.firstOf(target);
    if (redraws && read.equals(written)) {
      throw new UsageException(name + ": " + SvgFiles.REDRAWN_IN_PLACE);
    }
    String twin = readers.putIfAbsent(read, name);
    String rival = writers.putIfAbsent(written, Objects.requireNonNullElse(twin, name));
    if (rival != null && !rival.equals(twin)) {
      throw new UsageException(rival + " and " + name + " would both be written to " + targetName);
    }
    return rival == null;
  }

  /** Refuses an output that is the input of another job, once all are noted. */
  void checkInputsAreKept() {
    writers.forEach(
        (file, writer) -> {
          String reader = readers.get(file);
          if (reader != null && !reader.equals(writer)) {
            throw new UsageException(
                "the output for " + writer + " would replace the input " + reader);
          }
        });
  }
}
