package org.cantaor.music;

/**
 * Hears both streams of a performance. Calls come in order, from one thread at a time. Times are
 * seconds from the first sample; pitches are fractional MIDI numbers with A4 = 440 Hz.
 *
 * <p>A listener on the audio path must not allocate, lock or wait, which is why all is primitives.
 */
public interface PerformanceListener {
  /** A live note starts. One note sounds at a time: the last has always been released. */
  default void noteOn(double seconds, int key, double pitch, int velocity) {}

  /** The live note is released. In a legato step the next note-on follows with the same time. */
  default void noteOff(double seconds, int key) {}

  /**
   * The note-off and note-on that follow at this time are no new note: they put right the key of
   * the one that is being sung. A listener that ignores this plays them as a step.
   */
  default void correction(double seconds) {}

  /**
   * The voice as it seems now, every 10 ms, after that moment's live events.
   *
   * @param pitch a mere guess when not {@code voiced}, and 0 when there is not even that
   * @param levelDb of the whole input, relative to full scale
   * @param brightness 0 to 1
   * @param tuningCents the running tuning, above A4 = 440 Hz
   */
  default void voice(
      double seconds,
      boolean voiced,
      double pitch,
      double levelDb,
      double brightness,
      double tuningCents) {}

  /** The final pitch curve: every 10 ms from 0 on, with the values of {@link #voice} revised. */
  default void settledVoice(
      double seconds, boolean voiced, double pitch, double levelDb, double brightness) {}

  /**
   * A final note. Notes come in order and do not overlap.
   *
   * @param tuningCents the running tuning under which {@code key} was chosen
   */
  default void settledNote(
      double onset, double offset, int key, double pitch, int velocity, double tuningCents) {}

  /**
   * Whether it wants the guitar's four calls, which cost nothing while no listener does. It is
   * asked when the listener is added.
   */
  default boolean hearsGuitar() {
    return false;
  }

  /** The guitar has just been strummed or plucked, from 0 to 1 as hard as its hardest of late. */
  default void stroke(double seconds, double strength) {}

  /** The live chord changes. Names are such as "A:maj", "D:min" and "E:7", and "N" is none. */
  default void chord(double seconds, String name) {}

  /** A beat that the guitar or palmas keep. {@code number} is its place in the bar, from 1. */
  default void beat(double seconds, int number, double bpm) {}

  /**
   * A final chord, or a stretch of "N". Each begins where the last ended.
   *
   * @param tuningCents the guitar's own, under which it was named
   */
  default void settledChord(double start, double end, String name, double tuningCents) {}

  /** The last call: no note sounds, everything is settled, and the tuning is final. */
  default void finished(double seconds, double tuningCents) {}
}
