package io.github.arcless.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A file's permission bits and owners. Under an ACL, the group's bits are the most that it grants.
 */
record Access(int mode, int owner, int group) {
  static final int MODE_BITS = 0b111_111_111;

  private static final int OWNER_BITS = 0b111_000_000;
  private static final int READ = 0b100;
  private static final int OWNER_WRITE = 0b010_000_000;

  private int groupBits() {
    return (mode >> 3) & 0b111;
  }

  private int otherBits() {
    return mode & 0b111;
  }

  boolean isSameAs(Access other) {
    return mode == other.mode && owner == other.owner && group == other.group;
  }

  boolean ownerMayWrite() {
    return (mode & OWNER_WRITE) != 0;
  }

  /** Whether its group may do anything that others may not. */
  boolean favoursGroup() {
    return (groupBits() & ~otherBits()) != 0;
  }

  /** Whether some may read it, and others not. */
  boolean isReadBySome() {
    return (groupBits() & ~otherBits() & READ) != 0;
  }

  /**
   * Gives this access to a file. Only the superuser may give a file away; for others it becomes
   * theirs, as in any editor. If it must change its group, nobody gains by being in either.
   */
  void giveTo(Path file) throws IOException {
    Access now = Objects.requireNonNull(FileState.of(file).access());
    int shared = groupBits() & otherBits();
    int granted =
        now.group == group || trySet(file, "unix:gid", group)
            ? mode
            : (mode & OWNER_BITS) | (shared << 3) | shared;
    if (now.mode != granted) {
      Files.setAttribute(file, "unix:mode", granted);
    }
    if (now.owner != owner) {
      trySet(file, "unix:uid", owner);
    }
  }

  private static boolean trySet(Path file, String name, int id) throws IOException {
    try {
      Files.setAttribute(file, name, id);
      return true;
    } catch (FileSystemException notPermitted) {
      return false;
    }
  }
}
