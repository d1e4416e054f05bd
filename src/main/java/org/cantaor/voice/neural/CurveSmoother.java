package org.cantaor.voice.neural;

import org.cantaor.voice.PitchTrack;

/** Keeps the frames that are not yet settled on the likeliest unbroken pitch curve. */
final class CurveSmoother {
  private static final double STEP_COST = 1;
  private static final int KEPT_FRAMES = 64;

  private final PitchTrack track;
  private final PitchPaths paths = new PitchPaths(STEP_COST);
  private final float[][] beliefs = new float[KEPT_FRAMES][PitchAxis.PITCHES];
  private final short[][] origins = new short[KEPT_FRAMES][PitchAxis.PITCHES];
  private final int[] chosenBins = new int[KEPT_FRAMES];

  CurveSmoother(PitchTrack track) {
    this.track = track;
  }

  /** Takes the beliefs for the frame after the last, and revises the track back from there. */
  void hear(long newest, float[] belief, float[] logBelief) {
    double voiced = 0;
    for (float share : belief) {
      voiced += share;
    }
    int bin = paths.extend(logBelief, voiced);
    System.arraycopy(belief, 0, beliefs[slot(newest)], 0, belief.length);
    System.arraycopy(paths.origins(), 0, origins[slot(newest)], 0, belief.length);
    chosenBins[slot(newest)] = -1;
    // From where it meets the earlier path, the two are one.
    for (long frame = newest;
        frame >= track.settledEnd() && chosenBins[slot(frame)] != bin;
        frame--) {
      chosenBins[slot(frame)] = bin;
      track.revise(frame, pitchNear(beliefs[slot(frame)], bin), track.voicing(frame));
      bin = origins[slot(frame)][bin];
    }
  }

  /** Where the path only bridges frames that believe in another pitch, it does not climb to it. */
  private static double pitchNear(float[] belief, int bin) {
    int peak = PitchPaths.peak(belief, bin);
    boolean near = Math.abs(peak - bin) <= 2 * PitchAxis.BINS_PER_SEMITONE;
    return PitchAxis.pitchOf(near ? PitchPaths.centre(belief, peak) : bin);
  }

  private static int slot(long frame) {
    return (int) (frame % KEPT_FRAMES);
  }
}
