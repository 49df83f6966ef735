package io.github.arcless.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;

/** What a file that is to be replaced hands on to its successor: its permissions and its owners. */
final class OldFile {
  private final Path file;
  private final BasicFileAttributes attributes;
  private final Map<String, Object> ids;

  OldFile(Path file) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    this.file = file;
    this.attributes =
        posix != null
            ? posix.readAttributes()
            : Files.readAttributes(file, BasicFileAttributes.class);
    this.ids = ids(file);
  }

  /** The owners' numbers, if there are such. To ask for their names reads the user database. */
  private static Map<String, Object> ids(Path file) throws IOException {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix")
        ? Files.readAttributes(file, "unix:uid,gid")
        : Map.of();
  }

  boolean isRegular() {
    return attributes.isRegularFile();
  }

  /** The superuser may write anything, so the permission bits are asked as well. */
  boolean isReadOnly() {
    return !Files.isWritable(file)
        || (attributes instanceof PosixFileAttributes posix
            && !posix.permissions().contains(PosixFilePermission.OWNER_WRITE));
  }

  /** What to create the successor with, so that it is never open to more people. */
  FileAttribute<?>[] atCreation() {
    return attributes instanceof PosixFileAttributes posix
        ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(posix.permissions())}
        : new FileAttribute<?>[0];
  }

  void handOn(Path successor) throws IOException {
    if (!(attributes instanceof PosixFileAttributes old)) {
      return;
    }
    PosixFileAttributeView view =
        Files.getFileAttributeView(successor, PosixFileAttributeView.class);
    PosixFileAttributes now = view.readAttributes();
    if (!now.permissions().equals(old.permissions())) {
      view.setPermissions(old.permissions());
    }
    if (!ids.isEmpty() && ids.equals(ids(successor))) {
      return;
    }
    try {
      if (!now.group().equals(old.group())) {
        view.setGroup(old.group());
      }
      if (!now.owner().equals(old.owner())) {
        view.setOwner(old.owner());
      }
    } catch (FileSystemException notPermitted) {
      // Only the superuser may give a file away; for others it becomes theirs, as in any editor.
    }
  }
}
