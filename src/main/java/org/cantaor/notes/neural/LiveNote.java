package org.cantaor.notes.neural;

import static org.cantaor.notes.neural.Scales.flag;
import static org.cantaor.notes.neural.Scales.soft;

import org.cantaor.dsp.FrameClock;
import org.cantaor.voice.neural.NewestNote;

/** What has been sent, and how the forecasts since have spoken against it. */
final class LiveNote {
  /** What can be done at a hop. The live network scores each of the others against holding. */
  enum Move {
    SEND,
    RELEASE,
    HOLD
  }

  static final int INPUTS = Forecast.VOICE_CUES + 3 * Forecast.KEY_CUES + 28;

  // Onsets so many frames after the last one sent are told as perhaps new, and as surely new.
  private static final int NEAR_FRAMES = 5;
  private static final int APART_FRAMES = 9;

  /** The network tells a note's age only up to about here, so more lookahead is no different. */
  private static final int LONGEST_WAIT_MILLIS = 250;

  private static final int LONG_AGO_FRAMES = 10_000;

  private final Decisions decisions;
  boolean sounding;
  int key;
  int framesSinceSent = LONG_AGO_FRAMES;
  private int framesSinceRelease = LONG_AGO_FRAMES;
  private double framesSinceOnset = LONG_AGO_FRAMES;
  private boolean corrected;
  private int lookaheadMillis;

  // Of an onset after the last one sent: the belief in it now, its age, and the belief at its best.
  private double fresh;
  private double freshAge;
  private double unanswered;

  // The likeliest key's lead over the one that sounds, lately and summed.
  private double lead;
  private double doubt;

  // The same in the belief that it does not sound wrong.
  private double fitLead;
  private double fitDoubt;

  LiveNote(Decisions decisions) {
    this.decisions = decisions;
  }

  void copy(LiveNote other) {
    sounding = other.sounding;
    key = other.key;
    framesSinceSent = other.framesSinceSent;
    framesSinceRelease = other.framesSinceRelease;
    framesSinceOnset = other.framesSinceOnset;
    corrected = other.corrected;
    lookaheadMillis = other.lookaheadMillis;
    fresh = other.fresh;
    freshAge = other.freshAge;
    unanswered = other.unanswered;
    lead = other.lead;
    doubt = other.doubt;
    fitLead = other.fitLead;
    fitDoubt = other.fitDoubt;
  }

  /** Once a hop, before anything else. */
  void hear(Forecast forecast, int lookahead) {
    lookaheadMillis = lookahead;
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
    double fitter =
        forecast.of(forecast.likeliestKey)[Forecast.FITS] - forecast.of(key)[Forecast.FITS];
    fitLead += (fitter + 1e-9 - fitLead) / 4;
    fitDoubt += (fitter + 1e-9 - fitDoubt) / 15;
  }

  /** Fills in the live network's {@link #INPUTS}. */
  void describe(Forecast forecast, float[] inputs) {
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
    double overdue = 0;
    for (int i = NEAR_FRAMES + 3 - NewestNote.EARLIEST_AGE; isApart(i, NEAR_FRAMES); i++) {
      overdue += forecast.ages[i];
    }
    int interval = Math.abs(forecast.likeliestKey - key);
    inputs[at++] = (float) fresh;
    inputs[at++] = 1 - soft(1 - fresh, 0.05);
    inputs[at++] = (float) (fresh * forecast.of(forecast.likeliestKey)[Forecast.FITS]);
    inputs[at++] = (float) (fresh * freshAge / 6);
    inputs[at++] = (float) apart;
    inputs[at++] = (float) overdue;
    inputs[at++] = (float) (fresh * soft(Math.abs(freshAge - 8), 2));
    inputs[at++] = (float) recent;
    inputs[at++] = forecast.ages[Forecast.AGES - 1];
    inputs[at++] = (float) unanswered;
    inputs[at++] = (float) lead;
    inputs[at++] = (float) (2 * doubt);
    inputs[at++] = (float) (2 * fitLead);
    inputs[at++] = (float) (3 * fitDoubt);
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

  boolean maySend(Forecast forecast) {
    boolean enters = framesSinceRelease > decisions.of(Constant.LIVE_LONG_REST_FRAMES);
    boolean leaps =
        Math.abs(forecast.likeliestKey - key) > decisions.of(Constant.LIVE_LEAP_SEMITONES);
    Constant needed = enters || leaps ? Constant.LIVE_ENTRY_BELIEF : Constant.LIVE_LEAST_BELIEF;
    needed = enters && forecast.accompanied ? Constant.LIVE_ACCOMPANIED_ENTRY_BELIEF : needed;
    if (forecast.sounding <= decisions.of(needed) || (enters && !forecast.steady)) {
      return false;
    }
    boolean differs =
        forecast.likeliestKey != key || fresh > decisions.of(Constant.LIVE_LEAST_BELIEF);
    return !sounding
        || (differs && forecast.movingFrames < decisions.of(Constant.LIVE_SLIDE_FRAMES));
  }

  boolean mayRelease(Forecast forecast) {
    return sounding && 1 - forecast.sounding > decisions.of(Constant.LIVE_LEAST_DOUBT);
  }

  /** Whether there is anything to ask the network. */
  boolean hasChoice(Forecast forecast) {
    return !isSilent(forecast) && !isOwed(forecast) && (maySend(forecast) || mayRelease(forecast));
  }

  /**
   * Where there is not. Whatever has been learnt, no note hangs, and no sure one is left waiting.
   */
  Move onlyMove(Forecast forecast) {
    if (isSilent(forecast)) {
      return sounding ? Move.RELEASE : Move.HOLD;
    }
    return isOwed(forecast) ? Move.SEND : Move.HOLD;
  }

  private boolean isSilent(Forecast forecast) {
    return forecast.lately < decisions.of(Constant.LIVE_SILENT_BELIEF);
  }

  private boolean isOwed(Forecast forecast) {
    boolean due =
        fresh > decisions.of(Constant.LIVE_PLAINLY_NEW)
            && freshAge >= FrameClock.framesInMillis(lookaheadMillis) - 1;
    boolean sure = forecast.lately > 1 - decisions.of(Constant.LIVE_SILENT_BELIEF);
    boolean unheard = sure && (!sounding || fitDoubt > decisions.of(Constant.LIVE_PLAINLY_WRONG));
    return (due || unheard) && maySend(forecast);
  }

  /** By the network's scores. {@code eagerness} adds to that of a note-on. */
  Move choose(Forecast forecast, float[] scores, double eagerness) {
    double send = maySend(forecast) ? scores[0] + eagerness : 0;
    double release = mayRelease(forecast) ? scores[1] : 0;
    return Math.max(send, release) <= 0 ? Move.HOLD : send > release ? Move.SEND : Move.RELEASE;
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
    fitLead = 0;
    fitDoubt = 0;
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
