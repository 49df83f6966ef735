package io.github.arcless.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/** The temporary files of this process, so that a signal can end it without leaving any. */
public final class TemporaryFiles {
  private static final Set<Path> LIVE = ConcurrentHashMap.newKeySet();

  /** Shared by all who create a file; {@link #abandon} takes it alone. */
  private static final ReadWriteLock LOCK = new ReentrantReadWriteLock();

  private static boolean abandoned;

  private TemporaryFiles() {}

  /** A name beside a target that no file is likely to have. */
  static Path nameBeside(Path target) {
    return target.resolveSibling(
        ".arcless-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  static FileChannel create(Path file) throws IOException {
    LOCK.readLock().lock();
    try {
      checkAlive();
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      LIVE.add(file);
      return channel;
    } finally {
      LOCK.readLock().unlock();
    }
  }

  /**
   * Creates a copy of an old file, to be written over. Only a copy carries an ACL, and nothing
   * tells whether there is one: an entry that denies leaves no trace in the mode.
   */
  static FileChannel createLike(Path file, Path old, @Nullable Access access) throws IOException {
    LOCK.readLock().lock();
    try {
      checkAlive();
      if (access != null && access.isReadBySome()) {
        copyUnseen(old, access, file);
      } else {
        copy(old, access, file);
      }
      LIVE.add(file);
      return FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    } catch (IOException e) {
      if (!(e instanceof FileAlreadyExistsException)) {
        delete(file);
      }
      throw e;
    } finally {
      LOCK.readLock().unlock();
    }
  }

  private static void checkAlive() throws InterruptedIOException {
    if (abandoned) {
      throw new InterruptedIOException("the process is ending");
    }
  }

  private static void copy(Path old, @Nullable Access access, Path file) throws IOException {
    Files.copy(old, file, StandardCopyOption.COPY_ATTRIBUTES);
    if (access != null) {
      DefaultAcls.SYSTEM.undo(old, access, file);
      access.giveTo(file);
    }
  }

  /** A copy gets its content before its group and its ACL, so it is made where nobody can look. */
  private static void copyUnseen(Path old, Access access, Path file) throws IOException {
    Path folder =
        Files.createDirectory(
            nameBeside(file),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    Path unseen = folder.resolve(file.getFileName());
    try {
      copy(old, access, unseen);
      Files.move(unseen, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(unseen);
      Files.delete(folder);
    }
  }

  static void rename(Path file, Path target) throws IOException {
    Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
    LIVE.remove(file);
  }

  static void delete(Path file) throws IOException {
    Files.deleteIfExists(file);
    LIVE.remove(file);
  }

  /** Removes them all, and lets no more be made. Their targets stay as they were. */
  public static void abandon() {
    LOCK.writeLock().lock();
    try {
      abandoned = true;
    } finally {
      LOCK.writeLock().unlock();
    }
    for (Path file : LIVE) {
      try {
        delete(file);
      } catch (IOException e) {
        // Nothing more can be done for this one, and the others still must go.
      }
    }
  }
}
