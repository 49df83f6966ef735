package io.github.arcless.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * New content for a file. It goes to a temporary file beside the target, which takes the target's
 * name in one step, so the target is wholly old or wholly new whatever happens.
 */
public final class Replacement implements Closeable {
  private static final int MAX_LINKS = 40;

  private final Path target;
  private final OutputStream stream;
  private final @Nullable OldFile old;

  /** Null once renamed, and for a descriptor, a device or a pipe, which is written directly. */
  private @Nullable Temporary temporary;

  private record Temporary(Path file, FileChannel channel) {}

  private Replacement(Path target, OutputStream direct) {
    this.target = target;
    this.stream = direct;
    this.old = null;
  }

  private Replacement(Path target, Temporary temporary, @Nullable OldFile old) {
    this.target = target;
    this.stream = Channels.newOutputStream(temporary.channel());
    this.temporary = temporary;
    this.old = old;
  }

  /** Starts to replace or create a file, through any symbolic link, making missing folders. */
  public static Replacement of(Path named) throws IOException {
    Path target = followLinks(named);
    Descriptor descriptor = Descriptor.at(target);
    if (descriptor != null) {
      return new Replacement(named, descriptor.open());
    }
    OldFile old = Files.exists(named) ? new OldFile(named) : null;
    if (old != null && !old.isRegular()) {
      return new Replacement(named, Files.newOutputStream(named, StandardOpenOption.WRITE));
    }
    if (old != null && old.isReadOnly()) {
      throw new FileSystemException(named.toString(), null, "the file is read-only");
    }
    return beside(target, old);
  }

  /** Starts to create a file that does not exist, not even as a link. */
  static Replacement ofMissing(Path target) throws IOException {
    return beside(target, null);
  }

  private static Replacement beside(Path target, @Nullable OldFile old) throws IOException {
    Path file = TemporaryFiles.nameBeside(target);
    try {
      try {
        return new Replacement(target, create(file, old), old);
      } catch (NoSuchFileException missingFolder) {
        Files.createDirectories(file.toAbsolutePath().getParent());
        return new Replacement(target, create(file, old), old);
      }
    } catch (FileSystemException e) {
      Path folder = file.getParent();
      while (folder != null && !Files.exists(folder)) {
        folder = folder.getParent();
      }
      throw new UnwritableFolderException(folder == null ? Path.of(".") : folder, e);
    }
  }

  /** The file that a name stands for, whether or not that exists yet; or a descriptor. */
  public static Path followLinks(Path named) throws IOException {
    Path file = named;
    for (int links = 0; Files.isSymbolicLink(file) && Descriptor.at(file) == null; links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(named.toString(), null, "too many levels of symbolic links");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  private static Temporary create(Path file, @Nullable OldFile old) throws IOException {
    return new Temporary(
        file,
        old == null ? TemporaryFiles.create(file) : TemporaryFiles.create(file, old.atCreation()));
  }

  Path target() {
    return target;
  }

  /** Where the content goes. It has no buffer. */
  public OutputStream stream() {
    return stream;
  }

  /**
   * Puts the content in the target's place.
   *
   * @param durable whether to wait until it is on the disk, as the only copy deserves
   */
  public void commit(boolean durable) throws IOException {
    if (durable) {
      flush();
    }
    Temporary written = temporary;
    if (written == null) {
      return;
    }
    stream.close();
    if (old != null) {
      old.handOn(written.file());
    }
    TemporaryFiles.rename(written.file(), target);
    temporary = null;
  }

  /** Waits until the content is on the disk. The stream may be closed, to spare its descriptor. */
  void flush() throws IOException {
    Temporary written = temporary;
    if (written != null) {
      try (FileChannel channel =
          written.channel().isOpen()
              ? written.channel()
              : FileChannel.open(
                  written.file(), StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
        channel.force(false);
      }
    }
  }

  /** Throws away content that was not committed. */
  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      if (temporary != null) {
        TemporaryFiles.delete(temporary.file());
      }
    }
  }
}
