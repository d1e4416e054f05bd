package org.cantaor.music;

/** Conversions of pitch, which everywhere is a fractional MIDI number with A4 = 440 Hz = 69. */
public final class Pitch {
  public static final double A4_HZ = 440;
  public static final int A4_KEY = 69;
  private static final double SEMITONES_PER_NEPER = 12 / Math.log(2);

  private Pitch() {}

  /**
   * How far above 440 Hz an A4 lies that the user has given.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static double tuningCents(double a4Hz) {
    Limits.require("A4 in Hz", a4Hz, 380, 500);
    return 100 * (fromHz(a4Hz) - A4_KEY);
  }

  public static double fromHz(double hz) {
    return A4_KEY + SEMITONES_PER_NEPER * Math.log(hz / A4_HZ);
  }

  public static double toHz(double pitch) {
    return A4_HZ * Math.exp((pitch - A4_KEY) / SEMITONES_PER_NEPER);
  }

  /** The nearest MIDI key of an instrument tuned {@code tuningCents} above A4 = 440 Hz. */
  public static int nearestKey(double pitch, double tuningCents) {
    return (int) Math.max(0, Math.min(127, Math.round(pitch - tuningCents / 100)));
  }
}
