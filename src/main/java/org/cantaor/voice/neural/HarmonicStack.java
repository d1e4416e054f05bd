package org.cantaor.voice.neural;

import java.util.Arrays;

/** For every pitch, the spectra at its harmonics and between them, and last its own height. */
final class HarmonicStack {
  static final int CHANNELS = 32;

  private static final double[][] HARMONICS_BY_SPECTRUM = {
    {0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9, 10},
    {0.5, 1, 1.5, 2, 3, 4, 5, 6, 7, 8},
    {1, 1.5, 2, 3, 4, 5, 6, 7}
  };
  private static final int HEIGHT = CHANNELS - 1;

  private final int[] spectrumOf = new int[HEIGHT];
  private final int[] shiftOf = new int[HEIGHT];
  private final float[][] rows = new float[CHANNELS][PitchAxis.PITCHES];

  HarmonicStack() {
    int channel = 0;
    for (int spectrum = 0; spectrum < HARMONICS_BY_SPECTRUM.length; spectrum++) {
      for (double harmonic : HARMONICS_BY_SPECTRUM[spectrum]) {
        spectrumOf[channel] = spectrum;
        shiftOf[channel] =
            (int) Math.round(PitchAxis.OCTAVE * Math.log(2 * harmonic) / Math.log(2));
        Arrays.fill(rows[channel++], Features.SILENT);
      }
    }
    for (int bin = 0; bin < PitchAxis.PITCHES; bin++) {
      rows[HEIGHT][bin] = height(bin);
    }
  }

  /** -1 at B1 and 1 at G6. */
  static float height(double bin) {
    return (float) ((bin - 15) / 84 - 1);
  }

  /** By channel and pitch. The next call overwrites the result. */
  float[][] of(float[][] spectra) {
    for (int channel = 0; channel < HEIGHT; channel++) {
      int length = Math.min(PitchAxis.PITCHES, PitchAxis.BINS - shiftOf[channel]);
      System.arraycopy(spectra[spectrumOf[channel]], shiftOf[channel], rows[channel], 0, length);
    }
    return rows;
  }

  float at(float[][] spectra, int channel, int bin) {
    if (channel == HEIGHT) {
      return height(bin);
    }
    int shifted = bin + shiftOf[channel];
    return shifted < PitchAxis.BINS ? spectra[spectrumOf[channel]][shifted] : Features.SILENT;
  }
}
