package org.cantaor.music;

/** The fundamentals that a singer may reach. */
public record PitchRange(double lowHz, double highHz) {
  /** G1 to F7: from the deepest bass to a whistle. */
  public static final PitchRange ANY_SINGER = new PitchRange(47.6, 2876);

  /** C2 to F6. */
  public static final PitchRange USUAL_SINGER = new PitchRange(65, 1400);

  public PitchRange {
    if (!(lowHz > 0 && highHz > lowHz)) {
      throw new IllegalArgumentException("a range must run from a lower pitch to a higher one");
    }
  }

  /**
   * Reads two notes or frequencies, such as {@code A2-E5} or {@code 110-660}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static PitchRange parse(String text) {
    String[] ends = text.strip().split("\\s*(-|:|,|\\.\\.)\\s*", -1);
    if (ends.length != 2) {
      throw new IllegalArgumentException(
          "a range is two notes or frequencies, such as A2-E5, not " + text);
    }
    return new PitchRange(hz(ends[0], -0.5), hz(ends[1], 0.5));
  }

  /** A named note is meant whole, so the range reaches half a semitone beyond it. */
  private static double hz(String end, double marginSemitones) {
    return end.matches("\\d+(\\.\\d+)?")
        ? Double.parseDouble(end)
        : Pitch.toHz(NoteNames.parseKey(end) + marginSemitones);
  }

  public double lowPitch() {
    return Pitch.fromHz(lowHz);
  }

  public double highPitch() {
    return Pitch.fromHz(highHz);
  }
}
