package io.github.arcless.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the system says of a file at one moment.
 *
 * @param identity what stays the same while it is the same file, where the system has that
 * @param touched when anything about it last changed, its access included
 * @param access its mode and owners, or null where files have none
 */
record FileState(
    boolean regular,
    @Nullable Object identity,
    long size,
    FileTime modified,
    FileTime touched,
    @Nullable Access access) {

  /** Owners are asked for by number, since their names would come from the user database. */
  private static final String UNIX =
      "unix:isRegularFile,fileKey,size,lastModifiedTime,ctime,mode,uid,gid";

  static FileState of(Path file, LinkOption... options) throws IOException {
    if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      BasicFileAttributes basic = Files.readAttributes(file, BasicFileAttributes.class, options);
      FileTime modified = basic.lastModifiedTime();
      return new FileState(
          basic.isRegularFile(), basic.fileKey(), basic.size(), modified, modified, null);
    }
    Map<String, Object> unix = Files.readAttributes(file, UNIX, options);
    return new FileState(
        (Boolean) value(unix, "isRegularFile"),
        unix.get("fileKey"),
        (Long) value(unix, "size"),
        (FileTime) value(unix, "lastModifiedTime"),
        (FileTime) value(unix, "ctime"),
        new Access(
            (Integer) value(unix, "mode") & Access.MODE_BITS,
            (Integer) value(unix, "uid"),
            (Integer) value(unix, "gid")));
  }

  private static Object value(Map<String, Object> attributes, String name) {
    return Objects.requireNonNull(attributes.get(name));
  }

  /** The state of a file, or null if nothing has that name. */
  static @Nullable FileState find(Path file, LinkOption... options) throws IOException {
    try {
      return of(file, options);
    } catch (FileSystemException e) {
      if (Files.exists(file, options)) {
        throw e;
      }
      return null;
    }
  }

  /** Whether it is the same file, with the same size and time of writing. */
  boolean isUnwrittenSince(FileState before) {
    return Objects.equals(identity, before.identity)
        && size == before.size
        && modified.equals(before.modified);
  }

  /** Whether nothing at all was done to it, as far as the system tells. */
  boolean isUntouchedSince(FileState before) {
    return isUnwrittenSince(before)
        && touched.equals(before.touched)
        && (access == null || (before.access != null && access.isSameAs(before.access)));
  }
}
