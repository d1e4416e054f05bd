package org.cantaor.music;

/**
 * The singer's tuning, from pitch modulo a semitone (Kroher and Gómez 2016, II-B-2), forgetting old
 * singing. Each tuning has a probability, so the accompaniment's counts until the singing speaks
 * against it, and a singer who keeps to none moves the keys little. It allocates nothing.
 */
public final class RunningTuning {
  private static final int TUNINGS = 50;
  private static final double RADIANS_PER_CENT = 2 * Math.PI / 100;
  private static final double MEMORY_SUNG_SECONDS = 60;

  // Before any singing. Concentrations are those of von Mises distributions.
  private static final double NEAR_440_SHARE = 0.65;
  private static final double NEAR_440_CONCENTRATION = 1.5;
  private static final double WITH_ACCOMPANIMENT_SHARE = 0.6;
  private static final double ACCOMPANIMENT_CONCENTRATION = 6;

  /** A string is sharp as it is struck: the singers of the training data sit this far under it. */
  private static final double STRUCK_SHARP_CENTS = 4;

  // Most singers keep loosely to their tuning, and a few exactly.
  private static final double[] SINGER_CONCENTRATIONS = {0.35, 8};
  private static final double[] SINGER_SHARES = {0.98, 0.02};

  /** Past a quarter tone, so that a singer who sits there is not moved from key to key. */
  private static final double FARTHEST_CENTS = 62;

  /** Further still once a song is under way, when a change of side would be worse. */
  private static final double FARTHEST_CENTS_LATER = 80;

  private static final double UNDER_WAY_SECONDS = 8;

  private static final double SIDE_RETAINED = 0.6;

  /** So little singing is only half believed. */
  private static final double UNSURE_SECONDS = 3;

  private static final double[] COS = new double[TUNINGS];
  private static final double[] SIN = new double[TUNINGS];

  static {
    for (int i = 0; i < TUNINGS; i++) {
      COS[i] = Math.cos(RADIANS_PER_CENT * centsAt(i));
      SIN[i] = Math.sin(RADIANS_PER_CENT * centsAt(i));
    }
  }

  private final double[] logScales = new double[SINGER_CONCENTRATIONS.length];
  private final double[] alone = new double[TUNINGS];
  private final double accompanimentScale = meanBell(ACCOMPANIMENT_CONCENTRATION);
  private final double[] probabilities = new double[TUNINGS];
  private double sumCos;
  private double sumSin;
  private double sumOfWeights;
  private double sungSeconds;
  private double accompanimentCents;
  private double accompanimentCertainty;

  /** The probability that the singer keeps to the accompaniment. */
  private double togetherness;

  private double cents;
  private double expectedCents;

  public RunningTuning() {
    for (int i = 0; i < logScales.length; i++) {
      logScales[i] = Math.log(meanBell(SINGER_CONCENTRATIONS[i]));
    }
    double near440Scale = meanBell(NEAR_440_CONCENTRATION);
    for (int i = 0; i < TUNINGS; i++) {
      double near440 = Math.exp(NEAR_440_CONCENTRATION * COS[i]) / near440Scale;
      alone[i] = 1 - NEAR_440_SHARE + NEAR_440_SHARE * near440;
    }
  }

  /** Of the tunings that are whole semitones from {@code cents}, the one to follow the last. */
  public static double onSameSide(double cents, double lastCents) {
    double nearest = nearest(cents, lastCents);
    return Math.abs(nearest) > FARTHEST_CENTS ? nearest - Math.copySign(100, nearest) : nearest;
  }

  /** Counts a pitch that was held for so long. A long note is not many short ones' evidence. */
  public void add(double pitch, double seconds) {
    double retained = Math.exp(-seconds / MEMORY_SUNG_SECONDS);
    double weight = Math.sqrt(seconds);
    sungSeconds = retained * sungSeconds + seconds;
    sumOfWeights = retained * sumOfWeights + weight;
    sumCos = retained * sumCos + weight * Math.cos(2 * Math.PI * pitch);
    sumSin = retained * sumSin + weight * Math.sin(2 * Math.PI * pitch);
    update();
  }

