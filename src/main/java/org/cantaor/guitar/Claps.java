package org.cantaor.guitar;

import org.cantaor.voice.neural.Features;

/** Tells palmas: noise that fills the spectrum within a frame or two, and dies almost as fast. */
final class Claps {
  /** A clap is known so many frames after it. */
  static final int LAG_FRAMES = 8;

  private static final int FALL_FRAMES = 6;
  private static final int RISE_FRAMES = 3;

  // From 500 Hz to 6 kHz.
  private static final int FIRST_BIN = 160;
  private static final int END_BIN = 290;

  private static final double DB_PER_UNIT = 20;
  private static final double FAINTEST_DB = 4.5;
  private static final double PLAIN_DB = 8;

  /** The newest first. */
  private final double[] levelsDb = new double[FALL_FRAMES + RISE_FRAMES + 1];

  /** The mean of the spectrum's logarithm, to which a voice's few partials add little. */
  private static double levelDb(Features features) {
    float[] spectrum = features.spectra(0)[Features.SHORT];
    double sum = 0;
    for (int bin = FIRST_BIN; bin < END_BIN; bin++) {
      sum += spectrum[bin];
    }
    return DB_PER_UNIT * (sum / (END_BIN - FIRST_BIN) + features.levels()[Features.RECENT_PEAK]);
  }

  /** Once a frame. Gives 0 for no clap, and up to 1 for a plain one. */
  double hear(Features features) {
    System.arraycopy(levelsDb, 0, levelsDb, 1, levelsDb.length - 1);
    levelsDb[0] = levelDb(features);
    double peak = levelsDb[FALL_FRAMES];
    if (peak <= levelsDb[FALL_FRAMES + 1] || peak < levelsDb[FALL_FRAMES - 1]) {
      return 0;
    }
    double jut = peak - Math.max(levelsDb[0], levelsDb[FALL_FRAMES + RISE_FRAMES]);
    return Math.max(0, Math.min(1, (jut - FAINTEST_DB) / (PLAIN_DB - FAINTEST_DB)));
  }
}
