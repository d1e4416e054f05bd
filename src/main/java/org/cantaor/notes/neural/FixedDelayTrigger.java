package org.cantaor.notes.neural;

import org.cantaor.dsp.FrameClock;
import org.cantaor.notes.NoteOutput;
import org.cantaor.voice.neural.NoteEvidence;

/**
 * The live notes under a fixed delay. At the frame that is due it decides as {@link FinalDecoder}
 * will, with as much hindsight as the delay has bought.
 */
final class FixedDelayTrigger {
  /** The evidence is revised meanwhile, so a peak can move to just behind the due frame. */
  private static final int MOVED_PEAK_FRAMES = 2;

  private static final int SAME_ONSET_FRAMES = 5;
  private static final int FRAMES_PER_LOOK = 5;
  private static final double WRONG_KEY_SEMITONES = 0.3;
  private static final double MEND_FRAMES = 18;

  /** Of the support that a note needs, what it may still gain in each frame not yet heard. */
  private static final double HOPE_PER_FRAME = 0.2;

  private static final double HOPEFUL_FRAMES = 12;

  private final NoteEvidence evidence;
  private final NoteOutput output;
  private final KeyGrid grid;
  private final NotePitch pitch;
  private final Onsets onsets;
  private long frame = -1;
  private long sentFrame = Long.MIN_VALUE / 2;
  private boolean sounding;
  private int key;

  // Of the stretch from the due frame on.
  private long bestEnd;
  private double bestSupport;
  private boolean mayGoOn;

  FixedDelayTrigger(NoteEvidence evidence, KeyGrid grid, NoteOutput output) {
    this.evidence = evidence;
    this.grid = grid;
    this.output = output;
    pitch = new NotePitch(evidence);
    onsets = new Onsets(evidence, pitch);
  }

  /** The live note has been released by another. */
  void reset() {
    sounding = false;
  }

  void advance() {
    // A delay that has just grown waits for its frame, rather than play the last notes again.
    if (output.dueFrame() <= frame) {
      return;
    }
    frame = output.dueFrame();
    if (isOnset() && hasSupport(FinalDecoder.MIN_SUPPORT)) {
      send();
    } else if (sounding) {
      holdOrRelease();
    } else if (gain(frame) > 0 && hasSupport(FinalDecoder.MIN_SUPPORT_WITHOUT_ONSET)) {
      send();
    }
  }

  private boolean isOnset() {
    long first = Math.max(frame - MOVED_PEAK_FRAMES, sentFrame + SAME_ONSET_FRAMES);
    for (long peak = first; peak <= frame; peak++) {
      if (onsets.at(peak, output.settings())) {
        return true;
      }
    }
    return false;
  }

  private boolean hasSupport(double needed) {
    lookAhead();
    long heard = evidence.end() - frame;
    if (mayGoOn && heard < HOPEFUL_FRAMES) {
      return bestSupport > 0 && bestSupport + HOPE_PER_FRAME * (HOPEFUL_FRAMES - heard) >= needed;
    }
    int shortest = FrameClock.framesInMillis(output.settings().minNoteMillis());
    return bestSupport >= needed && (mayGoOn || bestEnd - frame >= shortest);
  }

  private void holdOrRelease() {
    if (gain(frame) < 0) {
      lookAhead();
      boolean legato = bestEnd == frame && onsets.at(frame + 1, output.settings());
      if (bestSupport <= 0 && !legato) {
        sounding = false;
        output.noteOff(frame);
      }
    } else if ((frame - sentFrame) % FRAMES_PER_LOOK == 0) {
      mendKey();
    }
  }

  /** A note longer than the delay can turn out to be on another key. */
  private void mendKey() {
    lookAhead();
    if (bestEnd - sentFrame < MEND_FRAMES || !(mayGoOn || bestEnd - frame >= MEND_FRAMES)) {
      return;
    }
    double held = pitch.of(Math.max(sentFrame, frame - FrameClock.FRAMES_PER_SECOND), bestEnd);
    if (grid.beyond(key, held) > WRONG_KEY_SEMITONES) {
      key = grid.keyOf(held);
      sentFrame = frame;
      output.mendKey(frame, key, held);
    }
  }

  /** Finds where a note that sounds at the due frame would end, if that has been heard. */
  private void lookAhead() {
    double support = 0;
    bestSupport = 0;
    bestEnd = frame;
    for (long next = frame; next < evidence.end(); next++) {
      boolean interrupted = next > frame + MOVED_PEAK_FRAMES && onsets.at(next, output.settings());
      if (interrupted || support < bestSupport - FinalDecoder.GAP_SUPPORT) {
        mayGoOn = false;
        return;
      }
      support += gain(next);
      if (support > bestSupport) {
        bestSupport = support;
        bestEnd = next + 1;
      }
    }
    mayGoOn = bestEnd == evidence.end();
  }

  private double gain(long someFrame) {
    return evidence.sounding(someFrame) - FinalDecoder.SOUNDING_BELIEF;
  }

  private void send() {
    double notePitch = pitch.of(frame, bestEnd);
    key = grid.keyOf(notePitch);
    sounding = true;
    sentFrame = frame;
    output.noteOn(frame, key, notePitch);
  }
}
