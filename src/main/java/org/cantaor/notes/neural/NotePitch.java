package org.cantaor.notes.neural;

import java.util.Arrays;
import org.cantaor.voice.PitchTrack;
import org.cantaor.voice.neural.NoteEvidence;

/** The pitch of a stretch of frames: their mode, so that a few on the guitar do not move it. */
final class NotePitch {
  private static final int MAX_FRAMES = PitchTrack.CAPACITY_FRAMES / 2;
  private static final int REFINEMENTS = 3;

  private final NoteEvidence evidence;
  private final double widthSemitones;
  private final double[] weightByKey = new double[128];

  NotePitch(NoteEvidence evidence, Decisions decisions) {
    this.evidence = evidence;
    widthSemitones = decisions.of(Constant.PITCH_WIDTH_SEMITONES);
  }

  double of(long from, long until) {
    long first = Math.max(from, until - MAX_FRAMES);
    Arrays.fill(weightByKey, 0);
    int best = 1;
    for (long frame = first; frame < until; frame++) {
      double pitch = Math.max(1, Math.min(126, evidence.notePitch(frame)));
      for (int key = (int) pitch; key <= (int) pitch + 1; key++) {
        weightByKey[key] += evidence.sounding(frame) * closeness(pitch - key);
        best = weightByKey[key] > weightByKey[best] ? key : best;
      }
    }
    double mode = best;
    for (int round = 0; round < REFINEMENTS; round++) {
      double total = Double.MIN_NORMAL;
      double moment = 0;
      for (long frame = first; frame < until; frame++) {
        double distance = evidence.notePitch(frame) - mode;
        double weight = evidence.sounding(frame) * closeness(distance);
        total += weight;
        moment += weight * distance;
      }
      mode += moment / total;
    }
    return mode;
  }

  /** Nearly a Gaussian bell, in a fraction of its time. */
  private double closeness(double semitones) {
    double widths = semitones / widthSemitones;
    double near = Math.max(0, 1 - widths * widths / 8);
    return near * near * near * near;
  }
}
