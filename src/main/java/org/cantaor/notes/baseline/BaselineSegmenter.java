package org.cantaor.notes.baseline;

import org.cantaor.dsp.FrameClock;
import org.cantaor.music.Pitch;
import org.cantaor.notes.NoteOutput;
import org.cantaor.notes.Segmenter;
import org.cantaor.voice.PitchTrack;

/**
 * The baseline of Molina and others 2014 (4.2): each frame is rounded to a key, every change of key
 * starts a note, and short notes are dropped.
 */
public final class BaselineSegmenter implements Segmenter {
  private static final int MIN_NOTE_MILLIS = 100; // 4.2, at the default sensitivity

  private final PitchTrack track;
  private final NoteOutput output;
  private final Run live = new Run();
  private final Run settled = new Run();
  private boolean sent;

  /** Frames that round to one key. */
  private static final class Run {
    long end;
    int key;
    long frames;
    double pitchSum;

    double pitch() {
      return pitchSum / frames;
    }
  }

  public BaselineSegmenter(PitchTrack track, NoteOutput output) {
    this.track = track;
    this.output = output;
  }

  @Override
  public void advance() {
    while (live.end < track.end()) {
      if (breaks(live)) {
        output.noteOff(live.end);
        live.frames = 0;
        sent = false;
      }
      extend(live);
    }
    int patience = FrameClock.framesInMillis(output.settings().waitMillis()) - 4;
    if (!sent && live.frames >= Math.max(1, Math.min(minNoteFrames(), patience))) {
      output.noteOn(live.end - live.frames, live.key, live.pitch());
      sent = true;
    }
    while (settled.end < track.settledEnd()) {
      if (breaks(settled)) {
        settle();
      }
      extend(settled);
    }
  }

  @Override
  public void finish() {
    advance();
    settle();
  }

  private void settle() {
    if (settled.frames >= minNoteFrames()) {
      output.settle(
          (double) (settled.end - settled.frames),
          (double) settled.end,
          settled.key,
          settled.pitch());
    }
    settled.frames = 0;
  }

  private int minNoteFrames() {
    return FrameClock.framesInMillis(MIN_NOTE_MILLIS * (1.5 - output.settings().sensitivity()));
  }

  private boolean breaks(Run run) {
    return run.frames > 0 && (!track.voiced(run.end) || key(run.end) != run.key);
  }

  private void extend(Run run) {
    long frame = run.end++;
    if (track.voiced(frame)) {
      run.pitchSum = (run.frames == 0 ? 0 : run.pitchSum) + track.pitch(frame);
      run.key = key(frame);
      run.frames++;
    }
  }

  /** The paper estimates no tuning, so only one that the user gives is applied. */
  private int key(long frame) {
    return Pitch.nearestKey(track.pitch(frame), output.settings().tuningCents().orElse(0));
  }
}
