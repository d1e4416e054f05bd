package org.cantaor.take;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The right to work on an unfinished take. The system frees it however the process ends. */
final class TakeLock implements Closeable {
  /** Closing any channel to a file frees this process's lock on it, so ours are never probed. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  /** Where the file system has no locks, a take that has not grown for so long is not running. */
  private static final Duration ABANDONED = Duration.ofSeconds(30);

  private final Path mark;
  private final FileChannel channel;

  private TakeLock(Path mark, FileChannel channel) {
    this.mark = mark;
    this.channel = channel;
  }

  /** Marks a new take as unfinished. */
  static TakeLock create(TakeFolder take) throws IOException {
    Path mark = new TakeFolder(take.path().toRealPath()).unfinishedMark();
    TakeLock lock = new TakeLock(mark, FileChannel.open(mark, CREATE_NEW, WRITE));
    HELD.add(mark);
    lock.tryLock(true);
    return lock;
  }

  /** Empty if the take is finished, or a running process has it. */
  static Optional<TakeLock> tryAcquire(TakeFolder take) throws IOException {
    Path mark = new TakeFolder(take.path().toRealPath()).unfinishedMark();
    if (!HELD.add(mark)) {
      return Optional.empty();
    }
    TakeLock lock;
    try {
      lock = new TakeLock(mark, FileChannel.open(mark, WRITE));
    } catch (IOException e) {
      HELD.remove(mark);
      if (e instanceof NoSuchFileException) {
        return Optional.empty();
      }
      throw e;
    }
    Instant changed = Instant.ofEpochMilli(take.journal().toFile().lastModified());
    if (lock.tryLock(changed.plus(ABANDONED).isBefore(Instant.now())) && Files.exists(mark)) {
      return Optional.of(lock);
    }
    lock.close();
    return Optional.empty();
  }

  void markFinished() throws IOException {
    Files.deleteIfExists(mark);
  }

  @Override
  public void close() throws IOException {
    channel.close();
    HELD.remove(mark);
  }

  private boolean tryLock(boolean whereUnsupported) {
    try {
      return channel.tryLock() != null;
    } catch (IOException noLocksHere) {
      return whereUnsupported;
    }
  }
}
