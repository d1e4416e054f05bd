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

  private static final int FRAMES_PER_LOOK = 5;

  private static final double HOPEFUL_FRAMES = 12;

  private final Decisions decisions;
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

  FixedDelayTrigger(NoteEvidence evidence, KeyGrid grid, NoteOutput output, Decisions decisions) {
    this.decisions = decisions;
    this.evidence = evidence;
    this.grid = grid;
    this.output = output;
    pitch = new NotePitch(evidence, decisions);
    onsets = new Onsets(evidence, pitch, decisions);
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
    if (isOnset() && hasSupport(decisions.of(Constant.MIN_SUPPORT))) {
      send();
    } else if (sounding) {
      holdOrRelease();
    } else if (gain(frame) > 0 && hasSupport(decisions.of(Constant.MIN_SUPPORT_WITHOUT_ONSET))) {
      send();
    }
  }

  private boolean isOnset() {
    long first =
        Math.max(
            frame - MOVED_PEAK_FRAMES,
            sentFrame + Math.round(decisions.of(Constant.DELAYED_SAME_ONSET_FRAMES)));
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
      return bestSupport > 0
          && bestSupport + decisions.of(Constant.DELAYED_HOPE_PER_FRAME) * (HOPEFUL_FRAMES - heard)
              >= needed;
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
      correctKey();
    }
  }

  /** A note longer than the delay can turn out to be on another key. */
  private void correctKey() {
    lookAhead();
    double enough = decisions.of(Constant.DELAYED_CORRECTION_FRAMES);
    if (bestEnd - sentFrame < enough || !(mayGoOn || bestEnd - frame >= enough)) {
      return;
    }
    double held = pitch.of(Math.max(sentFrame, frame - FrameClock.FRAMES_PER_SECOND), bestEnd);
    if (grid.beyond(key, held) > decisions.of(Constant.DELAYED_WRONG_SEMITONES)) {
      key = grid.keyOf(held);
      sentFrame = frame;
      output.correctKey(frame, key, held);
    }
  }

  /** Finds where a note that sounds at the due frame would end, if that has been heard. */
  private void lookAhead() {
    double support = 0;
    bestSupport = 0;
    bestEnd = frame;
    for (long next = frame; next < evidence.end(); next++) {
      boolean interrupted = next > frame + MOVED_PEAK_FRAMES && onsets.at(next, output.settings());
      if (interrupted || support < bestSupport - decisions.of(Constant.GAP_SUPPORT)) {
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
    return evidence.sounding(someFrame) - decisions.of(Constant.SOUNDING_BELIEF);
  }

  private void send() {
    double notePitch = pitch.of(frame, bestEnd);
    key = grid.keyOf(notePitch);
    sounding = true;
    sentFrame = frame;
    output.noteOn(frame, key, notePitch);
  }
}
