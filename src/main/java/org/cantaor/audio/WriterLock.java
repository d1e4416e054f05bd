package org.cantaor.audio;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Lets one thread at a time write, and never makes a writer wait. */
public final class WriterLock {
  private final AtomicBoolean taken = new AtomicBoolean();
  private volatile boolean closed;

  /** If true, {@link #unlock} must follow. */
  public boolean tryLock() {
    return !closed && taken.compareAndSet(false, true);
  }

  public void unlock() {
    taken.set(false);
  }

  boolean isClosed() {
    return closed;
  }

  /** Waits for the writer to leave, and lets no other in. */
  public void close() {
    if (!closed) {
      closed = true;
      while (!taken.compareAndSet(false, true)) {
        LockSupport.parkNanos(100_000);
      }
    }
  }
}
