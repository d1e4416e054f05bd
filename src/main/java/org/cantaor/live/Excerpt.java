package org.cantaor.live;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.cantaor.audio.BlockSink;
import org.cantaor.audio.SampleFormat;
import org.cantaor.audio.WriterLock;
import org.cantaor.dsp.FrameClock;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.Scale;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a running performance, for an output that wants both its sound and its events, on a
 * clock of its own. It may begin in the past, and end in mid-note. Thread-safe.
 */
public final class Excerpt implements AutoCloseable {
  private static final int BLOCK_MILLIS = 50;
  private static final long POLL_NANOS = 50_000_000;

  /** For the last final notes, in case the input stalls after the end. */
  private static final long PATIENCE_NANOS = 10_000_000_000L;

  /** How far an output has been fed. */
  private final class Feed {
    final WriterLock soundLock = new WriterLock();
    final WriterLock eventLock = new WriterLock();
    final float[] block = format().block(BLOCK_MILLIS);
    final BlockSink sink;
    final Trim trim;
    long nextFrame = firstFrame;
    long nextEvent = backlog.oldestEvent();

    Feed(BlockSink sink, Trim trim) {
      this.sink = sink;
      this.trim = trim;
    }

    void passSound() {
      for (long until = Math.min(backlog.frames(), endFrame.get()); nextFrame < until; ) {
        int frames = backlog.read(nextFrame, until, block);
        sink.write(block, frames);
        nextFrame += frames;
      }
    }

    void passEvents() {
      for (long until = backlog.events(); nextEvent < until; nextEvent++) {
        backlog.replay(nextEvent, trim);
      }
    }
  }

  private final Backlog backlog;
  private final Supplier<Scale> scale;
  private final AtomicLong endFrame = new AtomicLong(Long.MAX_VALUE);
  private volatile long firstFrame;
  private volatile boolean over;
  private volatile @Nullable Thread waiting;
  private volatile @Nullable Feed feed;

  Excerpt(Backlog backlog, long firstFrame, Supplier<Scale> scale) {
    this.backlog = backlog;
    this.firstFrame = firstFrame;
    this.scale = scale;
  }

  public SampleFormat format() {
    return backlog.format();
  }

  /** Its length so far. */
  public double seconds() {
    return format().seconds(Math.max(0, Math.min(backlog.frames(), endFrame.get()) - firstFrame));
  }

  public void end() {
    endAt(backlog.frames());
  }

  void endAt(long frame) {
    endFrame.accumulateAndGet(frame, Math::min);
  }

  public void endAfter(int seconds) {
    endAt(firstFrame + (long) seconds * format().rateHz());
  }

  public boolean ended() {
    return backlog.frames() >= endFrame.get();
  }

  /** Whether its beginning has left the backlog before it was attached. */
  boolean isLate() {
    return firstFrame < backlog.oldestFrame();
  }

  /**
   * Feeds one output: the past on the caller's thread, and then the rest on the audio path, where
   * the output must not allocate, lock or wait.
   */
  public void attach(BlockSink sink, PerformanceListener listener) {
    int rateHz = format().rateHz();
    long wanted = Math.min(Math.max(firstFrame, backlog.oldestFrame()), endFrame.get());
    long firstHop = wanted * FrameClock.FRAMES_PER_SECOND / rateHz;
    firstFrame = firstHop * rateHz / FrameClock.FRAMES_PER_SECOND;
    Trim trim = new Trim(firstHop, () -> format().seconds(endFrame.get()), scale, listener);
    Feed begun = new Feed(sink, trim);
    begun.passEvents();
    begun.passSound();
    feed = begun;
  }

  /** Waits for the end and for the last final notes, and tells the output that all is finished. */
  public void awaitEnd() {
    Feed begun = Objects.requireNonNull(feed);
    waiting = Thread.currentThread();
    for (long waited = 0; !over && !begun.trim.isComplete() && waited < PATIENCE_NANOS; ) {
      LockSupport.parkNanos(POLL_NANOS);
      waited += ended() ? POLL_NANOS : 0;
    }
    begun.soundLock.close();
    begun.eventLock.close();
    // What was written during the handover, if nothing has been since.
    begun.passEvents();
    begun.passSound();
    begun.trim.finish();
  }

  /** Ends it, and gives up any final notes that are still to come. */
  @Override
  public void close() {
    end();
    over = true;
    LockSupport.unpark(waiting);
    backlog.remove(this);
  }

  /** On the input's thread. */
  void soundWritten() {
    Feed running = feed;
    if (running != null && running.soundLock.tryLock()) {
      try {
        running.passSound();
      } finally {
        running.soundLock.unlock();
      }
    }
  }

  /** On the analysis thread. */
  void eventWritten() {
    Feed running = feed;
    if (running != null && running.eventLock.tryLock()) {
      try {
        running.passEvents();
      } finally {
        running.eventLock.unlock();
      }
    }
  }
}
