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

  private final int[] firstBins = new int[BINS];
  private final float[][] triangles = new float[BINS][];

  PitchAxis(Spectrum spectrum) {
    for (int bin = 0; bin < BINS; bin++) {
      double centre = Pitch.toHz(pitchOf(bin - OCTAVE)) / spectrum.binHz();
      double width = Math.max(1, centre * (Math.pow(2, 1.0 / OCTAVE) - 1));
      int first = (int) (centre - width) + 1;
      int end = Math.min(spectrum.bins() - 1, (int) Math.ceil(centre + width));
      firstBins[bin] = first;
      triangles[bin] = new float[end - first];
      for (int i = first; i < end; i++) {
        triangles[bin][i - first] = (float) (1 - Math.abs(i - centre) / width);
      }
    }
  }

  /** The pitch of one of the {@link #PITCHES} bins. */
  static double pitchOf(double bin) {
    return LOWEST_PITCH + bin / BINS_PER_SEMITONE;
  }

  void gatherPower(float[] magnitudes, float[] power) {
    for (int bin = 0; bin < BINS; bin++) {
      float[] triangle = triangles[bin];
      float sum = 0;
      for (int i = 0; i < triangle.length; i++) {
        float magnitude = magnitudes[firstBins[bin] + i];
        sum += triangle[i] * magnitude * magnitude;
      }
      power[bin] = sum;
    }
  }
}
