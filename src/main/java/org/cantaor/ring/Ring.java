package org.cantaor.ring;

import com.lmax.disruptor.BatchEventProcessor;
import com.lmax.disruptor.BatchEventProcessorBuilder;
import com.lmax.disruptor.EventFactory;
import com.lmax.disruptor.EventHandler;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.SleepingWaitStrategy;
import com.lmax.disruptor.WaitStrategy;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * A Disruptor ring of preallocated slots, and the one thread that reads it. One thread writes at a
 * time, though not always the same one. A handler that throws ends the reader.
 */
public final class Ring<E> {
  /** Slots are given back after each batch, so a batch must be a small part of the ring. */
  private static final int MAX_BATCH = 16;

  private static final long RETRY_NANOS = 1_000_000;
  private static final long POLL_NANOS = 100_000_000;

  private final RingBuffer<E> buffer;
  private final BatchEventProcessor<E> reader;
  private final Thread thread;
  private long claimed; // Owned by the writer.

  public Ring(
      String name, int slots, EventFactory<E> slot, WaitStrategy wait, EventHandler<E> handler) {
    buffer = RingBuffer.createMultiProducer(slot, slots, wait);
    reader =
        new BatchEventProcessorBuilder()
            .setMaxBatchSize(MAX_BATCH)
            .build(buffer, buffer.newBarrier(), handler);
    buffer.addGatingSequences(reader.getSequence());
    thread = new Thread(reader, "cantaor-" + name);
    thread.setDaemon(true);
    thread.start();
  }

  /** For a reader that must wake at once, and cost nothing while it waits. */
  public static WaitStrategy parking() {
    return new ParkingWait();
  }

  /** For a reader that may be 100 ms late, which spares the writer the system call to wake it. */
  public static WaitStrategy polling() {
    return new SleepingWaitStrategy(0, POLL_NANOS);
  }

  /** Whether so many slots are free, after waiting for them while that is allowed. */
  public boolean hasRoom(int slots, BooleanSupplier mayWait) {
    while (!buffer.hasAvailableCapacity(slots)) {
      if (!mayWait.getAsBoolean() || !thread.isAlive()) {
        return false;
      }
      yieldToReader();
    }
    return true;
  }

  /** The slot to fill and then {@link #publish}. There must be room. */
  public E claim() {
    claimed = buffer.next();
    return buffer.get(claimed);
  }

  public void publish() {
    buffer.publish(claimed);
  }

  /**
   * Waits until all that has been written so far is read, and ends the reader. A writer that goes
   * on finds no room once the ring is full.
   *
   * @param patience how long the reader may go without progress
   * @return false if the reader has died, or is stuck and was left behind
   */
  public boolean drain(Duration patience) {
    long end = buffer.getCursor();
    long read = reader.getSequence().get();
    long progressNanos = System.nanoTime();
    // Until its thread has ended, all that the handler holds stays in memory.
    while (thread.isAlive() && System.nanoTime() - progressNanos < patience.toNanos()) {
      if (read >= end) {
        reader.halt();
      }
      yieldToReader();
      if (reader.getSequence().get() > read) {
        read = reader.getSequence().get();
        progressNanos = System.nanoTime();
      }
    }
    reader.halt();
    return !thread.isAlive() && reader.getSequence().get() >= end;
  }

  private void yieldToReader() {
    LockSupport.unpark(thread);
    LockSupport.parkNanos(RETRY_NANOS);
  }
}
