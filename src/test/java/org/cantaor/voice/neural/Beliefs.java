package org.cantaor.voice.neural;

import org.cantaor.voice.PitchTrack;

/** Settled evidence, as the network might have given it. */
public final class Beliefs {
  public final PitchTrack track = new PitchTrack();
  public final NoteEvidence evidence = new NoteEvidence(track);

  /** One more frame on middle C. */
  public void add(double sounding, double speech) {
    float[] hindsight = new float[Answers.NOTE_ABOVE_PITCH + 1];
    hindsight[Answers.ONSET] = Float.NEGATIVE_INFINITY;
    hindsight[Answers.SOUNDING] = (float) Math.log(sounding / (1 - sounding));
    hindsight[Answers.SPEECH] = (float) Math.log(speech / (1 - speech));
    track.append(60, sounding);
    evidence.set(track.end() - 1, hindsight, 0);
    track.settleUntil(track.end());
  }
}
