package org.cantaor.voice.neural;

/** The Viterbi recursion over pitch bins, where a move costs in proportion to its size. */
final class PitchPaths {
  private static final int PEAK_BINS = 2;
  private static final double VOICING_RETAINED = 0.85;

  private final double stepCost;
  private final float[] scores = new float[PitchAxis.PITCHES];
  private final short[] origins = new short[PitchAxis.PITCHES];
  private double voicing;

  /** A move of one bin must make up for {@code stepCost} of log belief. */
  PitchPaths(double stepCost) {
    this.stepCost = stepCost;
  }

  /** Takes one more frame, and returns the bin at which the best path now ends. */
  int extend(float[] logBelief, double voiced) {
    // Out of a rest, the voice may enter anywhere.
    float cost = (float) (stepCost * voicing);
    voicing += (1 - VOICING_RETAINED) * (voiced - voicing);
    origins[0] = 0;
    for (int bin = 1; bin < scores.length; bin++) {
      origins[bin] = (short) bin;
      reach(bin, bin - 1, cost);
    }
    for (int bin = scores.length - 2; bin >= 0; bin--) {
      reach(bin, bin + 1, cost);
    }
    Vectors.add(scores, logBelief);
    int best = Vectors.indexOfMax(scores);
    float top = scores[best];
    for (int bin = 0; bin < scores.length; bin++) {
      scores[bin] -= top;
    }
    return best;
  }

  /** By bin, where its best path was a frame ago. The next frame overwrites it. */
  short[] origins() {
    return origins;
  }

  /** The peak of belief on whose slope a bin lies. */
  static int peak(float[] belief, int bin) {
    int peak = bin;
    while (peak > 0 && belief[peak - 1] > belief[peak]) {
      peak--;
    }
    while (peak < belief.length - 1 && belief[peak + 1] > belief[peak]) {
      peak++;
    }
    return peak;
  }

  static double beliefAround(float[] belief, int peak) {
    double sum = 0;
    int last = Math.min(belief.length - 1, peak + PEAK_BINS);
    for (int bin = Math.max(0, peak - PEAK_BINS); bin <= last; bin++) {
      sum += belief[bin];
    }
    return sum;
  }

  /** The centre of belief around a peak, as a fractional bin. */
  static double centre(float[] belief, int peak) {
    double moment = 0;
    int last = Math.min(belief.length - 1, peak + PEAK_BINS);
    for (int bin = Math.max(0, peak - PEAK_BINS); bin <= last; bin++) {
      moment += belief[bin] * (bin - peak);
    }
    return peak + moment / (beliefAround(belief, peak) + 1e-20);
  }

  private void reach(int bin, int neighbour, float cost) {
    if (scores[neighbour] - cost > scores[bin]) {
      scores[bin] = scores[neighbour] - cost;
      origins[bin] = origins[neighbour];
    }
  }
}
