package org.cantaor.take;

import java.util.Locale;
import org.cantaor.music.Pitch;

/**
 * A saved performance in three figures.
 *
 * @param tuningCents the final tuning, above A4 = 440 Hz
 */
public record Summary(long notes, double seconds, double tuningCents) {
  /** Such as "12 notes in 8.5 s, A4 = 440.0 Hz". */
  public String describe() {
    return String.format(
        Locale.ROOT,
        "%d %s in %.1f s, A4 = %.1f Hz",
        notes,
        notes == 1 ? "note" : "notes",
        seconds,
        Pitch.toHz(Pitch.A4_KEY + tuningCents / 100));
  }
}
