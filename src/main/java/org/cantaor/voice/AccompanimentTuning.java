package org.cantaor.voice;

import org.cantaor.music.Pitch;
import org.cantaor.music.RunningTuning;

/**
 * The accompaniment's tuning: the circular mean, modulo a semitone, of partials that have just been
 * struck. Hum is never struck, so it does not count. It allocates nothing.
 */
public final class AccompanimentTuning {
  public static final double SURE = 0.5;

  private static final int FRAMES_PER_LOOK = 4;
  private static final int LOOKS_BACK = 3;
  private static final int HELD_LOOKS = 64;
  private static final double LOWEST_HZ = 180;
  private static final double HIGHEST_HZ = 1400;
  private static final double STRUCK_RATIO = 2;
  private static final double FAINTEST_SHARE = 0.1;
  private static final double RETAINED = 0.998;

  /** Noise makes a sum as long as this many standard deviations about once in 500 times. */
  private static final double CHANCE_DEVIATIONS = 2.5;

  private static final double HALF_SURE_SUM = 2;

  private final double binHz;
  private final int firstBin;
  private final int lastBin;
  private final float[][] earlier;
  private final double[] heldCos = new double[HELD_LOOKS];
  private final double[] heldSin = new double[HELD_LOOKS];
  private double sumCos;
  private double sumSin;
  private double sumOfSquares;
  private double cents;

  /** For spectra of about 60 ms whose bins are so far apart. */
  public AccompanimentTuning(double binHz) {
    this.binHz = binHz;
    firstBin = (int) (LOWEST_HZ / binHz);
    lastBin = (int) (HIGHEST_HZ / binHz);
    earlier = new float[LOOKS_BACK][lastBin + 1];
  }

  /** Hears a frame's magnitude spectrum, and holds what it says for 2.5 s. */
  public void hear(long frame, float[] magnitudes) {
    if (frame % FRAMES_PER_LOOK != 0) {
      return;
    }
    float[] before = earlier[(int) (frame / FRAMES_PER_LOOK % LOOKS_BACK)];
    double loudest = 0;
    for (int bin = firstBin; bin <= lastBin; bin++) {
      loudest = Math.max(loudest, magnitudes[bin]);
    }
    double cos = 0;
    double sin = 0;
    double total = Double.MIN_NORMAL;
    for (int bin = firstBin; bin <= lastBin; bin++) {
      float peak = magnitudes[bin];
      if (peak > FAINTEST_SHARE * loudest
          && peak > magnitudes[bin - 1]
          && peak >= magnitudes[bin + 1]) {
        total += peak;
        if (peak > STRUCK_RATIO * before[bin]) {
          double offset = Parabola.vertex(magnitudes[bin - 1], peak, magnitudes[bin + 1]);
          double angle = 2 * Math.PI * Pitch.fromHz((bin + offset) * binHz);
          cos += peak * Math.cos(angle);
          sin += peak * Math.sin(angle);
        }
      }
    }
    heldCos[slot(frame)] = cos / total;
    heldSin[slot(frame)] = sin / total;
    System.arraycopy(magnitudes, 0, before, 0, before.length);
  }

  /** Counts a held frame, which has turned out to be without voice. */
  public void learn(long frame) {
    double cos = heldCos[slot(frame)];
    double sin = heldSin[slot(frame)];
    if (frame % FRAMES_PER_LOOK != 0 || cos * cos + sin * sin == 0) {
      return;
    }
    sumCos = RETAINED * sumCos + cos;
    sumSin = RETAINED * sumSin + sin;
    sumOfSquares = RETAINED * RETAINED * sumOfSquares + cos * cos + sin * sin;
    double found = 100 * Math.atan2(sumSin, sumCos) / (2 * Math.PI);
    cents = RunningTuning.onSameSide(found, isSure() ? cents : 0);
  }

  /** Above A4 = 440 Hz. Once sure, it stays on its side of a quarter tone. */
  public double cents() {
    return cents;
  }

  public boolean isSure() {
    return certainty() >= SURE;
  }

  /** From 0, for no more agreement than noise has, towards 1. */
  public double certainty() {
    double length = Math.sqrt(sumCos * sumCos + sumSin * sumSin);
    double beyondChance = Math.max(0, length - CHANCE_DEVIATIONS * Math.sqrt(sumOfSquares));
    return beyondChance / (beyondChance + HALF_SURE_SUM);
  }

  private static int slot(long frame) {
    return (int) (frame / FRAMES_PER_LOOK % HELD_LOOKS);
  }
}
