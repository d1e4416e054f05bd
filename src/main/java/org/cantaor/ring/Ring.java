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
    thread = Threads.start(name, reader);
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
   * Waits until all that has been written so far is read.
   *
   * @param patience how long the reader may go without progress
   * @return false if the reader is stuck, or has died
   */
  public boolean awaitRead(Duration patience) {
    long end = buffer.getCursor();
    long read = reader.getSequence().get();
    long progressNanos = System.nanoTime();
    while (read < end
        && thread.isAlive()
        && System.nanoTime() - progressNanos < patience.toNanos()) {
      yieldToReader();
      if (reader.getSequence().get() > read) {
        read = reader.getSequence().get();
        progressNanos = System.nanoTime();
      }
    }
    return reader.getSequence().get() >= end;
  }

  /**
   * As {@link #awaitRead}, and then ends the reader, or leaves it behind. A writer that goes on
   * finds no room once the ring is full.
   */
  public boolean drain(Duration patience) {
    boolean read = awaitRead(patience);
    long haltedNanos = System.nanoTime();
    reader.halt();
    // Until its thread has ended, all that the handler holds stays in memory.
    while (read && thread.isAlive() && System.nanoTime() - haltedNanos < patience.toNanos()) {
      reader.halt();
      yieldToReader();
    }
    return read && !thread.isAlive();
  }

  private void yieldToReader() {
    LockSupport.unpark(thread);
    LockSupport.parkNanos(RETRY_NANOS);
  }
}
