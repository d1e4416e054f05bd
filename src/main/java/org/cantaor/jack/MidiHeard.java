package org.cantaor.jack;

/** Hears a MIDI input, maybe on a real-time thread, so it must not allocate, lock or wait. */
public interface MidiHeard {
  /**
   * Is called for each short message.
   *
   * @param message of up to three bytes, the status lowest
   * @param nanos of {@link System#nanoTime}
   * @param jackFrame as {@link NoteTiming#frameAt} gives it
   */
  void heard(int message, long nanos, long jackFrame);
}
