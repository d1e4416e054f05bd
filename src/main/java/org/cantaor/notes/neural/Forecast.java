package org.cantaor.notes.neural;

import org.cantaor.voice.neural.NewestNote;

/** All that speaks for or against a live note at one hop, whatever has been sent so far. */
final class Forecast {
  static final int AGES = NewestNote.OLDEST_AGE - NewestNote.EARLIEST_AGE + 1;
  static final int KEYS = 11;
  static final int VOICE_CUES = 23;

  // The places in each row of keys.
  /** The belief that the key will not sound wrong on the singer's tuning. */
  static final int FITS = 0;

  /** That the final note will have this very key. */
  static final int EXACT = 1;

  /** That it will not sound wrong on a synth, which stays at 440 Hz unless it is tuned. */
  static final int FITS_SYNTH = 2;

  static final int FAMILIAR = 3;

  /** How far the last note with hindsight lies beyond the key's borders. */
  static final int BEYOND = 4;

  static final int KEY_CUES = 5;

  private static final float[] FAR_KEY = {0, 0, 0, 0, 1};

  /** The belief that there is a note of each age, from the earliest. */
  final float[] ages = new float[AGES];

  final float[] voice = new float[VOICE_CUES];
  final float[][] keys = new float[KEYS][KEY_CUES];

  /** The belief that there is a note. */
  double sounding;

  /** The same over the last few hops. */
  double lately;

  /** How long the voice has kept moving in one direction. */
  int movingFrames;

  /** The likeliest key is that of the last hop. */
  boolean steady;

  boolean accompanied;
  int lowestKey;
  int likeliestKey;
  int runnerUpKey;

  float[] of(int key) {
    return key >= lowestKey && key < lowestKey + KEYS ? keys[key - lowestKey] : FAR_KEY;
  }
}
