package org.cantaor.notes.neural;

import static org.cantaor.notes.neural.Scales.flag;
import static org.cantaor.notes.neural.Scales.soft;

import org.cantaor.voice.neural.NewestNote;

/** What has been sent, and how the forecasts since have spoken against it. */
final class LiveNote {
  /** What can be done at a hop. The live network scores each of the others against holding. */
  enum Move {
    SEND_LIKELIEST,
    SEND_RUNNER_UP,
    RELEASE,
    HOLD
  }

  static final int INPUTS = Forecast.VOICE_CUES + 3 * Forecast.KEY_CUES + 24;

  private static final Move[] MOVES = Move.values();

  // Onsets so many frames after the last one sent are told as perhaps new, and as surely new.
  private static final int NEAR_FRAMES = 5;
  private static final int APART_FRAMES = 9;

  /** The network tells a note's age only up to about here, so more lookahead is no different. */
  private static final int LONGEST_WAIT_MILLIS = 250;

  private static final int LONG_AGO_FRAMES = 10_000;

  boolean sounding;
  int key;
  int framesSinceSent = LONG_AGO_FRAMES;
  private int framesSinceRelease = LONG_AGO_FRAMES;
  private double framesSinceOnset = LONG_AGO_FRAMES;
  private boolean corrected;

  // Of an onset after the last one sent: the belief in it now, its age, and the belief at its best.
  private double fresh;
  private double freshAge;
  private double unanswered;

  // The likeliest key's lead over the one that sounds, lately and summed.
  private double lead;
  private double doubt;

  void copy(LiveNote other) {
    sounding = other.sounding;
    key = other.key;
    framesSinceSent = other.framesSinceSent;
    framesSinceRelease = other.framesSinceRelease;
    framesSinceOnset = other.framesSinceOnset;
    corrected = other.corrected;
    fresh = other.fresh;
    freshAge = other.freshAge;
    unanswered = other.unanswered;
    lead = other.lead;
    doubt = other.doubt;
  }

  /** Once a hop, before anything else. */
  void hear(Forecast forecast) {
    framesSinceSent = Math.min(LONG_AGO_FRAMES, framesSinceSent + 1);
    framesSinceOnset = Math.min(LONG_AGO_FRAMES, framesSinceOnset + 1);
    framesSinceRelease = sounding ? 0 : Math.min(LONG_AGO_FRAMES, framesSinceRelease + 1);
    fresh = 1e-9;
    double moment = 0;
    for (int i = 0; isApart(i, NEAR_FRAMES); i++) {
      fresh += forecast.ages[i];
      moment += forecast.ages[i] * (NewestNote.EARLIEST_AGE + i);
    }
    freshAge = moment / fresh;
    unanswered = Math.max(0.95 * unanswered, fresh);
    double ahead =
        forecast.of(forecast.likeliestKey)[Forecast.EXACT] - forecast.of(key)[Forecast.EXACT];
    lead += (ahead + 1e-9 - lead) / 5;
    doubt += (ahead + 1e-9 - doubt) / 25;
  }

  /** Fills in the live network's {@link #INPUTS}. */
  void describe(Forecast forecast, int lookaheadMillis, float[] inputs) {
    int at = put(forecast.voice, inputs, 0);
    at = put(forecast.of(forecast.likeliestKey), inputs, at);
    at = put(forecast.of(forecast.runnerUpKey), inputs, at);
    at = put(forecast.of(key), inputs, at);
    double apart = 0;
    double recent = 0;
    for (int i = 0; isApart(i, APART_FRAMES); i++) {
      apart += forecast.ages[i];
      recent += NewestNote.EARLIEST_AGE + i < APART_FRAMES ? forecast.ages[i] : 0;
    }
    int interval = Math.abs(forecast.likeliestKey - key);
    inputs[at++] = (float) fresh;
    inputs[at++] = 1 - soft(1 - fresh, 0.05);
    inputs[at++] = (float) (fresh * forecast.of(forecast.likeliestKey)[Forecast.FITS]);
    inputs[at++] = (float) (fresh * freshAge / 6);
    inputs[at++] = (float) apart;
    inputs[at++] = (float) recent;
    inputs[at++] = forecast.ages[Forecast.AGES - 1];
    inputs[at++] = (float) unanswered;
    inputs[at++] = (float) lead;
    inputs[at++] = (float) (2 * doubt);
    inputs[at++] = flag(sounding);
    inputs[at++] = flag(corrected);
    inputs[at++] = flag(sounding && interval == 0);
    inputs[at++] = flag(sounding && forecast.runnerUpKey == key);
    inputs[at++] = flag(interval == 12);
    inputs[at++] = soft(interval, 1);
    inputs[at++] = soft(interval, 7);
    inputs[at++] = soft(framesSinceSent, 4);
    inputs[at++] = soft(framesSinceSent, 30);
    inputs[at++] = soft(framesSinceOnset, 10);
    inputs[at++] = soft(framesSinceRelease, 5);
    inputs[at++] = soft(framesSinceRelease, 100);
    inputs[at++] = (float) Math.max(0, 1 - lookaheadMillis / 100.0);
    inputs[at] = Math.max(0, Math.min(LONGEST_WAIT_MILLIS, lookaheadMillis) - 100) / 150f;
  }

  /** The best of the moves that are open. {@code eagerness} adds to the score of a note-on. */
  Move choose(float[] scores, double eagerness) {
    Move best = Move.HOLD;
    double bestScore = 0;
    for (int i = 0; i < scores.length; i++) {
      double score = MOVES[i] != Move.RELEASE ? scores[i] + eagerness : sounding ? scores[i] : 0;
      if (score > bestScore) {
        best = MOVES[i];
        bestScore = score;
      }
    }
    return best;
  }

  static int keyFor(Move move, Forecast forecast) {
    return move == Move.SEND_LIKELIEST ? forecast.likeliestKey : forecast.runnerUpKey;
  }

  /** Whether that key, sent now, would belong to the note that sounds and not to a new one. */
  boolean wouldCorrect(int newKey) {
    return sounding && newKey != key && unanswered < 0.5;
  }

  /** How long the note that sounds would have been, if a new one were sent now. */
  double framesBeforeFreshOnset() {
    return framesSinceOnset - freshAge;
  }

  void send(int newKey) {
    corrected = wouldCorrect(newKey);
    framesSinceOnset = corrected ? framesSinceOnset : freshAge;
    sounding = true;
    key = newKey;
    framesSinceSent = 0;
    unanswered = 0;
    lead = 0;
    doubt = 0;
  }

  private boolean isApart(int ageIndex, int frames) {
    return ageIndex < Forecast.AGES - 1
        && framesSinceOnset - (NewestNote.EARLIEST_AGE + ageIndex) >= frames;
  }

  private static int put(float[] values, float[] inputs, int at) {
    System.arraycopy(values, 0, inputs, at, values.length);
    return at + values.length;
  }
}
