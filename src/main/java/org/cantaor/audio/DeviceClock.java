package org.cantaor.audio;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * Keeps a device's count of samples true to the time that has passed, by writing silence for what
 * was lost. During an outage that silence also ends the note and settles the final notes.
 */
final class DeviceClock {
  private static final long STALL_NANOS = 500_000_000;
  private static final int SILENCE_MILLIS = 20;

  private final SampleFormat format;
  private final LongSupplier nanoTime;
  private final WriterLock lock = new WriterLock();
  private final float[] silence;
  private final AtomicLong dropouts = new AtomicLong();
  private final AtomicLong writtenFrames = new AtomicLong();
  private BlockSink sink = (interleaved, frames) -> {};
  private volatile long lastHeardNanos;

  /** Silence written since the last block. Guarded by the lock. */
  private long filledFrames;

  /** Owned by the device's thread. */
  private long owedFrames;

  DeviceClock(SampleFormat format, LongSupplier nanoTime) {
    this.format = format;
    this.nanoTime = nanoTime;
    silence = format.block(SILENCE_MILLIS);
  }

  /** Before the device's thread starts. */
  void start(BlockSink blocks) {
    sink = blocks;
    lastHeardNanos = nanoTime.getAsLong();
  }

  /** On the device's thread: a block, and how many frames went unheard just before it. */
  void received(float[] interleaved, int frames, long lostFrames) {
    owedFrames += lostFrames;
    if (!lock.tryLock()) {
      owedFrames += frames;
      return;
    }
    try {
      if (owedFrames > 0 || filledFrames > 0) {
        dropouts.incrementAndGet();
        writeSilence(owedFrames - filledFrames);
        owedFrames = 0;
        filledFrames = 0;
      }
      write(interleaved, frames);
      lastHeardNanos = nanoTime.getAsLong();
    } finally {
      lock.unlock();
    }
  }

  /** On another thread: while no blocks come, writes silence up to the present. */
  void poll() {
    if (stalled() && lock.tryLock()) {
      try {
        long gapFrames = (long) (quietNanos() * 1e-9 * format.rateHz());
        writeSilence(gapFrames - filledFrames);
        filledFrames = gapFrames;
      } finally {
        lock.unlock();
      }
    }
  }

  boolean stalled() {
    return quietNanos() > STALL_NANOS;
  }

  long quietNanos() {
    return nanoTime.getAsLong() - lastHeardNanos;
  }

  /** Silence included. */
  long writtenFrames() {
    return writtenFrames.get();
  }

  long dropouts() {
    return dropouts.get();
  }

  boolean isStopped() {
    return lock.isClosed();
  }

  void stop() {
    lock.close();
  }

  private void writeSilence(long frames) {
    int blockFrames = silence.length / format.channels();
    for (long left = frames; left > 0; left -= blockFrames) {
      write(silence, (int) Math.min(left, blockFrames));
    }
  }

  private void write(float[] interleaved, int frames) {
    sink.write(interleaved, frames);
    writtenFrames.addAndGet(frames);
  }
}
