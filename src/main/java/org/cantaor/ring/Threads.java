package org.cantaor.ring;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Threads that do not keep the JVM alive, and waiting that an interrupt simply ends. */
public final class Threads {
  private Threads() {}

  /** Not yet started. */
  public static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, "cantaor-" + name);
    thread.setDaemon(true);
    return thread;
  }

  public static Thread start(String name, Runnable work) {
    Thread thread = daemon(name, work);
    thread.start();
    return thread;
  }

  /** Waits so long at most, or with 0 for good. */
  public static void join(Thread thread, long millis) {
    try {
      thread.join(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** False if the time has passed first. */
  public static boolean await(CountDownLatch end, long millis) {
    try {
      return end.await(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
