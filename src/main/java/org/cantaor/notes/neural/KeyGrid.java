package org.cantaor.notes.neural;

import org.cantaor.notes.NoteOutput;

/**
 * The keys of both streams: on the singer's tuning, with each border leaning away from the key that
 * has been sung more. So the scale, as it emerges, takes the pitches that lie between two keys.
 */
final class KeyGrid {
  private static final double LEAN_SEMITONES = 0.12;
  private static final double MEMORY_SUNG_SECONDS = 40;
  private static final double PRIOR_SECONDS = 1;

  private final NoteOutput output;
  private final double[] sungSeconds = new double[12];

  KeyGrid(NoteOutput output) {
    this.output = output;
  }

  void count(int key, double seconds) {
    double retained = Math.exp(-seconds / MEMORY_SUNG_SECONDS);
    for (int i = 0; i < sungSeconds.length; i++) {
      sungSeconds[i] = retained * sungSeconds[i] + Double.MIN_NORMAL;
    }
    sungSeconds[key % 12] += seconds;
  }

  int keyOf(double pitch) {
    int below = output.nearestKey(pitch - 0.5);
    return pitch > borderAbove(below) ? Math.min(127, below + 1) : below;
  }

  double pitchOf(int key) {
    return key + output.tuningCents() / 100;
  }

  double borderAbove(int key) {
    double lower = sung(key);
    double upper = sung(key + 1);
    return pitchOf(key) + 0.5 + LEAN_SEMITONES * (lower - upper) / (lower + upper + PRIOR_SECONDS);
  }

  /** How far a pitch lies beyond a key's borders, in semitones. Negative within them. */
  double beyond(int key, double pitch) {
    return Math.max(pitch - borderAbove(key), borderAbove(key - 1) - pitch);
  }

  /** From 0, for a key not sung yet in any octave, towards 1. */
  double familiarity(int key) {
    return sung(key) / (sung(key) + PRIOR_SECONDS);
  }

  private double sung(int key) {
    return sungSeconds[Math.floorMod(key, 12)];
  }
}
