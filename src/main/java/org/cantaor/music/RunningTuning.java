package org.cantaor.music;

/**
 * Tuning as the circular mean of pitch modulo a semitone (Kroher and Gómez 2016, II-B-2),
 * forgetting old singing. The accompaniment's tuning counts as some seconds of singing.
 */
public final class RunningTuning {
  private static final double MEMORY_SUNG_SECONDS = 60;

  /** A pull towards A4 = 440 Hz, so that a few notes, or scattered ones, do not move the keys. */
  private static final double PRIOR_SECONDS = 0.6;

  /** A pull towards the tuning so far, which keeps it steady where the evidence is thin. */
  private static final double INERTIA_SECONDS = 0.3;

  private static final double ACCOMPANIMENT_SECONDS = 3;

  // The tuning may pass a quarter tone, so that a singer who sits there is not moved from key to
  // key. At first, while a move costs little, the flat side is preferred, as most singers prefer
  // it.
  private static final double FLATTEST_CENTS = -75;
  private static final double SHARPEST_CENTS = 65;
  private static final double SHARPEST_CENTS_AT_FIRST = 46;

  private static final double RADIANS_PER_CENT = 2 * Math.PI / 100;

  private double sumCos;
  private double sumSin;
  private double accompanimentCos;
  private double accompanimentSin;
  private double accompanimentCertainty;
  private double sungSeconds;
  private double cents;

  /** Counts a pitch that was held for so long. */
  public void add(double pitch, double seconds) {
    double retained = Math.exp(-seconds / MEMORY_SUNG_SECONDS);
    sungSeconds = Math.min(MEMORY_SUNG_SECONDS, sungSeconds + seconds);
    sumCos = retained * sumCos + seconds * Math.cos(2 * Math.PI * pitch);
    sumSin = retained * sumSin + seconds * Math.sin(2 * Math.PI * pitch);
    update();
  }

  /** Replaces what is known of the accompaniment, with a certainty from 0 to 1. */
  public void setAccompaniment(double itsCents, double certainty) {
    accompanimentCertainty = certainty;
    accompanimentCos = ACCOMPANIMENT_SECONDS * certainty * Math.cos(RADIANS_PER_CENT * itsCents);
    accompanimentSin = ACCOMPANIMENT_SECONDS * certainty * Math.sin(RADIANS_PER_CENT * itsCents);
    update();
  }

  /** Between -75 and 65. Zero until a voice or an accompaniment has been heard. */
  public double offsetCents() {
    return cents;
  }

  private void update() {
    double cos = sumCos + accompanimentCos + INERTIA_SECONDS * Math.cos(RADIANS_PER_CENT * cents);
    double sin = sumSin + accompanimentSin + INERTIA_SECONDS * Math.sin(RADIANS_PER_CENT * cents);
    double mean = Math.atan2(sin, cos + PRIOR_SECONDS) / RADIANS_PER_CENT;
    double nearest = cents + Math.IEEEremainder(mean - cents, 100);
    double settled = Math.max(accompanimentCertainty, sungSeconds / MEMORY_SUNG_SECONDS);
    double sharpest =
        SHARPEST_CENTS_AT_FIRST + (SHARPEST_CENTS - SHARPEST_CENTS_AT_FIRST) * settled;
    cents = nearest > sharpest ? nearest - 100 : nearest < FLATTEST_CENTS ? nearest + 100 : nearest;
  }
}
