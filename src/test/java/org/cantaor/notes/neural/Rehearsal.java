package org.cantaor.notes.neural;

import java.util.List;
import java.util.function.Function;
import org.cantaor.music.Note;
import org.cantaor.notes.NoteSettings;
import org.cantaor.notes.neural.LiveNote.Move;
import org.cantaor.voice.neural.Perceptron;

/** One performance's forecasts, through which any way of deciding can be played and rewarded. */
final class Rehearsal {
  final Practice practice;
  final Forecast[] forecasts;

  private final Rewards rewards;

  Rehearsal(Practice practice, Decisions decisions) {
    this.practice = practice;
    forecasts = new Forecast[practice.overheard().hops()];
    Practice.Rig rig = practice.new Rig(decisions, NoteSettings.DEFAULT);
    Forecaster forecaster =
        new Forecaster(
            rig.tracker.note,
            rig.tracker.evidence,
            rig.tracker.track,
            rig.grid,
            rig.output,
            decisions);
    List<Note> finals =
        rig.play(
                hop -> {
                  forecasts[hop] = new Forecast();
                  forecaster.advance(forecasts[hop]);
                })
            .finals;
    rewards = new Rewards(practice, finals);
  }

  /** What the live notes are worth at the usual lookahead. */
  double reward(Decisions decisions) {
    Perceptron network = decisions.network(Decisions.LIVE);
    float[] inputs = new float[LiveNote.INPUTS];
    Run run = new Run(decisions, NoteSettings.DEFAULT.lookaheadMillis());
    while (run.goesOn()) {
      run.make(run.decide(asking -> network.apply(asking.describe(inputs))));
    }
    return run.reward;
  }

  /** A run through the performance, which has heard {@link #hop} and not yet moved. */
  final class Run {
    final LiveNote note;
    private final Decisions decisions;
    final int lookaheadMillis;
    int hop;
    double reward;

    // The last sung note that got its key in time, and the last that got any note-on.
    private int answered = -1;
    private int struck = -1;

    Run(Decisions decisions, int lookaheadMillis) {
      this.decisions = decisions;
      note = new LiveNote(decisions);
      this.lookaheadMillis = lookaheadMillis;
      note.hear(forecasts[0], lookaheadMillis);
    }

    Run copy() {
      Run copy = new Run(decisions, lookaheadMillis);
      copy.note.copy(note);
      copy.hop = hop;
      copy.reward = reward;
      copy.answered = answered;
      copy.struck = struck;
      return copy;
    }

    boolean goesOn() {
      return hop + 1 < forecasts.length;
    }

    Forecast forecast() {
      return forecasts[hop];
    }

    float[] describe(float[] inputs) {
      note.describe(forecast(), inputs);
      return inputs;
    }

    Move decide(Function<Run, float[]> scores) {
      return note.hasChoice(forecast())
          ? note.choose(forecast(), scores.apply(this), 0)
          : note.onlyMove(forecast());
    }

    void make(Move move) {
      if (move == Move.RELEASE) {
        note.sounding = false;
      } else if (move == Move.SEND) {
        send(forecast().likeliestKey);
      }
      reward += note.sounding ? rewards.forSounding(hop, note.key) : 0;
      note.hear(forecasts[++hop], lookaheadMillis);
    }

    private void send(int key) {
      int before = answered;
      answered = rewards.answeredBy(hop, key, before, lookaheadMillis);
      int sung = answered > before ? answered : rewards.noteAt(hop);
      reward += answered > before ? rewards.forAnswer(hop, key, sung, lookaheadMillis) : 0;
      reward += rewards.forNoteOn(hop, key, sung, sung > struck, !note.wouldCorrect(key));
      struck = Math.max(struck, sung);
      note.send(key);
    }

    /** Whether the two will do the same from here on, but for what they remember. */
    boolean meets(Run other) {
      return note.sounding == other.note.sounding
          && (note.sounding
              ? note.key == other.note.key && note.framesSinceSent == other.note.framesSinceSent
              : note.framesSinceSent > 20 && other.note.framesSinceSent > 20);
    }
  }
}
