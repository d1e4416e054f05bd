package org.cantaor.studio;

import java.util.OptionalDouble;
import org.cantaor.dsp.AudioHistory;
import org.cantaor.dsp.Spectrum;
import org.cantaor.music.Pitch;

/**
 * An instrument's tuning from its chords: the circular mean, modulo a semitone, of the spectrum's
 * peaks, weighted by their power.
 */
final class GuitarTuning {
  private static final int WINDOW_SAMPLES = 4096;
  private static final int HOPS_BETWEEN_SPECTRA = 10;
  private static final double LOWEST_HZ = 75;
  private static final double HIGHEST_HZ = 1200;

  /** The length of the mean vector: 1 if all peaks agree, near 0 for noise. */
  private static final double LEAST_AGREEMENT = 0.6;

  private final AudioHistory audio = new AudioHistory();
  private final Spectrum spectrum = Spectrum.hann(WINDOW_SAMPLES, 2 * WINDOW_SAMPLES);
  private int hops;
  private double sumCos;
  private double sumSin;
  private double sumWeights;

  void hear(float[] hop) {
    audio.append(hop);
    if (++hops % HOPS_BETWEEN_SPECTRA != 0 || audio.end() < WINDOW_SAMPLES) {
      return;
    }
    float[] bins = spectrum.magnitudes(audio, audio.end());
    for (int bin = (int) (LOWEST_HZ / spectrum.binHz());
        bin < HIGHEST_HZ / spectrum.binHz();
        bin++) {
      double before = bins[bin - 1];
      double peak = bins[bin];
      double after = bins[bin + 1];
      if (peak > before && peak >= after && before > 0 && after > 0) {
        double shift = 0.5 * Math.log(before / after) / Math.log(before * after / (peak * peak));
        double angle = 2 * Math.PI * Pitch.fromHz((bin + shift) * spectrum.binHz());
        sumCos += peak * peak * Math.cos(angle);
        sumSin += peak * peak * Math.sin(angle);
        sumWeights += peak * peak;
      }
    }
  }

  /** Above A4 = 440 Hz. Empty if what was heard has no tuning. */
  OptionalDouble cents() {
    return Math.hypot(sumCos, sumSin) > LEAST_AGREEMENT * sumWeights
        ? OptionalDouble.of(100 * Math.atan2(sumSin, sumCos) / (2 * Math.PI))
        : OptionalDouble.empty();
  }
}
