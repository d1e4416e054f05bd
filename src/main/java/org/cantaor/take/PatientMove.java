package org.cantaor.take;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/** Windows moves nothing that a virus scanner or an indexer has open, as they do each new file. */
public final class PatientMove {
  /** With pauses that double, they take 2.5 s. */
  private static final int ATTEMPTS = File.separatorChar == '\\' ? 9 : 1;

  private static final long FIRST_PAUSE_NANOS = 10_000_000;

  interface Attempt {
    void run() throws IOException;
  }

  private PatientMove() {}

  /** As {@link Files#move}. */
  public static void move(Path from, Path to, CopyOption... options) throws IOException {
    repeat(ATTEMPTS, () -> Files.move(from, to, options));
  }

  static void repeat(int attempts, Attempt move) throws IOException {
    for (int failed = 0; ; failed++) {
      try {
        move.run();
        return;
      } catch (FileSystemException e) {
        // A sharing violation has no class of its own, and an open folder is "access denied".
        boolean mayBeHeld =
            e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
        if (!mayBeHeld || failed + 1 == attempts) {
          throw e;
        }
        LockSupport.parkNanos(FIRST_PAUSE_NANOS << failed);
      }
    }
  }
}
