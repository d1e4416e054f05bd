package org.cantaor.midi;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Looks again and again, on a thread of its own, for what a port's system does not report. */
final class PortWatcher {
  private final CountDownLatch stopped = new CountDownLatch(1);

  void start(long everyMillis, Runnable look) {
    Thread thread = new Thread(() -> watch(everyMillis, look), "cantaor-midi-watcher");
    thread.setDaemon(true);
    thread.start();
  }

  /** A look may still be under way. */
  void stop() {
    stopped.countDown();
  }

  boolean isStopped() {
    return stopped.getCount() == 0;
  }

  private void watch(long everyMillis, Runnable look) {
    try {
      while (!stopped.await(everyMillis, TimeUnit.MILLISECONDS)) {
        look.run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
