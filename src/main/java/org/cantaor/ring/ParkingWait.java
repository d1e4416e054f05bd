package org.cantaor.ring;

import com.lmax.disruptor.AlertException;
import com.lmax.disruptor.Sequence;
import com.lmax.disruptor.SequenceBarrier;
import com.lmax.disruptor.WaitStrategy;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Parks a ring's one reader until the writer wakes it. The Disruptor's own strategies either spin
 * or make the writer, which may be a sound card's callback, take a lock.
 */
final class ParkingWait implements WaitStrategy {
  private volatile @Nullable Thread parked;
  private boolean skipsSignal; // Owned by the writer.

  /** The next slot is in no hurry, and may wait for the one after it: a wake-up is dear. */
  void skipNextSignal() {
    skipsSignal = true;
  }

  @Override
  public long waitFor(long sequence, Sequence cursor, Sequence dependent, SequenceBarrier barrier)
      throws AlertException {
    while (cursor.get() < sequence) {
      parked = Thread.currentThread();
      barrier.checkAlert();
      if (cursor.get() < sequence) {
        LockSupport.park(this);
      }
      parked = null;
    }
    return cursor.get();
  }

  @Override
  public void signalAllWhenBlocking() {
    if (!skipsSignal) {
      LockSupport.unpark(parked);
    }
    skipsSignal = false;
  }
}
