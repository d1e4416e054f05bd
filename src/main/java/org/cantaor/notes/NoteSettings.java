package org.cantaor.notes;

import java.util.OptionalDouble;
import org.cantaor.music.Limits;
import org.cantaor.music.Scale;

/**
 * How notes are made. All of it may change while the singer sings.
 *
 * @param lookaheadMillis the longest that a note-on waits for evidence after the sung onset
 * @param sensitivity from 0, only the clearest notes, to 1, every ornament
 * @param minNoteMillis shorter notes are left out of the final notes
 * @param tuningCents above A4 = 440 Hz, or empty to follow the singer
 * @param tunedToGuitar where that is empty, follow the guitar once one has been heard
 * @param fixedDelayMillis how long after it was sung every live event leaves; or 0, for as soon as
 *     the lookahead allows
 */
public record NoteSettings(
    int lookaheadMillis,
    double sensitivity,
    int minNoteMillis,
    Scale scale,
    OptionalDouble tuningCents,
    boolean tunedToGuitar,
    int fixedDelayMillis) {
  public static final int MAX_DELAY_MILLIS = 2000;
  public static final NoteSettings DEFAULT =
      new NoteSettings(100, 0.5, 50, Scale.CHROMATIC, OptionalDouble.empty(), false, 0);

  public NoteSettings {
    Limits.require("the lookahead in ms", lookaheadMillis, 20, 2000);
    Limits.require("sensitivity", sensitivity, 0, 1);
    Limits.require("the shortest note in ms", minNoteMillis, 0, 1000);
    if (fixedDelayMillis != 0) {
      requireFixedDelay(fixedDelayMillis);
    }
  }

  /** For a delay that a user has asked for, where 0 would be a mistake. */
  public static int requireFixedDelay(int millis) {
    return Limits.require("the fixed delay in ms", millis, 100, MAX_DELAY_MILLIS);
  }

  public NoteSettings withLookaheadMillis(int millis) {
    return new NoteSettings(
        millis, sensitivity, minNoteMillis, scale, tuningCents, tunedToGuitar, fixedDelayMillis);
  }

  public NoteSettings withSensitivity(double value) {
    return new NoteSettings(
        lookaheadMillis, value, minNoteMillis, scale, tuningCents, tunedToGuitar, fixedDelayMillis);
  }

  public NoteSettings withMinNoteMillis(int millis) {
    return new NoteSettings(
        lookaheadMillis, sensitivity, millis, scale, tuningCents, tunedToGuitar, fixedDelayMillis);
  }

  public NoteSettings withScale(Scale keys) {
    return new NoteSettings(
        lookaheadMillis,
        sensitivity,
        minNoteMillis,
        keys,
        tuningCents,
        tunedToGuitar,
        fixedDelayMillis);
  }

  public NoteSettings withTuningCents(OptionalDouble cents) {
    return new NoteSettings(
        lookaheadMillis, sensitivity, minNoteMillis, scale, cents, tunedToGuitar, fixedDelayMillis);
  }

  public NoteSettings withFixedDelayMillis(int millis) {
    return new NoteSettings(
        lookaheadMillis, sensitivity, minNoteMillis, scale, tuningCents, tunedToGuitar, millis);
  }

  /** Whether the tuning is found from the singing, and not given or the guitar's. */
  public boolean guessesTuning() {
    return tuningCents.isEmpty() && !tunedToGuitar;
  }

  public boolean hasFixedDelay() {
    return fixedDelayMillis > 0;
  }

  /** How long a live note may wait for evidence. */
  public int waitMillis() {
    return hasFixedDelay() ? fixedDelayMillis : lookaheadMillis;
  }
}
