package io.github.arcless.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An open descriptor, by a name such as {@code /dev/stdout} or {@code /dev/fd/3}. Whoever opened it
 * chose where writing goes on, so it is written as a stream, and its file is never replaced.
 */
public final class Descriptor {
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");

  private final Path entry;
  private final boolean own;

  private Descriptor(Path entry, boolean own) {
    this.entry = entry;
    this.own = own;
  }

  /** The descriptor that a name leads to, through any links; null if it leads to none. */
  public static @Nullable Descriptor named(Path name) {
    try {
      return at(Replacement.followLinks(name));
    } catch (IOException e) {
      return null; // Opening the file meets this too.
    }
  }

  /** The descriptor that a path is itself the entry of. */
  static @Nullable Descriptor at(Path path) {
    String name = String.valueOf(path.getFileName());
    if (!NUMBER.matcher(name).matches()) {
      return null;
    }
    try {
      Path folder = path.toAbsolutePath().resolveSibling(".").toRealPath();
      if (!folder.toString().matches("/dev/fd|/proc/[0-9]+(/task/[0-9]+)?/fd")) {
        return null;
      }
      return new Descriptor(
          folder.resolve(name),
          folder.startsWith("/dev") || folder.startsWith(Path.of("/proc/self").toRealPath()));
    } catch (IOException noSuchFolder) {
      return null;
    }
  }

  /** Whether it is this process's standard output. */
  public boolean isStandardOutput() {
    return own && number() == 1;
  }

  private int number() {
    return Integer.parseInt(String.valueOf(entry.getFileName()));
  }

  /** Opens a stream whose closing leaves the descriptor open. */
  OutputStream open() throws IOException {
    // Linux shows the mode on the link. One that is only read may be the JVM's own jar.
    if (!Files.getPosixFilePermissions(entry, LinkOption.NOFOLLOW_LINKS)
        .contains(PosixFilePermission.OWNER_WRITE)) {
      throw new FileSystemException(
          entry.toString(), null, "the descriptor is not open for writing");
    }
    if (!own || number() > 2) {
      return Files.newOutputStream(entry, StandardOpenOption.APPEND);
    }
    return new FileOutputStream(
        List.of(FileDescriptor.in, FileDescriptor.out, FileDescriptor.err).get(number())) {
      @Override
      public void close() {
        // The descriptor is its owner's to close.
      }
    };
  }
}
