package org.cantaor.notes.neural;

import org.cantaor.notes.NoteSettings;

/** Turns the user's sensitivity into the belief that a decision asks for. */
final class Sensitivity {
  /** Either end of the control changes the odds asked for by this factor. */
  private static final double ODDS_AT_THE_ENDS = 4;

  private Sensitivity() {}

  /** {@code usual} at the middle setting, and lower at a higher one. */
  static double threshold(double usual, NoteSettings settings) {
    double weighted = usual * Math.pow(ODDS_AT_THE_ENDS, 1 - 2 * settings.sensitivity());
    return weighted / (weighted + 1 - usual);
  }
}
