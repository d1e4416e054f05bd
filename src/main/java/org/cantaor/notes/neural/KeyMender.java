package org.cantaor.notes.neural;

import org.cantaor.notes.NoteSettings;
import org.cantaor.voice.neural.NewestNote;
import org.cantaor.voice.neural.NoteEvidence;

/**
 * Finds that the live key is wrong. A plainly wrong one shows soon in the network's belief. One
 * that is only just wrong shows later, in the pitch that the final note is going to have.
 */
final class KeyMender {
  private static final double SOUNDS_WRONG_WEIGHT = 0.5;
  private static final double MARGIN = 0.32;
  private static final double DOUBT_TO_MEND = 2.8;
  private static final double DOUBT_RETAINED = 0.97;
  private static final double LEAP_HASTE = 2;
  private static final double FAR_SEMITONES = 1.8;

  /** An octave within a note is more often a rasp than a leap. */
  private static final double OCTAVE_HASTE = 0.2;

  private static final double NEW_KEY_BELIEF = 0.74;

  private static final double HELD_FRAMES = 42;
  private static final int LONGEST_LOOK_FRAMES = 150;
  private static final int FRAMES_PER_LOOK = 4;
  private static final double HELD_BEYOND_SEMITONES = 0.22;
  private static final double HELD_KEY_BELIEF = 0.6;

  private final NewestNote note;
  private final NoteEvidence evidence;
  private final NotePitch heldPitch;
  private final KeyChoice choice;
  private final KeyGrid grid;
  private long sentFrame;
  private double doubt;
  private int key;
  private double pitch;

  KeyMender(
      NewestNote note, NoteEvidence evidence, KeyChoice choice, KeyGrid grid, Decisions decisions) {
    this.note = note;
    this.evidence = evidence;
    this.choice = choice;
    this.grid = grid;
    heldPitch = new NotePitch(evidence, decisions);
  }

  /** A note-on has left. */
  void restart(long frame) {
    sentFrame = frame;
    doubt = 0;
  }

  /** Once a hop while a key sounds. If true, {@link #key} and {@link #pitch} are the right ones. */
  boolean findsWrong(int soundingKey, NoteSettings settings) {
    return isPlainlyWrong(soundingKey, settings) || isHeldBeside(soundingKey);
  }

  int key() {
    return key;
  }

  double pitch() {
    return pitch;
  }

  private boolean isPlainlyWrong(int soundingKey, NoteSettings settings) {
    key = choice.key();
    double lead =
        (1 - SOUNDS_WRONG_WEIGHT) * (choice.beliefWithin(key) - choice.beliefWithin(soundingKey))
            + SOUNDS_WRONG_WEIGHT * (choice.belief() - choice.beliefNear(soundingKey));
    int interval = Math.abs(key - soundingKey);
    double voicePitch = note.candidatePitch(NewestNote.CANDIDATES / 2);
    boolean far = interval > 1 || Math.abs(voicePitch - grid.pitchOf(soundingKey)) > FAR_SEMITONES;
    double haste = interval == 12 ? OCTAVE_HASTE : far ? LEAP_HASTE : 1;
    // Doubt fades slowly, or each swing of a vibrato towards the wrong key would clear it.
    doubt = DOUBT_RETAINED * doubt + haste * Math.max(0, lead - MARGIN) + Double.MIN_NORMAL;
    if (lead <= MARGIN || doubt < DOUBT_TO_MEND) {
      return false;
    }
    pitch = choice.pitch();
    return note.sounding() * choice.belief() >= Sensitivity.threshold(NEW_KEY_BELIEF, settings);
  }

  private boolean isHeldBeside(int soundingKey) {
    long frames = evidence.end() - sentFrame;
    if (frames < HELD_FRAMES || frames % FRAMES_PER_LOOK != 0) {
      return false;
    }
    pitch = heldPitch.of(evidence.end() - Math.min(frames, LONGEST_LOOK_FRAMES), evidence.end());
    key = grid.keyOf(pitch);
    return grid.beyond(soundingKey, pitch) > HELD_BEYOND_SEMITONES
        && note.aged(NewestNote.OLDEST_AGE) * choice.beliefNear(key) > HELD_KEY_BELIEF;
  }
}
