package io.github.arcless.io;

import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** A file is left as it is, because to replace it would go against what someone did or set. */
final class FileKeptException extends FileSystemException {
  private static final long serialVersionUID = 1;

  FileKeptException(Path file, String reason) {
    super(file.toString(), null, reason);
  }
}
