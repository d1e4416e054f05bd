package org.cantaor.music;

/**
 * A final note, with the running tuning and the scale under which its key was chosen.
 *
 * @param guessed that tuning came from the singing, and so hindsight may find a better one
 */
public record SettledNote(Note note, double tuningCents, Scale scale, boolean guessed) {
  /** The running tuning forgets, so its last value says little of singing older than this. */
  private static final double REMEMBERED_SECONDS = 180;

  private static final double SAME_TUNING_CENTS = 15;

  /** A pitch so near to a key may be either's, and the live note has already been that one. */
  private static final double FITTING_SEMITONES = 0.65;

  /**
   * The note once the tuning is final. The segmenter knew more than the pitch, so its key stands
   * unless the final tuning plainly makes it another.
   */
  Note under(double finalCents, double endSeconds) {
    boolean drifted =
        endSeconds - note.offset() > REMEMBERED_SECONDS
            && Math.abs(Math.IEEEremainder(finalCents - tuningCents, 100)) > SAME_TUNING_CENTS;
    int nearest = Pitch.nearestKey(note.pitch(), finalCents);
    boolean fits = Math.abs(note.pitch() - finalCents / 100 - note.key()) <= FITTING_SEMITONES;
    // While a tuning is in doubt, keys are chosen nearer to 440 Hz than it is.
    boolean byTuning =
        nearest != Pitch.nearestKey(note.pitch(), tuningCents)
            || (guessed && note.key() == Pitch.nearestKey(note.pitch(), 0));
    return byTuning && !fits && !drifted ? on(finalCents) : note;
  }

  /** The note with the scale's nearest key on that tuning. */
  Note on(double cents) {
    int key = scale.lock(Pitch.nearestKey(note.pitch(), cents), note.pitch() - cents / 100);
    return new Note(note.onset(), note.offset(), key, note.pitch(), note.velocity());
  }
}
