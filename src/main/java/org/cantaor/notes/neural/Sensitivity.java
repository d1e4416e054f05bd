package org.cantaor.notes.neural;

import org.cantaor.notes.NoteSettings;

/** Turns the user's sensitivity into the belief that a decision asks for. */
final class Sensitivity {
  /** Either end of the control changes the odds asked for by this factor. */
  private static final double ODDS_AT_THE_ENDS = 4;

  private Sensitivity() {}

  /** What the setting adds to the log odds of a note: 0 at its middle. */
  static double logOdds(NoteSettings settings) {
    return Math.log(ODDS_AT_THE_ENDS) * (2 * settings.sensitivity() - 1);
  }

  /** {@code usual} at the middle setting, and lower at a higher one. */
  static double threshold(double usual, NoteSettings settings) {
    double weighted = usual * Math.exp(-logOdds(settings));
    return weighted / (weighted + 1 - usual);
  }
}
