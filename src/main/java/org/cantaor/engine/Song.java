package org.cantaor.engine;

import org.cantaor.dsp.FrameClock;
import org.cantaor.music.PerformanceListener;
import org.cantaor.notes.NoteSettings;
import org.cantaor.ring.Event;
import org.cantaor.ring.EventListener;

/** One song's analysis, which starts from nothing, with its events on the performance's clock. */
final class Song extends EventListener {
  final Analysis analysis;

  /** While a clock gives the beat, the guitar's is not told. */
  boolean hasClock;

  private final PerformanceListener listener;
  private long firstHop;
  private long hops;

  Song(Analysis.Method method, NoteSettings settings, PerformanceListener listener) {
    this.listener = listener;
    analysis = new Analysis(method, settings, this);
  }

  /** Ends the one before, and goes on from there. */
  void follow(Song before, double seconds) {
    before.analysis.cut(before.own(seconds), FrameClock.seconds((double) before.hops));
    firstHop = before.firstHop + before.hops;
    nextSong(0);
  }

  void process(float[] samples, double seconds) {
    hops++;
    analysis.process(samples, own(seconds));
  }

  /** A time of the performance, as the analysis counts it. */
  double own(double seconds) {
    return seconds - FrameClock.seconds((double) firstHop);
  }

  @Override
  public boolean hearsGuitar() {
    return listener.hearsGuitar();
  }

  @Override
  public void beat(double seconds, int number, double bpm) {
    if (!hasClock) {
      super.beat(seconds, number, bpm);
    }
  }

  @Override
  protected void hear(Event heard) {
    heard.delay(FrameClock.seconds((double) firstHop));
    heard.tell(listener);
  }
}