  /** Replaces what is known of the accompaniment, with a certainty from 0 to 1. */
  public void setAccompaniment(double itsCents, double certainty) {
    if (certainty != accompanimentCertainty || certainty > 0) {
      accompanimentCents =
          onSameSide(itsCents - STRUCK_SHARP_CENTS, accompanimentCertainty * accompanimentCents);
      accompanimentCertainty = certainty;
      update();
    }
  }

  /** The best guess, within 80 cents either way. Zero until anything has been heard. */
  public double offsetCents() {
    return cents;
  }

  /** The mean of all that the tuning may be: nearer to 440 Hz, the more it is in doubt. */
  public double expectedCents() {
    return expectedCents;
  }

  /** From 0, where the singing keeps to no tuning or has hardly begun, towards 1. */
  public double firmness() {
    return Math.sqrt(sumCos * sumCos + sumSin * sumSin) / (sumOfWeights + UNSURE_SECONDS);
  }

  private void update() {
    weighTunings();
    double cos = 0;
    double sin = 0;
    for (int i = 0; i < TUNINGS; i++) {
      cos += probabilities[i] * COS[i];
      sin += probabilities[i] * SIN[i];
    }
    double mean = Math.atan2(sin, cos) / RADIANS_PER_CENT;
    expectedCents = meanAround(side(meanAround(side(expectedCents))));
    cents = nearest(mean, expectedCents);
    boolean surelyFar = sungSeconds < UNDER_WAY_SECONDS && Math.abs(expectedCents) > FARTHEST_CENTS;
    if (surelyFar || Math.abs(cents) > FARTHEST_CENTS_LATER) {
      cents -= Math.copySign(100, cents);
      expectedCents = meanAround(cents);
    }
  }

  /** Tunings are read within a quarter tone of this, so that a loose singer cannot wander off. */
  private double side(double lastCents) {
    double anchor = Math.min(1, togetherness / WITH_ACCOMPANIMENT_SHARE) * accompanimentCents;
    return anchor + SIDE_RETAINED * (lastCents - anchor);
  }

  private void weighTunings() {
    double length = Math.sqrt(sumCos * sumCos + sumSin * sumSin);
    double top = Double.NEGATIVE_INFINITY;
    for (int singer = 0; singer < logScales.length; singer++) {
      top = Math.max(top, logLikelihood(singer, length));
    }
    double cos = Math.cos(RADIANS_PER_CENT * accompanimentCents);
    double sin = Math.sin(RADIANS_PER_CENT * accompanimentCents);
    double together = WITH_ACCOMPANIMENT_SHARE * accompanimentCertainty;
    double total = 0;
    togetherness = 0;
    for (int i = 0; i < TUNINGS; i++) {
      double accompanied =
          Math.exp(ACCOMPANIMENT_CONCENTRATION * (cos * COS[i] + sin * SIN[i]))
              / accompanimentScale;
      double likelihood = 0;
      for (int singer = 0; singer < logScales.length; singer++) {
        double fit = sumCos * COS[i] + sumSin * SIN[i];
        likelihood += SINGER_SHARES[singer] * Math.exp(logLikelihood(singer, fit) - top);
      }
      probabilities[i] = likelihood * (together * accompanied + (1 - together) * alone[i]);
      total += probabilities[i];
      togetherness += likelihood * together * accompanied;
    }
    togetherness /= total;
    for (int i = 0; i < TUNINGS; i++) {
      probabilities[i] /= total;
    }
  }

  private double logLikelihood(int singer, double fit) {
    return SINGER_CONCENTRATIONS[singer] * fit - sumOfWeights * logScales[singer];
  }

  private double meanAround(double middleCents) {
    double mean = 0;
    for (int i = 0; i < TUNINGS; i++) {
      mean += probabilities[i] * nearest(centsAt(i), middleCents);
    }
    return mean;
  }

  private static double nearest(double cents, double toCents) {
    return cents - 100 * Math.rint((cents - toCents) / 100);
  }

  private static double centsAt(int tuning) {
    return 100 * (tuning + 0.5) / TUNINGS - 50;
  }

  private static double meanBell(double concentration) {
    double sum = 0;
    for (double cos : COS) {
      sum += Math.exp(concentration * cos);
    }
    return sum / TUNINGS;
  }
}
