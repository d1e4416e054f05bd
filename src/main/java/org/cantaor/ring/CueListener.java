package org.cantaor.ring;

import org.cantaor.music.BarPosition;
import org.cantaor.music.PerformanceListener;

/** Also hears what only a running performance has: its songs and its clock. Not for the library. */
public interface CueListener extends PerformanceListener {
  /** The notes so far are final, and key and tuning are forgotten. */
  default void nextSong(double seconds) {}

  /** A beat of the clock falls now. {@code clicks} if it is to be heard. */
  default void clockBeat(double seconds, int number, double bpm, boolean clicks) {}

  /** Where the clock stood at that time. The position is overwritten after the call. */
  default void clockMark(double seconds, BarPosition position) {}

  /** {@code first} of a series, and so of a bar. */
  default void tap(double seconds, boolean first) {}
}
