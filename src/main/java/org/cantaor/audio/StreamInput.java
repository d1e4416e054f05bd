package org.cantaor.audio;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.cantaor.ring.Threads;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.text.Problem;

/** A pipe, read as fast as it comes, or a file, played at its own speed. Nothing is dropped. */
public final class StreamInput implements LiveInput {
  private static final int BLOCK_MILLIS = 5;
  private static final long STALL_NANOS = 1_000_000_000;
  private static final long AHEAD_NANOS = 300_000_000;

  /** A pipe's lead wears off, so that neither a burst nor a fast clock makes it ahead for good. */
  private static final double LEAD_KEPT = 0.9;

  private final AudioSource source;
  private final boolean paced;
  private final Consumer<Message> warnings;
  private final WriterLock lock = new WriterLock();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile boolean started;

  /** The wall time at which the newest sample would come, at the speed of singing. */
  private volatile long dueNanos;

  private volatile long lastBlockNanos;

  /** Takes the source over. */
  public StreamInput(AudioSource source, boolean paced, Consumer<Message> warnings) {
    this.source = source;
    this.paced = paced;
    this.warnings = warnings;
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public SampleFormat format() {
    return source.format();
  }

  @Override
  public void start(BlockSink sink) {
    lastBlockNanos = System.nanoTime();
    dueNanos = lastBlockNanos;
    started = true;
    Threads.start("input", () -> run(sink));
  }

  private void run(BlockSink sink) {
    try (source) {
      play(sink);
      source.warning().ifPresent(warnings);
      ended.complete(true);
    } catch (IOException | RuntimeException | Error e) {
      ended.completeExceptionally(e);
    }
  }

  private void play(BlockSink sink) throws IOException {
    float[] block = format().block(BLOCK_MILLIS);
    long startNanos = dueNanos;
    long played = 0;
    for (int frames = source.read(block); frames > 0; frames = source.read(block)) {
      played += frames;
      long from = paced ? startNanos : Math.max(dueNanos, System.nanoTime());
      double seconds = paced ? format().seconds(played) : LEAD_KEPT * format().seconds(frames);
      dueNanos = from + (long) (1e9 * seconds);
      while (paced && dueNanos - System.nanoTime() > 0) {
        LockSupport.parkNanos(dueNanos - System.nanoTime());
      }
      if (!lock.tryLock()) {
        throw new Problem("audio.closed", name());
      }
      try {
        sink.write(block, frames);
      } finally {
        lock.unlock();
      }
      lastBlockNanos = System.nanoTime();
    }
  }

  @Override
  public boolean poll() throws IOException {
    try {
      return !ended.getNow(false);
    } catch (CompletionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e;
    }
  }

  @Override
  public boolean stalled() {
    return System.nanoTime() - lastBlockNanos > STALL_NANOS && !isAhead();
  }

  @Override
  public boolean isDevice() {
    return false;
  }

  @Override
  public boolean isAhead() {
    boolean interrupted = lock.isClosed() && !ended.isDone();
    return started && !interrupted && dueNanos - System.nanoTime() > AHEAD_NANOS;
  }

  @Override
  public long dropouts() {
    return 0;
  }

  @Override
  public double blockMillis() {
    return BLOCK_MILLIS;
  }

  /** A read from a pipe cannot be interrupted, so its thread is shut out and left to end. */
  @Override
  public void close() {
    lock.close();
    if (!started) {
      try {
        source.close();
      } catch (IOException e) {
        warnings.accept(Message.of("audio.cannot-close", name(), Failures.reason(e)));
      }
    }
  }
}
