package org.cantaor.voice.neural;

import org.cantaor.voice.PitchTrack;

/**
 * A clear pitch out of silence is the singer's, however straight its tone. The note stage has
 * learnt to doubt straight tones, which are often a synth playing along, but that never enters
 * alone.
 */
final class ClearEntry {
  private static final int RISE_FRAMES = 3;
  private static final double RISE_DB = 30;
  private static final double CLEAR_BELIEF = 0.75;
  private static final int CLEAR_FRAMES = 6;

  /** With hindsight, only a tone that has held so long needs the help. */
  private static final int HELD_FRAMES = 20;

  /** The pitch must be clear by this age, and the note stage has caught up by the other. */
  private static final int LATEST_FRAMES = 10;

  private static final int LONGEST_FRAMES = 60;

  private static final double MAINS_SEMITONES = 0.5;
  private static final float DOUBT_LEFT = 0.05f;
  private static final float VOICED_LOGIT = 3;

  private final PitchTrack track;
  private final boolean[] sung = new boolean[PitchTrack.CAPACITY_FRAMES];
  private int age = LONGEST_FRAMES;
  private int clearFrames;

  ClearEntry(PitchTrack track) {
    this.track = track;
  }

  /** Takes the answers for the frame after the track's last. */
  void overruleLive(Answers answers) {
    long last = track.end() - 1;
    boolean rises = track.levelDb(last) > track.levelDb(last - RISE_FRAMES) + RISE_DB;
    age = rises && age > LATEST_FRAMES ? 1 : Math.min(LONGEST_FRAMES, age + 1);
    boolean clear =
        answers.pitchBelief >= (clearFrames < CLEAR_FRAMES ? CLEAR_BELIEF : CLEAR_BELIEF / 2)
            && PitchContext.semitonesFromMains(answers.pitch) > MAINS_SEMITONES;
    clearFrames = clear && age < LONGEST_FRAMES ? clearFrames + 1 : 0;
    sung[PitchTrack.slot(last + 1)] = clearFrames >= HELD_FRAMES;
    for (int ago = 0; clearFrames == HELD_FRAMES && ago < age; ago++) {
      sung[PitchTrack.slot(last - ago)] = true;
    }
    boolean caughtUp = answers.age[0] <= DOUBT_LEFT;
    if (age >= LATEST_FRAMES && (caughtUp || clearFrames < CLEAR_FRAMES)) {
      age = LONGEST_FRAMES;
    } else if (clearFrames >= CLEAR_FRAMES && !caughtUp) {
      int known = 1 + Math.min(age, NewestNote.OLDEST_AGE) - NewestNote.EARLIEST_AGE;
      answers.age[known] += answers.age[0] - DOUBT_LEFT;
      answers.age[0] = DOUBT_LEFT;
      answers.voicedLogit = Math.max(answers.voicedLogit, VOICED_LOGIT);
    }
  }

  /** The same for an earlier frame. The pitch is still clear for a moment after the voice stops. */
  void overrule(long frame, float[] hindsight) {
    if (sung[PitchTrack.slot(frame)] && sung[PitchTrack.slot(frame + RISE_FRAMES)]) {
      hindsight[Answers.SOUNDING] = Math.max(hindsight[Answers.SOUNDING], VOICED_LOGIT);
      hindsight[Answers.VOICED] = Math.max(hindsight[Answers.VOICED], VOICED_LOGIT);
    }
  }
}
