package io.github.arcless.io;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The default file system, with a log of the writes, flushes and renames that go through it. No
 * library's file system tells of a flush, so this is written by hand.
 */
final class LoggingFileSystem extends FileSystem {
  /** Each call, with the names of its files. */
  final List<String> log = Collections.synchronizedList(new ArrayList<>());

  /** Makes each flush fail, as a full disk can. */
  volatile boolean failsToFlush;

  private final FileSystem real = FileSystems.getDefault();
  private final FileSystemProvider provider = new LoggingProvider(this);

  private record Forwarder(LoggingFileSystem owner, Path real) implements InvocationHandler {
    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
      if (method.getName().equals("getFileSystem")) {
        return owner;
      }
      Object[] unwrapped =
          Stream.ofNullable(arguments)
              .flatMap(Arrays::stream)
              .map(each -> each instanceof Path path ? unwrap(path) : each)
              .toArray();
      try {
        Object result = method.invoke(real, unwrapped);
        return result instanceof Path path ? owner.wrap(path) : result;
      } catch (InvocationTargetException e) {
        throw e.getCause();
      }
    }
  }

  /** A file, by way of this file system. */
  Path wrap(Path file) {
    return (Path)
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {Path.class}, new Forwarder(this, file));
  }

  static Path unwrap(Path file) {
    return Proxy.isProxyClass(file.getClass())
        ? ((Forwarder) Proxy.getInvocationHandler(file)).real()
        : file;
  }

  @Override
  public FileSystemProvider provider() {
    return provider;
  }

  @Override
  public Path getPath(String first, String... more) {
    return wrap(real.getPath(first, more));
  }

  @Override
  public Set<String> supportedFileAttributeViews() {
    return real.supportedFileAttributeViews();
  }

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public boolean isReadOnly() {
    return false;
  }

  @Override
  public String getSeparator() {
    return real.getSeparator();
  }

  @Override
  public void close() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Iterable<Path> getRootDirectories() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Iterable<FileStore> getFileStores() {
    throw new UnsupportedOperationException();
  }

  @Override
  public PathMatcher getPathMatcher(String pattern) {
    throw new UnsupportedOperationException();
  }

  @Override
  public UserPrincipalLookupService getUserPrincipalLookupService() {
    throw new UnsupportedOperationException();
  }

  @Override
  public WatchService newWatchService() {
    throw new UnsupportedOperationException();
  }
}
