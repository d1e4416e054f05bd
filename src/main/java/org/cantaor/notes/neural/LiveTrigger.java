package org.cantaor.notes.neural;

import org.cantaor.dsp.FrameClock;
import org.cantaor.notes.NoteOutput;
import org.cantaor.notes.NoteSettings;
import org.cantaor.voice.PitchTrack;
import org.cantaor.voice.neural.NeuralTracker;
import org.cantaor.voice.neural.NewestNote;

/**
 * Sends a note-on as soon as a new note and its key are together likely enough, or else when the
 * lookahead runs out. A longer lookahead asks for more certainty.
 */
final class LiveTrigger {
  private static final double CERTAINTY_AT_100_MILLIS = 0.815;

  /** How quickly the doubt that is accepted shrinks with the lookahead. */
  private static final double PATIENCE_EXPONENT = 0.9;

  private static final double DEADLINE_BELIEF = 0.88;

  /** The network tells a note's age only this long, so no decision can wait longer. */
  private static final double LONGEST_WAIT_FRAMES = 11;

  /** The onset may lie this much earlier than it seems. */
  private static final double AGE_DOUBT_FRAMES = 1.5;

  /** The certainty asked for falls by this share on the way to the deadline. */
  private static final double RELENTING = 0.2;

  /** A key that the song speaks against waits for this share of the way to the deadline. */
  private static final double UNEXPECTED_KEY_SHARE = 0.6;

  /** An onset this near to the last one sent is that same onset. */
  private static final double SAME_ONSET_FRAMES = 7;

  private static final double JUST_MENDED_FRAMES = 22;
  private static final double PHRASE_GAP_FRAMES = 100;

  private static final double PHRASE_START_BELIEF = 0.8;
  private static final double LEAP_SEMITONES = 7;
  private static final double LEAP_BELIEF = 0.9;
  private static final double RELEASE_BELIEF = 0.12;
  private static final double RELEASE_FRAMES = 4;

  /** For a note whose onset went unnoticed. */
  private static final double LATE_BELIEF = 0.78;

  private static final double LATE_KEY_BELIEF = 0.7;
  private static final double LATE_FRAMES = 6;

  /** A quick slide is waited out only if its key is in more doubt than this. */
  private static final double SLIDING_KEY_BELIEF = 0.6;

  private final NewestNote note;
  private final PitchTrack track;
  private final KeyChoice choice;
  private final KeyMender mender;
  private final Slide slide;
  private final NoteOutput output;
  private boolean sounding;
  private int key;
  private long mendedFrame;
  private double framesSinceOnset = Double.POSITIVE_INFINITY;
  private double framesSinceRelease = Double.POSITIVE_INFINITY;
  private int fadingFrames;
  private int unsentFrames;

  LiveTrigger(
      NeuralTracker tracker,
      PitchTrack track,
      KeyGrid grid,
      NoteOutput output,
      Decisions decisions) {
    this.track = track;
    this.output = output;
    note = tracker.newestNote();
    choice = new KeyChoice(note, track, grid);
    slide = new Slide(track);
    mender = new KeyMender(note, tracker.evidence(), choice, grid, decisions);
  }

  /** The live note has been released by another. */
  void reset() {
    sounding = false;
  }

  void advance() {
    framesSinceOnset++;
    framesSinceRelease = sounding ? 0 : framesSinceRelease + 1;
    choice.update();
    slide.advance();
    if (startNewNote(output.settings())) {
      return;
    }
    if (sounding) {
      mendKey();
      releaseIfEnded();
    } else {
      catchUp();
    }
  }

  private boolean startNewNote(NoteSettings settings) {
    double spacing =
        Math.max(SAME_ONSET_FRAMES, FrameClock.framesInMillis(settings.minNoteMillis()));
    double oldest = Math.min(NewestNote.OLDEST_AGE - 1, framesSinceOnset - spacing);
    double belief = 0;
    double moment = 0;
    for (int age = NewestNote.EARLIEST_AGE; age <= oldest; age++) {
      belief += note.aged(age);
      moment += note.aged(age) * age;
    }
    if (belief <= beliefAgainstGuitar()) {
      return false;
    }
    double age = moment / belief;
    double wait =
        Math.min(LONGEST_WAIT_FRAMES, settings.lookaheadMillis() / 10.0 - AGE_DOUBT_FRAMES);
    double patience = Math.pow(100.0 / settings.lookaheadMillis(), PATIENCE_EXPONENT);
    double certainty = Math.max(DEADLINE_BELIEF / 2, 1 - (1 - CERTAINTY_AT_100_MILLIS) * patience);
    certainty *= 1 - RELENTING * Math.max(0, Math.min(1, age / Math.max(1, wait)));
    boolean clear = belief * choice.belief() >= Sensitivity.threshold(certainty, settings);
    clear &= !choice.isUnexpected(choice.key()) || age >= UNEXPECTED_KEY_SHARE * wait;
    boolean due = age + 1 > wait && belief >= Sensitivity.threshold(DEADLINE_BELIEF, settings);
    if (!(clear || due) || isSlidingToUnknownKey()) {
      return false;
    }
    // A mend can be quicker than the belief in the onset that called for it.
    if (!(sounding && choice.key() == key && track.end() - mendedFrame < JUST_MENDED_FRAMES)) {
      send();
    }
    framesSinceOnset = age;
    return true;
  }

  private boolean isSlidingToUnknownKey() {
    return sounding
        && (slide.isSlow() || (slide.isQuick() && choice.belief() < SLIDING_KEY_BELIEF));
  }

  /** A note out of a long rest, or far from the last, is likelier than others to be the guitar. */
  private double beliefAgainstGuitar() {
    if (Double.isFinite(framesSinceRelease) && Math.abs(choice.key() - key) > LEAP_SEMITONES) {
      return LEAP_BELIEF;
    }
    return framesSinceRelease > PHRASE_GAP_FRAMES ? PHRASE_START_BELIEF : 0;
  }

  /** Late is better than silent: a note whose onset went unnoticed is still sent. */
  private void catchUp() {
    boolean clear =
        note.aged(NewestNote.OLDEST_AGE) >= Sensitivity.threshold(LATE_BELIEF, output.settings())
            && choice.belief() >= LATE_KEY_BELIEF;
    unsentFrames = clear ? unsentFrames + 1 : 0;
    if (unsentFrames >= LATE_FRAMES) {
      send();
    }
  }

  private void mendKey() {
    if (mender.findsWrong(key, output.settings()) && !isSlidingToUnknownKey()) {
      key = mender.key();
      mendedFrame = track.end();
      mender.restart(mendedFrame);
      output.correctKey(track.end(), key, mender.pitch());
      framesSinceOnset = Math.min(framesSinceOnset, SAME_ONSET_FRAMES);
    }
  }

  private void releaseIfEnded() {
    fadingFrames = note.sounding() < RELEASE_BELIEF ? fadingFrames + 1 : 0;
    if (fadingFrames >= RELEASE_FRAMES) {
      sounding = false;
      output.noteOff(track.end());
    }
  }

  private void send() {
    sounding = true;
    key = choice.key();
    fadingFrames = 0;
    unsentFrames = 0;
    mender.restart(track.end());
    output.noteOn(track.end(), key, choice.pitch());
  }
}
