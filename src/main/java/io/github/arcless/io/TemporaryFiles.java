package io.github.arcless.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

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

  static FileChannel create(Path file, FileAttribute<?>... attributes) throws IOException {
    LOCK.readLock().lock();
    try {
      if (abandoned) {
        throw new InterruptedIOException("the process is ending");
      }
      FileChannel channel =
          FileChannel.open(
              file, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), attributes);
      LIVE.add(file);
      return channel;
    } finally {
      LOCK.readLock().unlock();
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
