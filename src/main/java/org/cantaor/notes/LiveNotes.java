package org.cantaor.notes;

import org.cantaor.dsp.FrameClock;
import org.cantaor.voice.PitchTrack;

/**
 * The live notes of a segmenter that keeps revising its notes. It plays them a lookahead behind the
 * present, as they stand at that moment, so that more lookahead means better notes.
 */
public final class LiveNotes {
  /** Waiting longer than this changes no decision, so notes leave sooner. */
  private static final int MAX_WAIT_FRAMES = 30;

  /** Onsets are found a little late, and the sample rate's conversion takes its time too. */
  private static final int MARGIN_FRAMES = 2;

  private static final int MIN_SPACING_FRAMES = 7;
  private static final int BRIDGED_FRAMES = 2;

  /** A key that stays this far out is corrected, although no onset was found. */
  private static final double WRONG_KEY_SEMITONES = 0.8;

  private static final int WRONG_KEY_FRAMES = 8;

  private final PitchTrack track;
  private final NoteOutput output;
  private long hops;
  private long frame = -1;
  private boolean sounding;
  private long sentFrame;
  private int sentKey;
  private int restFrames;
  private int wrongFrames;

  public LiveNotes(PitchTrack track, NoteOutput output) {
    this.track = track;
    this.output = output;
  }

  /** Called once a hop. Returns the frame whose note is due, which is negative at first. */
  public long advance() {
    hops++;
    int lookahead = FrameClock.framesInMillis(output.settings().waitMillis());
    long due = Math.min(hops - lookahead + MARGIN_FRAMES, track.end() - 1);
    frame = Math.max(frame, Math.max(due, track.end() - MAX_WAIT_FRAMES));
    return frame;
  }

  /** The due frame lies in a note that began at {@code onset}. */
  public void sing(long onset, int key, double pitch) {
    restFrames = 0;
    double error = Math.abs(pitch - output.tuningCents() / 100 - sentKey);
    wrongFrames = key != sentKey && error > WRONG_KEY_SEMITONES ? wrongFrames + 1 : 0;
    if (!sounding || onset >= sentFrame + MIN_SPACING_FRAMES || wrongFrames > WRONG_KEY_FRAMES) {
      // Under a fixed delay, a correction is due now and a new note at its onset.
      if (sounding && onset < sentFrame + MIN_SPACING_FRAMES) {
        output.correctKey(onset > sentFrame ? onset : frame, key, pitch);
      } else {
        output.noteOn(onset > sentFrame ? onset : frame, key, pitch);
      }
      sounding = true;
      sentFrame = frame;
      sentKey = key;
      wrongFrames = 0;
    }
  }

  /** The due frame lies in no note. */
  public void rest() {
    if (sounding && ++restFrames > BRIDGED_FRAMES) {
      output.noteOff(frame - BRIDGED_FRAMES);
      sounding = false;
    }
  }
}
