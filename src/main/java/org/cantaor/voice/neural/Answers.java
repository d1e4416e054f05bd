package org.cantaor.voice.neural;

/** What the network says after one hop. It overwrites all of it at the next. */
final class Answers {
  static final int LATE_FRAMES = 5;

  // The places in each row of hindsight. All but the last are logits.
  static final int ONSET = 0;
  static final int OFFSET = 1;
  static final int SOUNDING = 2;
  static final int VOICED = 3;
  static final int SPEECH = 4;
  static final int NOTE_ABOVE_PITCH = 5;

  /** No note, and then each age of the newest note. */
  final float[] age = new float[NewestNote.OLDEST_AGE - NewestNote.EARLIEST_AGE + 2];

  /** The newest note's pitch in bins around {@link #centrePitch}, and last anywhere else. */
  final float[] key = new float[2 * PitchContext.REACH_BINS + 2];

  /** By exit of the final stage, for {@link FinalStage#delayFrames} ago. */
  final float[][] hindsight = new float[FinalStage.EXITS][NOTE_ABOVE_PITCH + 1];

  double centrePitch;
  double pitch;
  double pitchBelief;
  float voicedLogit;

  // These are for LATE_FRAMES ago.
  double latePitch;
  final float[] lateBelief = new float[PitchAxis.PITCHES];
  final float[] lateLogBelief = new float[PitchAxis.PITCHES];
}
