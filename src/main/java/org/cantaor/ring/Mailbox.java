package org.cantaor.ring;

import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.EventFactory;
import com.lmax.disruptor.InsufficientCapacityException;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import org.jspecify.annotations.Nullable;

/** Preallocated slots that any thread may fill, and one looks into when it will. Nobody waits. */
public final class Mailbox<E> {
  public static final long FULL = -1;

  private final RingBuffer<E> ring;
  private final Sequence taken = new Sequence();

  public Mailbox(int slots, EventFactory<E> slot) {
    // The strategy is the one whose signal takes no lock.
    ring = RingBuffer.createMultiProducer(slot, slots, new BusySpinWaitStrategy());
    ring.addGatingSequences(taken);
  }

  /** The number of a slot to fill and then {@link #post}, or {@link #FULL}. */
  public long claim() {
    try {
      return ring.tryNext();
    } catch (InsufficientCapacityException preallocated) {
      return FULL;
    }
  }

  public E slot(long number) {
    return ring.get(number);
  }

  public void post(long number) {
    ring.publish(number);
  }

  /** The oldest, which stays until it is {@link #remove removed}. */
  public @Nullable E peek() {
    long next = taken.get() + 1;
    return ring.isAvailable(next) ? ring.get(next) : null;
  }

  public void remove() {
    taken.set(taken.get() + 1);
  }

  public boolean isEmpty() {
    return taken.get() == ring.getCursor();
  }
}
