package org.cantaor.music;

import java.util.List;

/** The beat as someone gave it, by a clock or by hand. Both lists are in order of time. */
public record GivenBeats(List<Mark> marks, List<Tap> taps) {
  public static final GivenBeats NONE = new GivenBeats(List.of(), List.of());

  /** A {@link BarPosition} at a time. */
  public record Mark(
      double seconds,
      int bar,
      double quarters,
      Metre.Signature signature,
      double bpm,
      boolean begins,
      boolean ofDaw) {}

  /** {@code first} if a bar is known to begin with it. */
  public record Tap(double seconds, boolean first) {}

  public boolean isEmpty() {
    return marks.isEmpty() && taps.isEmpty();
  }
}
