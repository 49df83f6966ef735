package io.github.arcless.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Puts many written files in their places, each only after it is on the disk.
 *
 * <p>A flush mostly waits, and one that follows each write also flushes the folder each time. So
 * files are flushed in groups, on threads of their own, while the next ones are converted.
 */
public final class Commits {
  /** Learns how a commit ended, on any thread. */
  public interface Listener {
    /** Takes the failure, if there was one; the target is then as it was. */
    void done(@Nullable IOException failure);
  }

  private record Entry(Replacement replacement, Listener listener) {}

  private static final int GROUP_FILES = 448;
  private static final long GROUP_BYTES = 7 << 20;

  /** Fewer files are flushed sooner than a program is started. */
  private static final int WRITEBACK_FILES = 128;

  /** The most groups in flight. */
  private static final int GROUPS = 4;

  /** The files for each thread of a group. A disk serves many waiting threads with one flush. */
  private static final int SLICE_FILES = 112;

  private final Semaphore room = new Semaphore(GROUPS, true);
  private final Writeback writeback = new Writeback();
  private List<Entry> open = new ArrayList<>();
  private long openBytes;
  private boolean oneByOne;

  /** Takes a file with content of some size. It waits while too many are in flight. */
  public synchronized void add(Replacement replacement, long size, Listener listener) {
    open.add(new Entry(replacement, listener));
    openBytes += size;
    if (oneByOne) {
      commit(take());
    } else if (open.size() == GROUP_FILES || openBytes >= GROUP_BYTES) {
      room.acquireUninterruptibly();
      new Group(take()).start();
    }
  }

  private List<Entry> take() {
    List<Entry> entries = open;
    open = new ArrayList<>();
    openBytes = 0;
    return entries;
  }

  /** Drains, and from now on commits each file at once, as a nearly full disk needs. */
  public synchronized void stopGrouping() {
    oneByOne = true;
    drain();
  }

  /** Waits until all are committed. */
  public synchronized void drain() {
    commit(take());
    room.acquireUninterruptibly(GROUPS);
    room.release(GROUPS);
  }

  private void commit(List<Entry> entries) {
    if (entries.size() >= WRITEBACK_FILES) {
      writeback.ask(entries.get(0).replacement().target());
    }

    Semaphore done = new Semaphore(0);
    int helpers = 0;
    for (int from = SLICE_FILES; from < entries.size(); from += SLICE_FILES) {
      new Slice(entries.subList(from, Math.min(entries.size(), from + SLICE_FILES)), done).start();
      helpers++;
    }
    commitSlice(entries.subList(0, Math.min(entries.size(), SLICE_FILES)));
    done.acquireUninterruptibly(helpers);
  }

  /** Flushes some files, and only then renames them, since a rename gives a flush more to do. */
  private static void commitSlice(List<Entry> entries) {
    List<@Nullable IOException> failures = new ArrayList<>();
    for (Entry entry : entries) {
      try {
        entry.replacement().flush();
        failures.add(null);
      } catch (IOException e) {
        failures.add(e);
      }
    }
    for (int i = 0; i < entries.size(); i++) {
      IOException failure = failures.get(i);
      try (Replacement replacement = entries.get(i).replacement()) {
        if (failure == null) {
          replacement.commit();
        }
      } catch (IOException e) {
        failure = failure == null ? e : failure;
      }
      entries.get(i).listener().done(failure);
    }
  }

  private final class Group extends Thread {
    private final List<Entry> entries;

    Group(List<Entry> entries) {
      this.entries = entries;
    }

    @Override
    public void run() {
      try {
        commit(entries);
      } finally {
        room.release();
      }
    }
  }

  private static final class Slice extends Thread {
    private final List<Entry> entries;
    private final Semaphore done;

    Slice(List<Entry> entries, Semaphore done) {
      this.entries = entries;
      this.done = done;
    }

    @Override
    public void run() {
      try {
        commitSlice(entries);
      } finally {
        done.release();
      }
    }
  }
}
