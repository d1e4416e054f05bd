package org.cantaor.engine;

import java.util.Arrays;
import java.util.List;
import org.cantaor.music.PerformanceListener;
import org.cantaor.ring.Event;
import org.cantaor.ring.EventListener;

/** Tells several listeners, in order. Each is told of the end once, even if another throws. */
final class Fanout extends EventListener {
  private volatile PerformanceListener[] listeners;
  private int toldOfEnd;
  private double lastTuningCents;

  Fanout(List<? extends PerformanceListener> listeners) {
    this.listeners = listeners.toArray(PerformanceListener[]::new);
  }

  /** From any thread. One that is left out may still get the call that is under way. */
  void change(List<? extends PerformanceListener> others) {
    listeners = others.toArray(PerformanceListener[]::new);
  }

  @Override
  public boolean hearsGuitar() {
    return Arrays.stream(listeners).anyMatch(PerformanceListener::hearsGuitar);
  }

  @Override
  protected void hear(Event heard) {
    lastTuningCents = heard.tuningCents();
    for (PerformanceListener listener : listeners) {
      heard.tell(listener);
    }
  }

  @Override
  public void finished(double seconds, double tuningCents) {
    lastTuningCents = tuningCents;
    PerformanceListener[] all = listeners;
    if (toldOfEnd < all.length) {
      try {
        all[toldOfEnd++].finished(seconds, tuningCents);
      } finally {
        finished(seconds, tuningCents);
      }
    }
  }

  /** Ends the performance for those who have not been told, when the analysis could not. */
  void abandon(double seconds) {
    finished(seconds, lastTuningCents);
  }
}
