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

  /** How often a file's access may change under one commit. */
  private static final int MAX_RENEWALS = 3;

  private final Path target;
  private final OutputStream stream;
  private final @Nullable Original original;

  /** Null once renamed, and for a descriptor, a device or a pipe, which is written directly. */
  private @Nullable Temporary temporary;

  private boolean isFlushed;

  /** The file that is written, and the state of the target that it took its access from. */
  private record Temporary(Path file, FileChannel channel, @Nullable FileState old) {}

  private Replacement(Path target, OutputStream direct) {
    this.target = target;
    this.stream = direct;
    this.original = null;
  }

  private Replacement(Path target, Temporary temporary, @Nullable Original original) {
    this.target = target;
    this.stream = Channels.newOutputStream(temporary.channel());
    this.temporary = temporary;
    this.original = original;
  }

  /**
   * Starts to replace or create a file, through any symbolic link, making missing folders.
   *
   * @param original the target itself, if the content is made from that
   */
  public static Replacement of(Path named, @Nullable Original original) throws IOException {
    if (original != null && original.state().regular()) {
      try {
        return new Replacement(
            original.file(), createLike(original.file(), original.state()), original);
      } catch (IOException e) {
        checkOriginal(original, original.file());
        throw e;
      }
    }
    Path target = followLinks(named);
    Descriptor descriptor = Descriptor.at(target);
    if (descriptor != null) {
      return new Replacement(named, descriptor.open());
    }
    FileState old = FileState.find(named);
    if (old != null && !old.regular()) {
      return new Replacement(named, Files.newOutputStream(named, StandardOpenOption.WRITE));
    }
    return new Replacement(target, old == null ? createFor(target) : createLike(target, old), null);
  }

  /** Starts to create a file that does not exist, not even as a link. */
  static Replacement ofMissing(Path target) throws IOException {
    return new Replacement(target, createFor(target), null);
  }

  private static Temporary createFor(Path target) throws IOException {
    Path file = TemporaryFiles.nameBeside(target);
    try {
      try {
        return new Temporary(file, TemporaryFiles.create(file), null);
      } catch (NoSuchFileException missingFolder) {
        Files.createDirectories(file.toAbsolutePath().getParent());
        return new Temporary(file, TemporaryFiles.create(file), null);
      }
    } catch (FileSystemException e) {
      throw UnwritableFolderException.around(file, e);
    }
  }

  private static Temporary createLike(Path target, FileState old) throws IOException {
    Access access = old.access();
    // The superuser may write anything, so the permission bits are asked as well.
    if (!Files.isWritable(target) || (access != null && !access.ownerMayWrite())) {
      throw new FileKeptException(target, "the file is read-only");
    }
    Path file = TemporaryFiles.nameBeside(target);
    try {
      return new Temporary(file, TemporaryFiles.createLike(file, target, access), old);
    } catch (FileSystemException e) {
      throw Files.isWritable(target.resolveSibling("."))
          ? e
          : UnwritableFolderException.around(file, e);
    }
  }

  /** A failure may only follow from what someone did to the file, which is then the one to tell. */
  private static void checkOriginal(@Nullable Original original, Path target) throws IOException {
    if (original != null) {
      original.checkIdentity(target, FileState.find(target, LinkOption.NOFOLLOW_LINKS));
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

  /** Where the content goes. It has no buffer. */
  public OutputStream stream() {
    return stream;
  }

  /** Ends the content, of which a copy of the old file may have had more. No file stays open. */
  void finish() throws IOException {
    Temporary written = temporary;
    if (written == null || !written.channel().isOpen()) {
      return;
    }
    try (FileChannel channel = written.channel()) {
      if (written.old() != null) {
        channel.truncate(channel.position());
      }
    }
  }

  /**
   * Ends the content, and waits until it is on the disk if it is about to be the only copy. A
   * failure throws the content away.
   */
  public void flush() throws IOException {
    finish();
    if (temporary == null || original == null || isFlushed) {
      return;
    }
    try (FileChannel channel =
        FileChannel.open(temporary.file(), StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
      channel.force(false);
      isFlushed = true;
    } catch (IOException e) {
      close();
      checkOriginal(original, target);
      throw e;
    }
  }

  /**
   * Puts the content in the target's place. Content that was made from the target is the only copy,
   * so it goes to the disk first; and it is refused if the target has changed since.
   */
  public void commit() throws IOException {
    for (int renewals = 0; temporary != null; renewals++) {
      Temporary written = temporary;
      flush();
      FileState old = written.old();
      FileState now = old == null ? null : FileState.find(target, LinkOption.NOFOLLOW_LINKS);
      if (original != null) {
        original.release();
        original.check(target, now);
      }
      if (old == null || now == null || !now.regular() || now.isUntouchedSince(old)) {
        TemporaryFiles.rename(written.file(), target);
        temporary = null;
      } else if (renewals < MAX_RENEWALS) {
        renew(written, now);
      } else {
        throw Original.changed(target);
      }
    }
  }

  /** Moves the content to a file with the access that the target has now. */
  private void renew(Temporary written, FileState now) throws IOException {
    Temporary renewed = createLike(target, now);
    temporary = renewed;
    isFlushed = false;

    try {
      Files.copy(written.file(), Channels.newOutputStream(renewed.channel()));
    } finally {
      TemporaryFiles.delete(written.file());
    }
  }

  /** Throws away content that was not committed. */
  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      if (temporary != null) {
        temporary.channel().close();
        TemporaryFiles.delete(temporary.file());
      }
    }
  }
}
