package org.cantaor.notes.neural;

import org.cantaor.notes.NoteOutput;
import org.cantaor.notes.Segmenter;
import org.cantaor.voice.AccompanimentTuning;
import org.cantaor.voice.PitchTrack;
import org.cantaor.voice.neural.NeuralTracker;
import org.cantaor.voice.neural.NoteEvidence;

/** Both streams from the neural tracker: live notes from its first answers, final from its last. */
public final class NeuralSegmenter implements Segmenter {
  static final int FRAMES_PER_TUNING = 25;

  private final PitchTrack track;
  private final NoteOutput output;
  private final AccompanimentTuning accompaniment;
  private final Forecaster forecaster;
  private final Forecast forecast = new Forecast();
  private final LiveTrigger prompt;
  private final FixedDelayTrigger delayed;
  private final FinalDecoder decoder;
  private boolean wasDelayed;

  public NeuralSegmenter(NeuralTracker tracker, PitchTrack track, NoteOutput output) {
    this.track = track;
    this.output = output;
    accompaniment = tracker.accompanimentTuning();
    Decisions decisions = Decisions.shipped();
    NoteEvidence evidence = tracker.evidence();
    KeyGrid grid = new KeyGrid(output, decisions);
    forecaster = new Forecaster(tracker.newestNote(), evidence, track, grid, output, decisions);
    prompt = new LiveTrigger(forecaster, track, output, decisions);
    delayed = new FixedDelayTrigger(evidence, grid, output, decisions);
    decoder = new FinalDecoder(evidence, track, grid, output, decisions);
  }

  @Override
  public void advance() {
    if (track.end() % FRAMES_PER_TUNING == 0) {
      output.hearAccompaniment(accompaniment.cents(), accompaniment.certainty());
    }
    forecaster.advance(forecast);
    advanceLiveNotes(output.settings().hasFixedDelay());
    decoder.advance();
  }

  @Override
  public void finish() {
    decoder.finish();
  }

  private void advanceLiveNotes(boolean isDelayed) {
    if (isDelayed != wasDelayed) {
      wasDelayed = isDelayed;
      output.noteOff(output.dueFrame());
      prompt.reset();
      delayed.reset();
    }
    if (isDelayed) {
      delayed.advance();
    } else {
      prompt.advance(forecast);
    }
  }
}
