package org.cantaor.voice.neural;

import org.cantaor.voice.PitchTrack;

/**
 * What the network believes, with hindsight, of the frames of a {@link PitchTrack}. It revises each
 * frame as more is heard, until the track settles it.
 */
public final class NoteEvidence {
  private static final double SAME_PITCH_SEMITONES = 1.5;

  private final PitchTrack track;
  private final float[] onset = new float[PitchTrack.CAPACITY_FRAMES];
  private final float[] offset = new float[PitchTrack.CAPACITY_FRAMES];
  private final float[] sounding = new float[PitchTrack.CAPACITY_FRAMES];
  private final float[] speech = new float[PitchTrack.CAPACITY_FRAMES];
  private final float[] notePitch = new float[PitchTrack.CAPACITY_FRAMES];
  private final float[] networksPitch = new float[PitchTrack.CAPACITY_FRAMES];
  private long end;

  NoteEvidence(PitchTrack track) {
    this.track = track;
  }

  /** The pitch from which the network will measure the frame's note. */
  void setNetworksPitch(long frame, double pitch) {
    networksPitch[PitchTrack.slot(frame)] = (float) pitch;
  }

  /** {@code voiceLogit} is evidence from outside the network that this is a voice. */
  void set(long frame, float[] hindsight, float voiceLogit) {
    int slot = PitchTrack.slot(frame);
    onset[slot] = Vectors.sigmoid(hindsight[Answers.ONSET]);
    offset[slot] = Vectors.sigmoid(hindsight[Answers.OFFSET]);
    sounding[slot] = Vectors.sigmoid(hindsight[Answers.SOUNDING] + voiceLogit);
    speech[slot] = Vectors.sigmoid(hindsight[Answers.SPEECH]);
    // The curve may have been moved to another octave, or off the guitar, since the network saw it.
    double moved = track.pitch(frame) - networksPitch[slot];
    double octaves = 12 * Math.rint(moved / 12);
    notePitch[slot] =
        (float)
            (Math.abs(moved - octaves) < SAME_PITCH_SEMITONES
                ? networksPitch[slot] + octaves + hindsight[Answers.NOTE_ABOVE_PITCH]
                : track.pitch(frame));
    end = Math.max(end, frame + 1);
  }

  /** Nothing is known yet of this frame and later ones. */
  public long end() {
    return end;
  }

  public double onset(long frame) {
    return frame < end ? onset[PitchTrack.slot(frame)] : 0;
  }

  public double offset(long frame) {
    return offset[PitchTrack.slot(frame)];
  }

  public double sounding(long frame) {
    return sounding[PitchTrack.slot(frame)];
  }

  /** Belief that the voice, if there is one, speaks. */
  public double speech(long frame) {
    return speech[PitchTrack.slot(frame)];
  }

  /** The frame's pitch without its scoop or vibrato. */
  public double notePitch(long frame) {
    return notePitch[PitchTrack.slot(frame)];
  }
}
