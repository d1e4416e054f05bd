package org.cantaor.audio;

import org.apache.commons.math3.analysis.function.Sinc;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Changes the rate of one channel with a polyphase windowed sinc. Output sample {@code n} lies at
 * exactly {@code n / toHz} seconds, and is ready 1 ms of input later. Equal rates pass through.
 */
public final class Resampler {
  public static final double HALF_WIDTH_SECONDS = 0.001;

  /** So short a kernel takes this far, either side of its cutoff, to fall from pass to stop. */
  private static final double HALF_TRANSITION_HZ = 750;

  /** Rates with no small common divisor share phases, which errs by less than -60 dB. */
  private static final int MAX_PHASES = 640;

  private final int fromHz;
  private final int toHz;
  private final int reach;
  private final float[][] kernels;
  private final float[] recent;
  private int recentEnd;

  /** Input samples still to come before the next output, and that output's place between two. */
  private int awaited;

  private int fractionOfToHz;

  public Resampler(int fromHz, int toHz) {
    this.fromHz = fromHz;
    this.toHz = toHz;
    reach = fromHz == toHz ? 0 : 2 * (int) Math.round(HALF_WIDTH_SECONDS * fromHz / 2);
    int phases = Math.min(MAX_PHASES, toHz / ArithmeticUtils.gcd(fromHz, toHz));
    kernels = new float[phases][];
    for (int phase = 0; phase < phases; phase++) {
      kernels[phase] = kernel((double) phase / phases);
    }
    recent = new float[2 * reach + 4096];
    recentEnd = 2 * reach;
    awaited = reach + 1;
  }

  private float[] kernel(double fraction) {
    double cutoff = (Math.min(fromHz, toHz) / 2.0 - HALF_TRANSITION_HZ / 2) / fromHz;
    Sinc sinc = new Sinc(true);
    float[] taps = new float[2 * reach];
    double sum = 0;
    for (int i = 0; i < taps.length; i++) {
      double distance = i - reach + 1 - fraction;
      double hamming = 0.54 + 0.46 * Math.cos(Math.PI * distance / reach);
      taps[i] = (float) (sinc.value(2 * cutoff * distance) * hamming);
      sum += taps[i];
    }
    for (int i = 0; i < taps.length; i++) {
      taps[i] = (float) (taps[i] / sum);
    }
    return taps;
  }

  /** Takes the next input sample. Every output that is then {@link #ready} must be taken. */
  public void add(float sample) {
    if (recentEnd == recent.length) {
      System.arraycopy(recent, recentEnd - 2 * reach, recent, 0, 2 * reach);
      recentEnd = 2 * reach;
    }
    recent[recentEnd++] = sample;
    awaited--;
  }

  public boolean ready() {
    return awaited == 0;
  }

  /** The next output sample, once it is {@link #ready}. */
  public float next() {
    float sample =
        reach == 0
            ? recent[recentEnd - 1]
            : filter(kernels[fractionOfToHz * kernels.length / toHz]);
    fractionOfToHz += fromHz;
    awaited = fractionOfToHz / toHz;
    fractionOfToHz -= awaited * toHz;
    return sample;
  }

  /** Four sums, because each addition to a single one would wait for the last. */
  private float filter(float[] taps) {
    int from = recentEnd - taps.length;
    float first = 0;
    float second = 0;
    float third = 0;
    float fourth = 0;
    for (int i = 0; i < taps.length - 3; i += 4) {
      first += taps[i] * recent[from + i];
      second += taps[i + 1] * recent[from + i + 1];
      third += taps[i + 2] * recent[from + i + 2];
      fourth += taps[i + 3] * recent[from + i + 3];
    }
    return first + second + third + fourth;
  }
}
