package org.cantaor.notation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** How the melodies of one mode and tradition use the twelve semitones above their tonic. */
@SuppressWarnings("EnumOrdinal") // The statistics are tables in the order of the enums.
final class KeyProfile {
  /** What is counted, each as twelve shares. */
  enum Cue {
    /** All notes, the longer ones counting for more. */
    SUNG,
    PHRASE_END,
    FIRST,
    LAST,
    /** The middle of the melody's range. */
    CENTRE
  }

  /** A share for each kind of rhythm, since that hints at the tradition. */
  record Mix(double free, double onBeat, double syncopated) {}

  /**
   * No corpus of written cante is at hand, so these follow the mode's description: both thirds, a
   * range of a sixth to an octave above the tonic, and phrases that fall to it by the Andalusian
   * cadence.
   */
  private static final double[][] FLAMENCO = {
    {20, 12.5, 2, 9, 6.5, 17, 1.5, 13, 9, 1, 7, 1.5},
    {35, 11, 2, 7, 5, 14, 1, 11, 7, 1, 4, 2},
    {22, 8, 2, 10, 8, 20, 2, 14, 7, 1, 4, 2},
    {66, 6, 1.5, 4, 3, 6, 1, 5, 2, 1, 2, 2.5},
    {4, 8, 13, 17, 17, 14, 11, 8, 4, 2, 1, 1}
  };

  /** Pitches are counted finely, since a note between two keys is evidence for both. */
  static final int BINS_PER_SEMITONE = 5;

  static final int BINS = 12 * BINS_PER_SEMITONE;

  /** The deviation of a sung pitch from the one that was meant. */
  private static final double INTONATION_SEMITONES = 0.33;

  final String mode;
  private final Mix share;
  private final double[][] logRatios;

  private KeyProfile(String mode, Mix share, double[][] counts) {
    this.mode = mode;
    this.share = share;
    logRatios = new double[counts.length][];
    for (int cue = 0; cue < counts.length; cue++) {
      double sum = Arrays.stream(counts[cue]).sum();
      logRatios[cue] = new double[BINS];
      for (int bin = 0; bin < BINS; bin++) {
        double density = 0;
        for (int degree = 0; degree < 12; degree++) {
          density += counts[cue][degree] / sum * sungAs(degree, bin);
        }
        logRatios[cue][bin] = Math.log(12 * density);
      }
    }
  }

  static List<KeyProfile> all(Map<String, double[]> statistics) {
    return List.of(
        new KeyProfile("major", new Mix(0.15, 0.45, 0.12), learnt(statistics, "folk-major")),
        new KeyProfile("minor", new Mix(0.1, 0.2, 0.03), learnt(statistics, "folk-minor")),
        new KeyProfile("major", new Mix(0.07, 0.18, 0.6), learnt(statistics, "pop-major")),
        new KeyProfile("minor", new Mix(0.05, 0.07, 0.22), learnt(statistics, "pop-minor")),
        new KeyProfile("phrygian", new Mix(0.08, 0.08, 0.01), learnt(statistics, "folk-phrygian")),
        new KeyProfile("phrygian", new Mix(0.55, 0.02, 0.02), FLAMENCO));
  }

  /** The density, per semitone, with which a pitch class is sung in a bin. */
  static double sungAs(int pitchClass, int bin) {
    double apart = Math.IEEEremainder((double) bin / BINS_PER_SEMITONE - pitchClass, 12);
    double deviations = apart / INTONATION_SEMITONES;
    return Math.exp(-0.5 * deviations * deviations) / INTONATION_SEMITONES / Math.sqrt(2 * Math.PI);
  }

  static String rowName(String tradition, Cue cue) {
    return "key." + tradition + "." + cue;
  }

  /** Before its pitches are heard, for singing whose rhythms are so mixed. */
  double logPrior(Mix rhythms) {
    return Math.log(
        rhythms.free * share.free
            + rhythms.onBeat * share.onBeat
            + rhythms.syncopated * share.syncopated);
  }

  /** The log likelihood of notes counted in bins from C, on a tonic. */
  double logLikelihood(Cue cue, double[] counts, int tonic) {
    double sum = 0;
    for (int bin = 0; bin < BINS; bin++) {
      sum += counts[(tonic * BINS_PER_SEMITONE + bin) % BINS] * logRatios[cue.ordinal()][bin];
    }
    return sum;
  }

  private static double[][] learnt(Map<String, double[]> statistics, String tradition) {
    return Arrays.stream(Cue.values())
        .map(cue -> Statistics.row(statistics, rowName(tradition, cue)))
        .toArray(double[][]::new);
  }
}
