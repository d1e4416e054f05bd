package org.cantaor.osc;

import java.util.Arrays;

/** The range of the notes sung so far, without the odd stray one. It allocates nothing. */
final class SingersRange {
  private static final double LEFT_OUT_SHARE = 0.02;
  private static final double NARROWEST_SEMITONES = 7;

  /** The ends glide, so that a light does not jump when they move. */
  private static final double GLIDE_PER_FRAME = 0.03;

  private final double[] seconds = new double[128];
  private double total;
  private double low = Double.NaN;
  private double high;
  private double wantedLow;
  private double wantedHigh;

  void add(int key, double duration) {
    seconds[key] += duration;
    total += duration;
    want(keyAt(LEFT_OUT_SHARE), keyAt(1 - LEFT_OUT_SHARE));
  }

  /** From 0 to 1. The first pitch lies in the middle. */
  double height(double pitch) {
    if (Double.isNaN(low)) {
      if (total == 0) {
        want(pitch, pitch);
      }
      low = wantedLow;
      high = wantedHigh;
    }
    low += GLIDE_PER_FRAME * (wantedLow - low);
    high += GLIDE_PER_FRAME * (wantedHigh - high);
    return Math.max(0, Math.min(1, (pitch - low) / (high - low)));
  }

  void forget() {
    Arrays.fill(seconds, 0);
    total = 0;
    low = Double.NaN;
  }

  private void want(double lowest, double highest) {
    double margin = Math.max(0.5, (NARROWEST_SEMITONES - (highest - lowest)) / 2);
    wantedLow = lowest - margin;
    wantedHigh = highest + margin;
  }

  private int keyAt(double share) {
    int key = 0;
    double below = seconds[0];
    while (below < share * total && key < seconds.length - 1) {
      below += seconds[++key];
    }
    return key;
  }
}
