package org.cantaor.notation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** How the melodies of one mode and tradition use the twelve semitones above their tonic. */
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

  /**
   * No corpus of written cante is at hand, so these follow the mode's description: both thirds, a
   * range of about a sixth above the tonic, and phrases that fall to it by the Andalusian cadence.
   */
  private static final double[][] FLAMENCO = {
    {22, 14, 2, 10, 7, 18, 1.5, 12, 6, 1, 4.5, 2},
    {40, 12, 2, 7, 5, 13, 1, 10, 4, 1, 3, 2},
    {22, 8, 2, 10, 8, 20, 2, 14, 7, 1, 4, 2},
    {66, 6, 1.5, 4, 3, 6, 1, 5, 2, 1, 2, 2.5},
    {4, 9, 15, 20, 20, 15, 8, 4, 2, 1, 1, 1}
  };

  final String mode;
  private final double shareOfSongs;
  private final double shareOfFreeSinging;
  private final double[][] logRatios;

  private KeyProfile(String mode, double ofSongs, double ofFreeSinging, double[][] counts) {
    this.mode = mode;
    shareOfSongs = ofSongs;
    shareOfFreeSinging = ofFreeSinging;
    logRatios = new double[counts.length][];
    for (int cue = 0; cue < counts.length; cue++) {
      double sum = Arrays.stream(counts[cue]).sum();
      logRatios[cue] =
          Arrays.stream(counts[cue]).map(count -> Math.log(12 * count / sum)).toArray();
    }
  }

  static List<KeyProfile> all(Map<String, double[]> statistics) {
    return List.of(
        new KeyProfile("major", 0.3, 0.15, learnt(statistics, "folk-major")),
        new KeyProfile("minor", 0.15, 0.1, learnt(statistics, "folk-minor")),
        new KeyProfile("major", 0.27, 0.07, learnt(statistics, "pop-major")),
        new KeyProfile("minor", 0.2, 0.05, learnt(statistics, "pop-minor")),
        new KeyProfile("phrygian", 0.06, 0.08, learnt(statistics, "folk-phrygian")),
        new KeyProfile("phrygian", 0.02, 0.55, FLAMENCO));
  }

  static String rowName(String tradition, Cue cue) {
    return "key." + tradition + "." + cue;
  }

  /** {@code free} is the share of the singing that has no beat. */
  double logPrior(double free) {
    return Math.log(free * shareOfFreeSinging + (1 - free) * shareOfSongs);
  }

  /** The log likelihood of notes counted by pitch class from C, on a tonic. */
  double logLikelihood(Cue cue, double[] counts, int tonic) {
    double sum = 0;
    for (int degree = 0; degree < 12; degree++) {
      sum += counts[(tonic + degree) % 12] * logRatios[cue.ordinal()][degree];
    }
    return sum;
  }

  private static double[][] learnt(Map<String, double[]> statistics, String tradition) {
    return Arrays.stream(Cue.values())
        .map(cue -> Statistics.row(statistics, rowName(tradition, cue)))
        .toArray(double[][]::new);
  }
}
