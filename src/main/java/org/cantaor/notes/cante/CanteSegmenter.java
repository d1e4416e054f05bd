package org.cantaor.notes.cante;

import org.cantaor.dsp.AudioHistory;
import org.cantaor.dsp.FrameClock;
import org.cantaor.notes.LiveNotes;
import org.cantaor.notes.NoteOutput;
import org.cantaor.notes.PitchHistogram;
import org.cantaor.notes.Segmenter;
import org.cantaor.voice.PitchTrack;

/**
 * The note transcription of Kroher and Gómez 2016 (II-B) as a stream: contours are cut at onsets,
 * and the pieces labelled. The final notes decide on a frame 0.4 s after it is settled.
 */
public final class CanteSegmenter implements Segmenter {
  /** An onset that shifts by less than this as more is heard is the same onset. */
  private static final int SAME_ONSET_FRAMES = 6;

  private static final int MIN_FRAMES = 7;
  private static final int OCTAVE = 12;

  private final PitchTrack track;
  private final NoteOutput output;
  private final boolean limitRange;
  private final LiveNotes live;
  private final OnsetDetectors detectors = new OnsetDetectors();
  private final RunningChroma chroma;
  private final PitchHistogram pitches = new PitchHistogram();
  private final RangeLimit range = new RangeLimit();
  private long finalFrame;
  private long finalOnset;
  private long liveOnset;

  /** With {@code limitRange}, notes far from the singer's median are dropped or moved. */
  public CanteSegmenter(
      AudioHistory audio, PitchTrack track, NoteOutput output, boolean limitRange) {
    this.track = track;
    this.output = output;
    this.limitRange = limitRange;
    live = new LiveNotes(track, output);
    chroma = new RunningChroma(audio);
  }

  @Override
  public void advance() {
    chroma.advance();
    advanceFinal(track.settledEnd() - OnsetDetectors.FUTURE_FRAMES);
    advanceLive(live.advance());
  }

  @Override
  public void finish() {
    advanceFinal(track.settledEnd());
    settle(finalFrame);
  }

  private void advanceFinal(long until) {
    for (; finalFrame < until; finalFrame++) {
      if (track.voiced(finalFrame)) {
        detectors.detect(track, finalFrame, track.settledEnd(), output.settings().sensitivity());
        long onset = detectors.onsetUpTo(finalFrame);
        if (onset >= finalOnset + SAME_ONSET_FRAMES && onset > finalFrame - SAME_ONSET_FRAMES) {
          settle(onset);
        }
      } else {
        settle(finalFrame);
        finalOnset = finalFrame + 1;
      }
    }
  }

  private void settle(long offset) {
    long onset = finalOnset;
    finalOnset = offset;
    if (offset - onset < minFrames() || !pitches.count(track, onset, offset)) {
      return;
    }
    int key = PitchLabel.choose(pitches, chroma, output.tuningCents());
    if (!range.isTooLow(key)) {
      int shift = range.isTooHigh(key) ? OCTAVE : 0;
      output.settle((double) onset, (double) offset, key - shift, pitches.pitch() - shift);
    }
    if (limitRange) {
      range.add(key, FrameClock.seconds((double) (offset - onset)));
    }
  }

  private double minFrames() {
    return MIN_FRAMES * (1.5 - output.settings().sensitivity());
  }

  private void advanceLive(long frame) {
    if (frame < 0 || !track.voiced(frame)) {
      liveOnset = Math.max(0, frame + 1);
      live.rest();
      return;
    }
    detectors.detect(track, frame, track.end(), output.settings().sensitivity());
    liveOnset = Math.min(frame, Math.max(liveOnset, detectors.onsetUpTo(frame)));
    long end = detectors.endAfter(frame);
    pitches.count(track, liveOnset, end);
    int key = PitchLabel.choose(pitches, chroma, output.tuningCents());
    if (range.isTooLow(key) || (end < track.end() && end - liveOnset < minFrames())) {
      live.rest();
    } else {
      int shift = range.isTooHigh(key) ? OCTAVE : 0;
      live.sing(liveOnset, key - shift, pitches.pitch() - shift);
    }
  }
}
