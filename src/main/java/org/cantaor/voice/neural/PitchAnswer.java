package org.cantaor.voice.neural;

import java.util.Arrays;
import org.cantaor.music.PitchRange;

/** What one head of the pitch stage believes, and the pitches that it has lately answered. */
final class PitchAnswer {
  private static final int KEPT_FRAMES = 64;

  /** Room for a vibrato on the range's last note. */
  private static final double MARGIN_SEMITONES = 1;

  private static final float EXCLUDED_LOGIT = -1e4f;
  private static final float LEAST_BELIEF = 1e-6f;

  private final boolean[] excluded = new boolean[PitchAxis.PITCHES];
  private final PitchPaths paths;
  private final float[] belief = new float[PitchAxis.PITCHES];
  private final float[] logBelief = new float[PitchAxis.PITCHES];
  private final double[] pastBins = new double[KEPT_FRAMES];
  private final double[] pastTotals = new double[KEPT_FRAMES];
  private int newest = -1;
  private int best;

  PitchAnswer(PitchRange range, double stepCost) {
    paths = new PitchPaths(stepCost);
    for (int bin = 0; bin < excluded.length; bin++) {
      double pitch = PitchAxis.pitchOf(bin);
      excluded[bin] =
          pitch < range.lowPitch() - MARGIN_SEMITONES
              || pitch > range.highPitch() + MARGIN_SEMITONES;
    }
  }

  void update(float[] logits) {
    for (int bin = 0; bin < belief.length; bin++) {
      belief[bin] = excluded[bin] ? EXCLUDED_LOGIT : logits[bin];
    }
    Vectors.softmax(belief, 0);
    double total = 0;
    for (int bin = 0; bin < belief.length; bin++) {
      total += belief[bin];
      logBelief[bin] = excluded[bin] ? EXCLUDED_LOGIT : Vectors.log(belief[bin] + LEAST_BELIEF);
    }
    best = PitchPaths.peak(belief, paths.extend(logBelief, total));
    double bin = PitchPaths.centre(belief, best);
    if (newest < 0) {
      Arrays.fill(pastBins, bin);
    }
    newest = (newest + 1) % KEPT_FRAMES;
    pastBins[newest] = bin;
    pastTotals[newest] = total;
  }

  /** By bin. What is missing to 1 is the belief that there is no voice. */
  float[] belief() {
    return belief;
  }

  float[] logBelief() {
    return logBelief;
  }

  /** The belief that there was a voice. */
  double totalBelief(int framesAgo) {
    return pastTotals[slot(framesAgo)];
  }

  double peakBelief() {
    return PitchPaths.beliefAround(belief, best);
  }

  int bestBin() {
    return best;
  }

  /** The pitch as a fractional bin. */
  double bin(int framesAgo) {
    return pastBins[slot(framesAgo)];
  }

  double pitch() {
    return PitchAxis.pitchOf(bin(0));
  }

  private int slot(int framesAgo) {
    return (newest + KEPT_FRAMES - framesAgo) % KEPT_FRAMES;
  }
}
