package org.cantaor.live;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import org.cantaor.music.PerformanceListener;
import org.cantaor.ring.Event;
import org.cantaor.ring.EventListener;

/** Passes events on, and puts their thread before ordinary work, as far as the system allows. */
final class RealTime extends EventListener {
  /** SCHED_FIFO, which threads that it starts do not inherit. */
  private static final int POLICY = 1 | 0x40000000;

  /** Below any audio server's own threads. */
  private static final int[] PRIORITY = {2};

  private static final boolean ON_LINUX = bind();

  private final PerformanceListener target;
  private boolean asked;

  RealTime(PerformanceListener target) {
    this.target = target;
  }

  @Override
  public boolean hearsGuitar() {
    return target.hearsGuitar();
  }

  @Override
  protected void hear(Event event) {
    event.tell(target);
  }

  /** Other events may come from a thread that closes. */
  @Override
  @SuppressWarnings("ThreadPriorityCheck") // Nothing relies on it but the delay.
  public void voice(
      double seconds, boolean voiced, double pitch, double db, double brightness, double cents) {
    target.voice(seconds, voiced, pitch, db, brightness, cents);
    if (!asked) {
      asked = true;
      Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
      if (ON_LINUX) {
        pthread_setschedparam(pthread_self(), POLICY, PRIORITY);
      }
    }
  }

  private static boolean bind() {
    try {
      if (Platform.isLinux() && Platform.is64Bit()) {
        Native.register(RealTime.class, Platform.C_LIBRARY_NAME);
        return true;
      }
      return false;
    } catch (LinkageError noNativeCalls) {
      return false;
    }
  }

  private static native long pthread_self();

  private static native int pthread_setschedparam(long thread, int policy, int[] priority);
}
