package org.cantaor.notes.dp;

import org.cantaor.dsp.FrameClock;
import org.cantaor.notes.LiveNotes;
import org.cantaor.notes.NoteOutput;
import org.cantaor.notes.PitchHistogram;
import org.cantaor.notes.Segmenter;
import org.cantaor.notes.dp.PendingNotes.Pending;
import org.cantaor.voice.PitchTrack;

/**
 * The note segmentation of Gómez and Bonada 2013: a tuning from the frames, short notes on its
 * keys, then consolidation and a tuning from the notes, in turn. It runs twice, on the settled
 * frames for the final notes and on the newest for the live notes.
 */
public final class DpSegmenter implements Segmenter {
  /** A note is final once the path has gone on this far beyond it. */
  private static final int SETTLING_FRAMES = 45;

  private final PitchTrack track;
  private final NoteOutput output;
  private final LiveNotes live;
  private final ShortNotes liveShortNotes;
  private final ShortNotes finalShortNotes;
  private final PendingNotes liveNotes;
  private final PendingNotes finalNotes;
  private final TuningHistogram frameTuning = new TuningHistogram();
  private final TuningHistogram noteTuning = new TuningHistogram();
  private final TuningHistogram trialTuning = new TuningHistogram();
  private final PitchHistogram pitches = new PitchHistogram();
  private long tunedFrames;

  public DpSegmenter(PitchTrack track, NoteOutput output) {
    this.track = track;
    this.output = output;
    live = new LiveNotes(track, output);
    liveShortNotes = new ShortNotes(track);
    finalShortNotes = new ShortNotes(track);
    liveNotes = new PendingNotes(track, liveShortNotes);
    finalNotes = new PendingNotes(track, finalShortNotes);
  }

  @Override
  public void advance() {
    advanceFinal(track.settledEnd() - SETTLING_FRAMES);
    advanceLive();
  }

  @Override
  public void finish() {
    advanceFinal(track.settledEnd() + 1);
  }

  private void advanceFinal(long fixedEnd) {
    double sensitivity = output.settings().sensitivity();
    double cents = output.settings().tuningCents().orElse(frameTuning.cents());
    finalShortNotes.extend(track.settledEnd(), cents, sensitivity);
    for (; tunedFrames < track.settledEnd() - 1; tunedFrames++) {
      double weight = finalShortNotes.weight(tunedFrames);
      if (weight > 0) {
        frameTuning.add(track.pitch(tunedFrames), FrameClock.seconds(weight));
      }
    }
    finalNotes.collect(track.settledEnd());
    while (finalNotes.consolidate(cents, sensitivity)) {
      trialTuning.copy(noteTuning);
      finalNotes.addTo(trialTuning);
      cents = output.settings().tuningCents().orElse(trialTuning.cents());
    }
    for (int index = 0, complete = finalNotes.fixBefore(fixedEnd); index < complete; index++) {
      settle(finalNotes.get(index));
    }
  }

  private void settle(Pending note) {
    if (pitches.count(track, note.onset, note.offset)) {
      double pitch = pitches.pitch();
      noteTuning.add(pitch, FrameClock.seconds(note.weight));
      output.adoptTuning(noteTuning.cents());
      output.settle((double) note.onset, (double) note.offset, output.nearestKey(pitch), pitch);
    }
  }

  private void advanceLive() {
    double sensitivity = output.settings().sensitivity();
    liveShortNotes.extend(track.end(), output.tuningCents(), sensitivity);
    liveNotes.collect(track.end());
    liveNotes.consolidate(output.tuningCents(), sensitivity);
    playDueNote(live.advance());
    liveNotes.fixBefore(track.end() - SETTLING_FRAMES);
  }

  private void playDueNote(long frame) {
    for (int index = 0; index < liveNotes.count(); index++) {
      Pending note = liveNotes.get(index);
      if (note.onset <= frame && frame < note.offset) {
        live.sing(note.onset, output.nearestKey(note.pitch()), note.pitch());
        return;
      }
    }
    live.rest();
  }
}
