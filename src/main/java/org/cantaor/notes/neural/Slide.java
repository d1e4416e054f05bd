package org.cantaor.notes.neural;

import org.cantaor.voice.PitchTrack;

/** Whether the voice is still on its way from one key to another. */
final class Slide {
  private static final int SPAN_FRAMES = 3;
  private static final double MOVING_SEMITONES = 0.08;
  private static final double QUICK_SEMITONES = 0.25;

  /** Longer than a vibrato, or an ordinary step, keeps to one direction. */
  private static final double SLOW_FRAMES = 18;

  private static final double SLOW_FRAMES_IF_FAR = 13;
  private static final double FAR_SEMITONES = 2;

  private final PitchTrack track;
  private double move;
  private int movingFrames;
  private double travelled;

  Slide(PitchTrack track) {
    this.track = track;
  }

  /** Once a hop. */
  void advance() {
    long newest = track.end() - 1;
    double before = move;
    move = track.pitch(newest) - track.pitch(newest - SPAN_FRAMES);
    boolean goesOn = track.voiced(newest) && move * before > 0;
    movingFrames = goesOn && Math.abs(move) > MOVING_SEMITONES ? movingFrames + 1 : 0;
    travelled = movingFrames > 0 ? travelled + Math.abs(move) / SPAN_FRAMES : 0;
  }

  boolean isSlow() {
    return movingFrames >= (travelled > FAR_SEMITONES ? SLOW_FRAMES_IF_FAR : SLOW_FRAMES);
  }

  boolean isQuick() {
    return movingFrames >= SPAN_FRAMES && Math.abs(move) > QUICK_SEMITONES;
  }
}
