package org.cantaor.voice.neural;

import org.cantaor.dsp.AudioHistory;
import org.cantaor.dsp.Spectrum;
import org.jtransforms.fft.FloatFFT_1D;

/** The power cepstrum of the last 2 s, in which an echo stands at its lag with its gain. */
final class Cepstrum {
  static final int SAMPLES = 1 << 15;

  /** Bins so far under the mean power hold nothing but noise. */
  private static final float FLOOR_SHARE = 1e-5f;

  private final Spectrum spectrum = new Spectrum(sineWindow(), SAMPLES);
  private final FloatFFT_1D fft = new FloatFFT_1D(SAMPLES);
  private final float[] values = new float[SAMPLES];

  /** By lag in samples, up to half of {@link #SAMPLES}. The next call overwrites the result. */
  float[] of(AudioHistory audio) {
    float[] magnitudes = spectrum.magnitudes(audio, audio.end());
    float total = 0;
    for (float magnitude : magnitudes) {
      total += magnitude * magnitude;
    }
    float floor = FLOOR_SHARE * total / magnitudes.length + Float.MIN_NORMAL;
    for (int bin = 0; bin < SAMPLES / 2; bin++) {
      values[2 * bin] = Vectors.log(1 + magnitudes[bin] * magnitudes[bin] / floor);
      values[2 * bin + 1] = 0;
    }
    fft.realInverse(values, true);
    return values;
  }

  private static float[] sineWindow() {
    float[] window = new float[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      window[i] = (float) Math.sin(Math.PI * (i + 0.5) / SAMPLES);
    }
    return window;
  }
}
