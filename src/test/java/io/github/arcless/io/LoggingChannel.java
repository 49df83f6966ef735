package io.github.arcless.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;

/** An open file of a {@link LoggingFileSystem}. */
final class LoggingChannel extends FileChannel {
  private final FileChannel real;
  private final String name;
  private final LoggingFileSystem owner;

  LoggingChannel(FileChannel real, String name, LoggingFileSystem owner) {
    this.real = real;
    this.name = name;
    this.owner = owner;
  }

  @Override
  public int write(ByteBuffer bytes) throws IOException {
    owner.log.add("write " + name);
    return real.write(bytes);
  }

  @Override
  public FileChannel truncate(long size) throws IOException {
    owner.log.add("write " + name);
    real.truncate(size);
    return this;
  }

  @Override
  public void force(boolean withMetadata) throws IOException {
    if (owner.failsToFlush) {
      throw new IOException("Input/output error");
    }
    real.force(withMetadata);
    owner.log.add("flush " + name);
  }

  @Override
  public int read(ByteBuffer bytes) throws IOException {
    return real.read(bytes);
  }

  @Override
  public long position() throws IOException {
    return real.position();
  }

  @Override
  public long size() throws IOException {
    return real.size();
  }

  @Override
  protected void implCloseChannel() throws IOException {
    real.close();
  }

  @Override
  public FileChannel position(long position) {
    throw new UnsupportedOperationException();
  }

  @Override
  public long read(ByteBuffer[] buffers, int offset, int length) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int read(ByteBuffer bytes, long position) {
    throw new UnsupportedOperationException();
  }

  @Override
  public long write(ByteBuffer[] buffers, int offset, int length) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int write(ByteBuffer bytes, long position) {
    throw new UnsupportedOperationException();
  }

  @Override
  public long transferTo(long position, long count, WritableByteChannel target) {
    throw new UnsupportedOperationException();
  }

  @Override
  public long transferFrom(ReadableByteChannel source, long position, long count) {
    throw new UnsupportedOperationException();
  }

  @Override
  public MappedByteBuffer map(MapMode mode, long position, long size) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileLock lock(long position, long size, boolean shared) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileLock tryLock(long position, long size, boolean shared) {
    throw new UnsupportedOperationException();
  }
}
