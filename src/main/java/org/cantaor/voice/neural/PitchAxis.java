package org.cantaor.voice.neural;

import org.cantaor.dsp.Spectrum;
import org.cantaor.music.Pitch;

/** The network's log-frequency axis, and the triangular filters that bring a spectrum onto it. */
final class PitchAxis {
  static final int BINS_PER_SEMITONE = 3;
  static final int OCTAVE = 12 * BINS_PER_SEMITONE;
  static final int LOWEST_PITCH = 30;
  static final int PITCHES = 220;

  /** From an octave below the lowest pitch to 7.8 kHz. */
  static final int BINS = 303;

  // Of each triangle, in the spectrum's bins: where it begins, turns and ends.
  private final int[] firsts = new int[BINS];
  private final int[] turns = new int[BINS];
  private final int[] ends = new int[BINS];
  private final double[] centres = new double[BINS];
  private final double[] slopes = new double[BINS];

  // The power below each bin of the spectrum, and its moment.
  private final double[] sums;
  private final double[] moments;

  PitchAxis(Spectrum spectrum) {
    sums = new double[spectrum.bins()];
    moments = new double[spectrum.bins()];
    for (int bin = 0; bin < BINS; bin++) {
      double centre = Pitch.toHz(pitchOf(bin - OCTAVE)) / spectrum.binHz();
      double width = Math.max(1, centre * (Math.pow(2, 1.0 / OCTAVE) - 1));
      firsts[bin] = (int) (centre - width) + 1;
      turns[bin] = (int) centre + 1;
      ends[bin] = Math.min(spectrum.bins() - 1, (int) Math.ceil(centre + width));
      centres[bin] = centre;
      slopes[bin] = 1 / width;
    }
  }

  /** The pitch of one of the {@link #PITCHES} bins. */
  static double pitchOf(double bin) {
    return LOWEST_PITCH + bin / BINS_PER_SEMITONE;
  }

  /** From running sums, because hundreds of short loops are slow. */
  void gatherPower(float[] magnitudes, float[] power) {
    double sum = 0;
    double moment = 0;
    double place = 0;
    for (int i = 0; i < sums.length; i++) {
      sums[i] = sum;
      moments[i] = moment;
      double square = magnitudes[i] * magnitudes[i];
      sum += square;
      moment += square * place++;
    }
    for (int bin = 0; bin < BINS; bin++) {
      double below = sums[turns[bin]] - sums[firsts[bin]];
      double above = sums[ends[bin]] - sums[turns[bin]];
      double offCentre =
          centres[bin] * (below - above)
              + (moments[ends[bin]] - 2 * moments[turns[bin]] + moments[firsts[bin]]);
      power[bin] = (float) Math.abs(below + above - slopes[bin] * offCentre);
    }
  }
}
