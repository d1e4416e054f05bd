package org.cantaor.live;

import org.cantaor.music.BarPosition;
import org.cantaor.music.Metre;
import org.jspecify.annotations.Nullable;

/** Goes on from a position at its tempo, beat by beat. It allocates nothing. */
final class Metronome {
  /** A clock that starts later than this after a beat leaves that beat out. */
  private static final double LATE_SECONDS = 0.05;

  /** The beat that comes next, and when. */
  final BarPosition next = new BarPosition();

  double nextSeconds;
  private double lastSeconds = Double.NEGATIVE_INFINITY;

  /** It stood there at that time. No beat comes twice for that. */
  void set(double seconds, BarPosition position) {
    next.copy(position);
    next.quarters = (position.beat() - 1) * position.beatQuarters();
    nextSeconds = seconds - (position.quarters - next.quarters) * 60 / position.bpm;
    double earliest = position.begins ? seconds - LATE_SECONDS : lastSeconds + period() / 2;
    while (nextSeconds < earliest) {
      move(null);
    }
  }

  /** The beat has been told. Without a metre, the next bar is like this one. */
  void pass(@Nullable Metre metre) {
    lastSeconds = nextSeconds;
    next.begins = false;
    move(metre);
  }

  /** Moves the beat that is nearest to a tap onto it. */
  void nudge(double seconds, double bpm) {
    next.bpm = bpm;
    nextSeconds = seconds - lastSeconds < nextSeconds - seconds ? seconds + period() : seconds;
  }

  private void move(@Nullable Metre metre) {
    nextSeconds += period();
    next.quarters += next.beatQuarters();
    if (next.quarters > next.barQuarters() - 1e-6) {
      next.quarters = 0;
      next.bar++;
      if (metre != null) {
        next.takeSignatureFrom(metre);
      }
    }
  }

  private double period() {
    return next.beatQuarters() * 60 / next.bpm;
  }
}
