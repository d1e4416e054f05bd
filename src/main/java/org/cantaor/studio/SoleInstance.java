package org.cantaor.studio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.cantaor.take.WholeFile;
import org.jspecify.annotations.Nullable;

/**
 * Lets a second start find the user's running studio. That one holds a lock, which the system frees
 * however it ends, on a file that holds its link.
 */
public final class SoleInstance implements Closeable {
  /** Past the link, because Windows lets nobody read what is locked. */
  private static final long LOCKED_BYTE = 1024;

  private static final int LOOKS = 600;
  private static final long LOOK_NANOS = 50_000_000;

  private final @Nullable FileChannel file;

  /** Where the folder cannot be written, each start is a studio of its own. */
  public SoleInstance(Path settings) {
    file = open(settings);
  }

  /** The link of the studio that is running, or empty if it is this one from now on. */
  public Optional<String> claim() throws IOException {
    for (int look = 0; file != null && look < LOOKS; look++) {
      if (lock(file)) {
        file.truncate(0);
        return Optional.empty();
      }
      ByteBuffer bytes = ByteBuffer.allocate((int) LOCKED_BYTE);
      file.read(bytes, 0);
      String link = UTF_8.decode(bytes.flip()).toString();
      if (link.matches("http://[\\w.:\\[\\]]+:\\d+/")) {
        return Optional.of(link);
      }
      LockSupport.parkNanos(LOOK_NANOS);
    }
    if (file != null) {
      throw new IOException("another studio is starting or closing, and does not answer");
    }
    return Optional.empty();
  }

  /** Empty while the studio closes, so that a new start waits and then takes its place. */
  public void publish(String link) throws IOException {
    if (file != null) {
      file.truncate(0).write(ByteBuffer.wrap(link.getBytes(UTF_8)), 0);
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private static boolean lock(FileChannel file) {
    try {
      return file.tryLock(LOCKED_BYTE, 1, false) != null;
    } catch (IOException noLocksHere) {
      return true;
    }
  }

  private static @Nullable FileChannel open(Path settings) {
    try {
      WholeFile.makeFolder(settings);
      return FileChannel.open(settings.resolve("studio.lock"), CREATE, READ, WRITE);
    } catch (IOException readOnly) {
      return null;
    }
  }
}
