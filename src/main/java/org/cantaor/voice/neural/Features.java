package org.cantaor.voice.neural;

import java.util.Arrays;
import org.cantaor.dsp.AudioHistory;
import org.cantaor.dsp.Spectrum;

/**
 * What the network sees of each frame, as in src/train/features.py: three spectra on the pitch
 * axis, relative to the recent peak so that gain does not matter.
 */
public final class Features {
  public static final float SILENT = -1;
  public static final int LONG = 0;
  public static final int SHORT = 1;
  public static final int SURPRISE = 2;

  /** Among the levels: the one that the spectra are relative to. */
  public static final int RECENT_PEAK = 2;

  public static final int BINS = PitchAxis.BINS;
  public static final int FIRST_AUDIBLE_BIN = 45;
  static final double FAST_RETAINED = Math.pow(10, -0.03); // 30 dB a second

  private static final int KEPT_FRAMES = 4;
  private static final double FLOOR_POWER = 1e-10;
  private static final double RANGE = 1e6;
  private static final float COMPRESSION = (float) (3 / Math.log(RANGE));
  private static final double SLOW_RETAINED = Math.pow(10, -0.0015); // 1.5 dB a second

  private final Spectrum longSpectrum = new Spectrum(window(1024, 128), 2048);
  private final Spectrum shortSpectrum = new Spectrum(window(400, 80), 1024);
  private final PitchAxis longAxis = new PitchAxis(longSpectrum);
  private final PitchAxis shortAxis = new PitchAxis(shortSpectrum);
  private final Surprise surprise = new Surprise(longSpectrum.bins());
  private final float[][][] spectra = new float[KEPT_FRAMES][3][PitchAxis.BINS];
  private final float[] levels = new float[3];
  private float[] longMagnitudes = new float[0];
  private int newest;
  private double fastPeak;
  private double slowPeak;

  public Features() {
    for (float[][] frame : spectra) {
      for (float[] spectrum : frame) {
        Arrays.fill(spectrum, SILENT);
      }
    }
  }

  public void hear(AudioHistory audio) {
    newest = (newest + 1) % KEPT_FRAMES;
    float[][] frame = spectra[newest];
    longMagnitudes = longSpectrum.magnitudes(audio, audio.end());
    longAxis.gatherPower(longMagnitudes, frame[LONG]);
    shortAxis.gatherPower(shortSpectrum.magnitudes(audio, audio.end()), frame[SHORT]);
    longAxis.gatherPower(
        surprise.magnitudes(longSpectrum.transform(), longMagnitudes), frame[SURPRISE]);
    double longPeak = peak(frame[LONG]);
    double shortPeak = peak(frame[SHORT]);
    fastPeak = Math.max(Math.max(longPeak, shortPeak), fastPeak * FAST_RETAINED);
    slowPeak = Math.max(fastPeak, slowPeak * SLOW_RETAINED);
    for (float[] spectrum : frame) {
      compress(spectrum, fastPeak);
    }
    levels[0] = level(longPeak);
    levels[1] = level(shortPeak);
    levels[RECENT_PEAK] = level(fastPeak);
  }

  /** The three spectra of up to three frames ago. */
  public float[][] spectra(int framesAgo) {
    return spectra[(newest + KEPT_FRAMES - framesAgo) % KEPT_FRAMES];
  }

  public float[] levels() {
    return levels;
  }

  public float[] longMagnitudes() {
    return longMagnitudes;
  }

  Spectrum longSpectrum() {
    return longSpectrum;
  }

  public double longBinHz() {
    return longSpectrum.binHz();
  }

  private float level(double power) {
    return (float) (Math.log10(power / slowPeak + 1 / RANGE) / 2 + 1);
  }

  static void compress(float[] power, double peak) {
    float scale = (float) (RANGE / peak);
    for (int bin = 0; bin < power.length; bin++) {
      power[bin] = COMPRESSION * Vectors.log(1 + scale * power[bin]) + SILENT;
    }
  }

  static double peak(float[] power) {
    double peak = FLOOR_POWER;
    for (int bin = FIRST_AUDIBLE_BIN; bin < power.length; bin++) {
      if (power[bin] > peak) {
        peak = power[bin];
      }
    }
    return peak;
  }

  /** Rises slowly and falls at the last moment, so that the newest samples count. */
  static float[] window(int length, int fall) {
    int rise = length - fall;
    float[] window = new float[length];
    for (int i = 0; i < length; i++) {
      double quarterTurns = i < rise ? (i + 0.5) / rise : 1 + (i - rise + 0.5) / fall;
      window[i] = (float) Math.pow(Math.sin(Math.PI / 2 * quarterTurns), 2);
    }
    return window;
  }
}
