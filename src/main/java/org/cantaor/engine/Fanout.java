package org.cantaor.engine;

import java.util.List;
import org.cantaor.music.PerformanceListener;

/** Tells several listeners, in order. Each is told of the end once, even if another throws. */
final class Fanout implements PerformanceListener {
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
  public void noteOn(double seconds, int key, double pitch, int velocity) {
    for (PerformanceListener listener : listeners) {
      listener.noteOn(seconds, key, pitch, velocity);
    }
  }

  @Override
  public void noteOff(double seconds, int key) {
    for (PerformanceListener listener : listeners) {
      listener.noteOff(seconds, key);
    }
  }

  @Override
  public void correction(double seconds) {
    for (PerformanceListener listener : listeners) {
      listener.correction(seconds);
    }
  }

  @Override
  public void voice(
      double seconds,
      boolean voiced,
      double pitch,
      double levelDb,
      double brightness,
      double tuningCents) {
    lastTuningCents = tuningCents;
    for (PerformanceListener listener : listeners) {
      listener.voice(seconds, voiced, pitch, levelDb, brightness, tuningCents);
    }
  }

  @Override
  public void settledVoice(
      double seconds, boolean voiced, double pitch, double levelDb, double brightness) {
    for (PerformanceListener listener : listeners) {
      listener.settledVoice(seconds, voiced, pitch, levelDb, brightness);
    }
  }

  @Override
  public void settledNote(
      double onset, double offset, int key, double pitch, int velocity, double tuningCents) {
    for (PerformanceListener listener : listeners) {
      listener.settledNote(onset, offset, key, pitch, velocity, tuningCents);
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
