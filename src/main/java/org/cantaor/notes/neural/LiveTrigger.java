package org.cantaor.notes.neural;

import org.cantaor.dsp.FrameClock;
import org.cantaor.notes.NoteOutput;
import org.cantaor.notes.NoteSettings;
import org.cantaor.notes.neural.LiveNote.Move;
import org.cantaor.voice.PitchTrack;
import org.cantaor.voice.neural.Perceptron;

/**
 * The live notes. At each hop a small network decides whether to send a key, to release the note or
 * to wait. It has learnt from practice what each move is worth, at any lookahead.
 */
final class LiveTrigger {
  private final Forecaster forecaster;
  private final PitchTrack track;
  private final NoteOutput output;
  private final Perceptron network;
  private final LiveNote note;
  private final float[] inputs = new float[LiveNote.INPUTS];

  LiveTrigger(Forecaster forecaster, PitchTrack track, NoteOutput output, Decisions decisions) {
    this.forecaster = forecaster;
    this.track = track;
    this.output = output;
    note = new LiveNote(decisions);
    network = decisions.network(Decisions.LIVE);
  }

  /** The live note has been released by another. */
  void reset() {
    note.sounding = false;
  }

  void advance(Forecast forecast) {
    NoteSettings settings = output.settings();
    note.hear(forecast, settings.lookaheadMillis());
    Move move = note.hasChoice(forecast) ? choose(forecast, settings) : note.onlyMove(forecast);
    if (move == Move.RELEASE) {
      note.sounding = false;
      output.noteOff(track.end());
    } else if (move == Move.SEND) {
      send(forecast.likeliestKey, settings);
    }
  }

  private Move choose(Forecast forecast, NoteSettings settings) {
    note.describe(forecast, inputs);
    return note.choose(forecast, network.apply(inputs), Sensitivity.logOdds(settings));
  }

  private void send(int key, NoteSettings settings) {
    if (note.wouldCorrect(key)) {
      output.correctKey(track.end(), key, forecaster.pitchOn(key));
    } else if (note.framesBeforeFreshOnset()
        >= FrameClock.framesInMillis(settings.minNoteMillis())) {
      output.noteOn(track.end(), key, forecaster.pitchOn(key));
    } else {
      return;
    }
    note.send(key);
  }
}
