package org.cantaor.music;

/**
 * Tuning as the circular mean of pitch modulo a semitone (Kroher and Gómez 2016, II-B-2),
 * forgetting old singing. It leans on the accompaniment's tuning until the singing speaks against
 * it.
 */
public final class RunningTuning {
  private static final double MEMORY_SUNG_SECONDS = 60;

  /** A pull towards A4 = 440 Hz, so that a few notes, or scattered ones, do not move the keys. */
  private static final double PRIOR_SECONDS = 1.5;

  /** Once there is singing that pull is a little flat, as most singers of the training data are. */
  private static final double USUAL_CENTS = -9;

  /** A pull towards the tuning so far, which keeps it steady where the evidence is thin. */
  private static final double INERTIA_SECONDS = 1;

  /** An accompaniment that the singer keeps to counts as so much singing, in place of that pull. */
  private static final double ACCOMPANIMENT_SECONDS = 4;

  /** That a singer keeps to the accompaniment, before any singing. */
  private static final double TOGETHER_LOG_ODDS = 1.5;

  /** What a second of singing that is exactly on a tuning says for it. */
  private static final double LOG_ODDS_PER_SECOND = 2;

  /** Past a quarter tone, so that a singer who sits there is not moved from key to key. */
  private static final double FARTHEST_CENTS = 62;

  /** Further still once a song is well under way, when a change of side would be worse. */
  private static final double FARTHEST_CENTS_LATER = 80;

  private static final double UNDER_WAY_SECONDS = 8;

  /** Before that, a singer who is alone and near the quarter tone is taken to be flat. */
  private static final double SHARPEST_CENTS_AT_FIRST = 45;

  /** So little singing is only half believed. */
  private static final double UNSURE_SECONDS = 3;

  private static final double RADIANS_PER_CENT = 2 * Math.PI / 100;

  private double sumCos;
  private double sumSin;
  private double accompanimentCents;
  private double accompanimentCertainty;
  private double sungSeconds;
  private double cents;
  private double firmness;

  /** Of the tunings that are whole semitones from {@code cents}, the one to follow the last. */
  public static double onSameSide(double cents, double lastCents) {
    return onSameSide(cents, lastCents, FARTHEST_CENTS);
  }

  private static double onSameSide(double cents, double lastCents, double farthestCents) {
    double nearest = lastCents + Math.IEEEremainder(cents - lastCents, 100);
    return Math.abs(nearest) > farthestCents ? nearest - Math.copySign(100, nearest) : nearest;
  }

  /** Counts a pitch that was held for so long. */
  public void add(double pitch, double seconds) {
    double retained = Math.exp(-seconds / MEMORY_SUNG_SECONDS);
    sungSeconds = retained * sungSeconds + seconds;
    sumCos = retained * sumCos + seconds * Math.cos(2 * Math.PI * pitch);
    sumSin = retained * sumSin + seconds * Math.sin(2 * Math.PI * pitch);
    update();
  }

  /** Replaces what is known of the accompaniment, with a certainty from 0 to 1. */
  public void setAccompaniment(double itsCents, double certainty) {
    accompanimentCents = itsCents;
    accompanimentCertainty = certainty;
    update();
  }

  /** Within 80 cents either way. Zero until a voice or an accompaniment has been heard. */
  public double offsetCents() {
    return cents;
  }

  /** From 0, where what is heard keeps to no tuning or has hardly begun, towards 1. */
  public double firmness() {
    return firmness;
  }

  private void update() {
    double trust = accompanimentCertainty * beliefInOneTuning();
    double accompaniment = ACCOMPANIMENT_SECONDS * trust;
    double prior = PRIOR_SECONDS * (1 - trust);
    double begun = sungSeconds / (sungSeconds + UNSURE_SECONDS);
    double cos = sumCos + accompaniment * cos(accompanimentCents);
    double sin = sumSin + accompaniment * sin(accompanimentCents);
    firmness = Math.sqrt(cos * cos + sin * sin) / (sungSeconds + accompaniment + UNSURE_SECONDS);
    double usual = USUAL_CENTS * begun;
    cos += prior * cos(usual) + INERTIA_SECONDS * begun * cos(cents);
    sin += prior * sin(usual) + INERTIA_SECONDS * begun * sin(cents);
    boolean early = sungSeconds < UNDER_WAY_SECONDS;
    double mean = Math.atan2(sin, cos) / RADIANS_PER_CENT;
    cents = onSameSide(mean, cents, early ? FARTHEST_CENTS : FARTHEST_CENTS_LATER);
    if (early && trust < 0.5 && cents > SHARPEST_CENTS_AT_FIRST) {
      cents -= 100;
    }
  }

  /** How well the singing fits the accompaniment's tuning, against how well it fits its own. */
  private double beliefInOneTuning() {
    double together = sumCos * cos(accompanimentCents) + sumSin * sin(accompanimentCents);
    double alone = Math.sqrt(sumCos * sumCos + sumSin * sumSin);
    return 1 / (1 + Math.exp(LOG_ODDS_PER_SECOND * (alone - together) - TOGETHER_LOG_ODDS));
  }

  private static double cos(double someCents) {
    return Math.cos(RADIANS_PER_CENT * someCents);
  }

  private static double sin(double someCents) {
    return Math.sin(RADIANS_PER_CENT * someCents);
  }
}
