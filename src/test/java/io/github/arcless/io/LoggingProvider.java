package io.github.arcless.io;

import static io.github.arcless.io.LoggingFileSystem.unwrap;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.spi.FileSystemProvider;
import java.util.Map;
import java.util.Set;

/** The operations of a {@link LoggingFileSystem}. */
final class LoggingProvider extends FileSystemProvider {
  private final FileSystemProvider real = FileSystems.getDefault().provider();
  private final LoggingFileSystem owner;

  LoggingProvider(LoggingFileSystem owner) {
    this.owner = owner;
  }

  @Override
  public void move(Path from, Path to, CopyOption... options) throws IOException {
    real.move(unwrap(from), unwrap(to), options);
    owner.log.add("rename " + from.getFileName() + " " + to.getFileName());
  }

  @Override
  public FileChannel newFileChannel(
      Path file, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    return new LoggingChannel(
        real.newFileChannel(unwrap(file), options, attributes),
        file.getFileName().toString(),
        owner);
  }

  @Override
  public SeekableByteChannel newByteChannel(
      Path file, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    return newFileChannel(file, options, attributes);
  }

  @Override
  public void copy(Path from, Path to, CopyOption... options) throws IOException {
    real.copy(unwrap(from), unwrap(to), options);
  }

  @Override
  public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
    real.createDirectory(unwrap(folder), attributes);
  }

  @Override
  public void delete(Path file) throws IOException {
    real.delete(unwrap(file));
  }

  @Override
  public boolean isSameFile(Path one, Path other) throws IOException {
    return real.isSameFile(unwrap(one), unwrap(other));
  }

  @Override
  public void checkAccess(Path file, AccessMode... modes) throws IOException {
    real.checkAccess(unwrap(file), modes);
  }

  @Override
  public <A extends BasicFileAttributes> A readAttributes(
      Path file, Class<A> type, LinkOption... options) throws IOException {
    return real.readAttributes(unwrap(file), type, options);
  }

  @Override
  public Map<String, Object> readAttributes(Path file, String names, LinkOption... options)
      throws IOException {
    return real.readAttributes(unwrap(file), names, options);
  }

  @Override
  public void setAttribute(Path file, String name, Object value, LinkOption... options)
      throws IOException {
    real.setAttribute(unwrap(file), name, value, options);
  }

  @Override
  public String getScheme() {
    return "logging";
  }

  @Override
  public <V extends FileAttributeView> V getFileAttributeView(
      Path file, Class<V> type, LinkOption... options) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileSystem newFileSystem(URI uri, Map<String, ?> settings) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileSystem getFileSystem(URI uri) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Path getPath(URI uri) {
    throw new UnsupportedOperationException();
  }

  @Override
  public DirectoryStream<Path> newDirectoryStream(
      Path folder, DirectoryStream.Filter<? super Path> filter) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean isHidden(Path file) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileStore getFileStore(Path file) {
    throw new UnsupportedOperationException();
  }
}
