package org.cantaor.live;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.cantaor.music.PerformanceListener;

/** Passes the live notes to listeners that can be exchanged in mid-note. The notes never wait. */
final class Changeover implements PerformanceListener {
  private static final long RETRY_NANOS = 200_000;

  /** Odd while the analysis thread is in a listener. */
  private final AtomicLong calls = new AtomicLong();

  private volatile PerformanceListener[] listeners = {};
  private volatile double presentSeconds;

  /**
   * Tells those that are replaced the end, which releases their note. From one thread at a time.
   */
  void changeTo(List<PerformanceListener> next) {
    PerformanceListener[] replaced = listeners;
    listeners = next.toArray(PerformanceListener[]::new);
    long call = calls.get();
    while (call % 2 == 1 && calls.get() == call) {
      LockSupport.parkNanos(RETRY_NANOS);
    }
    for (PerformanceListener listener : replaced) {
      listener.finished(presentSeconds, 0);
    }
    presentSeconds = 0;
  }

  /** Whether the listeners have heard any of a performance. */
  boolean begun() {
    return presentSeconds > 0;
  }

  @Override
  public void noteOn(double seconds, int key, double pitch, int velocity) {
    calls.incrementAndGet();
    try {
      for (PerformanceListener listener : listeners) {
        listener.noteOn(seconds, key, pitch, velocity);
      }
    } finally {
      calls.incrementAndGet();
    }
  }

  @Override
  public void noteOff(double seconds, int key) {
    calls.incrementAndGet();
    try {
      for (PerformanceListener listener : listeners) {
        listener.noteOff(seconds, key);
      }
    } finally {
      calls.incrementAndGet();
    }
  }

  @Override
  public void correction(double seconds) {
    calls.incrementAndGet();
    try {
      for (PerformanceListener listener : listeners) {
        listener.correction(seconds);
      }
    } finally {
      calls.incrementAndGet();
    }
  }

  @Override
  public void voice(
      double seconds,
      boolean voiced,
      double pitch,
      double levelDb,
      double brightness,
      double tuningCents) {
    presentSeconds = seconds;
    calls.incrementAndGet();
    try {
      for (PerformanceListener listener : listeners) {
        listener.voice(seconds, voiced, pitch, levelDb, brightness, tuningCents);
      }
    } finally {
      calls.incrementAndGet();
    }
  }
}
