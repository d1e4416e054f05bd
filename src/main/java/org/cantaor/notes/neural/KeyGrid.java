package org.cantaor.notes.neural;

import org.cantaor.music.Pitch;
import org.cantaor.notes.NoteOutput;

/**
 * The keys of both streams: on the singer's tuning, with each border leaning away from the key that
 * has been sung more. So the scale, as it emerges, takes the pitches that lie between two keys.
 */
final class KeyGrid {
  private static final double MEMORY_SUNG_SECONDS = 40;

  private final NoteOutput output;
  private final Decisions decisions;
  private final double[] sungSeconds = new double[12];

  KeyGrid(NoteOutput output, Decisions decisions) {
    this.output = output;
    this.decisions = decisions;
  }

  void count(int key, double seconds) {
    double retained = Math.exp(-seconds / MEMORY_SUNG_SECONDS);
    for (int i = 0; i < sungSeconds.length; i++) {
      sungSeconds[i] = retained * sungSeconds[i] + Double.MIN_NORMAL;
    }
    sungSeconds[key % 12] += seconds;
  }

  int keyOf(double pitch) {
    int below = Pitch.nearestKey(pitch - 0.5, 100 * offset());
    return pitch > borderAbove(below) ? Math.min(127, below + 1) : below;
  }

  double pitchOf(int key) {
    return key + offset();
  }

  double borderAbove(int key) {
    double lower = sung(key);
    double upper = sung(key + 1);
    return pitchOf(key)
        + 0.5
        + decisions.of(Constant.LEAN_SEMITONES)
            * (lower - upper)
            / (lower + upper + decisions.of(Constant.FAMILIAR_SECONDS));
  }

  /** How far a pitch lies beyond a key's borders, in semitones. Negative within them. */
  double beyond(int key, double pitch) {
    return Math.max(pitch - borderAbove(key), borderAbove(key - 1) - pitch);
  }

  /** From 0, for a key not sung yet in any octave, towards 1. */
  double familiarity(int key) {
    return sung(key) / (sung(key) + decisions.of(Constant.FAMILIAR_SECONDS));
  }

  /** A tuning that is only guessed is followed part of the way, since the synth does not follow. */
  private double offset() {
    double tuning = output.expectedCents() / 100;
    double followed = decisions.of(Constant.FOLLOWED_TUNING_SHARE) * tuning;
    return output.isTuningGiven() ? tuning : Math.max(-0.5, Math.min(0.5, followed));
  }

  private double sung(int key) {
    return sungSeconds[Math.floorMod(key, 12)];
  }
}
