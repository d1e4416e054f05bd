package org.cantaor.midi;

import java.util.concurrent.CountDownLatch;
import org.cantaor.ring.Threads;

/** Looks again and again, on a thread of its own, for what a port's system does not report. */
final class PortWatcher {
  private final CountDownLatch stopped = new CountDownLatch(1);

  void start(long everyMillis, Runnable look) {
    Threads.start("midi-watcher", () -> watch(everyMillis, look));
  }

  /** A look may still be under way. */
  void stop() {
    stopped.countDown();
  }

  boolean isStopped() {
    return stopped.getCount() == 0;
  }

  private void watch(long everyMillis, Runnable look) {
    while (!Threads.await(stopped, everyMillis)) {
      look.run();
    }
  }
}
