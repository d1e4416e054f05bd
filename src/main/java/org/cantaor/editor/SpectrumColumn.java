package org.cantaor.editor;

import java.util.Arrays;
import org.cantaor.music.Pitch;

/**
 * A spectrum on the piano roll's axis of pitch. A window short enough for melisma smears a low
 * partial over several keys, so each peak is drawn as a thin ridge on a dimmed spectrum.
 */
final class SpectrumColumn {
  static final int HIGHEST_PITCH = 108;
  static final int ROWS_PER_KEY = 5;
  static final int ROWS = (HIGHEST_PITCH - 24) * ROWS_PER_KEY;

  private static final double DIMMED_DB = 16;
  private static final double RIDGE_DB_PER_SQUARE_ROW = 2.5;
  private static final int RIDGE_ROWS = 3;

  /** Wider than the window's side lobes are apart, so that they are no peaks. */
  private static final int PEAK_BINS = 5;

  private final double binHz;
  private final double[] binOfRow = new double[ROWS];
  private final double[] levelsDb = new double[ROWS];

  SpectrumColumn(double binHz) {
    this.binHz = binHz;
    Arrays.setAll(binOfRow, row -> Pitch.toHz(HIGHEST_PITCH - (row + 0.5) / ROWS_PER_KEY) / binHz);
  }

  /** From the highest pitch down. The next call overwrites the result. */
  double[] levelsDb(float[] magnitudes) {
    for (int row = 0; row < ROWS; row++) {
      int below = (int) binOfRow[row];
      double step = magnitudes[below + 1] - magnitudes[below];
      levelsDb[row] = decibels(magnitudes[below] + (binOfRow[row] - below) * step) - DIMMED_DB;
    }
    for (int bin = PEAK_BINS; bin < binOfRow[0]; bin++) {
      if (isPeak(magnitudes, bin)) {
        double slope = magnitudes[bin + 1] - magnitudes[bin - 1];
        double bend = 2.0 * magnitudes[bin] - magnitudes[bin - 1] - magnitudes[bin + 1];
        addRidge(Pitch.fromHz((bin + slope / (2 * bend)) * binHz), decibels(magnitudes[bin]));
      }
    }
    return levelsDb;
  }

  private void addRidge(double pitch, double peakDb) {
    double centre = (HIGHEST_PITCH - pitch) * ROWS_PER_KEY - 0.5;
    int nearest = (int) Math.round(centre);
    int last = Math.min(ROWS - 1, nearest + RIDGE_ROWS);
    for (int row = Math.max(0, nearest - RIDGE_ROWS); row <= last; row++) {
      double ridgeDb = peakDb - RIDGE_DB_PER_SQUARE_ROW * (row - centre) * (row - centre);
      levelsDb[row] = Math.max(levelsDb[row], ridgeDb);
    }
  }

  private static boolean isPeak(float[] magnitudes, int bin) {
    for (int apart = 1; apart <= PEAK_BINS; apart++) {
      if (magnitudes[bin - apart] >= magnitudes[bin] || magnitudes[bin + apart] > magnitudes[bin]) {
        return false;
      }
    }
    return true;
  }

  private static double decibels(double magnitude) {
    return 20 * Math.log10(magnitude);
  }
}
