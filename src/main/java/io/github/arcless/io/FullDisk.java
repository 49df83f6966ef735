package io.github.arcless.io;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells a full disk from other failures, which Java gives one type. */
public final class FullDisk {
  /** Below this, a disk has no room for a block. */
  private static final long LEAST_ROOM = 4096;

  private FullDisk() {}

  /** Whether that is why so many bytes could not be written to a file. */
  public static boolean caused(IOException failure, Path file, long size) {
    String reason =
        String.valueOf(
            failure instanceof FileSystemException named
                ? named.getReason()
                : failure.getMessage());
    if (reason.contains("No space left")
        || reason.contains("quota exceeded")
        || reason.contains("not enough space")) {
      return true;
    }
    // The system's words follow the locale, so the disk is asked as well.
    try {
      return isTheSystems(failure) && room(file) < size + LEAST_ROOM;
    } catch (IOException unknown) {
      return false;
    }
  }

  /** Failures with a known cause, ours and Java's, have classes of their own. */
  private static boolean isTheSystems(IOException failure) {
    return failure.getClass() == IOException.class
        || failure.getClass() == FileSystemException.class;
  }

  private static long room(Path file) throws IOException {
    FileStore disk = Files.getFileStore(file.resolveSibling("."));
    return disk.isReadOnly() || disk.getTotalSpace() == 0 ? Long.MAX_VALUE : disk.getUsableSpace();
  }
}
