package org.cantaor.guitar;

import java.util.Arrays;
import org.cantaor.music.PerformanceListener;
import org.cantaor.ring.Event;
import org.cantaor.ring.EventListener;

/** Keeps the live events as late as a fixed delay keeps the notes. It allocates nothing. */
final class HeldBack extends EventListener {
  /** More strokes, chords and beats than the longest delay can hold. */
  private final Event[] slots = new Event[256];

  private final PerformanceListener listener;
  private long heard;
  private long told;

  HeldBack(PerformanceListener listener) {
    this.listener = listener;
    Arrays.setAll(slots, slot -> new Event());
  }

  /** Tells what is so old, as happening now. */
  void release(double seconds, double delaySeconds) {
    for (; told < heard; told++) {
      Event event = slots[(int) (told % slots.length)];
      double age = seconds - event.seconds();
      if (age < delaySeconds - 1e-3) {
        return;
      }
      event.delay(age);
      event.tell(listener);
    }
  }

  @Override
  protected void hear(Event event) {
    slots[(int) (heard++ % slots.length)].copy(event);
  }
}
