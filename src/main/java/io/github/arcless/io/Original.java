package io.github.arcless.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file that is read in order to be replaced, which must undo nothing that is done to it
 * meanwhile.
 */
public final class Original {
  private final Path file;
  private final FileState state;
  private final CRC32 checksum = new CRC32();
  private @Nullable InputStream stream;

  private Original(Path file) throws IOException {
    this.file = file;
    this.state = FileState.of(file);
  }

  /** Notes how a source is now, if writing to the target would replace it; otherwise null. */
  public static @Nullable Original ifReplaced(@Nullable Path source, @Nullable Path target)
      throws IOException {
    if (source == null || target == null) {
      return null;
    }
    boolean same =
        source.equals(target) || (Files.exists(target) && Files.isSameFile(source, target));
    Path file = same ? Replacement.followLinks(target) : null;
    return file != null && Descriptor.at(file) == null ? new Original(file) : null;
  }

  /** The file itself, and no link to it. */
  Path file() {
    return file;
  }

  FileState state() {
    return state;
  }

  /** Opens it, once, to be read to its end. */
  public InputStream open() throws IOException {
    stream = new CheckedInputStream(Files.newInputStream(file), checksum);
    return stream;
  }

  /** Closes it once all is read. Windows lets nothing replace a file that is open. */
  void release() throws IOException {
    if (stream != null) {
      stream.close();
    }
  }

  /**
   * Refuses a target, which is in a state or gone, unless it has the same identity, size and time.
   */
  void checkIdentity(Path target, @Nullable FileState now) throws IOException {
    if (now == null) {
      throw new FileKeptException(
          target, "it was removed while it was being converted, so nothing was written");
    }
    if (!now.isUnwrittenSince(state)) {
      throw changed(target);
    }
  }

  /** Refuses a target that has changed since it was read, even by a tool that set its time back. */
  void check(Path target, @Nullable FileState now) throws IOException {
    checkIdentity(target, now);
    if (now != null && !now.isUntouchedSince(state) && !hasSameContent(target)) {
      throw changed(target);
    }
  }

  static FileSystemException changed(Path target) {
    return new FileKeptException(
        target,
        "it changed while it was being converted, so it was not replaced; run Arcless again");
  }

  private boolean hasSameContent(Path target) throws IOException {
    try (CheckedInputStream in =
        new CheckedInputStream(Files.newInputStream(target), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return in.getChecksum().getValue() == checksum.getValue();
    }
  }
}
