package io.github.arcless.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** A folder takes no new file or folder, so every other output in it will fail too. */
public final class UnwritableFolderException extends FileSystemException {
  private static final long serialVersionUID = 1;

  private final transient Path folder;

  private UnwritableFolderException(Path folder, IOException failure) {
    super(folder.toString(), null, "cannot write in this folder: " + failure.getMessage());
    this.folder = folder;
    initCause(failure);
  }

  /** For a file that could not be created. */
  static UnwritableFolderException around(Path file, IOException failure) {
    Path folder = file.getParent();
    while (folder != null && !Files.exists(folder)) {
      folder = folder.getParent();
    }
    return new UnwritableFolderException(folder == null ? Path.of(".") : folder, failure);
  }

  /**
   * The deepest folder on the way to the output that exists, or the file that stands in its way.
   */
  public Path folder() {
    return folder;
  }

  /** What the system said. */
  public IOException failure() {
    return (IOException) Objects.requireNonNull(getCause());
  }
}
