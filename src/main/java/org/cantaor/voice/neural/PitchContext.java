package org.cantaor.voice.neural;

import java.util.stream.DoubleStream;
import org.cantaor.music.Pitch;

/**
 * The pitch's recent moves and the keys sung so far, told relative to the newest pitch so that they
 * mean the same in any key. As in src/train/context.py.
 */
final class PitchContext {
  static final int REACH_BINS = 12;

  private static final int[] LAG_FRAMES = {1, 2, 3, 5, 8, 12, 18};

  /** From half a cycle of vibrato to two. */
  private static final int[] MEAN_FRAMES = {9, 17, 26, 36};

  private static final int SWING_FRAMES = 20;
  private static final double[] MAINS_PITCHES =
      DoubleStream.of(50, 60, 100, 120).map(Pitch::fromHz).toArray();
  private static final double RECENT_RETAINED = 0.95;
  private static final double KEYS_MEMORY_FRAMES = 1500;

  /** Keeps sums that only decay from becoming denormal, which is slow. */
  private static final double FLOOR = 1e-20;

  private final double[] recent = new double[PitchAxis.PITCHES];
  private final double[] keys = new double[PitchAxis.OCTAVE];

  void describe(PitchAnswer now, PitchAnswer late, Inputs inputs) {
    describeMoves(now, inputs);
    describeMoves(late, inputs);
    describeChange(now.bin(0) - late.bin(0), inputs);
    inputs.add(2 * (now.bin(0) - now.bestBin()));
    remember(late);
    for (int bin = now.bestBin() - REACH_BINS; bin <= now.bestBin() + REACH_BINS; bin++) {
      inputs.add(bin >= 0 && bin < recent.length ? 5 * recent[bin] : 0);
    }
    double total = 0;
    for (double count : keys) {
      total += count;
    }
    for (int i = 0; i < keys.length; i++) {
      inputs.add(12 * keys[(now.bestBin() + i) % keys.length] / (total + 100));
    }
    describeSwing(now, inputs);
    describeNearnessToHum(late.pitch(), inputs);
  }

  /** Where the voice has lately been, from where it is: its means, its highest and lowest point. */
  private static void describeSwing(PitchAnswer now, Inputs inputs) {
    double moment = 0;
    double total = 1e-3;
    double highest = 0;
    double lowest = 0;
    int lag = 0;
    for (int frames : MEAN_FRAMES) {
      for (; lag < frames; lag++) {
        double distance = Math.max(-REACH_BINS, Math.min(REACH_BINS, now.bin(lag) - now.bin(0)));
        double weighted = now.totalBelief(lag) * distance;
        moment += weighted;
        total += now.totalBelief(lag);
        if (lag < SWING_FRAMES) {
          highest = Math.max(highest, weighted);
          lowest = Math.min(lowest, weighted);
        }
      }
      describeChange(moment / total, inputs);
    }
    describeChange(highest, inputs);
    describeChange(lowest, inputs);
  }

  /** Only its pitch tells hum from a test tone. */
  private static void describeNearnessToHum(double pitch, Inputs inputs) {
    double bins = semitonesFromMains(pitch) * PitchAxis.BINS_PER_SEMITONE;
    inputs.add(2 / (1 + bins * bins));
  }

  static double semitonesFromMains(double pitch) {
    double semitones = Double.POSITIVE_INFINITY;
    for (double mains : MAINS_PITCHES) {
      semitones = Math.min(semitones, Math.abs(pitch - mains));
    }
    return semitones;
  }

  private void remember(PitchAnswer late) {
    for (int i = 0; i < keys.length; i++) {
      keys[i] = keys[i] * (1 - late.totalBelief(0) / KEYS_MEMORY_FRAMES) + FLOOR;
    }
    float[] belief = late.belief();
    for (int bin = 0; bin < belief.length; bin++) {
      recent[bin] = RECENT_RETAINED * recent[bin] + (1 - RECENT_RETAINED) * belief[bin] + FLOOR;
      keys[bin % keys.length] += belief[bin];
    }
  }

  private static void describeMoves(PitchAnswer answer, Inputs inputs) {
    inputs.add(2 * answer.peakBelief() - 1);
    inputs.add(2 * answer.totalBelief(0) - 1);
    inputs.add(HarmonicStack.height(answer.bin(0)));
    for (int lag : LAG_FRAMES) {
      describeChange(answer.bin(0) - answer.bin(lag), inputs);
    }
  }

  /** On two scales: that of a vibrato and that of a leap. */
  private static void describeChange(double bins, Inputs inputs) {
    inputs.add(2 * bins / (1.5 + Math.abs(bins)));
    inputs.add(2 * bins / (9 + Math.abs(bins)));
  }
}
