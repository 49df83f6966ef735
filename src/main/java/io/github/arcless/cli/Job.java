package io.github.arcless.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One input, and where its result goes.
 *
 * @param name what messages call the input
 * @param source its file, or null for standard input and {@code --path}
 * @param size its size in bytes, if that is known, or else 0
 * @param target the file to write, if any
 * @param fresh whether the target is in a folder that this run makes, so that it cannot exist
 * @param found whether a walk or a glob found it
 * @param fault why it cannot even be tried, if so
 */
record Job(
    String name,
    @Nullable Path source,
    long size,
    @Nullable Path target,
    boolean fresh,
    boolean found,
    @Nullable String fault) {
  static Job failed(String name, String fault) {
    return new Job(name, null, 0, null, false, false, fault);
  }
}
